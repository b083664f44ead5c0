// Rules that only add tuples, run semi-naively: each turn of a rule joins just the rows that are new since its last.

import { atomsAmong, emptySlots, storesWrittenBy, type Branch, type Literal } from '../plans/branch';
import { calculationStep, compile } from '../plans/compiler';
import type { RowRange } from '../plans/ordering';
import type { Step } from '../plans/steps';
import type { Store } from '../tables/store';
import type { Table } from '../tables/table';
import { layoutOf } from '../tables/tuple-set';
import type { Context } from './context';
import { wideAtomsOf, withWideAtoms, type WideAtom } from './widening';

/** A join is planned again when its new rows, or all its rows, are this many times more or fewer than at its planning. */
const REPLANNING_FACTOR = 8;

/**
 * Runs the branches until none adds a tuple. `seen` is for going on with earlier work: it gives the number of first rows
 * of a store from which all has been derived. `onRound` is called before each round.
 */
export function runRounds(
  branches: readonly Branch[],
  context: Context,
  onRound: () => void,
  seen?: (store: Store) => number,
): void {
  const growing = storesWrittenBy(branches);
  const runners = branches.map((branch) => new BranchRunner(branch, growing, context, seen));
  for (let isBusy = true; isBusy;) {
    onRound();
    isBusy = false;
    for (let i = 0; i < runners.length; i++) if (runners[i].takeTurn()) isBusy = true;
  }
}

interface Join {
  readonly run: Step;
  readonly newRows: number;
  readonly allRows: number;
}

class BranchRunner {
  private wideAtoms: readonly WideAtom[];
  private readonly tables: readonly Table[];
  private readonly ranges: readonly RowRange[];
  /** For each atom, the length of its table at the last turn, and at this one. */
  private readonly seen: number[];
  private readonly lengths: number[];
  /** For each atom, the join in which it has the new rows. */
  private readonly joins: (Join | undefined)[];
  private readonly slots: Int32Array;
  private readonly fire: Step;
  private hasRun: boolean;

  constructor(
    private readonly branch: Branch,
    growing: ReadonlySet<Store>,
    private readonly context: Context,
    seen: ((store: Store) => number) | undefined,
  ) {
    const atoms = atomsAmong(branch.literals);
    this.wideAtoms = wideAtomsOf(branch, growing, context.meter);
    this.tables = atoms.map(({ store }) => store.table);
    this.ranges = atoms.map(() => ({ from: 0, to: 0 }));
    this.seen = atoms.map(({ store }) => seen?.(store) ?? 0);
    this.lengths = [...this.seen];
    this.joins = atoms.map(() => undefined);
    this.hasRun = seen !== undefined;
    this.slots = emptySlots(branch);
    this.fire = this.firing();
  }

  /** Returns whether there was anything new to look at. */
  takeTurn(): boolean {
    const { tables, seen, lengths, context } = this;
    let hasNews = !this.hasRun;
    for (let i = 0; i < tables.length; i++) {
      lengths[i] = tables[i].length;
      if (lengths[i] > seen[i]) hasNews = true;
    }
    if (!hasNews) return false;
    context.enter(this.branch.rule);
    if (!this.wideAtoms.every((atom) => atom.catchUp())) {
      this.wideAtoms = [];
      this.joins.fill(undefined);
    }
    if (tables.length === 0) this.plan()();
    for (let i = 0; i < tables.length; i++) if (lengths[i] > seen[i]) this.joinNewRowsOf(i);
    for (let i = 0; i < tables.length; i++) seen[i] = lengths[i];
    this.hasRun = true;
    context.observer?.stepped(this.branch.rule);
    return true;
  }

  /** The atoms before it see only their old rows, so that no combination is found twice. */
  private joinNewRowsOf(atom: number): void {
    const { ranges, seen, lengths } = this;
    let allRows = 0;
    for (let i = 0; i < ranges.length; i++) {
      ranges[i].from = i === atom ? seen[i] : 0;
      ranges[i].to = i < atom ? seen[i] : lengths[i];
      if (ranges[i].to === 0) return;
      allRows += ranges[i].to;
    }
    const newRows = lengths[atom] - seen[atom];
    let join = this.joins[atom];
    if (!join || differsMuch(newRows, join.newRows) || differsMuch(allRows, join.allRows)) {
      join = { run: this.plan(), newRows, allRows };
      this.joins[atom] = join;
    }
    join.run();
  }

  private plan(): Step {
    const { branch, slots, context } = this;
    const inHeads = branch.heads.flatMap((head) => [head, ...head.literals].flatMap((each) => each.slots));
    const literals = withWideAtoms(branch.literals, this.wideAtoms);
    return compile({
      literals,
      slots,
      meter: context.meter,
      bound: new Set(branch.constants.keys()),
      wanted: new Set(context.observer ? slots.keys() : inHeads),
      finish: this.fire,
      ranges: new Map<Literal, RowRange>(atomsAmong(literals).map((atom, i) => [atom, this.ranges[i]])),
    });
  }

  private firing(): Step {
    const { branch, slots } = this;
    const { meter, observer } = this.context;
    const steps = branch.heads.map((head) => {
      const { table } = head.store;
      const layout = layoutOf(head.slots);
      return calculationStep(head.literals, slots, meter, () => {
        if (table.insert(slots, layout)) observer?.derived(head.store, branch, slots);
        return false;
      });
    });
    return steps.length === 1 ? steps[0] : () => steps.some((step) => step());
  }
}

/** Few rows are few, whatever their number. */
function differsMuch(now: number, before: number): boolean {
  return (
    now > before * REPLANNING_FACTOR || (before > REPLANNING_FACTOR ** 2 && now * REPLANNING_FACTOR < before)
  );
}
