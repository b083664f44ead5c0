// From files, folders and ZIP archives to a sheet and the answers to it.

import { readAnswers, readSheet, type Answers } from '../../../exercises/documents';
import type { Sheet } from '../../../exercises/exercise';
import { openSource } from '../../../formats/load';
import { unzip } from '../../../formats/zip';
import type { Diagnostic } from '../../../text/diagnostic';
import { formatBytes } from '../../../text/words';
import { DocumentError, formatOf, parseJson } from '../../../workspace/document';
import { messageOf } from '../../foundations/notices';

/** One student's file. */
export interface HandedIn {
  readonly path: string;
  readonly answers?: Answers;
  /** Why it cannot be graded. */
  readonly problem?: string | undefined;
}

export interface Intake {
  readonly sheets: Sheet[];
  readonly handedIn: HandedIn[];
}

const MOST_BYTES = 200 * 2 ** 20;
/** What macOS adds to an archive. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._)/;

/** Takes every .json file, also from inside archives. Throws an Error for an archive that cannot be read. */
export async function takeIn(files: ReadonlyMap<string, Blob>): Promise<Intake> {
  const intake: Intake = { sheets: [], handedIn: [] };
  for (const [path, blob] of files) {
    const isArchive = /\.zip$/i.test(path);
    if (!isArchive && !isWanted(path)) continue;
    if (blob.size > MOST_BYTES) throw new Error(`${path} is larger than ${formatBytes(MOST_BYTES)}.`);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    for (const [inner, content] of isArchive ? unpacked(path, bytes) : [[path, bytes] as const])
      add(inner, content, intake);
  }
  return intake;
}

function isWanted(path: string): boolean {
  return /\.json$/i.test(path) && !CLUTTER.test(path);
}

function unpacked(path: string, archive: Uint8Array): [string, Uint8Array][] {
  let total = 0;
  const take = (name: string, size: number): boolean => {
    if (isWanted(name)) total += size;
    if (total > MOST_BYTES) throw new Error(`it holds more than ${formatBytes(MOST_BYTES)}`);
    return isWanted(name);
  };
  try {
    return Object.entries(unzip(archive, take));
  } catch (error) {
    throw new Error(`${path} cannot be unpacked: ${messageOf(error)}.`, { cause: error });
  }
}

function add(path: string, content: Uint8Array, { sheets, handedIn }: Intake): void {
  const diagnostics: Diagnostic[] = [];
  const { text } = openSource({ name: path, content }, diagnostics);
  try {
    if (diagnostics.length > 0) throw new DocumentError(diagnostics[0].message);
    if (formatOf(text) === 'sheet') sheets.push(readSheet(parseJson(text)));
    else handedIn.push({ path, answers: readAnswers(parseJson(text)) });
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    handedIn.push({ path, problem: error.message });
  }
}
