import { readFileSync, statSync } from 'node:fs';
import { basename, join, parse, resolve, sep } from 'node:path';
import { isSourceCode } from '../code/selection';
import { extractFolder } from '../formats/folder';
import type { InputFile } from '../formats/input-file';
import { extractJava } from '../formats/java/extract';
import { isJavaBinary } from '../formats/java/names';
import type { FileSummary } from '../formats/load';
import type { Extraction } from '../formats/model-writer';
import type { Surroundings } from '../formats/sources/project-files';
import { isTableFolder, tablesIn } from '../formats/table-folder';
import { HostError } from '../seam/host';
import { groupedBy } from '../text/groups';
import { counted, grouped } from '../text/words';
import { filesBelow, readFile, reading, unreadable } from './files';

export interface DataInput extends InputFile {
  /** For a source folder or a jar: what was found in it. */
  readonly summary?: string;
  /** About the folder that it is the last table of. */
  readonly remark?: string | undefined;
}

/** Files as they are, also those of a folder of tables, and source folders and jars as RSF. Folders that share a path keep their own names before theirs. */
export async function readData(
  paths: readonly string[],
  choices: Pick<InputFile, 'header' | 'group'>,
): Promise<DataInput[]> {
  const folders = new Map<string, Extraction>();
  const tables = new Map<string, DataInput[]>();
  for (const path of paths) {
    const below = statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? reading(`the folder ${path}`, () => filesBelow(path))
      : undefined;
    if (below && isTableFolder(below)) tables.set(path, readTables(path, below));
    else if (below || isJavaBinary(path)) folders.set(path, await readCode(path));
    else if (isSourceCode(path))
      throw new HostError(
        `${path} is source code, and no data. Give its folder to --data, for the imports. For RSL's patterns, give the file to --source.`,
      );
  }
  const owners = groupedBy(
    [...folders].flatMap(([path, { files }]) => files.map((file) => ({ path, file }))),
    ({ file }) => file,
  );
  const clashing = [...owners.values()].filter(({ length }) => length > 1).flat();
  for (const path of new Set(clashing.map((each) => each.path)))
    folders.set(path, await readCode(path, path));

  return paths.flatMap((path) => {
    const folder = folders.get(path);
    return folder
      ? { name: `${basename(resolve(path))}.rsf`, content: folder.rsf, summary: folder.summary }
      : (tables.get(path) ?? [readFile(path, 'data')]).map((file) => ({ ...file, ...choices }));
  });
}

function readTables(folder: string, paths: readonly string[]): DataInput[] {
  const { names, leftOut } = tablesIn(paths);
  return [...names].map(([path, name], i) => ({
    ...readFile(join(folder, path), 'data'),
    name: join(folder, name),
    remark: i === names.size - 1 ? leftOut : undefined,
  }));
}

async function readCode(path: string, prefix?: string): Promise<Extraction> {
  try {
    const name = basename(resolve(path));
    if (!statSync(path).isDirectory())
      return await extractJava({ name, paths: [name], read: () => readFileSync(path) });
    const read = (file: string): Uint8Array => readFileSync(join(path, file));
    return await extractFolder(
      { name, paths: filesBelow(path), read, surroundings: surroundingsOf(path) },
      { prefix },
    );
  } catch (error) {
    throw unreadable(isJavaBinary(path) ? path : `the folder ${path}`, error);
  }
}

function surroundingsOf(path: string): Surroundings {
  const folder = resolve(path);
  const { root } = parse(folder);
  return {
    folder: folder.slice(root.length).replaceAll(sep, '/'),
    read: (file) => readFileSync(root + file),
    isFile(file) {
      try {
        return statSync(root + file, { throwIfNoEntry: false })?.isFile() ?? false;
      } catch {
        // A part of the path is a file, or may not be entered.
        return false;
      }
    },
  };
}

export function describeFile(
  { name, format, header, groups, remarks = [], relations }: FileSummary,
  { summary: extracted, remark }: DataInput,
): string {
  const tuples = relations.reduce((sum, [, count]) => sum + count, 0);
  const guess =
    header === undefined
      ? []
      : [
          header
            ? 'The first row names the columns (--no-header reads it as data).'
            : 'The first row is data (--header makes it the column names).',
        ];
  const listed = relations.slice(0, 20).map(([relation, count]) => `${relation} ${grouped(count)}`);
  const lines = [
    `${name}: ${extracted ?? `${format}, ${counted(tuples, 'tuple')}.`}`,
    ...guess,
    ...(groups
      ? [
          `This is the group "${groups.chosen}". --group chooses among ${groups.all.map((each) => `"${each}"`).join(', ')}.`,
        ]
      : []),
    ...remarks,
    listed.join(', ') + (relations.length > 20 ? ', …' : ''),
    ...(remark ? [remark] : []),
  ];
  return `${lines.join('\n  ')}\n`;
}
