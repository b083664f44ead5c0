// A grammar from whatever holds it: a folder's files, a ZIP of them, or a text.

import { openSource } from '../../formats/load';
import type { ProgramSource } from '../../seam/engine';
import type { Diagnostic } from '../../text/diagnostic';
import { readArchive, readFolder } from './grammar/folder';
import type { Grammar } from './grammar/grammar';
import { readText } from './text/read-text';

/** Throws a Refusal, or adds errors to `diagnostics`. */
export function readGrammar({ program, folder }: ProgramSource, diagnostics: Diagnostic[]): Grammar {
  if (folder !== undefined) return readFolder(folder, program);
  const [file] = program;
  const { name, content } = file;
  const isArchive =
    typeof content !== 'string' &&
    (/\.zip$/i.test(name) || (content[0] === 0x50 && content[1] === 0x4b && content[2] < 0x20));
  return isArchive ? readArchive(name, content) : readText(openSource(file, diagnostics), diagnostics);
}
