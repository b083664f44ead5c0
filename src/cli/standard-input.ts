import { fstatSync, readSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../formats/decode';
import { loadData, type LoadedData } from '../formats/load';
import { readPlainRsf } from '../formats/plain-rsf';
import { reading, standardInput } from './files';
import { STDIN } from './streams';

/** For a plain run, which needs the text only to report a fault in it. */
export function loadStandardInput(): LoadedData {
  const size = sizeOfInputFile();
  if (size !== undefined) return fromFile(size);
  const file = standardInput();
  const dataset = readPlainRsf(file.content.length, readerOf(file.content));
  return dataset ? { ...loadData([]), dataset } : loadData([file]);
}

function sizeOfInputFile(): number | undefined {
  try {
    const status = fstatSync(STDIN);
    return status.isFile() && status.size > 0 && status.size <= MAX_FILE_BYTES ? status.size : undefined;
  } catch {
    // Reading it the other way names the cause.
    return undefined;
  }
}

/** A file is read in pieces, since fresh memory for all of it would take longer than the reading. */
function fromFile(size: number): LoadedData {
  let taken = 0;
  const dataset = readPlainRsf(size, (into) => {
    const count = reading('standard input', () => readSync(STDIN, into));
    taken += count;
    return count;
  });
  if (dataset) return { ...loadData([]), dataset };

  // Whoever had the file before may have read some of it, so the data is as long as what was left.
  const rest = standardInput();
  const start = Buffer.allocUnsafe(taken);
  readSync(STDIN, start, 0, taken, Math.max(0, size - rest.content.length - taken));
  return loadData([{ ...rest, content: Buffer.concat([start, rest.content]) }]);
}

function readerOf(bytes: Uint8Array): (into: Uint8Array) => number {
  let at = 0;
  return (into) => {
    const piece = bytes.subarray(at, at + into.length);
    into.set(piece);
    at += piece.length;
    return piece.length;
  };
}
