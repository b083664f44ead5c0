import { statSync } from 'node:fs';
import { basename, isAbsolute, join, normalize, relative, resolve, sep } from 'node:path';
import { isAnalysable } from '../code/selection';
import type { InputFile } from '../formats/input-file';
import { filesBelow, readFile, reading } from './files';

/**
 * The files and folders of --source. A file is named by its path as it was given. With `isForOthers`, a path that leads out
 * of the working folder keeps only its last name, since the rest says nothing elsewhere.
 */
export function readSources(paths: readonly string[], isForOthers: boolean): InputFile[] {
  const files = new Map<string, InputFile>();
  for (const given of paths) {
    const isOutside = isAbsolute(given) || normalize(given).startsWith('..');
    const shownAs = isForOthers && isOutside ? basename(resolve(given)) : given;
    for (const path of pathsIn(given).filter((each) => !files.has(resolve(each)))) {
      const name = join(shownAs, relative(given, path)).replaceAll(sep, '/');
      files.set(resolve(path), { ...readFile(path, 'source'), name, code: true });
    }
  }
  return [...files.values()];
}

function pathsIn(path: string): string[] {
  return reading(`the source ${path}`, () => {
    if (!statSync(path).isDirectory()) return [path];
    const found = filesBelow(path).filter(isAnalysable).sort();
    if (found.length === 0) throw new Error('it holds no JavaScript, TypeScript, Python or Java');
    return found.map((file) => join(path, file));
  });
}
