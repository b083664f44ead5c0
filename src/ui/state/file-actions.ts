// Adding, renaming and removing files of the open workspace, program and data alike.

import type { TextFile } from '../../language/service';
import { freeFileName, withDataFile, withProgramFile } from '../../workspace/files';
import type { DataFile } from '../../workspace/workspace';
import { notify } from './notices';
import { goTo } from './places';
import { useOpening, useWorkspace } from './workspace';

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

export function changeDataFile(name: string, choices: Pick<DataFile, 'header' | 'group'>): void {
  useWorkspace.setState(({ data }) => ({
    data: data.map((file) => (file.name === name ? { ...file, ...choices } : file)),
  }));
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

export function removeProgramFile(file: TextFile): void {
  useWorkspace.setState(({ program }) => ({ program: program.filter((other) => other !== file) }));
  offerUndo(file.name, () => addProgramFile(file));
}

export function removeDataFile(file: DataFile): void {
  useWorkspace.setState(({ data }) => ({ data: data.filter((other) => other !== file) }));
  offerUndo(file.name, () => addDataFile(file));
}

export function offerUndo(name: string, restore: () => void): void {
  const { count } = useOpening.getState();
  const undo = (): void => {
    const isSameWorkspace = count === useOpening.getState().count;
    if (isSameWorkspace) restore();
  };
  notify({
    topic: `file ${name}`,
    tone: 'info',
    sticky: true,
    text: `Removed ${name}.`,
    action: { label: 'Undo', run: undo },
  });
}
