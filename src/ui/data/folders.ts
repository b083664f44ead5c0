import { isGrammarFolder, isSkipped } from '../../formats/sources/selection';
import { messageOf, notify } from '../state/notices';
import { openFiles } from './open-lazily';
import type { Folder } from './opening';

export interface DroppedItem {
  readonly entry: FileSystemEntry | null;
  readonly file: File | null;
}

/** For files from a picker of folders, whose paths start with the folder's name. */
export function folderOfFiles(files: readonly File[]): Folder {
  const inside = (file: File): string => file.webkitRelativePath.replace(/^[^/]*\//, '');
  const wanted = files.filter((file) => !/(^|\/)(node_modules|\.git)\//.test(inside(file)));
  return {
    name: files[0]?.webkitRelativePath.split('/')[0] ?? 'folder',
    files: new Map(wanted.map((file) => [inside(file), file])),
  };
}

export async function openDropped(items: readonly DroppedItem[]): Promise<void> {
  const folders: Folder[] = [];
  try {
    for (const { entry } of items) {
      if (entry?.isDirectory)
        folders.push({
          name: entry.name,
          files: new Map(await filesIn(entry as FileSystemDirectoryEntry, '')),
        });
    }
  } catch (error) {
    return notify({
      topic: 'open',
      tone: 'error',
      text: `Nothing was opened. The folder cannot be read: ${messageOf(error)}`,
    });
  }
  await openFiles(
    items.flatMap(({ entry, file }) => (file && !entry?.isDirectory ? [file] : [])),
    folders,
  );
}

async function filesIn(folder: FileSystemDirectoryEntry, path: string): Promise<[string, File][]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) entries.push(...batch);
  const names = entries.map(({ name }) => name);
  const below = entries.map(async (entry): Promise<[string, File][]> => {
    if (entry.isFile)
      return [
        [
          path + entry.name,
          await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
        ],
      ];
    return isSkipped(entry.name, names) && !isGrammarFolder(folder.fullPath)
      ? []
      : filesIn(entry as FileSystemDirectoryEntry, `${path}${entry.name}/`);
  });
  return (await Promise.all(below)).flat();
}
