import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isSkipped } from '../code/selection';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/decode';
import type { InputFile } from '../formats/input-file';
import { openSource } from '../formats/load';
import { HostError } from '../seam/host';
import type { Diagnostic } from '../text/diagnostic';
import { isTerminal, STDIN, tell } from './streams';
import { readStandardInput, toHostError } from './system';

/** Whatever `read` throws becomes a HostError which says that `what` cannot be read, and why. */
export function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw unreadable(what, error);
  }
}

export function unreadable(what: string, error: unknown): HostError {
  return new HostError(`Cannot read ${what}: ${toHostError(error).message}.`);
}

export function readFile(name: string, role: string): InputFile {
  return reading(`the ${role} ${name}`, () => {
    if (statSync(name).size > MAX_FILE_BYTES) throw new Error(`it is ${TOO_LARGE}`);
    return { name, content: readFileSync(name) };
  });
}

export function standardInput(): InputFile & { readonly content: Uint8Array } {
  return reading('standard input', () => {
    if (isTerminal(STDIN))
      tell(
        'Waiting for RSF on standard input. End it with Ctrl-D or a line with just a dot; -e runs without data.\n',
      );
    return { name: 'stdin', content: readStandardInput() };
  });
}

export function textOf(file: InputFile): string {
  const errors: Diagnostic[] = [];
  const { text } = openSource(file, errors);
  if (errors.length > 0) throw new HostError(`${file.name}: ${errors[0].message}`);
  return text;
}

/** Links are not followed. */
export function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const names = entries.map(({ name }) => name);
  return entries.flatMap((entry) => {
    if (entry.isFile()) return [entry.name];
    return entry.isDirectory() && !isSkipped(entry.name, names)
      ? filesBelow(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
      : [];
  });
}
