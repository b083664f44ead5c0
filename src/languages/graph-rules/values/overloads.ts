// Which of the operators of one name an expression means.

import { didYouMean } from '../../../text/hints';
import { listed } from '../../../text/words';
import { refuse, type Origin } from '../grammar/grammar';
import { INFIX } from '../syntax/expressions';
import type { Sort } from '../syntax/sorts';
import { FOLDS, type Operator } from './operators';

export type OperatorTable = ReadonlyMap<string, readonly Operator[]>;

export interface Use {
  readonly name: string;
  /** As a prefix states it: the operator's own sort, or else that of its result. */
  readonly sort: Sort | undefined;
  /** Undefined for one that only a match will show. */
  readonly operands: readonly (Sort | undefined)[];
  readonly origin: Origin;
}

/** Those that fit, which are at least one. */
export function overloadsFor(table: OperatorTable, { name, sort, operands, origin }: Use): Operator[] {
  const all = table.get(name);
  if (!all) {
    const hint = didYouMean(name, [...table.keys(), ...FOLDS.keys()]);
    refuse(origin, 'unknown-operator', `There is no operator ${name}.`, hint);
  }
  const fitting = all.filter(
    (operator) =>
      operator.operands.length === operands.length &&
      operands.every((given, i) => given === undefined || given === operator.operands[i]),
  );
  const own = fitting.filter((operator) => sort === undefined || operator.sort === sort);
  const found = own.length > 0 ? own : fitting.filter(({ result }) => result === sort);
  if (found.length > 0) return found;
  const shown =
    INFIX.flat().findLast(([symbol, operator]) => operator === name && symbol !== '=')?.[0] ?? name;
  const wanted = all.filter((each) => sort === undefined || each.sort === sort || each.result === sort);
  if (wanted.length === 0) refuse(origin, 'wrong-sort', `The sort ${sort} has no operator ${name}.`);
  const signatures = listed(
    wanted.map((each) => `(${each.operands.join(', ')})`),
    'or',
  );
  return refuse(
    origin,
    'wrong-sort',
    `${shown} takes ${signatures}, not (${operands.map((each) => each ?? 'a value').join(', ')}).`,
    operands.includes('int') && operands.includes('real') ? 'toReal(…) turns an int into a real.' : undefined,
  );
}

/** The sort that `pick` finds in all of them, if it is one. */
export function sharedSort(
  operators: readonly Operator[],
  pick: (operator: Operator) => Sort,
): Sort | undefined {
  const sorts = new Set(operators.map(pick));
  return sorts.size === 1 ? pick(operators[0]) : undefined;
}
