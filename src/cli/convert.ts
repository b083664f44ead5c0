// --convert: a program that may be a folder, from one form to the other.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { languageOfFile, LANGUAGES, type LanguageId } from '../languages';
import { loadConverter } from '../languages/loading';
import { languageOfFolder, usageOf } from '../languages/usages';
import type { ProgramSource } from '../seam/engine';
import { HostError } from '../seam/host';
import { UsageError } from '../seam/options';
import { formatDiagnostic, type Diagnostic } from '../text/diagnostic';
import { tell } from './streams';
import { toHostError } from './system';

export async function convert(
  language: LanguageId,
  read: () => ProgramSource,
  destination: string,
): Promise<number> {
  const path = destination.replace(/[\\/]+$/, '');
  const isFolder = languageOfFolder(path) === language;
  if (!isFolder && languageOfFile(path) !== language) {
    const forms = `a ${LANGUAGES[language].extension} file or a ${usageOf(language).folder?.ending} folder`;
    throw new UsageError(`--convert writes ${forms}, and ${path} is neither.`);
  }
  const diagnostics: Diagnostic[] = [];
  const result = (await loadConverter(language)).copy(read(), isFolder ? 'folder' : 'text', diagnostics);
  for (const diagnostic of diagnostics) tell(formatDiagnostic(diagnostic));
  if (result === undefined) return 1;
  try {
    if (typeof result === 'string') writeFileSync(path, result, { flag: 'wx' });
    else writeNewFolder(path, result);
  } catch (error) {
    const isThere = error instanceof Error && 'code' in error && error.code === 'EEXIST';
    throw new HostError(
      `Cannot write ${path}: ${isThere ? 'it exists already, and --convert overwrites nothing' : toHostError(error).message}.`,
    );
  }
  return 0;
}

/** Leaves nothing behind if it fails. */
function writeNewFolder(folder: string, files: readonly { name: string; content: string }[]): void {
  mkdirSync(folder);
  try {
    for (const { name, content } of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content, { flag: 'wx' });
    }
  } catch (error) {
    rmSync(folder, { recursive: true });
    // Where names differ only in case, one file may stand in the way of another.
    throw new Error(`a file in it could not be made (${toHostError(error).message})`, { cause: error });
  }
}
