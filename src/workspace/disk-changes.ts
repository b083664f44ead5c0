// Bringing a workspace up to date with the files that it was made from, while edits to its other files stay.

import { digest } from '../text/digest';
import { freeAmong, namesIn, textOfFile, withText } from './files';
import { isEmpty } from './opened-files';
import type { DataFile, Workspace } from './workspace';

/** For each file's name, a digest of its text as it was on disk. */
export type Digests = readonly (readonly [name: string, digest: string])[];

export interface DiskChanges {
  readonly workspace: Workspace;
  /** The names of the files that have changed, come or gone. */
  readonly changed: readonly string[];
  /** Those of them that had been edited in the workspace too. */
  readonly overwritten: readonly string[];
}

export function digestsOf({ program, data }: Workspace): Digests {
  return [...program, ...data].map((file) => [file.name, digestOf(file)]);
}

/** `disk` is what the files give now, and `digests` what they gave last. A file that was removed from the workspace stays out. */
export function withDiskChanges(workspace: Workspace, disk: Workspace, digests: Digests): DiskChanges {
  const known = new Map(digests);
  const changed: string[] = [];
  const overwritten: string[] = [];
  const taken = namesIn(workspace);

  function updated<File extends DataFile>(own: readonly File[], onDisk: readonly File[]): readonly File[] {
    const versions = new Map(onDisk.map((file) => [file.name, file]));
    const changesBefore = changed.length;
    const kept = own.flatMap((file): File[] => {
      const version = versions.get(file.name);
      if (!known.has(file.name) || (version && digestOf(version) === known.get(file.name))) return [file];
      if (version && digestOf(version) === digestOf(file)) return [file];
      changed.push(file.name);
      if (digestOf(file) !== known.get(file.name)) overwritten.push(file.name);
      return version ? [{ ...file, ...version }] : [];
    });
    const added = onDisk
      .filter((file) => !known.has(file.name) && !isEmpty(file))
      .map((file) => ({ ...file, name: freeAmong(file.name, taken) }));
    changed.push(...added.map(({ name }) => name));
    return changed.length > changesBefore ? [...kept, ...added] : own;
  }

  const program = updated(workspace.program, disk.program);
  const data = updated(workspace.data, disk.data);
  return { workspace: { ...workspace, program, data }, changed, overwritten };
}

/** `now` with the `edited` workspace's texts for these files. Undefined unless each is as the disk has it, and so costs nothing. */
export function withEditsBack(
  edited: Workspace,
  now: Workspace,
  names: readonly string[],
  disk: Digests,
): Workspace | undefined {
  const [present, onDisk] = [digestsOf(now), disk].map((digests) => new Map(digests));
  if (!names.every((name) => present.has(name) && present.get(name) === onDisk.get(name))) return undefined;
  return names.reduce((workspace, name) => withText(workspace, name, textOfFile(edited, name) ?? ''), now);
}

function digestOf(file: DataFile): string {
  return digest('text' in file ? file.text : file.model);
}
