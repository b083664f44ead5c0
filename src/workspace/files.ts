// The program, the library and the data files of a workspace, by name.

import { LIBRARY_FILE, PROGRAM_FILE } from '../session/names';
import { unusedName, type DataFile, type Workspace } from './workspace';

/** Undefined for a bundled model, and for a name that no file has. */
export function textOfFile(workspace: Workspace, name: string): string | undefined {
  if (name === PROGRAM_FILE) return workspace.program;
  if (name === LIBRARY_FILE) return workspace.library;
  const file = workspace.data.find((file) => file.name === name);
  return file && 'text' in file ? file.text : undefined;
}

export function withText(workspace: Workspace, name: string, text: string): Workspace {
  if (name === PROGRAM_FILE) return { ...workspace, program: text };
  if (name === LIBRARY_FILE) return { ...workspace, library: text };
  return {
    ...workspace,
    data: workspace.data.map((file) => (file.name === name ? { name, header: file.header, text } : file)),
  };
}

export function freeFileName(name: string, files: readonly DataFile[]): string {
  return unusedName(name, [PROGRAM_FILE, LIBRARY_FILE, ...files.map((file) => file.name)]);
}

/** Adds data files. They take the place of empty files and an example's samples, and of nothing else. */
export function withFiles(workspace: Workspace, added: readonly DataFile[]): Workspace {
  if (added.length === 0) return workspace;
  const kept = workspace.data.filter((file) => !file.sample && !('text' in file && file.text.trim() === ''));
  return {
    ...workspace,
    data: added.reduce((files, file) => [...files, { ...file, name: freeFileName(file.name, files) }], kept),
  };
}
