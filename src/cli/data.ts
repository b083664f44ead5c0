import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { InputFile } from '../formats/input-file';
import type { FileSummary } from '../formats/load';
import { extract } from '../formats/sources/extract';
import { isSkipped } from '../formats/sources/selection';
import { HostError } from '../language/host';
import { counted, grouped } from '../text/words';
import { readFile } from './files';
import { toHostError } from './system';

/** A file as it is, or a source folder as RSF. */
export async function readData(
  path: string,
  choices: Pick<InputFile, 'header' | 'group'>,
): Promise<InputFile & { summary?: string }> {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    return { ...readFile(path, 'data'), ...choices };
  try {
    const { rsf, files, summary } = await extract({
      paths: filesBelow(path),
      read: (file) => readFileSync(join(path, file)),
    });
    if (files === 0) throw new Error('it holds no JavaScript or TypeScript outside node_modules');
    return { name: `${basename(resolve(path))}.rsf`, content: rsf, summary };
  } catch (error) {
    throw new HostError(`Cannot read the folder ${path}: ${toHostError(error).message}.`);
  }
}

/** Links are not followed. */
function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const names = entries.map(({ name }) => name);
  return entries.flatMap((entry) => {
    if (entry.isFile()) return [entry.name];
    return entry.isDirectory() && !isSkipped(entry.name, names)
      ? filesBelow(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
      : [];
  });
}

export function describeFile(
  { name, format, header, groups, remarks = [], relations }: FileSummary,
  extracted: string | undefined,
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
  ];
  return `${lines.join('\n  ')}\n`;
}
