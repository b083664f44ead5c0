export interface DataFile {
  readonly name: string;
  readonly text: string;
}

export const TABS = ['text', 'table', 'graph'] as const;
export type Tab = (typeof TABS)[number];

export interface ViewState {
  readonly tab: Tab;
  /** The key of the chosen relation. Without one, or if no relation has it, the page chooses. */
  readonly relation?: string | undefined;
}

/** The user's document. */
export interface Workspace {
  readonly program: string;
  readonly data: readonly DataFile[];
  /** As typed: see `splitArguments`. */
  readonly args: string;
  readonly view: ViewState;
}

export function createWorkspace(program: string, data: string): Workspace {
  return { program, data: [{ name: 'data.rsf', text: data }], args: '', view: { tab: 'text' } };
}
