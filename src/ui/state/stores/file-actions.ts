// Adding and renaming files of the open workspace, program and data alike.

import type { TextFile } from '../../../seam/service';
import { freeFileName, withDataFile, withProgramFile } from '../../../workspace/files';
import type { DataFile } from '../../../workspace/workspace';
import { goTo } from './places';
import { useWorkspace } from './workspace';

export function addProgramFile(file: TextFile): void {
  const name = freeFileName(file.name, useWorkspace.getState());
  useWorkspace.setState((workspace) => withProgramFile(workspace, file));
  goTo(name);
}

export function addDataFile(file: DataFile): void {
  const name = freeFileName(file.name, useWorkspace.getState());
  useWorkspace.setState((workspace) => withDataFile(workspace, file));
  goTo(name);
}

export function renameFile(old: string, wanted: string): void {
  const name = freeFileName(wanted, useWorkspace.getState());
  const renamed = <File extends { readonly name: string }>(files: readonly File[]): readonly File[] =>
    files.some((file) => file.name === old)
      ? files.map((file) => (file.name === old ? { ...file, name } : file))
      : files;
  useWorkspace.setState(({ program, data }) => ({ program: renamed(program), data: renamed(data) }));
  goTo(name);
}
