// Each literal becomes a closure that finds its solutions and calls the next one.

import { ABSENT } from '../tables/key-map';
import type { Meter } from '../tables/meter';
import { layoutOf } from '../tables/tuple-set';
import { Fault } from '../values/fault';
import { NO_VALUE } from '../values/values';
import { ANY, type AtomLiteral, type PrimitiveLiteral, type Slot } from './branch';
import type { RowRange } from './ordering';

/** Returns true to end the search. */
export type Step = () => boolean;

export const STOP: Step = () => true;

export interface Place {
  readonly slots: Int32Array;
  readonly meter: Meter;
  /** The slots that have values here. */
  readonly bound: ReadonlySet<Slot>;
}

const ALL_ROWS: RowRange = { from: 0, to: 2 ** 30 };

export function atomStep(atom: AtomLiteral, place: Place, range = ALL_ROWS, next: Step): Step {
  const { slots, bound, meter } = place;
  const { table, hasKey } = atom.store;
  const { arity } = table;
  const columns = [...atom.slots.keys()];
  const keyColumns = columns.filter((column) => bound.has(atom.slots[column]));
  if (keyColumns.length === arity && !hasKey) {
    // To see rows outside the range does no harm: they are true too.
    const layout = layoutOf(atom.slots);
    return () => table.members().has(slots, 0, layout) && next();
  }

  const free = columns.filter((column) => atom.slots[column] !== ANY && !keyColumns.includes(column));
  const visit = rowVisitor(atom, free, slots, next);
  if (keyColumns.length === 0 && !hasKey)
    return () => {
      const { cells } = table;
      for (let row = range.from, to = Math.min(range.to, table.length); row < to; row++) {
        meter.spend(1);
        if (visit(cells, row * arity)) return true;
      }
      return false;
    };

  const index = table.index(keyColumns);
  const key = Int32Array.from(keyColumns, (column) => atom.slots[column]);
  return () => {
    const { from, to } = range;
    if (index.upTo < to && index.upTo < table.length) index.catchUp();
    const group = index.find(slots, key);
    if (group === ABSENT) return false;
    const { rows } = index;
    const { cells } = table;
    const end = index.endOf(group);
    const start = from === 0 ? index.startOf(group) : firstFrom(rows, index.startOf(group), end, from);
    meter.spend(end - start);
    for (let at = start; at < end; at++) {
      const row = rows[at];
      if (row >= to) break;
      if ((!hasKey || table.isAlive(row)) && visit(cells, row * arity)) return true;
    }
    return false;
  };
}

function firstFrom(rows: Int32Array, start: number, end: number, least: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (rows[middle] < least) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** Binds the free columns of the row that starts at `at`, and goes on. */
function rowVisitor(
  atom: AtomLiteral,
  free: readonly number[],
  slots: Int32Array,
  next: Step,
): (cells: Int32Array, at: number) => boolean {
  if (free.length === 1) {
    const [column] = free;
    const slot = atom.slots[column];
    return (cells, at) => {
      slots[slot] = cells[at + column];
      return next();
    };
  }
  const columns = Int32Array.from(free);
  const targets = columns.map((column) => atom.slots[column]);
  const hasRepeats = new Set(targets).size < targets.length;
  return (cells, at) => {
    for (let i = 0; i < columns.length; i++) slots[targets[i]] = cells[at + columns[i]];
    if (hasRepeats)
      for (let i = 0; i < columns.length; i++) if (slots[targets[i]] !== cells[at + columns[i]]) return false;
    return next();
  };
}

/** A Fault of the primitive is passed on only if it `matters`. Otherwise there is just no solution. */
export function primitiveStep(
  literal: PrimitiveLiteral,
  { slots, bound, meter }: Place,
  matters: () => boolean,
  next: Step,
): Step {
  const { primitive } = literal;
  const own = Int32Array.from(literal.slots);
  if (primitive.comparison === 'different') return () => slots[own[0]] !== slots[own[1]] && next();

  const isKnown = literal.slots.map((slot) => bound.has(slot));
  const isFirstUse = literal.slots.map((slot, i) => !isKnown[i] && literal.slots.indexOf(slot) === i);
  const args = new Int32Array(own.length);
  let isGoingOn = false;
  const found = (): boolean => {
    meter.spend(1);
    for (let i = 0; i < own.length; i++) {
      if (isFirstUse[i]) slots[own[i]] = args[i];
      else if (slots[own[i]] !== args[i]) return false;
    }
    isGoingOn = true;
    const stops = next();
    isGoingOn = false;
    return stops;
  };
  return () => {
    for (let i = 0; i < own.length; i++) args[i] = isKnown[i] ? slots[own[i]] : NO_VALUE;
    isGoingOn = false;
    try {
      return primitive.solve(args, found);
    } catch (error) {
      if (isGoingOn || !(error instanceof Fault) || matters()) throw error;
      return false;
    }
  };
}
