import { OutOfMemory } from '../../../bdd/store';
import { DEFAULT_MAX_BYTES } from '../../../relation/space';

/** A small array is quick to make, and most stay small. */
const FIRST_CELLS = 16;
/** A smaller array grows fourfold, since room that is never touched costs no time. */
const LARGE_CELLS = 1 << 22;
const WORK_PER_CHECK = 1 << 14;

/** Counts the memory and the work of a run. */
export class Meter {
  bytes = 0;
  /** Rows that have been looked at. */
  work = 0;
  /** Called now and then with the work going on. It may end that by throwing. */
  onProgress: () => void = () => {};

  private nextCheck = WORK_PER_CHECK;

  constructor(readonly maxBytes = DEFAULT_MAX_BYTES) {}

  spend(work: number): void {
    this.work += work;
    if (this.work < this.nextCheck) return;
    this.nextCheck = this.work + WORK_PER_CHECK;
    this.onProgress();
  }

  /** A negative number gives memory back. */
  claim(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.maxBytes) throw new OutOfMemory();
  }

  /** `cells`, or a longer copy if it has fewer than `length`. */
  withRoom(cells: Int32Array, length: number): Int32Array {
    if (length <= cells.length) return cells;
    const size = Math.max(length, cells.length * (cells.length < LARGE_CELLS ? 4 : 2), FIRST_CELLS);
    this.claim(4 * (size - cells.length));
    const longer = new Int32Array(size);
    longer.set(cells);
    return longer;
  }
}

export const NO_CELLS: Int32Array = new Int32Array(0);
