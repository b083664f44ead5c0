// Multiplies out a rule's `or`, and finds what kind of value each variable has in each branch.

import { BUILT_INS } from '../check/built-ins';
import type { ColumnType, Declared, Rule } from '../check/program';
import { bindingTerms, bindingVariables, boundIn } from '../check/safety';
import { allTerms, testsIn, variablesAmong, type Condition, type Term, type Test } from '../syntax/ast';
import { Fault } from '../values/fault';

/** `nodes` is the list that `..xs` binds. */
export type Kind = ColumnType | 'nodes';

const MOST_BRANCHES = 4096;
/** Up to this many, branches are better than a filter: each gets a join order of its own. */
const FEW_BRANCHES = 8;

/** A variable has the most specific kind among the places that bind it, and is converted in the others. */
const SPECIFICITY: Record<Kind, number> = { list: 0, string: 1, tree: 2, node: 3, nodes: 4 };

/** Each branch is a list of tests, and of `or`s that only filter. `changing` are the relations that grow meanwhile. */
export function branchesOf(rule: Rule, changing: ReadonlySet<Declared>): Condition[][] {
  const branches: Condition[][] = [];
  const waiting = [conjunctsOf(rule.left)];
  for (let conjuncts = waiting.pop(); conjuncts; conjuncts = waiting.pop()) {
    const branch = conjuncts;
    const choices = branch.filter((each) => each.kind !== 'test');
    const areMany =
      (branches.length + waiting.length + 1) * choices.reduce((count, or) => count * or.parts.length, 1) >
      FEW_BRANCHES;
    const tests = branch.filter((each) => each.kind === 'test');
    const choice = choices.find((or) => !areMany || !onlyFilters(or, tests, rule, changing));
    if (!choice) branches.push(branch);
    for (const part of choice?.parts.toReversed() ?? [])
      waiting.push(branch.flatMap((each) => (each === choice ? conjunctsOf(part) : each)));
    if (branches.length + waiting.length > MOST_BRANCHES)
      throw new Fault(
        'too-many-branches',
        `Multiplied out, this rule has more than ${MOST_BRANCHES} branches.`,
        'Give some of its alternatives a relation of their own.',
      );
  }
  return branches;
}

export function conjunctsOf(condition: Condition): Condition[] {
  return condition.kind === 'and' ? condition.parts.flatMap(conjunctsOf) : [condition];
}

function onlyFilters(
  or: Condition,
  others: readonly Test[],
  rule: Rule,
  changing: ReadonlySet<Declared>,
): boolean {
  const own = testsIn(or);
  const bound = boundIn(others, rule);
  const kinds = kindsIn(others, rule);
  const withOwn = kindsIn([...others, ...own], rule);
  const isChanging = ({ atom }: Test): boolean => changing.has(rule.scope.get(atom.name.text) as Declared);
  const isSettled = (name: string): boolean =>
    bound.has(name) && (kinds.get(name) === withOwn.get(name) || withOwn.get(name) === 'string');
  return (
    !own.some(isChanging) &&
    variablesAmong(allTerms(own.flatMap(({ atom }) => atom.args))).every(({ name }) => isSettled(name))
  );
}

export function kindsIn(tests: readonly Test[], rule: Rule): Map<string, Kind> {
  const kinds = new Map<string, Kind>(
    rule.match?.variables.map(({ name, isSequence }) => [name, isSequence ? 'nodes' : 'node']),
  );
  const bound = boundIn(tests, rule);
  for (const test of tests) {
    bindingTerms(test, rule, bound).forEach((term, column) => {
      const kind = term.kind === 'variable' ? columnType(test, column, rule) : 'list';
      for (const { name } of bindingVariables(term))
        if (SPECIFICITY[kind] >= SPECIFICITY[kinds.get(name) ?? 'list']) kinds.set(name, kind);
    });
  }
  return kinds;
}

/** The type of a column of a relation, be it declared or built in. */
export function columnType({ atom: { name, args } }: Test, column: number, rule: Rule): ColumnType {
  const declared = rule.scope.get(name.text);
  if (declared) return declared.types[column];
  if (name.text === 'element') return isSequence(args[1], rule) ? 'node' : 'list';
  return BUILT_INS.get(name.text)?.role === 'relation' ? 'node' : 'list';
}

function isSequence(term: Term, { match }: Rule): boolean {
  return (
    term.kind === 'variable' &&
    (match?.variables.some((each) => each.isSequence && each.name === term.name) ?? false)
  );
}
