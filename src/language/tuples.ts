import { ordered } from '../relation/arrange';
import { sequence } from '../relation/space';
import { NO_CODE } from '../relation/universe';
import type { Prepared } from '../languages/rml/run/prepare';

export interface Tuples {
  readonly arity: number;
  readonly count: number;
  /** The first ones, in order. */
  list(most: number): string[][];
  has(tuple: readonly string[]): boolean;
}

/** What the relation of this name holds now. Undefined if it has never had a value. */
export function tuplesOf({ program, interpreter }: Prepared, name: string): Tuples | undefined {
  const variable = program.variables.find((each) => each.name === name && each.kind === 'relation');
  const labelled = variable && interpreter.variables.relation(variable);
  if (!labelled) return undefined;
  const { arity, count } = labelled.relation;
  return {
    arity,
    count,
    list: (most) => interpreter.space.universe.tuples(ordered(labelled, sequence(arity)).page(0, most)),
    has(tuple) {
      if (tuple.length !== arity) return false;
      const codes = labelled.attributes.map((column) => interpreter.space.universe.code(tuple[column]));
      return !codes.includes(NO_CODE) && labelled.relation.has(codes);
    },
  };
}
