// Puts a goal into an order in which every unknown has its values before anything tests it.

import { EQUAL } from '../../../relation/order';
import { listed } from '../../../text/words';
import {
  allWithin,
  freeIn,
  TOO_LARGE,
  Untranslatable,
  type Amount,
  type Atom,
  type Goal,
  type Operand,
  type Unknown,
} from './goal';

export type Step =
  | Atom
  | { readonly kind: 'bind'; readonly unknown: Unknown; readonly value: Operand | Amount }
  /** All that is free in the goal is known by now. */
  | { readonly kind: 'filter'; readonly goal: Goal };

/** The result is the union of its branches. A | that gives unknowns their values makes one for each side. */
export type Plan = readonly (readonly Step[])[];

const MOST_BRANCHES = 24;

export class NotSafe extends Untranslatable {
  constructor(unknowns: readonly Unknown[]) {
    const names = listed([...new Set(unknowns.map(({ name }) => name))]);
    super(
      `It is not safe-range: no relation limits ${names}, so the result depends on the universe. Algebra and SQL can only use values that are in their tables.`,
    );
  }
}

/** `given` have their values from outside. Throws NotSafe unless each branch gives values to all that are `wanted`. */
export function planOf(goal: Goal, given: Iterable<Unknown>, wanted: readonly Unknown[]): Plan {
  const known = new Set(given);
  const waiting = conjunctsOf(goal);
  if (waiting.some((each) => each.kind === 'or' && each.goals.length === 0)) return [];
  const steps: Step[] = [];
  for (let next = nextStep(waiting, known); next; next = nextStep(waiting, known)) {
    const { step, from } = next;
    steps.push(step);
    waiting.splice(waiting.indexOf(from), 1);
    for (const unknown of freeIn(from)) known.add(unknown);
  }

  const choice = waiting.find((each) => each.kind === 'or');
  if (choice?.kind === 'or') {
    const others = waiting.filter((each) => each !== choice);
    const branches: Step[][] = [];
    for (const side of choice.goals) {
      branches.push(
        ...planOf({ kind: 'and', goals: [side, ...others] }, known, wanted).map((rest) => [
          ...steps,
          ...rest,
        ]),
      );
      if (branches.length > MOST_BRANCHES) throw new Untranslatable(TOO_LARGE);
    }
    return branches;
  }
  const unlimited = [...wanted, ...waiting.flatMap(freeIn)].filter((unknown) => !known.has(unknown));
  if (unlimited.length > 0) throw new NotSafe(unlimited);
  return [steps];
}

function conjunctsOf(goal: Goal): Goal[] {
  if (goal.kind === 'and') return goal.goals.flatMap(conjunctsOf);
  return goal.kind === 'exists' && !goal.negated ? conjunctsOf(goal.goal) : [goal];
}

/** A plain test as soon as it can be made, then joins, then new columns, and last the tests that have queries in them. */
function nextStep(
  waiting: readonly Goal[],
  known: ReadonlySet<Unknown>,
): { step: Step; from: Goal } | undefined {
  const isKnown = (part: Goal | Amount | Operand): boolean =>
    freeIn(part).every((unknown) => known.has(unknown));
  const tests = waiting.filter((goal) => goal.kind !== 'atom' && isKnown(goal));
  const atoms = waiting.filter((goal) => goal.kind === 'atom');
  const filter = (goal: Goal | undefined) => goal && { step: { kind: 'filter', goal } as const, from: goal };

  const plain = tests.find(isPlainTest);
  if (plain) return filter(plain);
  const atom = atoms.find((each) => freeIn(each).some((unknown) => known.has(unknown))) ?? atoms.at(0);
  if (atom) return { step: atom, from: atom };
  for (const goal of waiting) {
    const binding = bindingsIn(goal).find(({ unknown, value }) => !known.has(unknown) && isKnown(value));
    if (binding) return { step: { kind: 'bind', ...binding }, from: goal };
  }
  return filter(tests.at(0));
}

/** Whether it can be decided from one row. */
export function isPlainTest(goal: Goal): boolean {
  return allWithin(goal).every((part) => part.kind !== 'atom' && !('bound' in part));
}

function bindingsIn(goal: Goal): { unknown: Unknown; value: Operand | Amount }[] {
  if (goal.kind === 'numbers') return goal.computes ? [goal.computes] : [];
  if (goal.kind !== 'order' || goal.order !== EQUAL) return [];
  const readings = [
    { side: goal.left, value: goal.right },
    { side: goal.right, value: goal.left },
  ];
  return readings.flatMap(({ side, value }) =>
    side.kind === 'unknown' ? [{ unknown: side.unknown, value }] : [],
  );
}
