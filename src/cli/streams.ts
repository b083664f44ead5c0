// Standard output and standard error.

import { fstatSync } from 'node:fs';
import { HostError, OutputClosed } from '../seam/host';
import { PipeClosed, writeAll } from './system';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

type Content = Uint8Array | string;

/** Being sure takes a module that is slow to load. */
export function mayBeTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice();
}

export function isTerminal(descriptor: number): boolean {
  return mayBeTerminal(descriptor) && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** Writes to standard output. Throws OutputClosed if nobody reads it any more. */
export function print(content: Content): void {
  try {
    write(STDOUT, content);
  } catch (error) {
    throw error instanceof PipeClosed ? new OutputClosed() : error;
  }
}

/** Writes a message of our own to standard error. If that fails, neither the run nor its exit status is affected. */
export function tell(message: string): void {
  try {
    write(STDERR, message);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}

/** Writes what a program prints TO STDERR. A closed pipe drops it, and ends the run only if it is standard output too. */
export function printToStandardError(content: Content): void {
  try {
    write(STDERR, content);
  } catch (error) {
    if (!(error instanceof PipeClosed)) throw error;
    const [output, errors] = [STDOUT, STDERR].map((descriptor) => fstatSync(descriptor));
    if (output.ino !== 0 && output.ino === errors.ino && output.dev === errors.dev) throw new OutputClosed();
  }
}

/**
 * A Windows console takes bytes to be in its legacy code page. Node's terminal streams turn UTF-8 into what the console
 * understands, and unlike its other streams they block.
 */
function write(descriptor: typeof STDOUT | typeof STDERR, content: Content): void {
  if (process.platform === 'win32' && isTerminal(descriptor))
    (descriptor === STDOUT ? process.stdout : process.stderr).write(Buffer.from(content));
  else writeAll(descriptor, content);
}
