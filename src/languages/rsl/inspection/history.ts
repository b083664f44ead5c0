// A run, repeated row by row, with the instance that has added each row. A time is a position in that record.

import type { Diagnostic } from '../../../text/diagnostic';
import type { Rule } from '../check/program';
import type { Branch } from '../plans/branch';
import type { Observer } from '../run/context';
import { Machine, type Setup } from '../run/machine';
import { NO_CELLS } from '../tables/meter';
import type { Store } from '../tables/store';

const MOST_STEPS = 20_000;

/** When the data and the matches are there. */
export const BEGINNING = -1;

export interface HistoryStep {
  readonly rule: Rule;
  /** Its rows were added from this time up to `end`. */
  readonly start: number;
  readonly end: number;
}

export interface Cause {
  readonly branch: Branch;
  readonly slots: Int32Array;
  readonly time: number;
}

export class History implements Observer {
  readonly machine: Machine;
  /** Those that have added something. */
  readonly steps: HistoryStep[] = [];
  isCut = false;
  /** What has ended the run, if it has failed. */
  failure: Diagnostic | undefined;

  /** For each new row, the number of a branch and then its slots. */
  private log = NO_CELLS;
  private now = 0;
  private readonly branches: Branch[] = [];
  private readonly numbers = new Map<Branch, number>();
  private readonly births = new Map<Store, Int32Array>();

  constructor(setup: Setup) {
    const report = (diagnostic: Diagnostic): void => {
      if (diagnostic.severity === 'error') this.failure = diagnostic;
    };
    this.machine = new Machine(setup, report, this);
    this.machine.run();
  }

  derived(store: Store, branch: Branch, slots: Int32Array): void {
    const { meter } = this.machine;
    const row = store.table.length - 1;
    const births = meter.withRoom(this.births.get(store) ?? NO_CELLS, row + 1);
    this.births.set(store, births);
    births[row] = this.now;
    if (!this.numbers.has(branch)) this.numbers.set(branch, this.branches.push(branch) - 1);
    this.log = meter.withRoom(this.log, this.now + 1 + slots.length);
    this.log[this.now] = this.numbers.get(branch) ?? 0;
    this.log.set(slots, this.now + 1);
    this.now += 1 + slots.length;
  }

  stepped(rule: Rule): void {
    const start = this.steps.at(-1)?.end ?? 0;
    if (this.now === start) return;
    if (this.steps.length < MOST_STEPS) this.steps.push({ rule, start, end: this.now });
    else this.isCut = true;
  }

  birthOf(store: Store, row: number): number {
    return this.births.get(store)?.[row] ?? BEGINNING;
  }

  deathOf(store: Store, row: number): number {
    const successor = store.table.successorOf(row);
    return successor === undefined ? Infinity : this.birthOf(store, successor);
  }

  /** Undefined for a row of the data, or a match. */
  causeOf(store: Store, row: number): Cause | undefined {
    const time = this.birthOf(store, row);
    if (time === BEGINNING) return undefined;
    const branch = this.branches[this.log[time]];
    return { branch, slots: this.log.slice(time + 1, time + 1 + branch.slotCount), time };
  }

  /** The number of rows that were added before `time`. */
  rowsBefore(store: Store, time: number): number {
    let low = 0;
    for (let high = store.table.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.birthOf(store, middle) < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The rows that have these values, dead ones too. A column without a value may have any. */
  rowsWith(store: Store, tuple: readonly (number | undefined)[]): number[] {
    const { table } = store;
    const columns = [...tuple.keys()].filter((column) => tuple[column] !== undefined);
    if (!store.hasKey)
      return table.index(columns).list(
        Int32Array.from(tuple, (value) => value ?? 0),
        Int32Array.from(columns),
      );
    const rows: number[] = [];
    for (let row = 0; row < table.length; row++)
      if (columns.every((column) => table.cells[row * table.arity + column] === tuple[column]))
        rows.push(row);
    return rows;
  }
}
