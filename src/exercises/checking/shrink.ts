import type { Domains } from './domains';
import type { Facts } from './facts';

export interface ShrinkGoal {
  /** Must hold for the data that shrinking starts from. */
  holds(facts: Facts): boolean;
  /** Drops what cannot stay once others are gone. */
  mended(facts: Facts): Facts;
  /** Ends the search early, with the smallest data so far. */
  isExhausted(): boolean;
}

/**
 * Drops values and tuples for as long as the goal holds: many at a time, then fewer. Values go first, with all their
 * tuples, since that keeps most constraints true and leaves the tuples that belong together.
 */
export function shrink(start: Facts, domains: Domains, goal: ShrinkGoal): Facts {
  let facts = start;

  /** Tries to drop each run of `items`, for ever shorter runs. */
  function dropRuns<Item>(items: readonly Item[], without: (dropped: ReadonlySet<Item>) => Facts): void {
    let left = items;
    for (
      let length = Math.ceil(left.length / 2);
      length > 0;
      length = length === 1 ? 0 : Math.ceil(length / 2)
    ) {
      for (let at = 0; at < left.length && !goal.isExhausted();) {
        const smaller = goal.mended(without(new Set(left.slice(at, at + length))));
        if (smaller.length === facts.length || goal.holds(smaller)) {
          facts = smaller;
          left = left.toSpliced(at, length);
        } else {
          at += length;
        }
      }
    }
  }

  for (let before = Infinity; facts.length < before;) {
    before = facts.length;
    for (const domain of domains.all)
      dropRuns(domains.valuesIn(facts, domain), (dropped) => domains.without(facts, domain, dropped));
    dropRuns(facts, (dropped) => facts.filter((fact) => !dropped.has(fact)));
  }
  return facts;
}
