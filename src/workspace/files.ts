// The program files and the data files of a workspace, by name.

import { DEFAULT_LANGUAGE, LANGUAGES, type LanguageId } from '../languages';
import type { TextFile } from '../seam/service';
import { choicesOf } from './data-file';
import type { DataFile, Workspace } from './workspace';

export function isProgramFile({ program }: Workspace, name: string): boolean {
  return program.some((file) => file.name === name);
}

export function mainTextOf({ program }: Workspace): string {
  return program[0].text;
}

/** Undefined for a bundled model, and for a name that no file has. */
export function textOfFile({ program, data }: Workspace, name: string): string | undefined {
  const file = [...program, ...data].find((file) => file.name === name);
  return file && 'text' in file ? file.text : undefined;
}

export function withText(workspace: Workspace, name: string, text: string): Workspace {
  const { program, data } = workspace;
  return isProgramFile(workspace, name)
    ? { ...workspace, program: program.map((file) => (file.name === name ? { name, text } : file)) }
    : {
        ...workspace,
        data: data.map((file) =>
          file.name === name
            ? { name, ...choicesOf(file), folder: file.folder, path: file.path, text }
            : file,
        ),
      };
}

export function withChoices(
  workspace: Workspace,
  name: string,
  choices: Pick<DataFile, 'header' | 'group'>,
): Workspace {
  return {
    ...workspace,
    data: workspace.data.map((file) => (file.name === name ? { ...file, ...choices } : file)),
  };
}

export function withMainText(workspace: Workspace, text: string): Workspace {
  return withText(workspace, workspace.program[0].name, text);
}

/** `name`, with a number before its extension if a file has it already. */
export function freeFileName(name: string, workspace: Workspace): string {
  return freeAmong(name, namesIn(workspace));
}

export function namesIn({ program, data }: Workspace): Set<string> {
  return new Set([...program, ...data].map((file) => file.name));
}

export function freeAmong(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = name.replace(/(\.\w+)?$/, `-${number}$1`);
  return candidate;
}

export function withProgramFile(workspace: Workspace, { name, text }: TextFile): Workspace {
  return { ...workspace, program: [...workspace.program, { name: freeFileName(name, workspace), text }] };
}

export function withDataFile(workspace: Workspace, file: DataFile): Workspace {
  return { ...workspace, data: [...workspace.data, { ...file, name: freeFileName(file.name, workspace) }] };
}

/** A program's checks are in the default language. */
export function languageOfProgramFile({ language, program }: Workspace, file: string): LanguageId {
  return LANGUAGES[language].hasChecks && file !== program[0].name ? DEFAULT_LANGUAGE : language;
}
