// The person's ways to open something.

import { messageOf } from '../../foundations/notices';
import { useWorkspace } from '../../state/stores/workspace';
import {
  fromDroppedEntry,
  keptDirectory,
  pickFolder,
  readDirectory,
  type Directory,
  type Folder,
} from './folders';
import { openFiles } from './open-files';

export { openBundledModel, openFiles } from './open-files';

export interface DroppedItem {
  readonly entry: FileSystemEntry | null;
  readonly file: File | null;
}

export async function openDropped(items: readonly DroppedItem[]): Promise<void> {
  const directories = items.flatMap(({ entry }) =>
    entry?.isDirectory ? fromDroppedEntry(entry as FileSystemDirectoryEntry) : [],
  );
  const files = items.flatMap(({ entry, file }) => (file && !entry?.isDirectory ? [file] : []));
  await openFiles(files, await Promise.all(directories.map(readOrExplain)));
}

export async function openFolder(): Promise<void> {
  const folder = await pickFolder();
  if (folder) await openFiles([], [folder]);
}

/** Reads a folder of the open workspace again. If the browser has not kept it, the person is asked for it. */
export async function reloadFolder(name: string): Promise<void> {
  const directory = keptDirectory(name);
  const folder = await (directory ? readOrExplain(directory) : pickFolder());
  if (!folder) return;
  // Beside another of the same name, it has been given a number.
  const isSame = [name, name.replace(/-\d+$/, '')].includes(folder.name);
  if (isSame) await openFiles([], [{ ...folder, name, readAs: formOf(name) }], { isForOpenWorkspace: true });
  else await openFiles([], [folder]);
}

function formOf(folder: string): Folder['readAs'] {
  const file = useWorkspace.getState().data.find((each) => each.folder === folder);
  if (!file || file.code) return undefined;
  return file.path === undefined ? 'model' : 'tables';
}

function readOrExplain(directory: Directory): Promise<Folder> {
  return readDirectory(directory).catch((error: unknown) => {
    throw new Error(`The folder ${directory.name} cannot be read: ${messageOf(error)}`, { cause: error });
  });
}
