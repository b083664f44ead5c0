// A function cannot be run backwards. In `n(.i) and p(plus(.i, 1))`, each new tuple of p would have all of n looked at.
// So n is kept once more with the function's result as a further column, which an index can find.

import { sequence } from '../../../relation/space';
import {
  ANY,
  atomsAmong,
  emptySlots,
  type AtomLiteral,
  type Branch,
  type Literal,
  type PrimitiveLiteral,
} from '../plans/branch';
import { calculationStep } from '../plans/compiler';
import { STOP, type Step } from '../plans/steps';
import type { Meter } from '../tables/meter';
import { Store } from '../tables/store';
import { layoutOf, type Layout } from '../tables/tuple-set';
import { Fault } from '../values/fault';

/** An atom with the results of some functions of its columns. Its rows have the numbers that they have in the original. */
export class WideAtom {
  readonly wide: AtomLiteral;

  private readonly slots: Int32Array;
  private readonly row: Int32Array;
  private readonly layout: Layout;
  private readonly calculate: Step;

  constructor(
    readonly original: AtomLiteral,
    readonly functions: readonly PrimitiveLiteral[],
    private readonly branch: Branch,
    meter: Meter,
  ) {
    const slots = [...original.slots, ...functions.map(resultOf)];
    this.wide = { kind: 'atom', store: new Store(slots.length, meter), slots };
    this.slots = emptySlots(branch);
    this.row = new Int32Array(slots.length);
    this.layout = layoutOf(sequence(slots.length));
    this.calculate = calculationStep(functions, this.slots, meter, STOP);
  }

  /** Takes in the original's new rows. Returns false if a function fails, since only the whole rule can tell whether that matters. */
  catchUp(): boolean {
    const { original, wide, slots, row } = this;
    const { cells, arity, length } = original.store.table;
    const { table } = wide.store;
    try {
      while (table.length < length) {
        for (let column = 0; column < arity; column++) {
          const slot = original.slots[column];
          row[column] = cells[table.length * arity + column];
          if (slot !== ANY && !this.branch.constants.has(slot)) slots[slot] = row[column];
        }
        this.calculate();
        for (let column = arity; column < row.length; column++) row[column] = slots[wide.slots[column]];
        table.insert(row, this.layout);
      }
      return true;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return false;
    }
  }
}

/** One for each atom whose columns alone give a function that is looked up in a growing relation. */
export function wideAtomsOf(branch: Branch, growing: ReadonlySet<Store>, meter: Meter): WideAtom[] {
  const atoms = atomsAmong(branch.literals);
  const free = new Set(
    branch.literals
      .filter((literal) => literal.kind === 'primitive')
      .filter(({ primitive }) => primitive.isFunction),
  );
  return atoms.flatMap((atom) => {
    if (free.size === 0 || atom.store.hasKey) return [];
    const known = new Set([...atom.slots, ...branch.constants.keys()]);
    const functions = [...free].filter((literal) => {
      const isComputable =
        !known.has(resultOf(literal)) && literal.slots.slice(0, -1).every((slot) => known.has(slot));
      if (isComputable) known.add(resultOf(literal));
      return isComputable;
    });
    const isLookedUp = (literal: PrimitiveLiteral): boolean =>
      atoms.some(({ store, slots }) => growing.has(store) && slots.includes(resultOf(literal)));
    if (!functions.some(isLookedUp)) return [];
    for (const literal of functions) free.delete(literal);
    return new WideAtom(atom, functions, branch, meter);
  });
}

/** The literals, with each wide atom in the place of its original and its functions. */
export function withWideAtoms(literals: readonly Literal[], wideAtoms: readonly WideAtom[]): Literal[] {
  return literals
    .filter((literal) => !wideAtoms.some(({ functions }) => functions.some((each) => each === literal)))
    .map((literal) => wideAtoms.find(({ original }) => original === literal)?.wide ?? literal);
}

function resultOf({ slots }: PrimitiveLiteral): number {
  return slots[slots.length - 1];
}
