// A grammar from whatever holds it: a folder's files, a ZIP of them, or a text.

import type { InputFile } from '../../formats/input-file';
import { openSource } from '../../formats/load';
import type { Diagnostic } from '../../text/diagnostic';
import { isGrammarFile, readArchive, readFolder } from './grammar/folder';
import type { Grammar } from './grammar/grammar';
import { readText } from './text/read-text';

/** Throws a Refusal, or adds errors to `diagnostics`. */
export function readFiles(files: readonly InputFile[], diagnostics: Diagnostic[]): Grammar {
  return files.length === 1 && !isGrammarFile(files[0].name)
    ? readWholeFile(files[0], diagnostics)
    : readFolder('', files);
}

export function readWholeFile(file: InputFile, diagnostics: Diagnostic[]): Grammar {
  const { name, content } = file;
  const isArchive =
    typeof content !== 'string' &&
    (/\.zip$/i.test(name) || (content[0] === 0x50 && content[1] === 0x4b && content[2] < 0x20));
  return isArchive ? readArchive(name, content) : readText(openSource(file, diagnostics), diagnostics);
}
