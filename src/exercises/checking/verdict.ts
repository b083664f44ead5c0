import type { Diagnostic } from '../../text/diagnostic';
import type { Difference } from './difference';

export type Verdict =
  | Pass
  | Counterexample
  /** The answer cannot be compared at all. */
  | { readonly kind: 'invalid'; readonly message: string; readonly diagnostic?: Diagnostic }
  /** Nothing is known about the answer. */
  | { readonly kind: 'timeout'; readonly message: string }
  /** The fault is the exercise's. */
  | { readonly kind: 'broken'; readonly message: string };

export interface Pass {
  readonly kind: 'pass';
  /** The number of data sets on which the answer agrees with the solution. */
  readonly tried: number;
  /** Set if the check could try so little that a wrong answer might pass: a sentence that says why. */
  readonly weakness?: string | undefined;
  /** The answer's first warning on the given data. */
  readonly warning?: Diagnostic | undefined;
}

export interface Counterexample extends Difference {
  readonly kind: 'wrong';
  /** As RSF. */
  readonly data: string;
  readonly rightOnGiven: boolean;
  /** The language's own sentence on what those tuples are. */
  readonly lead?: string | undefined;
}

/** Seconds for one check, unless `--time-limit` says otherwise. */
export const DEFAULT_TIME_LIMIT = 20;

/** A check watches its own time. One that is this many milliseconds late is stuck, and is ended from outside. */
export const GRACE_MS = 2000;

export function timeoutAfter(seconds: number): Verdict {
  return { kind: 'timeout', message: `The check did not end in ${seconds} s, and was stopped.` };
}
