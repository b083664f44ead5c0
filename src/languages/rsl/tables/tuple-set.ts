import { lowestBit } from '../../../relation/matrix/row';
import { ABSENT, KeyMap } from './key-map';
import { NO_CELLS, type Meter } from './meter';

// A group's record.
const OFFSET = 0;
/** In cells; a power of two. */
const CAPACITY = 1;
/** The members of a hash table, or IS_BITMAP. */
const COUNT = 2;
const RECORD = 3;
const IS_BITMAP = -1;

/** Where the cells of a tuple lie, split as the set needs them. */
export interface Layout {
  readonly prefix: Int32Array;
  readonly last: Int32Array;
}

export function layoutOf(places: readonly number[]): Layout {
  return { prefix: Int32Array.from(places.slice(0, -1)), last: Int32Array.from(places.slice(-1)) };
}

/**
 * A set of tuples, in groups that differ only in their last value. The last values are numbered densely, so a group is
 * a small hash table at first and a bitmap once it is full enough. That keeps the dense relations of program analyses
 * within the processor's cache.
 */
export class TupleSet {
  private readonly prefixes: KeyMap;
  private readonly lasts: KeyMap;
  private records = NO_CELLS;
  /** The groups' blocks. A hash table holds each member plus 1. */
  private cells = NO_CELLS;
  private used = 0;

  constructor(
    private readonly arity: number,
    private readonly meter: Meter,
  ) {
    this.prefixes = new KeyMap(Math.max(0, arity - 1), meter);
    this.lasts = new KeyMap(Math.min(1, arity), meter);
  }

  get bytes(): number {
    return this.prefixes.bytes + this.lasts.bytes + this.records.byteLength + this.cells.byteLength;
  }

  has(source: Int32Array, base: number, { prefix, last }: Layout): boolean {
    const member = this.lasts.find(source, base, last);
    if (member === ABSENT || this.arity <= 1) return member !== ABSENT;
    const group = this.prefixes.find(source, base, prefix);
    if (group === ABSENT) return false;
    const { records, cells } = this;
    const record = group * RECORD;
    if (records[record + COUNT] !== IS_BITMAP) return cells[this.cellOf(record, member)] !== 0;
    const word = member >> 5;
    return (
      word < records[record + CAPACITY] && (cells[records[record + OFFSET] + word] & (1 << member)) !== 0
    );
  }

  /** Returns whether the tuple is new. */
  add(source: Int32Array, base: number, { prefix, last }: Layout): boolean {
    const knownLasts = this.lasts.size;
    const member = this.lasts.add(source, base, last);
    if (this.arity <= 1) return member === knownLasts;
    const record = this.prefixes.add(source, base, prefix) * RECORD;
    if (record + RECORD > this.records.length)
      this.records = this.meter.withRoom(this.records, record + RECORD);
    const { records } = this;
    const count = records[record + COUNT];
    const capacity = records[record + CAPACITY];
    const isFull = count === IS_BITMAP ? member >> 5 >= capacity : count * 2 >= capacity;
    if (isFull) {
      if (count > 0 && this.cells[this.cellOf(record, member)] !== 0) return false;
      this.enlarge(record);
    }
    return this.put(record, member);
  }

  private put(record: number, member: number): boolean {
    const { records, cells } = this;
    if (records[record + COUNT] === IS_BITMAP) {
      const at = records[record + OFFSET] + (member >> 5);
      const word = cells[at];
      cells[at] = word | (1 << member);
      return (word & (1 << member)) === 0;
    }
    const at = this.cellOf(record, member);
    if (cells[at] !== 0) return false;
    cells[at] = member + 1;
    records[record + COUNT]++;
    return true;
  }

  /** In a hash table: the cell that has the member, or the empty one where it belongs. */
  private cellOf(record: number, member: number): number {
    const { records, cells } = this;
    const offset = records[record + OFFSET];
    const mask = records[record + CAPACITY] - 1;
    let place = (Math.imul(member, 0x9e3779b1) >>> Math.clz32(mask)) & mask;
    while (cells[offset + place] !== 0 && cells[offset + place] !== member + 1) place = (place + 1) & mask;
    return offset + place;
  }

  /** Moves a group to a block with room for one more member, in whichever form suits it now. */
  private enlarge(record: number): void {
    const { records } = this;
    const members = this.membersOf(record);
    const asTable = powerOfTwoFrom(members.length * 2 + 2);
    const asBitmap = powerOfTwoFrom((this.lasts.size >> 5) + 1);
    // A bitmap is quicker, and will not have to move as soon.
    const isBitmap = asBitmap <= asTable * 4;
    const capacity = isBitmap ? asBitmap : asTable;
    this.cells = this.meter.withRoom(this.cells, this.used + capacity);
    records[record + OFFSET] = this.used;
    records[record + CAPACITY] = capacity;
    records[record + COUNT] = isBitmap ? IS_BITMAP : 0;
    this.used += capacity;
    for (const member of members) this.put(record, member);
  }

  private membersOf(record: number): number[] {
    const { records, cells } = this;
    const members: number[] = [];
    for (let i = 0; i < records[record + CAPACITY]; i++) {
      const cell = cells[records[record + OFFSET] + i];
      if (records[record + COUNT] === IS_BITMAP)
        for (let word = cell; word !== 0; word &= word - 1) members.push((i << 5) + lowestBit(word));
      else if (cell !== 0) members.push(cell - 1);
    }
    return members;
  }
}

function powerOfTwoFrom(least: number): number {
  return least <= 1 ? 1 : 1 << (32 - Math.clz32(least - 1));
}
