import type { Meter } from '../tables/meter';
import { layoutOf, TupleSet } from '../tables/tuple-set';
import { ANY, type ExistsLiteral, type Literal, type PrimitiveLiteral, type Slot } from './branch';
import { order, type Ordered, type Ranges } from './ordering';
import { atomStep, primitiveStep, STOP, type Place, type Step } from './steps';

export interface Search extends Place {
  readonly literals: readonly Literal[];
  /** The slots that `finish` reads. It is called at least once for each of their solutions. */
  readonly wanted: ReadonlySet<Slot>;
  readonly finish: Step;
  /** They may be changed between runs of the search. */
  readonly ranges?: Ranges | undefined;
}

/** Repeats among partial solutions are looked for if there are this many, and each leads to this many more. */
const WORTH_REMEMBERING = { solutions: 256, fanOut: 4 };

export function compile(search: Search): Step {
  return chain(order(search.literals, search.bound, search.ranges), search);
}

export function chain(steps: readonly Ordered[], search: Omit<Search, 'literals'>): Step {
  const { slots, meter, wanted, ranges } = search;
  const literals = steps.map(({ literal }) => literal);
  /** For each slot, the step that binds it and the last that reads it. */
  const boundAt = new Map<Slot, number>();
  const lastUse = new Map<Slot, number>();
  literals.forEach((literal, i) => {
    for (const slot of literal.slots.filter((each) => each !== ANY && !search.bound.has(each))) {
      if (!boundAt.has(slot)) boundAt.set(slot, i);
      lastUse.set(slot, wanted.has(slot) ? literals.length : i);
    }
  });
  const isLiveAfter = (slot: Slot, i: number): boolean =>
    (boundAt.get(slot) ?? Infinity) <= i && (lastUse.get(slot) ?? -1) > i;
  const lastWanted = [...wanted].reduce((last, slot) => Math.max(last, boundAt.get(slot) ?? -1), -1);

  const memories: Memory[] = [];
  // Once all that is wanted has a value, one solution of the rest is enough.
  let next = lastWanted < literals.length - 1 ? STOP : search.finish;
  for (let i = literals.length - 1; i >= 0; i--) {
    const literal = literals[i];
    const isKnown = (slot: Slot): boolean => search.bound.has(slot) || (boundAt.get(slot) ?? i) < i;
    const place = { slots, meter, bound: new Set(literal.slots.filter(isKnown)) };
    const endsASlot = literal.slots.some((slot) => lastUse.get(slot) === i);
    if (endsASlot && i < lastWanted && isWorthRemembering(steps, i)) {
      memories.push(
        new Memory(
          [...boundAt.keys()].filter((slot) => isLiveAfter(slot, i)),
          slots,
          meter,
        ),
      );
      next = memories[memories.length - 1].before(next);
    }
    const bindsNothingUsed = literal.slots.every((slot) => isKnown(slot) || !isLiveAfter(slot, i));
    const isOnlyTested = bindsNothingUsed && !literal.slots.every(isKnown);
    const own = isOnlyTested ? STOP : next;
    let step: Step;
    if (literal.kind === 'atom') step = atomStep(literal, place, ranges?.get(literal), own);
    else if (literal.kind === 'exists') step = both(existsStep(literal, search), own);
    else {
      const known = (): Set<Slot> => new Set([...search.bound, ...[...boundAt.keys()].filter(isKnown)]);
      step = primitiveStep(literal, place, whetherRestHolds(literals.slice(i + 1), known, search), own);
    }
    next = isOnlyTested ? both(step, next) : step;
    if (i === lastWanted + 1) next = both(next, search.finish);
  }
  const first = next;
  if (memories.length === 0) return first;
  return () => {
    try {
      return first();
    } finally {
      for (const memory of memories) memory.forget();
    }
  };
}

/** Works out functions in the order given, and then calls `then`. It passes on every Fault. */
export function calculationStep(
  literals: readonly PrimitiveLiteral[],
  slots: Int32Array,
  meter: Meter,
  then: Step,
): Step {
  return literals.reduceRight(
    (next, literal) =>
      primitiveStep(literal, { slots, meter, bound: new Set(literal.slots.slice(0, -1)) }, STOP, next),
    then,
  );
}

function both(test: Step, next: Step): Step {
  return next === STOP ? test : () => test() && next();
}

function existsStep(
  { alternatives, isNegated, slots: shared }: ExistsLiteral,
  { slots, meter }: Place,
): Step {
  const tests = alternatives.map((literals) =>
    compile({ literals, slots, meter, bound: new Set(shared), wanted: new Set(), finish: STOP }),
  );
  const [only] = tests;
  return tests.length === 1 ? () => only() !== isNegated : () => tests.some((test) => test()) !== isNegated;
}

/**
 * A function may be worked out before the conditions that guard it. So its fault counts only if the other conditions hold,
 * and the order of the conditions does not matter.
 */
function whetherRestHolds(
  literals: readonly Literal[],
  known: () => ReadonlySet<Slot>,
  { slots, meter }: Place,
): Step {
  let rest: Step | undefined;
  return () => {
    rest ??= compile({ literals, slots, meter, bound: known(), wanted: new Set(), finish: STOP });
    return rest();
  };
}

function isWorthRemembering(steps: readonly Ordered[], i: number): boolean {
  const { solutions } = steps[i];
  const most = Math.max(...steps.slice(i + 1).map((step) => step.solutions));
  return solutions >= WORTH_REMEMBERING.solutions && most >= solutions * WORTH_REMEMBERING.fanOut;
}

/** Lets each combination of some slots through only once in a run. That keeps a long join from multiplying its paths. */
class Memory {
  private seen: TupleSet | undefined;

  constructor(
    private readonly live: readonly Slot[],
    private readonly slots: Int32Array,
    private readonly meter: Meter,
  ) {}

  before(next: Step): Step {
    const layout = layoutOf(this.live);
    return () => {
      this.seen ??= new TupleSet(this.live.length, this.meter);
      return this.seen.add(this.slots, 0, layout) && next();
    };
  }

  forget(): void {
    if (this.seen) this.meter.claim(-this.seen.bytes);
    this.seen = undefined;
  }
}
