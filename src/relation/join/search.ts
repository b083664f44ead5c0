import { ordered } from '../arrange';
import { ROW } from '../cost';
import { inLayout } from '../layout';
import { EQUAL, GREATER, LESS, mirror, type Order } from '../order';
import type { Attribute, Relation, LabelledRelation } from '../relation';
import { RowBuffer, type Rows } from '../rows';
import type { Space } from '../space';
import type { Code } from '../universe';
import type { SearchPlan } from './search-plan';

/** In steps of the search: asking a filter about two values, and going down one level. */
const FILTER_COST = 4;
const DESCENT_COST = 2;
const STEPS_PER_PULSE = 1 << 20;

/** One column of a source, within the rows that match the values chosen for its earlier columns. */
class Cursor {
  readonly cells: Int32Array;
  readonly arity: number;
  readonly starts: Int32Array | null;
  /** The rows that are still to be tried. */
  at = 0;
  end = 0;
  /** The rows that match the present value; the source's next column goes on from these. */
  from = 0;
  to = 0;

  constructor(
    readonly rows: Rows,
    readonly column: number,
    readonly parent: Cursor | undefined,
  ) {
    this.cells = rows.cells;
    this.arity = rows.arity;
    this.starts = column === 0 && rows.length > 4 ? rows.starts : null;
  }

  /** Moves on to `code`, which must be above every code asked for since the cursor was opened. */
  find(code: Code): boolean {
    const { starts, cells, arity, column, end } = this;
    if (starts !== null) {
      if (code + 1 >= starts.length) return false;
      this.from = starts[code];
      this.to = starts[code + 1];
      this.at = this.to;
      return this.from < this.to;
    }
    const from = this.gallop(this.at, code);
    this.at = from;
    if (from === end || cells[from * arity + column] !== code) return false;
    this.from = from;
    this.to = column + 1 === arity ? from + 1 : this.gallop(from + 1, code + 1);
    this.at = this.to;
    return true;
  }

  /** The first row from `row` with a value of at least `code`. Quickest when that row is near. */
  gallop(row: number, code: Code): number {
    const { cells, arity, column, end } = this;
    for (let stride = 1; row < end && cells[row * arity + column] < code; stride <<= 1) {
      const probe = row + stride;
      if (probe >= end || cells[probe * arity + column] >= code) {
        return stride === 1 ? probe : this.rows.seek(column, row + 1, probe < end ? probe : end, code);
      }
      row = probe;
    }
    return row;
  }
}

interface Filter {
  readonly relation: Relation;
  /** The depth at which each column gets its value. */
  readonly depths: readonly number[];
  readonly tuple: Int32Array;
  readonly wanted: boolean;
}

/** The choice of a value for one attribute, with all that can be checked once it is made. */
class Choice {
  readonly cursors: Cursor[] = [];
  readonly bounds: { readonly order: Order; readonly depth: number }[] = [];
  readonly unequal: number[] = [];
  readonly filters: Filter[] = [];
  /** Of trying one value. */
  cost = 0;
  /** The cursor with the fewest rows, which proposes values. Without one, the universe does. */
  driver: Cursor | undefined = undefined;
  next: Code = 0;
  limit: Code = 0;
  /** Where the driver, or the count through the universe, began and will end. */
  first = 0;
  last = 0;
}

/**
 * Answers a query by backtracking over one attribute after another, intersecting all operands at each
 * step, so that no intermediate result is ever built. It can be paused and resumed.
 */
export class Search {
  /** The columns of the result. */
  readonly attributes: readonly Attribute[];
  work = 0;

  private readonly choices: Choice[];
  private readonly values: Int32Array;
  private readonly keptDepths: readonly number[];
  private readonly found: RowBuffer;
  private depth = 0;
  /** Rows in `found` at which it is next rid of repeats. */
  private compactAt: number;

  constructor(
    private readonly space: Space,
    { query, sources, filters, order }: SearchPlan,
  ) {
    const depthsOf = (attributes: readonly Attribute[]): number[] => attributes.map((a) => order.indexOf(a));
    const choices = order.map(() => new Choice());
    this.choices = choices;

    for (const labelled of sources) {
      const columns = inLayout(order, labelled.attributes);
      const { rows } = ordered(labelled, columns);
      let cursor: Cursor | undefined;
      depthsOf(columns).forEach((depth, column) => {
        cursor = new Cursor(rows, column, cursor);
        choices[depth].cursors.push(cursor);
      });
    }
    for (const comparison of query.comparisons) {
      const [left, right] = depthsOf(comparison.attributes);
      const choice = choices[Math.max(left, right)];
      const depth = Math.min(left, right);
      if (comparison.order === (LESS | GREATER)) choice.unequal.push(depth);
      else choice.bounds.push({ order: left > right ? comparison.order : mirror(comparison.order), depth });
    }
    const addFilter = ({ relation, attributes }: LabelledRelation, wanted: boolean): void => {
      const depths = depthsOf(attributes);
      choices[Math.max(...depths)].filters.push({
        relation,
        depths,
        tuple: new Int32Array(depths.length),
        wanted,
      });
    };
    for (const labelled of filters) addFilter(labelled, true);
    for (const labelled of query.negative) addFilter(labelled, false);
    for (const choice of choices)
      choice.cost = choice.filters.reduce(
        (sum, { depths }) => sum + FILTER_COST * Math.ceil(depths.length / 2),
        choice.cursors.length >> 1,
      );

    this.attributes = inLayout(order, query.keep);
    this.keptDepths = depthsOf(this.attributes);
    this.values = new Int32Array(order.length);
    this.found = new RowBuffer(this.attributes.length);
    this.compactAt = Math.ceil(space.tuning.maxCells / Math.max(1, this.attributes.length));
    this.open(choices[0]);
  }

