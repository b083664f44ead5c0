// Where files that the person opens go in a workspace.

import { freeAmong, namesIn } from './files';
import { sameText } from './reverting';
import type { DataFile, Workspace } from './workspace';

/** The data files that `opened` are new versions of: those of the same name, and all that came from the same folder. */
export function supersededBy({ data }: Workspace, opened: readonly DataFile[]): DataFile[] {
  const names = new Set(opened.map(({ name }) => name));
  const folders = new Set(opened.flatMap((file) => originOf(file) ?? []));
  return data.filter((file) => !isEmpty(file) && (names.has(file.name) || folders.has(originOf(file) ?? '')));
}

/** Adds data files in the place of those that they supersede. A new version is named and read as the old one was. */
export function withReplacedData(workspace: Workspace, opened: readonly DataFile[]): Workspace {
  const superseded = new Set(supersededBy(workspace, opened));
  const earlier = new Map([...superseded].map((file) => [sourceOf(file), file]));
  const others = workspace.data.filter((file) => !superseded.has(file));
  const versions = opened.map((file) =>
    nextVersion(earlier.get(sourceOf(file)) ?? earlier.get(file.name), file),
  );
  const { data } = withAddedData({ ...workspace, data: others }, versions);
  const places = new Map(workspace.data.filter((file) => !isEmpty(file)).map(({ name }, i) => [name, i]));
  const placeOf = ({ name }: DataFile): number => places.get(name) ?? places.size;
  return { ...workspace, data: data.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

/** Adds data files, under other names where theirs are taken. They take the place of empty files, and of nothing else. */
export function withAddedData(workspace: Workspace, added: readonly DataFile[]): Workspace {
  if (added.length === 0) return workspace;
  const data = workspace.data.filter((file) => !isEmpty(file));
  const taken = namesIn({ ...workspace, data });
  for (const file of added) {
    const name = freeAmong(file.name, taken);
    taken.add(name);
    data.push(name === file.name ? file : { ...file, name });
  }
  return { ...workspace, data };
}

/** `folder`, with a number after it if the workspace has files from a folder of that name. */
export function freeFolderName(folder: string, { data }: Workspace): string {
  const taken = new Set(data.map((file) => folderOf(file) ?? file.name.replace(/\.rsf$/, '')));
  let candidate = folder;
  for (let number = 2; taken.has(candidate); number++) candidate = `${folder}-${number}`;
  return candidate;
}

/** Whether two models of code share at least half of the names in the smaller one, whatever folders those are in. */
export function isOfSameProject(one: DataFile, other: DataFile): boolean {
  if (!('text' in one && 'text' in other)) return sameText(one, other);
  const [fewer, more] = [one, other]
    .map(
      ({ text }) =>
        new Set(Array.from(text.matchAll(/^\w+\t(?:[^\t\n]*\/)?([^\t\n]+)/gm), ([, name]) => name)),
    )
    .sort((a, b) => a.size - b.size);
  return 2 * [...fewer].filter((name) => more.has(name)).length >= fewer.size;
}

export function isEmpty(file: DataFile): boolean {
  return 'text' in file && !file.code && !/\S/.test(file.text);
}

/** It is `old` itself if nothing has changed, so that it is not read or stored again. */
function nextVersion(old: DataFile | undefined, file: DataFile): DataFile {
  if (!old) return file;
  const isSame = sameText(old, file) && sourceOf(old) === sourceOf(file) && old.code === file.code;
  return isSame ? old : { ...file, name: old.name, header: old.header, group: old.group };
}

/** Where it was read from, which stays the same when it is renamed. */
function sourceOf({ name, folder, path = '', code }: DataFile): string {
  return folder === undefined || code ? name : `${folder}/${path}`;
}

/** A folder's code and its data are opened apart, so neither takes the other's place. */
function originOf(file: DataFile): string | undefined {
  const folder = folderOf(file);
  return folder === undefined ? undefined : `${file.code ? 'code' : 'data'} of ${folder}`;
}

/** Earlier releases noted no folder, but began the names of source files with it. */
function folderOf({ folder, code, name }: DataFile): string | undefined {
  return folder ?? (code ? /^([^/]+)\//.exec(name)?.[1] : undefined);
}
