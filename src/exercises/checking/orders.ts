// The steps of some programs can be taken in exponentially many orders, of which a check tries a few.

import type { Answers } from '../../seam/engine';
import type { Finished, Outcome } from './attempt';
import { differenceOf } from './difference';

/** Runs one program on one data set, with these arguments. */
export type RunWith = (args: readonly string[]) => Outcome;

type Orders = NonNullable<Answers['orders']>;

/** The first order, or a search for one that ends if that does not. */
export function inOneOrder({ usual, search }: Orders, runWith: RunWith): Outcome {
  const single = runWith(usual);
  return single.kind === 'endless' ? runWith(search) : single;
}

/** A run of the answer that ends with another result than `solved`. It is no fault if the solution has such a run too. */
export function wrongInAnotherOrder(
  { others }: Orders,
  answer: RunWith,
  solution: RunWith,
  solved: Finished,
): Finished | undefined {
  const strayOf = (runWith: RunWith): Finished | undefined =>
    others
      .map(runWith)
      .find(
        (outcome): outcome is Finished =>
          outcome.kind === 'finished' && !!differenceOf(solved.result, outcome),
      );
  const stray = strayOf(answer);
  return stray && !strayOf(solution) ? { ...stray, dependsOnOrder: true } : undefined;
}
