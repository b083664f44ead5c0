import type { Diagnostic } from '../text/diagnostic';

/** Takes UTF-8 bytes, which are valid only during the call. */
export interface Sink {
  write(bytes: Uint8Array): void;
  /** Set once nothing more will be kept, so that large relations need not be written out. */
  readonly full?: boolean;
}

/** A failure of the outside world. Its message says why, as a clause: "there is no such folder". */
export class HostError extends Error {}

/** Thrown by a sink whose reader has gone away. The run ends quietly. */
export class OutputClosed extends Error {}

/** How a shell command ended. */
export type Exit = { readonly status: number } | { readonly signal: number };

/** All that a running program can reach. */
export interface Host {
  readonly stdout: Sink;
  readonly stderr: Sink;
  /** A sink that appends to the file, which is created now. May throw a HostError, and so may its `write`. */
  open(path: string): Sink;
  /** Runs a shell command. Absent where there is no shell. */
  readonly exec?: ((command: string) => Exit) | undefined;
  /** Milliseconds since any fixed moment. */
  now(): number;
  report(diagnostic: Diagnostic): void;
  /** Passes on what the sinks have been given. Called within moments of any output. */
  flush?(): void;
}
