// Bytes to text, for every kind of file that is read.

import type { Diagnostic } from '../text/diagnostic';

export interface Decoded {
  /** Empty when there is an error. */
  readonly text: string;
  readonly error?: Diagnostic;
}

export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const TOO_LARGE = `larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit for a file`;

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode that range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'It looks like a ZIP archive or a spreadsheet: unpack it, or save it as text.'],
  ['\x1f\x8b', 'It looks like a gzip archive: unpack it first.'],
  ['%PDF-', 'It looks like a PDF document.'],
];

/** Reads UTF-8, UTF-16 (with or without a byte-order mark), and Windows-1252 for what is neither. */
export function decodeText(file: string, bytes: Uint8Array): Decoded {
  const failure = (message: string, hint?: string, code = 'not-text'): Decoded => ({
    text: '',
    error: { severity: 'error', code, file, message, hint },
  });
  if (bytes.length > MAX_FILE_BYTES)
    return failure(`This file is ${TOO_LARGE}.`, 'Split it into several.', 'too-large');
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff'))
    return failure('This file is UTF-32.', 'Save it as UTF-8.');
  if (signature) return failure('This is a binary file, not text.', signature[1]);
  const text = decode(bytes);
  const zero = text.indexOf('\0');
  if (zero < 0) return { text };
  return failure(
    `This is binary, not text: line ${text.slice(0, zero).split(/\r\n?|\n/).length} has a zero byte.`,
  );
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return decodeMixed(bytes);
  }
}

/** Files joined from several tools mix encodings, so each run of bytes above ASCII is tried as UTF-8 first. */
function decodeMixed(bytes: Uint8Array): string {
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const runs = new Map<string, string>();
  const decodeRun = (run: string): string => {
    try {
      return strict.decode(Uint8Array.from(run, (char) => char.charCodeAt(0)));
    } catch {
      return run.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
    }
  };
  const latin1 = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  return latin1
    .replace(/[\x80-\xff]+/g, (run) => {
      if (!runs.has(run)) runs.set(run, decodeRun(run));
      return runs.get(run) ?? run;
    })
    .replace(/^\ufeff/, '');
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, text that is mostly ASCII has a zero in every other byte.
  const pairs = Math.min(256, bytes.length >> 1);
  const zeros = [0, 0];
  for (let i = 0; i < pairs * 2; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (zeros[1] * 2 > pairs && zeros[0] * 8 < pairs) return 'utf-16le';
  return zeros[0] * 2 > pairs && zeros[1] * 8 < pairs ? 'utf-16be' : undefined;
}
