import { compareCodePoints } from '../../relation/universe';
import type { Tuples } from '../../seam/tuples';
import { firstRowsNaturally } from '../../text/natural-order';
import { counted } from '../../text/words';
import type { Outcome } from './attempt';

type Tuple = readonly string[];

/** How an answer's result departs from the solution's. */
export interface Difference {
  readonly missing: readonly Tuple[];
  readonly extra: readonly Tuple[];
  /** This is the result of some order of the steps, and another gives the right one. */
  readonly dependsOnOrder?: true | undefined;
  /** Set where the tuples do not tell the story, as when the answer gives no result. */
  readonly failure?: string | undefined;
}

const TUPLES_SHOWN = 20;
/** Of larger results, the size and this many tuples are compared. */
const MOST_COMPARED = 500_000;

/** Undefined if there is none. A relation that was never assigned counts as empty, as it does in a formula. */
export function differenceOf(expected: Tuples | undefined, actual: Outcome): Difference | undefined {
  if (actual.kind === 'error') return failure(actual.diagnostic.message);
  if (actual.kind === 'endless') return failure(actual.message);

  const right = expected?.list(MOST_COMPARED) ?? [];
  const given = actual.result?.list(MOST_COMPARED) ?? [];
  const missing: Tuple[] = [];
  const extra: Tuple[] = [];
  // Both lists are sorted by code points. Past the end of one that was cut, nothing is known about the other's tuples.
  const isKnown = (list: readonly Tuple[], at: number): boolean =>
    at < MOST_COMPARED || list.length < MOST_COMPARED;
  for (let i = 0, j = 0; (i < right.length || j < given.length) && isKnown(right, i) && isKnown(given, j);) {
    const order = compareTuples(right.at(i), given.at(j));
    if (order < 0) missing.push(right[i]);
    if (order > 0) extra.push(given[j]);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  if (missing.length + extra.length > 0)
    return {
      missing: firstRowsNaturally(missing, TUPLES_SHOWN),
      extra: firstRowsNaturally(extra, TUPLES_SHOWN),
      dependsOnOrder: actual.dependsOnOrder,
    };

  const rightCount = expected?.count ?? 0;
  const givenCount = actual.result?.count ?? 0;
  return rightCount === givenCount
    ? undefined
    : failure(`It has ${counted(givenCount, 'tuple')}, and should have ${counted(rightCount, 'tuple')}.`);
}

function failure(message: string): Difference {
  return { missing: [], extra: [], failure: message };
}

/** The end of a list sorts after every tuple. */
function compareTuples(a: Tuple | undefined, b: Tuple | undefined): number {
  if (!a || !b) return a ? -1 : 1;
  for (let column = 0; column < Math.min(a.length, b.length); column++)
    if (a[column] !== b[column]) return compareCodePoints(a[column], b[column]);
  return a.length - b.length;
}
