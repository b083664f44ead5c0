// Taking back one change of a workspace, and keeping those that were made after it.

import { freeAmong, namesIn } from './files';
import type { DataFile, Workspace } from './workspace';

/** `now` without the change from `before` to `after`. Undefined if a file that the change brought has been edited since. */
export function reverted(before: Workspace, after: Workspace, now: Workspace): Workspace | undefined {
  const brought = new Map(onlyIn(after, before).map((file) => [file.name, file]));
  const isEdited = (file: DataFile): boolean => !sameText(file, brought.get(file.name) ?? file);
  if ([...now.program, ...now.data].some(isEdited)) return undefined;

  const stays = ({ name }: DataFile): boolean => !brought.has(name);
  const rest = { ...now, program: now.program.filter(stays), data: now.data.filter(stays) };
  const taken = namesIn(rest);
  const removed = new Set(onlyIn(before, after));
  const withRemoved = <File extends DataFile>(files: readonly File[], earlier: readonly File[]): File[] => {
    const all = [...files];
    earlier.forEach((file, place) => {
      if (!removed.has(file)) return;
      const name = freeAmong(file.name, taken);
      taken.add(name);
      all.splice(place, 0, name === file.name ? file : { ...file, name });
    });
    return all;
  };
  const earlier = <Key extends 'name' | 'args'>(key: Key): string =>
    now[key] === after[key] ? before[key] : now[key];
  return {
    ...now,
    name: earlier('name'),
    args: earlier('args'),
    program: withRemoved(rest.program, before.program),
    data: withRemoved(rest.data, before.data),
    view: after.view === before.view ? now.view : before.view,
  };
}

function onlyIn(one: Workspace, other: Workspace): DataFile[] {
  const others = new Set<DataFile>([...other.program, ...other.data]);
  return [...one.program, ...one.data].filter((file) => !others.has(file));
}

export function sameText(one: DataFile, other: DataFile): boolean {
  return 'text' in one
    ? 'text' in other && one.text === other.text
    : 'model' in other && one.model === other.model;
}
