import { findComponents } from '../../../relation/components';
import { groupedBy } from '../../../text/groups';
import type { Diagnostic } from '../../../text/diagnostic';
import { allTerms, testsIn } from '../syntax/ast';
import type { Declared, Rule, Stratum, Transcript } from './program';

export function writesOf({ right, scope }: Rule): Declared[] {
  return right.flatMap(({ name }) => scope.get(name.text) ?? []);
}

export function readsOf({ left, scope }: Rule) {
  return testsIn(left).flatMap((test) => {
    const relation = scope.get(test.atom.name.text);
    return relation ? [{ relation, test }] : [];
  });
}

/** A transcript's rules in groups, each after those that feed it. If there is no such order, they are one group. */
export function stratify({ rules }: Transcript, diagnostics: Diagnostic[]): Stratum[] {
  const strata = groupsOf(rules).map(stratumOf);
  const circular = strata.flatMap(({ rules, writes }) =>
    rules.flatMap((rule) =>
      readsOf(rule).flatMap(({ relation, test }) =>
        test.isNegated && writes.has(relation) ? { rule, test } : [],
      ),
    ),
  );
  if (circular.length === 0) return strata;
  const [{ rule, test }] = circular;
  diagnostics.push(
    rule.source.diagnose('warning', test, {
      code: 'unstratified',
      message: `${test.atom.name.text} is tested under not, and also depends on this rule. So the result may depend on the order of the rules.`,
      hint: 'In this transcript, instances fire one at a time, those of the earliest rule first.',
    }),
  );
  return [{ ...stratumOf(rules), isOrdered: true }];
}

/**
 * The strata from which tuples flow into an ordered one. The order of their rows decides that of its firings, so they must
 * be run in the same way whether or not the run is being inspected.
 */
export function feedersOfOrdered(strata: readonly Stratum[]): Set<Stratum> {
  const feeders = new Set<Stratum>();
  const read = new Set<Declared>();
  for (const stratum of strata.toReversed()) {
    if (!stratum.isOrdered && ![...stratum.writes].some((relation) => read.has(relation))) continue;
    feeders.add(stratum);
    for (const { relation } of stratum.rules.flatMap(readsOf)) read.add(relation);
  }
  return feeders;
}

function stratumOf(rules: readonly Rule[]): Stratum {
  const writes = new Set(rules.flatMap(writesOf));
  const makesAtoms = ({ right }: Rule): boolean =>
    allTerms(right.flatMap(({ args }) => args)).some(
      (term) => term.kind === 'call' && term.name.text === 'newatom',
    );
  return {
    rules,
    writes,
    isOrdered: [...writes].some(({ update }) => update !== 'insert') || rules.some(makesAtoms),
  };
}

/** The components of a graph in which a rule points to the relations that it reads, and those to the rules that write them. */
function groupsOf(rules: readonly Rule[]): Rule[][] {
  const writers = groupedBy(
    rules.flatMap((rule, vertex) => writesOf(rule).map((relation) => ({ relation, vertex }))),
    ({ relation }) => relation,
  );
  const vertices = new Map([...writers.keys()].map((relation, i) => [relation, rules.length + i]));
  const edges = [
    ...rules.map((rule) => readsOf(rule).flatMap(({ relation }) => vertices.get(relation) ?? [])),
    ...[...writers.values()].map((each) => each.map(({ vertex }) => vertex)),
  ];
  const starts = new Int32Array(edges.length + 1);
  edges.forEach(({ length }, vertex) => {
    starts[vertex + 1] = starts[vertex] + length;
  });
  const { of } = findComponents({ starts, targets: Int32Array.from(edges.flat()) });
  const groups = groupedBy(rules.keys(), (vertex) => of[vertex]);
  return [...groups].sort(([a], [b]) => a - b).map(([, members]) => members.map((vertex) => rules[vertex]));
}
