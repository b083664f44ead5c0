export const NOT_FOUND = -1;

/** Numbers by their hashes. Several may share one, and are then found in turn by `first` and `next`. */
export class HashIndex {
  /** Pairs of a hash and its number + 1, by open addressing. */
  private cells = new Int32Array(2 * 8);
  private count = 0;
  private at = 0;

  get bytes(): number {
    return this.cells.byteLength;
  }

  first(hash: number): number {
    this.at = (hash << 1) & (this.cells.length - 1);
    return this.next(hash);
  }

  next(hash: number): number {
    const { cells } = this;
    for (let { at } = this; cells[at + 1] !== 0; at = (at + 2) & (cells.length - 1)) {
      if (cells[at] !== hash) continue;
      this.at = (at + 2) & (cells.length - 1);
      return cells[at + 1] - 1;
    }
    return NOT_FOUND;
  }

  add(hash: number, number: number): void {
    this.count++;
    if (this.count * 4 > this.cells.length) {
      const old = this.cells;
      this.cells = new Int32Array(2 * old.length);
      for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.put(old[at], old[at + 1]);
    }
    this.put(hash, number + 1);
  }

  private put(hash: number, entry: number): void {
    const { cells } = this;
    let at = (hash << 1) & (cells.length - 1);
    while (cells[at + 1] !== 0) at = (at + 2) & (cells.length - 1);
    cells[at] = hash;
    cells[at + 1] = entry;
  }
}
