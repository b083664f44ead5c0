import type { Relation } from '../../../relation/relation';
import { Universe } from '../../../relation/universe';
import type { Host, Sink } from '../../../seam/host';

const BUFFER_SIZE = 1 << 16;
const ROWS_PER_PAGE = 1 << 13;
/** Output waits at most about this many milliseconds. */
const PATIENCE = 20;
const NEWLINE = 10;

const encoder = new TextEncoder();

/** Buffers what a program prints, and keeps it in order across destinations. */
export class Output {
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private used = 0;
  private sink: Sink;
  private unflushed = false;
  private flushedAt = -Infinity;
  /** The printed form of each value, with its tab, made on first use. */
  private fields: (Uint8Array | undefined)[] = [];
  /** The one that `fields` is for. */
  private universe = new Universe([]);

  constructor(private readonly host: Host) {
    this.sink = host.stdout;
  }

  select(sink: Sink): void {
    if (sink !== this.sink) this.drain();
    this.sink = sink;
    this.unflushed = true;
  }

  text(text: string): void {
    const { buffer } = this;
    this.unflushed = true;
    if (this.used + text.length <= BUFFER_SIZE) {
      let i = 0;
      // Most text is ASCII, which needs no encoder.
      for (; i < text.length && text.charCodeAt(i) < 0x80; i++) buffer[this.used + i] = text.charCodeAt(i);
      if (i === text.length) {
        this.used += i;
        return;
      }
    }
    this.bytes(encoder.encode(text));
  }

  /** One line for each tuple, as RSF. */
  tuples(relation: Relation, prefix: string): void {
    const lead = encoder.encode(prefix === '' ? '' : `${prefix}\t`);
    const { arity, space } = relation;
    if (space.universe !== this.universe) {
      this.universe = space.universe;
      this.fields = new Array<undefined>(space.size);
    }
    for (let from = 0; from < relation.count && !this.sink.full; from += ROWS_PER_PAGE) {
      const { cells, length } = relation.page(from, ROWS_PER_PAGE);
      this.unflushed = true;
      for (let row = 0, at = 0; row < length; row++) {
        this.bytes(lead);
        for (let column = 0; column < arity; column++) this.bytes(this.field(cells[at++]));
        if (this.used === BUFFER_SIZE) this.drain();
        this.buffer[this.used++] = NEWLINE;
      }
      this.pulse();
    }
  }

  /** Flushes if output has waited long enough. */
  pulse(): void {
    if (this.unflushed && this.host.now() - this.flushedAt >= PATIENCE) this.flush();
  }

  flush(): void {
    if (!this.unflushed) return;
    this.unflushed = false;
    this.drain();
    this.host.flush?.();
    this.flushedAt = this.host.now();
  }

  private field(code: number): Uint8Array {
    const { values, quoted } = this.universe;
    this.fields[code] ??= encoder.encode(quoted[code] ? `"${values[code]}"\t` : `${values[code]}\t`);
    return this.fields[code];
  }

  private bytes(bytes: Uint8Array): void {
    if (this.used + bytes.length > BUFFER_SIZE) this.drain();
    if (bytes.length > BUFFER_SIZE) {
      this.sink.write(bytes);
    } else {
      this.buffer.set(bytes, this.used);
      this.used += bytes.length;
    }
  }

  private drain(): void {
    const { used } = this;
    this.used = 0;
    if (used > 0) this.sink.write(this.buffer.subarray(0, used));
  }
}
