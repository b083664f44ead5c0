// --convert: a grammar to a .rules file or a .gps folder.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HostError } from '../language/host';
import { writeFolder, type WrittenFile } from '../languages/rewrite/convert/write-folder';
import { writeText } from '../languages/rewrite/convert/write-text';
import { unlessRefused, type Grammar } from '../languages/rewrite/grammar/grammar';
import { formatDiagnostic, hasErrors, type Diagnostic } from '../text/diagnostic';
import { readGrammar } from './graphs';
import { UsageError, type Options } from './option-table';
import { tell } from './streams';
import { toHostError } from './system';

export function convert(options: Options): number {
  const path = options.destination.replace(/[\\/]+$/, '');
  if (!/\.(rules|gps)$/i.test(path))
    throw new UsageError(`--convert writes a .rules file or a .gps folder, and ${path} is neither.`);
  const diagnostics: Diagnostic[] = [];
  const result = unlessRefused(diagnostics, () => {
    const grammar = withChoices(readGrammar(options, diagnostics), options);
    if (hasErrors(diagnostics)) return undefined;
    return /\.gps$/i.test(path) ? writeFolder(grammar) : writeText(grammar);
  });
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

/** --start and --control become the settings of the copy. */
function withChoices(grammar: Grammar, { exploring: { start, control } }: Options): Grammar {
  const settings = new Map(grammar.settings);
  if (start) settings.set('startGraph', { value: start.join(' '), origin: grammar.origin });
  if (control) settings.set('controlProgram', { value: control.join(' '), origin: grammar.origin });
  return { ...grammar, settings };
}

/** Leaves nothing behind if it fails. */
function writeNewFolder(folder: string, files: readonly WrittenFile[]): void {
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
