import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../formats/input-file';
import type { ProgramSource } from '../seam/engine';
import { UsageError } from '../seam/options';
import type { Usage } from '../seam/usage';
import { readFile, unreadable } from './files';
import type { Options } from './option-table';

/** The main file and then the libraries, or the files of a folder. */
export function readProgram(
  { operands, libraries, settings }: Options,
  { noun, folder }: Usage,
): ProgramSource {
  const given = operands.at(0);
  if (given === undefined) throw new UsageError(`No ${noun} is named.`);
  const path = folder ? given.replace(/(?<=.)[\\/]+$/, '') : given;
  try {
    if (folder && statSync(path).isDirectory())
      return { program: filesOf(path, '', (file) => folder.holds(file)), folder: path, settings };
  } catch (error) {
    throw unreadable(`the ${noun} ${path}`, error);
  }
  return {
    program: [readFile(path, noun), ...libraries.map((library) => readFile(library, 'library'))],
    settings,
  };
}

/** Every subfolder counts, even one called `build` or `test`. A file that the run does not use is not read. */
function filesOf(folder: string, prefix: string, isWanted: (path: string) => boolean): InputFile[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : filesOf(folder, `${name}/`, isWanted);
    if (!isWanted(name)) return [];
    return {
      name,
      get content() {
        return readFile(join(folder, name), 'file').content;
      },
    };
  });
}
