// Rigi's own dialects of RSF: a fourth column with a place in the source, and nodes written as number!name.

import { DatasetBuilder } from './dataset';
import { LOCATION, NUMBERED_NODE } from './detect';
import type { FileReport, Reading } from './reading';
import { readRsf } from './rsf';

export function readRigi({ reporter, data }: Reading): FileReport {
  const raw = new DatasetBuilder();
  const reported = reporter.diagnostics.length;
  readRsf(reporter, raw);
  const { universe, relations } = raw.build();

  const numbered = universe.values.map((value) => NUMBERED_NODE.exec(value));
  const bearers = new Map<string, number>();
  for (const name of numbered.flatMap((match) => match?.[2] ?? []))
    bearers.set(name, (bearers.get(name) ?? 0) + 1);
  const names = universe.values.map((value, code) => {
    const name = numbered[code]?.[2];
    return name && bearers.get(name) === 1 ? name.replace(/^"(.*)"$/, '$1') : value;
  });

  let located = false;
  let ragged = false;
  for (const { name, lists } of relations) {
    const [{ arity, cells }] = lists;
    const hasPlaces =
      arity === 3 && LOCATION.test(universe.values[cells[2]]) && lists.every((rows) => rows.arity >= 2);
    located ||= hasPlaces;
    ragged ||= lists.length > 1 && !hasPlaces;
    if (hasPlaces) data.columns.set(name, ['from', 'to', 'location']);
    for (const rows of lists) {
      for (let row = 0; row < rows.length; row++) {
        const codes = rows.cells.subarray(row * rows.arity, (row + 1) * rows.arity);
        const tuple = Array.from(codes, (code) => data.value(names[code], universe.quoted[code] === 1));
        if (hasPlaces && rows.arity === 2) tuple.push(data.value('', true));
        data.list(name, tuple.length).add(tuple);
      }
    }
  }
  const found = reporter.diagnostics.splice(reported);
  reporter.diagnostics.push(...found.filter(({ code }) => ragged || code !== 'ragged-relation'));

  const shared = [...bearers.values()].some((count) => count > 1);
  const unstructured = located ? 'Four-column RSF' : 'RSF';
  return {
    format: bearers.size > 0 ? 'Structured RSF' : unstructured,
    remarks: shared ? ['Nodes that share a name keep their numbers.'] : [],
  };
}
