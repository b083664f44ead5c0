import type { Activity } from '../seam/activity';
import { HostError, type Host, type Sink } from '../seam/host';
import type { Diagnostic } from '../text/diagnostic';
import { grouped } from '../text/words';

/** The most bytes that the page keeps of standard output; and again of standard error and all files together. */
export const MAX_KEPT_BYTES = 64 * 2 ** 20;
const MAX_FILES = 1000;
export const MAX_DIAGNOSTICS = 200;

export type Destination = 'stdout' | 'stderr' | { readonly file: string };

export interface Chunk {
  readonly to: Destination;
  readonly bytes: Uint8Array;
  /** Set on the last chunk that is kept of a destination that got more. */
  readonly cut: boolean;
}

/** What a run has produced since the last update. */
export interface RunUpdate {
  readonly chunks: readonly Chunk[];
  readonly diagnostics: readonly Diagnostic[];
  readonly activity: Activity | undefined;
}

/** A host without a shell or a disk: it hands everything that a program writes to `send`, up to the limits. */
export class Capture implements Host {
  readonly stdout: Sink;
  readonly stderr: Sink;
  activity: Activity | undefined;

  private readonly sideRoom = { bytes: MAX_KEPT_BYTES };
  private readonly files = new Map<string, Sink>();
  private readonly pending = new Map<Destination, { parts: Uint8Array[]; cut: boolean }>();
  private diagnostics: Diagnostic[] = [];
  private readonly reported = { error: 0, warning: 0, hint: 0 };

  constructor(
    readonly now: () => number,
    private readonly send: (update: RunUpdate) => void,
  ) {
    this.stdout = this.sink('stdout', { bytes: MAX_KEPT_BYTES });
    this.stderr = this.sink('stderr', this.sideRoom);
  }

  open(file: string): Sink {
    if (file === '/dev/stdout' || file === '/dev/stderr')
      return file === '/dev/stdout' ? this.stdout : this.stderr;
    let sink = this.files.get(file);
    if (!sink) {
      if (this.files.size >= MAX_FILES)
        throw new HostError(`the page keeps at most ${grouped(MAX_FILES)} files`);
      sink = this.sink({ file }, this.sideRoom);
      this.files.set(file, sink);
      sink.write(new Uint8Array(0));
    }
    return sink;
  }

  report(diagnostic: Diagnostic): void {
    if (this.reported[diagnostic.severity]++ >= MAX_DIAGNOSTICS) return;
    this.diagnostics.push(diagnostic);
    this.flush();
  }

  flush(): void {
    const chunks = [...this.pending].map(([to, { parts, cut }]) => ({ to, bytes: concatenate(parts), cut }));
    this.send({ chunks, diagnostics: this.diagnostics, activity: this.activity });
    this.pending.clear();
    this.diagnostics = [];
  }

  private sink(to: Destination, room: { bytes: number }): Sink {
    const sink = {
      full: false,
      write: (bytes: Uint8Array): void => {
        if (sink.full) return;
        let entry = this.pending.get(to);
        if (!entry) {
          entry = { parts: [], cut: false };
          this.pending.set(to, entry);
        }
        const kept = bytes.slice(0, room.bytes);
        room.bytes -= kept.length;
        entry.parts.push(kept);
        entry.cut = kept.length < bytes.length;
        sink.full = entry.cut;
      },
    };
    return sink;
  }
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
