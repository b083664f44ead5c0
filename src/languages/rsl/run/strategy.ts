// Chooses how a stratum that only adds tuples is run: row by row, as a closure, or on whole relations.

import { atomsAmong, storesWrittenBy, type Branch } from '../plans/branch';
import type { Store } from '../tables/store';
import { runInBulk } from './bulk';
import { closeOver, extensionsIn } from './closures';
import type { Context } from './context';
import { atomsIn, isPlain } from './queries';
import { runRounds } from './rounds';

/** Tests change it, to force one way or another. */
export interface Thresholds {
  /** Paths from which a closure is left to `relation/`. */
  readonly closure: number;
  /** Tuples from which a relation that `relation/` has made is not listed for a rule that can do without. */
  readonly listing: number;
  /** Tuples of the data, which are sorted, from which a rule that only copies them is left to `relation/`. */
  readonly copy: number;
  /** A round is heavy if it looks at this many rows, and at so many more for each value. Below 0, every round is. */
  readonly heavyRound: number;
  readonly heavyPerValue: number;
}

export const THRESHOLDS: Thresholds = {
  closure: 200,
  listing: 50_000,
  copy: 2000,
  heavyRound: 100_000,
  heavyPerValue: 16,
};

/** Without matrices, whole relations are quicker only for a join that looks at this many rows for each that it adds. */
const WASTEFUL = 32;
/** Each change of method repeats some work, so each has to wait this many times longer than the last. */
const PATIENCE_GROWTH = 4;

const HEAVY = new Error('the round is heavy');

export function runUnordered(branches: readonly Branch[], context: Context, thresholds: Thresholds): void {
  if (!branches.every(isPlain)) return runRounds(branches, context, () => {});
  if (runAsClosure(branches, context, thresholds)) return;

  const written = storesWrittenBy(branches);
  const read = new Set(branches.flatMap(atomsIn).map(({ store }) => store));
  const isBinary = [...written, ...read].every(({ arity }) => arity <= 2);
  const isRecursive = branches.some(({ literals }) =>
    atomsAmong(literals).some(({ store }) => written.has(store)),
  );
  const readsUnlisted = [...read].some((store) => store.isUnlisted && store.count >= thresholds.listing);
  if (isRecursive && !isBinary && !readsUnlisted) return runRounds(branches, context, () => {});

  const countOf = (stores: Iterable<Store>): number => [...stores].reduce((sum, { count }) => sum + count, 0);
  let allowance =
    thresholds.heavyRound +
    thresholds.heavyPerValue * context.values.count +
    (isRecursive ? 0 : 2 * countOf(read));
  let seen: ((store: Store) => number) | undefined;
  const isCopy =
    branches.every(({ literals }) => literals.length === 1) &&
    [...read].every(({ declared }) => declared?.origin === 'data') &&
    countOf(read) >= thresholds.copy;
  for (let isHeavy = readsUnlisted || isCopy || thresholds.heavyRound < 0; ; isHeavy = true) {
    if (isHeavy) {
      seen = runInBulk(branches, context);
      if (!seen) return;
      allowance = (allowance + 1) * PATIENCE_GROWTH;
    }
    const isTooMuch = (work: number): boolean =>
      work > allowance && (isBinary || work > WASTEFUL * countOf(written));
    if (runUnlessHeavy(branches, context, isTooMuch, seen)) return;
  }
}

function runAsClosure(branches: readonly Branch[], context: Context, thresholds: Thresholds): boolean {
  const [{ rule, heads }] = branches;
  const { store } = heads[0];
  const extensions = store.count >= thresholds.closure ? extensionsIn(branches) : undefined;
  if (!extensions) return false;
  context.enter(rule);
  const space = context.space();
  const paths = closeOver(space, store.relationIn(space), extensions);
  if (paths) store.setRelation(paths);
  space.settle();
  return paths !== undefined;
}

/** Returns whether it has finished. If not, what it has added stays. */
function runUnlessHeavy(
  branches: readonly Branch[],
  context: Context,
  isTooMuch: (workInRound: number) => boolean,
  seen: ((store: Store) => number) | undefined,
): boolean {
  const { meter } = context;
  const { onProgress } = meter;
  let workBefore = meter.work;
  const giveUpIfHeavy = (): void => {
    if (isTooMuch(meter.work - workBefore)) throw HEAVY;
  };
  meter.onProgress = () => {
    onProgress();
    giveUpIfHeavy();
  };
  const onRound = (): void => {
    workBefore = meter.work;
  };
  try {
    runRounds(branches, context, onRound, seen);
    return true;
  } catch (error) {
    if (error !== HEAVY) throw error;
    return false;
  } finally {
    meter.onProgress = onProgress;
  }
}
