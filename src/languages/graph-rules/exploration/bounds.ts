// When an exploration ends before it is complete.

import { DEFAULT_MAX_BYTES } from '../../../relation/space';

const DEFAULT_MAX_STATES = 2_000_000;

/**
 * Unless the states are bounded by the user, so is the sum of the sizes of all graphs that are looked up. Graphs that grow
 * without end would otherwise take days to reach either of the other bounds.
 */
const DEFAULT_MAX_WORK = 1_000_000_000;

export interface Bounds {
  readonly maxStates?: number | undefined;
  /** A state that is so many steps from the start is not explored. */
  readonly maxDepth?: number | undefined;
  readonly maxBytes?: number | undefined;
}

export type Bound = 'states' | 'depth' | 'memory' | 'work';

export interface Limits {
  readonly states: number;
  readonly depth: number;
  readonly memory: number;
  readonly work: number;
}

export function limitsOf({ maxStates, maxDepth, maxBytes }: Bounds): Limits {
  return {
    states: maxStates ?? DEFAULT_MAX_STATES,
    depth: maxDepth ?? Infinity,
    memory: maxBytes ?? DEFAULT_MAX_BYTES,
    work: maxStates === undefined ? DEFAULT_MAX_WORK : Infinity,
  };
}

export class BoundReached extends Error {
  constructor(readonly bound: Bound) {
    super(`The bound on ${bound} is reached.`);
  }
}
