import { emptySlots, type Branch, type Conjunct, type Head, type Literal, type Slot } from '../plans/branch';
import { chain } from '../plans/compiler';
import { order } from '../plans/ordering';
import { STOP } from '../plans/steps';
import type { Machine } from '../run/machine';
import { Fault } from '../values/fault';
import type { Value } from '../values/values';
import { Instance } from './instance';

export interface Attempt {
  /** Values with which it gets that far. */
  readonly instance: Instance;
  readonly passed: readonly Conjunct[];
  /** Undefined if nothing fails. */
  readonly failed: Conjunct | 'head' | undefined;
}

/** How far a branch gets towards giving a tuple, when the run has ended. */
export function furthestAttempt(
  { values, meter }: Machine,
  branch: Branch,
  head: Head,
  tuple: readonly Value[],
): Attempt {
  const slots = emptySlots(branch);
  const bound = new Set<Slot>(branch.constants.keys());
  const fitsHead = head.slots.every((slot, column) => {
    if (!bound.has(slot)) slots[slot] = tuple[column];
    bound.add(slot);
    return slots[slot] === tuple[column];
  });
  let instance = new Instance(values, branch, slots.slice(), bound);
  if (!fitsHead) return { instance, passed: [], failed: 'head' };

  const steps = order(
    [...branch.literals, ...head.literals.filter(({ primitive }) => !primitive.isFresh)],
    bound,
  );
  const done = new Set<Literal>();
  const passedSoFar = (): Conjunct[] =>
    branch.conjuncts.filter(({ literals }) => literals.every((literal) => done.has(literal)));
  for (const [i, { literal }] of steps.entries()) {
    const search = chain(steps.slice(0, i + 1), {
      slots,
      meter,
      bound,
      wanted: new Set(slots.keys()),
      finish: STOP,
    });
    if (!holds(search)) {
      const failed = branch.conjuncts.find(({ literals }) => literals.includes(literal)) ?? 'head';
      return { instance, passed: passedSoFar(), failed };
    }
    done.add(literal);
    instance = new Instance(
      values,
      branch,
      slots.slice(),
      new Set([...bound, ...[...done].flatMap((each) => each.slots)]),
    );
  }
  return { instance, passed: passedSoFar(), failed: undefined };
}

function holds(search: () => boolean): boolean {
  try {
    return search();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return false;
  }
}
