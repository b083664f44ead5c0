import { OutOfMemory } from '../../../bdd/store';
import { Relation } from '../../../relation/relation';
import { sortRows, type Rows } from '../../../relation/rows';
import { bitsFor, type Space } from '../../../relation/space';
import type { Declared } from '../check/program';
import type { Meter } from './meter';
import { Table } from './table';

/**
 * The tuples of one relation during a run, as a table or as a relation of `relation/`. Each form is made from the other
 * when it is asked for.
 */
export class Store {
  /** Whether its tuples can be replaced. */
  readonly hasKey: boolean;

  private rows: Table | undefined;
  private whole: Relation | undefined;
  /** The length that the table had when `whole` was made of it. */
  private wholeAt = 0;

  /** Without `declared`, it holds the matches of a pattern. */
  constructor(
    readonly arity: number,
    private readonly meter: Meter,
    readonly declared?: Declared,
  ) {
    this.hasKey = (declared?.update ?? 'insert') !== 'insert';
  }

  get count(): number {
    return this.rows?.count ?? this.whole?.count ?? 0;
  }

  /** Whether it would have to be listed to be had as a table. */
  get isUnlisted(): boolean {
    return !this.rows && this.whole !== undefined && !this.whole.hasRows;
  }

  get table(): Table {
    if (!this.rows) {
      this.rows = this.whole ? this.tableOf([this.whole]) : new Table(this.arity, this.meter);
      this.wholeAt = this.rows.length;
    }
    return this.rows;
  }

  setRows({ cells, length }: Rows): void {
    this.rows = new Table(this.arity, this.meter, cells, length);
  }

  /** A copy of its tuples, in no order. */
  cells(): Int32Array {
    if (!this.rows && this.whole) this.ensureRoomFor(this.whole.count);
    return (
      this.rows?.livingCells() ?? this.whole?.page(0, this.whole.count).cells.slice() ?? new Int32Array(0)
    );
  }

  /** The codes of `space` must be the numbers of the values. */
  relationIn(space: Space): Relation {
    const { whole, rows } = this;
    if (whole?.space === space && (!rows || rows.length === this.wholeAt)) return whole;
    const relation = Relation.fromRows(
      space,
      sortRows(this.arity, this.count, this.cells(), bitsFor(space.size)),
    );
    this.keep(relation);
    this.wholeAt = rows?.length ?? 0;
    return relation;
  }

  setRelation(relation: Relation): void {
    this.keep(relation);
    if (this.rows) this.meter.claim(-this.rows.bytes);
    this.rows = undefined;
  }

  /** Makes a table of its relation, whose last rows are those of `newer`. */
  listInOrder(older: Relation, newer: Relation): void {
    this.rows = this.tableOf([older, newer]);
    this.wholeAt = this.rows.length;
  }

  private keep(relation: Relation): void {
    relation.space.retain(relation);
    this.whole?.space.release(this.whole);
    this.whole = relation;
  }

  private tableOf(parts: readonly Relation[]): Table {
    const { arity, meter } = this;
    const length = parts.reduce((sum, { count }) => sum + count, 0);
    meter.claim(4 * arity * length);
    const cells = new Int32Array(arity * length);
    let at = 0;
    for (const part of parts) {
      cells.set(part.page(0, part.count).cells, at);
      at += arity * part.count;
    }
    return new Table(arity, meter, cells, length);
  }

  private ensureRoomFor(count: number): void {
    if (this.meter.bytes + 4 * this.arity * count > this.meter.maxBytes) throw new OutOfMemory();
  }
}
