// The files of a .gps folder, or of a ZIP of one, as a grammar.

import { MAX_FILE_BYTES, TOO_LARGE } from '../../../formats/decode';
import type { InputFile } from '../../../formats/input-file';
import { openSource } from '../../../formats/load';
import { unzip } from '../../../formats/zip';
import type { Diagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { listed } from '../../../text/words';
import { isGrammarFile, SETTINGS_FILE } from './file-names';
import { Refusal, refuse, type Grammar, type Origin, type Parts } from './grammar';
import { readGxl } from './gxl';
import { readProperties } from './properties';

/**
 * The files are named by their paths, with slashes. If those lead through a folder that ends in .gps, that is the grammar.
 * Messages name a file with `folder` before its path.
 */
export function readFolder(folder: string, given: readonly InputFile[]): Grammar {
  const origin = { source: new Source(folder || 'grammar', '') };
  const files = given.filter(({ name }) => isGrammarFile(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  if (files.length === 0)
    refuse(origin, 'no-grammar', 'There is no grammar here: no file ends in .gpr, .gst, .gty or .gcp.');
  const root = rootOf(files, origin);
  const inside = files.filter(({ name }) => name.startsWith(root));

  const open = ({ name, content }: InputFile): Source => {
    const errors: Diagnostic[] = [];
    const source = openSource({ name: folder ? `${folder}/${name}` : name, content }, errors);
    if (errors.length > 0) throw new Refusal(errors[0]);
    return source;
  };
  const parts = <Part>(ending: string, read: (source: Source) => Part): Parts<Part> =>
    new Map(
      inside
        .filter(({ name }) => name.endsWith(ending))
        .map((file) => [
          // A Mac may save an accent in a file's name as a sign of its own.
          file.name.slice(root.length, -ending.length).replaceAll('/', '.').normalize(),
          () => read(open(file)),
        ]),
    );
  const settings = inside.find(({ name }) => name === root + SETTINGS_FILE);
  return {
    origin,
    graphs: parts('.gst', readGxl),
    rules: parts('.gpr', readGxl),
    types: parts('.gty', readGxl),
    programs: parts('.gcp', (source) => ({ source, span: { start: 0, end: source.text.length } })),
    settings: settings ? readProperties(open(settings)) : new Map(),
  };
}

/** The start that the paths of the grammar's files share: empty, or with a slash at its end. */
function rootOf(files: readonly InputFile[], origin: Origin): string {
  if (files.some(({ name }) => name === SETTINGS_FILE)) return '';
  const rootsBy = (pattern: RegExp): string[] => [
    ...new Set(files.flatMap(({ name }) => pattern.exec(name)?.[0] ?? [])),
  ];
  const named = rootsBy(/^.*?\.gps\//);
  const roots = named.length > 0 ? named : rootsBy(/^.*\/(?=system\.properties$)/);
  if (roots.length > 1)
    refuse(
      origin,
      'several-grammars',
      `There are ${roots.length} grammars here, such as ${listed(roots.slice(0, 2).map((root) => root.slice(0, -1)))}.`,
      'Open the folder of one of them.',
    );
  return roots.at(0) ?? '';
}

export function readArchive(name: string, bytes: Uint8Array): Grammar {
  const origin = { source: new Source(name, '') };
  const withSlashes = (path: string): string => path.replaceAll('\\', '/');
  let total = 0;
  let entries: Record<string, Uint8Array>;
  try {
    entries = unzip(bytes, (path, size) => {
      if (!isGrammarFile(withSlashes(path))) return false;
      total += size;
      return total <= MAX_FILE_BYTES;
    });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    refuse(origin, 'bad-archive', `This is no ZIP archive, or a damaged one: ${error.message}.`);
  }
  if (total > MAX_FILE_BYTES) refuse(origin, 'too-large', `Unpacked, this grammar is ${TOO_LARGE}.`);
  return readFolder(
    name,
    Object.entries(entries).map(([path, content]) => ({ name: withSlashes(path), content })),
  );
}
