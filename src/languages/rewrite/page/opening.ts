import type { InputFile } from '../../../formats/input-file';
import { placeOf } from '../../../text/diagnostic';
import { writeText } from '../convert/write-text';
import { readArchive, readFolder } from '../grammar/folder';
import { Refusal } from '../grammar/grammar';

/** Undefined if the files hold no grammar at all. Throws an Error that names the place if one cannot be read. */
export function grammarAsText(name: string, files: readonly InputFile[]): string | undefined {
  const archive = /\.zip$/i.test(name) ? files.at(0)?.content : undefined;
  try {
    return writeText(typeof archive === 'object' ? readArchive(name, archive) : readFolder(name, files));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (['no-grammar', 'bad-archive'].includes(error.diagnostic.code)) return undefined;
    throw new Error(`${placeOf(error.diagnostic)}: ${error.message}`, { cause: error });
  }
}
