/** A copy with at least `length` cells, and room to grow further. */
export function grown(cells: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const copy = new Int32Array(Math.max(length, 2 * cells.length));
  copy.set(cells);
  return copy;
}

/** A list of 32-bit numbers, outside the collected heap. */
export class IntList {
  cells = new Int32Array(64);
  length = 0;

  get bytes(): number {
    return this.cells.byteLength;
  }

  push(number: number): void {
    if (this.length === this.cells.length) this.cells = grown(this.cells, 0);
    this.cells[this.length++] = number;
  }
}
