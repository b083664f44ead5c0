import type { GraphSettings, MatrixSettings, TableSettings } from '../views/settings';

/** A file with its text, or a bundled model by its name. */
export type DataFile = {
  readonly name: string;
  /** For CSV and TSV: whether the first row names the columns. Guessed if absent. */
  readonly header?: boolean | undefined;
  /** It came with an example and is unchanged, so data that the person opens takes its place. */
  readonly sample?: boolean | undefined;
} & ({ readonly text: string } | { readonly model: string });

export const TABS = ['text', 'table', 'graph', 'matrix', 'inspect'] as const;
export type Tab = (typeof TABS)[number];

export interface ViewSettings {
  readonly tab: Tab;
  /** The key of the chosen relation. Without one, or if no relation has it, the page chooses. */
  readonly relation?: string | undefined;
  readonly table?: TableSettings | undefined;
  readonly graph?: GraphSettings | undefined;
  readonly matrix?: MatrixSettings | undefined;
  readonly inspect?: 'formula' | 'steps' | 'bdd' | undefined;
}

/** The user's document. */
export interface Workspace {
  readonly name: string;
  readonly program: string;
  /** Procedures for the program; empty if there are none. */
  readonly library: string;
  readonly data: readonly DataFile[];
  /** As typed: see `splitArguments`. */
  readonly args: string;
  readonly view: ViewSettings;
}

export function createWorkspace(name: string, program = '', data = ''): Workspace {
  return {
    name,
    program,
    library: '',
    data: [{ name: 'data.rsf', text: data }],
    args: '',
    view: { tab: 'text' },
  };
}

/** Whether a run of one would be a run of the other. */
export function runsAlike(a: Workspace, b: Workspace): boolean {
  return a.program === b.program && a.library === b.library && a.args === b.args && a.data === b.data;
}

/** Whether they differ in their view at most. */
export function sameContent(a: Workspace, b: Workspace): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Workspace)[]).every(
    (key) => key === 'view' || a[key] === b[key],
  );
}

/** `name`, with a number before its extension if it is taken. */
export function unusedName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number++)
    candidate = name.replace(/(\.\w+)?$/, `-${number}$1`);
  return candidate;
}

export function copyOf(workspace: Workspace): Workspace {
  return { ...workspace, name: `${workspace.name} (copy)` };
}
