import { ABSENT, KeyMap } from './key-map';
import { NO_CELLS, type Meter } from './meter';

// A group's record.
const OFFSET = 0;
const COUNT = 1;
const DEAD = 2;
const RECORD = 3;

/** What an index needs to know of its table. */
interface Indexed {
  readonly arity: number;
  readonly length: number;
  readonly cells: Int32Array;
  isAlive(row: number): boolean;
}

/**
 * For each key, the rows that have it, in rising order. It takes in new rows only when asked to. A full group moves to a
 * larger block and leaves the old one as it was, so a loop over a group survives that.
 */
export class RowIndex {
  /** The rows of a group lie from `startOf` up to `endOf`. Some may be dead. */
  rows = NO_CELLS;
  /** The rows before this one have been taken in. */
  upTo = 0;

  private readonly keys: KeyMap;
  private records = NO_CELLS;
  private used = 0;

  constructor(
    private readonly table: Indexed,
    private readonly columns: Int32Array,
    private readonly meter: Meter,
  ) {
    this.keys = new KeyMap(columns.length, meter);
  }

  get bytes(): number {
    return this.keys.bytes + this.records.byteLength + this.rows.byteLength;
  }

  /** The group with the key `source[places[i]]`, or ABSENT. */
  find(source: Int32Array, places: Int32Array): number {
    return this.keys.find(source, 0, places);
  }

  startOf(group: number): number {
    return this.records[group * RECORD + OFFSET];
  }

  endOf(group: number): number {
    return this.records[group * RECORD + OFFSET] + this.records[group * RECORD + COUNT];
  }

  /** The living rows with this key. */
  list(source: Int32Array, places: Int32Array): number[] {
    this.catchUp();
    const group = this.find(source, places);
    const found: number[] = [];
    if (group === ABSENT) return found;
    for (let at = this.startOf(group); at < this.endOf(group); at++)
      if (this.table.isAlive(this.rows[at])) found.push(this.rows[at]);
    return found;
  }

  catchUp(): void {
    const { table, meter, keys, columns } = this;
    const { cells, arity, length } = table;
    for (let row = this.upTo; row < length; row++) {
      if (!table.isAlive(row)) continue;
      const record = keys.add(cells, row * arity, columns) * RECORD;
      if (record + RECORD > this.records.length) this.records = meter.withRoom(this.records, record + RECORD);
      const { records } = this;
      const count = records[record + COUNT];
      // A block's capacity is at least the next power of two.
      if ((count & (count - 1)) === 0) this.move(record, count * 2 || 1);
      this.rows[records[record + OFFSET] + count] = row;
      records[record + COUNT] = count + 1;
    }
    this.upTo = length;
  }

  /** Notes that a row has died. A group is cleared of its dead once they are half of it. */
  drop(row: number): void {
    if (row >= this.upTo) return;
    const { table, records, rows } = this;
    const group = this.keys.find(table.cells, row * table.arity, this.columns);
    const record = group * RECORD;
    records[record + DEAD]++;
    if (records[record + DEAD] * 2 < records[record + COUNT]) return;
    const start = this.startOf(group);
    let kept = 0;
    for (let at = start; at < this.endOf(group); at++)
      if (table.isAlive(rows[at])) rows[start + kept++] = rows[at];
    records[record + COUNT] = kept;
    records[record + DEAD] = 0;
  }

  private move(record: number, capacity: number): void {
    const { records, used } = this;
    if (used + capacity > this.rows.length) this.rows = this.meter.withRoom(this.rows, used + capacity);
    const { rows } = this;
    const from = records[record + OFFSET];
    for (let i = 0; i < records[record + COUNT]; i++) rows[used + i] = rows[from + i];
    records[record + OFFSET] = used;
    this.used = used + capacity;
  }
}
