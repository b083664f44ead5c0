// Blocking input and output. A run never returns to the event loop, so Node's streams would hold all output.

import { fstatSync, readSync, writeSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../formats/decode';
import { HostError } from '../seam/host';

/** The reader of a pipe has gone away. */
export class PipeClosed extends HostError {
  constructor() {
    super('its reader has closed the pipe');
  }
}

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the file system is read-only'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EADDRINUSE', 'another program uses it'],
  ['E2BIG', 'the command is too long'],
]);

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function toHostError(error: unknown): HostError {
  return new HostError(REASONS.get(errorCode(error) ?? '') ?? (error as Error).message);
}

export function writeAll(descriptor: number, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') throw new PipeClosed();
      if (errorCode(error) !== 'EAGAIN') throw toHostError(error);
      wait();
    }
  }
}

/** Reads standard input to its end, or to the end of a line that starts with a dot, after which none may come. */
export function readStandardInput(): Uint8Array {
  const status = fstatSync(0);
  let buffer = Buffer.allocUnsafe(Math.max(Math.min(status.size, MAX_FILE_BYTES) + 1, 1 << 16));
  let length = 0;
  let mark = -1;
  while (length <= MAX_FILE_BYTES) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
    const count = readSome(buffer, length);
    if (count === 0) break;
    const from = Math.max(0, length - 1);
    length += count;
    const filled = buffer.subarray(0, length);
    if (status.isFile()) continue;
    if (mark < 0) mark = filled[0] === 0x2e ? 0 : filled.indexOf('\n.', from);
    if (mark >= 0 && filled.includes('\n', mark + 1)) break;
  }
  return buffer.subarray(0, length);
}

function readSome(buffer: Buffer, at: number): number {
  for (;;) {
    try {
      return readSync(0, buffer, at, Math.min(buffer.length - at, 1 << 30), null);
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw toHostError(error);
      wait();
    }
  }
}

/** For a descriptor that another process has made non-blocking. */
function wait(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
