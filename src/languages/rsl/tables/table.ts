import { sequence } from '../../../relation/space';
import { KeyMap } from './key-map';
import { NO_CELLS, type Meter } from './meter';
import { RowIndex } from './row-index';
import { layoutOf, TupleSet, type Layout } from './tuple-set';

/**
 * A relation as rows in the order in which they came, so what is new since some moment is a range of rows. A row that is
 * replaced stays where it is, and is dead. The set and the indexes are built when they are first needed.
 */
export class Table {
  /** Dead rows included. */
  length: number;
  deadCount = 0;

  /** For each row, the one that took its place. 0 while it lives. */
  private successors = NO_CELLS;
  private set: TupleSet | undefined;
  private readonly indexes = new Map<string, RowIndex>();
  private readonly distinctCounts: { count: number; among: number }[] = [];

  /** Given `cells` must be distinct rows. They are never changed. */
  constructor(
    readonly arity: number,
    private readonly meter: Meter,
    public cells = NO_CELLS,
    length = 0,
  ) {
    this.length = length;
  }

  get count(): number {
    return this.length - this.deadCount;
  }

  get bytes(): number {
    const own = this.cells.byteLength + this.successors.byteLength + (this.set?.bytes ?? 0);
    return [...this.indexes.values()].reduce((sum, index) => sum + index.bytes, own);
  }

  isAlive(row: number): boolean {
    return row >= this.successors.length || this.successors[row] === 0;
  }

  /** Undefined for a living row. */
  successorOf(row: number): number | undefined {
    return this.isAlive(row) ? undefined : this.successors[row];
  }

  row(row: number): Int32Array {
    return this.cells.slice(row * this.arity, (row + 1) * this.arity);
  }

  /** Only for a table whose rows never die. */
  members(): TupleSet {
    if (this.set) return this.set;
    const set = new TupleSet(this.arity, this.meter);
    const layout = layoutOf(sequence(this.arity));
    for (let row = 0; row < this.length; row++) set.add(this.cells, row * this.arity, layout);
    this.set = set;
    return set;
  }

  /** Adds the tuple that `layout` picks from `source`, and returns whether it is new. */
  insert(source: Int32Array, layout: Layout): boolean {
    if (!(this.set ?? this.members()).add(source, 0, layout)) return false;
    this.append(source, layout);
    return true;
  }

  /** Adds a row in the place of `old`, if that is given. The caller knows that it is new. */
  replace(old: number | undefined, source: Int32Array, layout: Layout): void {
    this.append(source, layout);
    if (old === undefined) return;
    this.successors = this.meter.withRoom(this.successors, old + 1);
    this.successors[old] = this.length - 1;
    this.deadCount++;
    for (const index of this.indexes.values()) index.drop(old);
  }

  index(columns: readonly number[]): RowIndex {
    const name = columns.join();
    const index = this.indexes.get(name) ?? new RowIndex(this, Int32Array.from(columns), this.meter);
    this.indexes.set(name, index);
    return index;
  }

  /** About how many different values a column has. It is counted again when the table has doubled. */
  distinctIn(column: number): number {
    const known = this.distinctCounts.at(column);
    if (known && this.length < known.among * 2) return known.count;
    const seen = new KeyMap(1, this.meter);
    const places = Int32Array.of(column);
    for (let row = 0; row < this.length; row++) seen.add(this.cells, row * this.arity, places);
    this.meter.claim(-seen.bytes);
    this.distinctCounts[column] = { count: seen.size, among: this.length };
    return seen.size;
  }

  /** A copy of the cells of the living rows. */
  livingCells(): Int32Array {
    const { cells, arity, length } = this;
    const all = cells.slice(0, length * arity);
    return this.deadCount === 0 ? all : all.filter((_, at) => this.isAlive(Math.floor(at / arity)));
  }

  private append(source: Int32Array, { prefix, last }: Layout): void {
    const at = this.length * this.arity;
    if (at + this.arity > this.cells.length) this.cells = this.meter.withRoom(this.cells, at + this.arity);
    const { cells } = this;
    for (let i = 0; i < prefix.length; i++) cells[at + i] = source[prefix[i]];
    if (this.arity > 0) cells[at + prefix.length] = source[last[0]];
    this.length++;
  }
}
