// A data set as a plain list of tuples, which is easy to change.

import { DatasetBuilder, type Dataset } from '../../formats/dataset';
import type { LoadedData } from '../../formats/load';
import { rsfName, rsfValue } from '../../formats/rsf-writer';
import { compareRowsNaturally } from '../../text/natural-order';

export interface Fact {
  readonly relation: string;
  readonly values: readonly string[];
}

export type Facts = readonly Fact[];

export function factsOf({ relations, universe }: Dataset): Fact[] {
  return relations.flatMap(({ name, lists }) =>
    lists.flatMap((rows) => universe.tuples(rows).map((values) => ({ relation: name, values }))),
  );
}

export function loadFacts(facts: Facts): LoadedData {
  const builder = new DatasetBuilder();
  for (const { relation, values } of facts) builder.add(relation, values);
  return { dataset: builder.build(), sources: [], code: [], files: [], diagnostics: [] };
}

export function valuesOf(facts: Facts): Set<string> {
  const all = new Set<string>();
  for (const { values } of facts) for (const value of values) all.add(value);
  return all;
}

export function withoutRepeats(facts: Facts): Fact[] {
  return [...new Map(facts.map((fact) => [factKey(fact), fact])).values()];
}

/** The same for any order of the same tuples. */
export function keyOf(facts: Facts): string {
  return facts.map(factKey).sort().join();
}

export function toRsf(facts: Facts): string {
  const rows = facts.map(({ relation, values }) => [relation, ...values]).sort(compareRowsNaturally);
  const lines = rows.map(([relation, ...values]) =>
    [rsfName(relation), ...values.map((value) => rsfValue(value) ?? JSON.stringify(value))].join(' '),
  );
  return `${lines.join('\n')}\n`;
}

function factKey({ relation, values }: Fact): string {
  return JSON.stringify([relation, values]);
}
