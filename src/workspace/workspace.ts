import { DEFAULT_LANGUAGE, LANGUAGES, mainFileName, type LanguageId } from '../languages';
import type { TextFile } from '../seam/service';
import type { ViewSettings } from '../views/settings';

/** A file with its text, or a bundled model by its name. */
export type DataFile = {
  readonly name: string;
  /** For CSV and TSV: whether the first row names the columns. Guessed if absent. */
  readonly header?: boolean | undefined;
  /** For a RelaX file: the group to read. The first, if absent. */
  readonly group?: string | undefined;
  /** It is source code for the program to analyse. Its name may be a path. */
  readonly code?: boolean | undefined;
  /** The name of the folder that it was read from. Opening that folder again replaces all such files. */
  readonly folder?: string | undefined;
  /** For a table of that folder: its path there. */
  readonly path?: string | undefined;
  /** It came with an example and is unchanged. While the example is too, data for the same relations takes its place. */
  readonly sample?: boolean | undefined;
} & ({ readonly text: string } | { readonly model: string });

/** The user's document. */
export interface Workspace {
  readonly name: string;
  readonly language: LanguageId;
  /** The main file, then any others. No two files of a workspace, program or data, have the same name. */
  readonly program: readonly TextFile[];
  readonly data: readonly DataFile[];
  /** As typed: see `splitArguments`. */
  readonly args: string;
  readonly view: ViewSettings;
}

export function createWorkspace(
  name: string,
  program = '',
  data = '',
  language = DEFAULT_LANGUAGE,
): Workspace {
  return {
    name,
    language,
    program: [{ name: mainFileName(language), text: program }],
    data: [{ name: 'data.rsf', text: data }],
    args: '',
    view: { tab: LANGUAGES[language].playTab ?? 'text' },
  };
}

/** Whether a run of one would be a run of the other. */
export function runsAlike(a: Workspace, b: Workspace): boolean {
  return a.language === b.language && sameProgram(a, b) && a.args === b.args && a.data === b.data;
}

export function sameProgram({ program: a }: Workspace, { program: b }: Workspace): boolean {
  return a.length === b.length && a.every(({ name, text }, i) => name === b[i].name && text === b[i].text);
}

/** Whether they differ at most in what is looked at. A graph that was arranged by hand is content. */
export function sameContent(a: Workspace, b: Workspace): boolean {
  return a.name === b.name && runsAlike(a, b) && a.view.arrangement === b.view.arrangement;
}

export function copyOf(workspace: Workspace): Workspace {
  return { ...workspace, name: `${workspace.name} (copy)` };
}
