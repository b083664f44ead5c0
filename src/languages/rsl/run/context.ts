import type { Space } from '../../../relation/space';
import type { Problem } from '../../../text/source';
import type { Rule } from '../check/program';
import type { Branch } from '../plans/branch';
import type { Meter } from '../tables/meter';
import type { Store } from '../tables/store';
import type { Values } from '../values/values';

/** Is told how each tuple comes about. */
export interface Observer {
  /** The store's table has a new last row. `slots` are the branch's, and last only for the call. */
  derived(store: Store, branch: Branch, slots: Int32Array): void;
  /** A rule has had its turn in a round, or one of its instances has fired. */
  stepped(rule: Rule): void;
}

/** What the ways of running a stratum share. */
export interface Context {
  readonly values: Values;
  readonly meter: Meter;
  readonly observer: Observer | undefined;
  /** To be called before each step. */
  enter(rule: Rule): void;
  /** Names the rule that a fault from now on belongs to. */
  blame(rule: Rule): void;
  warn(rule: Rule, problem: Problem): void;
  /** A space whose codes are the numbers of the values so far. */
  space(): Space;
}
