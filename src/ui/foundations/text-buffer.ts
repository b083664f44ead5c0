const NEWLINE = 10;
/** A longer line is shown as several rows. */
const ROW_BYTES = 2000;
const ROWS_PER_MARK = 64;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Output as it was written, with just enough of an index to find any row quickly. */
export class TextBuffer {
  /** More was written than is kept. */
  cut = false;
  length = 0;

  private buffer = new Uint8Array(0);
  /** Where every ROWS_PER_MARK-th row starts. */
  private readonly marks = [0];
  private fullRows = 0;
  private lastRowStart = 0;

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  get rowCount(): number {
    return this.fullRows + (this.lastRowStart < this.length ? 1 : 0);
  }

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length + bytes.length, this.buffer.length * 2));
      larger.set(this.bytes);
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    for (let end = this.rowEnd(this.lastRowStart); end >= 0; end = this.rowEnd(end)) {
      this.lastRowStart = end;
      if (++this.fullRows % ROWS_PER_MARK === 0) this.marks.push(end);
    }
  }

  text(): string {
    return decoder.decode(this.bytes);
  }

  /** Rows with their line ends. */
  rows(from: number, count: number): string[] {
    const rows: string[] = [];
    let start = this.marks[Math.floor(from / ROWS_PER_MARK)];
    for (let row = from - (from % ROWS_PER_MARK); row < from + count && start < this.length; row++) {
      const end = this.rowEnd(start);
      if (row >= from) rows.push(decoder.decode(this.buffer.subarray(start, end < 0 ? this.length : end)));
      start = end < 0 ? this.length : end;
    }
    return rows;
  }

  /** Where the next row starts, or -1 if this one is not complete. */
  private rowEnd(start: number): number {
    const { buffer } = this;
    for (let at = start; at < this.length; at++) {
      if (buffer[at] === NEWLINE) return at + 1;
      const startsCharacter = (buffer[at] & 0xc0) !== 0x80;
      if (at - start >= ROW_BYTES && startsCharacter) return at;
    }
    return -1;
  }
}
