// Folders that are picked or dropped, and how to read them again.

import { isSkipped } from '../../../code/selection';
import { languageOfFolder } from '../../../languages/usages';
import { folderOfFiles, pickFiles } from '../../foundations/widgets/file-picker';
import { useSaving } from '../../state/documents/saving';

export interface Folder {
  readonly name: string;
  /** By their paths inside it. */
  readonly files: ReadonlyMap<string, Blob>;
  /** Set if it is not to be read as its content suggests. */
  readonly readAs?: 'tables' | 'model' | undefined;
  /** Set if the browser lets the page look at it again. */
  readonly directory?: Directory;
}

/** A folder on disk, as either of the browser's two interfaces gives it. */
export interface Directory {
  readonly name: string;
  list(): Promise<(Directory | DiskFile)[]>;
}

interface DiskFile {
  readonly name: string;
  read(): Promise<File>;
}

/** Nobody cancels a picker in this time, so one that does was never shown. */
const LEAST_CHOOSING_MS = 300;

/** By workspace and name. A browser forgets with the page what it was allowed to read. */
const directories = new Map<string, Directory>();

function keyOf(folder: string): string {
  return `${useSaving.getState().current?.id}/${folder}`;
}

export function keepForReload(folders: readonly Folder[]): void {
  for (const { name, directory } of folders) {
    if (directory) directories.set(keyOf(name), directory);
    else directories.delete(keyOf(name));
  }
}

/** The folder of this name that was opened in the open workspace, if it can be read again unasked. */
export function keptDirectory(name: string): Directory | undefined {
  return directories.get(keyOf(name));
}

/** Undefined if the person cancels. */
export async function pickFolder(): Promise<Folder | undefined> {
  const { showDirectoryPicker } = window as {
    showDirectoryPicker?: () => Promise<FileSystemDirectoryHandle>;
  };
  const shownAt = performance.now();
  const handle = await showDirectoryPicker?.().catch(() => undefined);
  if (handle) return readDirectory(fromHandle(handle));
  if (performance.now() - shownAt > LEAST_CHOOSING_MS) return undefined;
  return folderOfFiles(await new Promise<File[]>((resolve) => pickFiles(resolve, true)));
}

export async function readDirectory(directory: Directory): Promise<Folder> {
  const { name } = directory;
  return { name, files: new Map(await filesIn(directory, name, '')), directory };
}

async function filesIn(directory: Directory, root: string, path: string): Promise<[string, File][]> {
  const entries = await directory.list();
  const names = entries.map(({ name }) => name);
  const below = entries.map(async (entry): Promise<[string, File][]> => {
    if ('read' in entry) return [[path + entry.name, await entry.read()]];
    // Every subfolder of a program counts, whatever it is called.
    const isInProgram = `${root}/${path}`.split('/').some((folder) => languageOfFolder(folder));
    const isLeftOut = isSkipped(entry.name, names) && !isInProgram;
    return isLeftOut ? [] : filesIn(entry, root, `${path}${entry.name}/`);
  });
  return (await Promise.all(below)).flat();
}

function fromHandle(handle: FileSystemDirectoryHandle): Directory {
  return {
    name: handle.name,
    async list() {
      const entries: (Directory | DiskFile)[] = [];
      for await (const entry of handle.values())
        entries.push(
          entry.kind === 'file' ? { name: entry.name, read: () => entry.getFile() } : fromHandle(entry),
        );
      return entries;
    },
  };
}

export function fromDroppedEntry(dropped: FileSystemDirectoryEntry): Directory {
  const fileOf = (entry: FileSystemFileEntry): DiskFile => ({
    name: entry.name,
    read: () => new Promise((resolve, reject) => entry.file(resolve, reject)),
  });
  return {
    name: dropped.name,
    async list() {
      const reader = dropped.createReader();
      const nextBatch = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      const entries: FileSystemEntry[] = [];
      for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) entries.push(...batch);
      return entries.map((entry) =>
        entry.isFile
          ? fileOf(entry as FileSystemFileEntry)
          : fromDroppedEntry(entry as FileSystemDirectoryEntry),
      );
    },
  };
}