  /** Goes on for about `allowance` units of work. 'full' means that the result is too large for rows. */
  run(allowance: number): 'done' | 'paused' | 'full' {
    const end = this.work + allowance;
    for (;;) {
      const state = this.runFor(Math.ceil(Math.min(STEPS_PER_PULSE, end - this.work)));
      if (state !== 'paused' || this.work >= end) return state;
      this.space.pulse();
    }
  }

  result(): Rows {
    return this.found.sort(this.space.bits);
  }

  /** A guess at the work that is left, from the share of the search tree that lies behind. */
  workAhead(): number {
    let behind = 0;
    let share = 1;
    for (let depth = 0; depth <= this.depth; depth++) {
      const { driver, next, first, last } = this.choices[depth];
      const size = Math.max(1, last - first);
      const rowsOfValue = driver ? driver.to - driver.from : 1;
      const present = depth === this.depth ? 0 : rowsOfValue;
      behind += (share * ((driver ? driver.at : next) - present - first)) / size;
      share *= present / size;
    }
    return behind > 0 ? this.work * Math.max(0, 1 / behind - 1) : Infinity;
  }

  private runFor(steps: number): 'done' | 'paused' | 'full' {
    const { choices, values, keptDepths, found } = this;
    const lastKept = keptDepths.length > 0 ? keptDepths[keptDepths.length - 1] : -1;
    let depth = this.depth;
    let left = steps | 0;
    while (depth >= 0 && left > 0) {
      const choice = choices[depth];
      const code = this.propose(choice);
      left--;
      if (code < 0) {
        depth--;
        continue;
      }
      values[depth] = code;
      left -= choice.cost;
      if (!this.accepts(choice, code)) continue;
      if (depth + 1 < choices.length) {
        this.open(choices[++depth]);
        left -= DESCENT_COST;
        continue;
      }
      const at = found.append();
      for (let column = 0; column < keptDepths.length; column++)
        found.cells[at + column] = values[keptDepths[column]];
      left -= ROW + (keptDepths.length >> 1);
      depth = lastKept;
      // Dropping repeats is worth going on only if it frees half the room.
      if (found.length > this.compactAt && this.result().length * 2 > this.compactAt) return 'full';
    }
    this.depth = depth;
    this.work += steps - left;
    return depth < 0 ? 'done' : 'paused';
  }

  private open(choice: Choice): void {
    const { bounds, cursors } = choice;
    let next = 0;
    let limit = this.space.size;
    for (let i = 0; i < bounds.length; i++) {
      const { order, depth } = bounds[i];
      const other = this.values[depth];
      if (!(order & LESS)) next = Math.max(next, order & EQUAL ? other : other + 1);
      if (!(order & GREATER)) limit = Math.min(limit, order & EQUAL ? other + 1 : other);
    }
    let driver: Cursor | undefined;
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i];
      const { parent } = cursor;
      cursor.at = parent ? parent.from : 0;
      cursor.end = parent ? parent.to : cursor.rows.length;
      if (!driver || cursor.end - cursor.at < driver.end - driver.at) driver = cursor;
    }
    if (driver && next > 0) driver.at = driver.rows.seek(driver.column, driver.at, driver.end, next);
    choice.driver = driver;
    choice.next = next;
    choice.limit = limit;
    choice.first = driver ? driver.at : next;
    choice.last = driver ? driver.end : limit;
  }

  /** The next value to try, or -1. */
  private propose(choice: Choice): Code {
    const { driver } = choice;
    if (!driver) return choice.next < choice.limit ? choice.next++ : -1;
    const { at, column, arity } = driver;
    if (at === driver.end) return -1;
    const code = driver.cells[at * arity + column];
    if (code >= choice.limit) return -1;
    driver.from = at;
    if (column + 1 === arity) driver.to = at + 1;
    else driver.to = driver.starts !== null ? driver.starts[code + 1] : driver.gallop(at + 1, code + 1);
    driver.at = driver.to;
    return code;
  }

  private accepts(choice: Choice, code: Code): boolean {
    const { cursors, unequal, filters, driver } = choice;
    const { values } = this;
    for (let i = 0; i < unequal.length; i++) if (values[unequal[i]] === code) return false;
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i];
      if (cursor !== driver && !cursor.find(code)) return false;
    }
    for (let i = 0; i < filters.length; i++) {
      const { relation, depths, tuple, wanted } = filters[i];
      for (let column = 0; column < depths.length; column++) tuple[column] = values[depths[column]];
      if (relation.has(tuple) !== wanted) return false;
    }
    return true;
  }
}
