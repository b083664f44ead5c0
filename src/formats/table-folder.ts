// A folder whose files are data, such as one CSV file for each table.

import { isCode, selectPaths } from '../code/selection';
import { groupedBy } from '../text/groups';
import { shorten } from '../text/source';
import { counted, listed } from '../text/words';
import { isJavaBinary } from './java/names';

export interface TableFolder {
  /** For each file's path, the name that it goes by: its own, or with its folders if two have the same. */
  readonly names: ReadonlyMap<string, string>;
  /** A sentence on the files that are not read, if there are any. */
  readonly leftOut: string | undefined;
}

const TABLE = /\.(csv|tsv|tab|rsf|ta|sql|dot|gv)$/i;

export function tablesIn(allPaths: readonly string[]): TableFolder {
  const paths = [...selectPaths(allPaths)].filter((path) => !baseName(path).startsWith('.')).sort();
  const tables = paths.filter((path) => TABLE.test(path));
  const namesakes = groupedBy(tables, baseName);
  const nameOf = (path: string): string =>
    namesakes.get(baseName(path))?.length === 1 ? baseName(path) : path.replaceAll('/', '_');
  const others = paths.filter((path) => !TABLE.test(path));
  return {
    names: new Map(tables.map((path) => [path, nameOf(path)])),
    leftOut:
      others.length > 0
        ? `Left out ${counted(others.length, 'other file')}: ${shorten(listed(others), 200)}.`
        : undefined,
  };
}

/** Whether it has data files, and no code of which a model could be made. */
export function isTableFolder(allPaths: readonly string[]): boolean {
  const paths = [...selectPaths(allPaths)];
  const isProgramCode = (path: string): boolean =>
    isCode(path) || isJavaBinary(path) || /\.(java|kt|scala)$/.test(path);
  return tablesIn(paths).names.size > 0 && !paths.some(isProgramCode);
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
