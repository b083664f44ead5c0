import { ordered } from '../relation/arrange';
import { sequence } from '../relation/space';
import type { Prepared } from './execute';

export interface Tuples {
  readonly arity: number;
  readonly count: number;
  /** The first ones, in order. */
  list(most: number): string[][];
}

/** What the relation of this name holds now. Undefined if it has never had a value. */
export function tuplesOf({ program, interpreter }: Prepared, name: string): Tuples | undefined {
  const variable = program.variables.find((each) => each.name === name && each.kind === 'relation');
  const view = variable && interpreter.variables.relation(variable);
  if (!view) return undefined;
  const { arity, count } = view.relation;
  return {
    arity,
    count,
    list: (most) => interpreter.space.universe.tuples(ordered(view, sequence(arity)).page(0, most)),
  };
}
