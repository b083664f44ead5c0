import { NO_CELLS, type Meter } from './meter';

export const ABSENT = -1;

const FIRST_BITS = 3;
const GOLDEN = 0x9e3779b1 | 0;
/** Keys of one cell are their own buckets, if that takes no more than so many for each, and so many besides. */
const DIRECT = { bucketsPerKey: 16, buckets: 1 << 15 };

/**
 * Numbers keys of a fixed width from 0, in the order in which they come. A key is given as the cells
 * `source[base + places[i]]`, so that nobody has to copy one together. A key of one cell must not be negative.
 */
export class KeyMap {
  size = 0;

  private keys = NO_CELLS;
  /** The number of a key plus 1, or 0. Unless `isDirect`, it is a hash table with open addressing. */
  private buckets: Int32Array = new Int32Array(1 << FIRST_BITS);
  private isDirect = false;
  private shift = 32 - FIRST_BITS;
  /** The number of the key that was added or found last. An inner loop asks for one key again and again. */
  private last = ABSENT;

  constructor(
    private readonly width: number,
    private readonly meter: Meter,
  ) {}

  get bytes(): number {
    return this.keys.byteLength + this.buckets.byteLength;
  }

  find(source: Int32Array, base: number, places: Int32Array): number {
    if (this.isDirect) {
      const key = source[base + places[0]];
      return key < this.buckets.length ? this.buckets[key] - 1 : ABSENT;
    }
    if (this.last === ABSENT || !this.isKey(this.last, source, base, places))
      this.last = this.buckets[this.bucketOf(source, base, places)] - 1;
    return this.last;
  }

  /** The key's number. A new key gets the old `size`. */
  add(source: Int32Array, base: number, places: Int32Array): number {
    const found = this.find(source, base, places);
    return found === ABSENT ? this.addNew(source, base, places) : found;
  }

  /** The cell at `place` in the key with this number. */
  cell(number: number, place: number): number {
    return this.keys[number * this.width + place];
  }

  private addNew(source: Int32Array, base: number, places: Int32Array): number {
    const { width, size, isDirect } = this;
    if ((size + 1) * width > this.keys.length) this.keys = this.meter.withRoom(this.keys, (size + 1) * width);
    for (let i = 0; i < width; i++) this.keys[size * width + i] = source[base + places[i]];
    this.size = size + 1;
    const bucket = isDirect ? this.keys[size] : this.bucketOf(source, base, places);
    if (isDirect ? bucket >= this.buckets.length : this.size * 2 > this.buckets.length) this.spread();
    else this.buckets[bucket] = size + 1;
    return size;
  }

  private isKey(number: number, source: Int32Array, base: number, places: Int32Array): boolean {
    const { keys, width } = this;
    for (let i = 0; i < width; i++) if (keys[number * width + i] !== source[base + places[i]]) return false;
    return true;
  }

  /** The bucket that has the key, or the empty one where it belongs. */
  private bucketOf(source: Int32Array, base: number, places: Int32Array): number {
    const { buckets, width } = this;
    let hash = 0;
    for (let i = 0; i < width; i++) hash = mix(hash, source[base + places[i]]);
    let bucket = hash >>> this.shift;
    while (buckets[bucket] !== 0 && !this.isKey(buckets[bucket] - 1, source, base, places))
      bucket = (bucket + 1) & (buckets.length - 1);
    return bucket;
  }

  /** Puts all keys in more buckets. */
  private spread(): void {
    const { keys, width, size } = this;
    let highest = 0;
    for (let number = 0; width === 1 && number < size; number++) highest = Math.max(highest, keys[number]);
    this.isDirect = width === 1 && highest < size * DIRECT.bucketsPerKey + DIRECT.buckets;
    this.shift = Math.clz32((this.isDirect ? highest : size) * 2);
    const length = 2 ** (32 - this.shift);
    this.meter.claim(4 * length - this.buckets.byteLength);
    const buckets = new Int32Array(length);
    for (let number = 0; number < size; number++) {
      let hash = 0;
      for (let i = 0; i < width; i++) hash = mix(hash, keys[number * width + i]);
      let bucket = this.isDirect ? keys[number] : hash >>> this.shift;
      while (buckets[bucket] !== 0) bucket = (bucket + 1) & (length - 1);
      buckets[bucket] = number + 1;
    }
    this.buckets = buckets;
  }
}

function mix(hash: number, cell: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ cell, GOLDEN);
}
