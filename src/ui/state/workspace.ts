import { create } from 'zustand';
import type { LanguageInfo } from '../../language/info';
import { LANGUAGES } from '../../languages';
import type { Fix } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type { ViewSettings } from '../../views/settings';
import { textOfFile, withText } from '../../workspace/files';
import { createWorkspace, type Workspace } from '../../workspace/workspace';

/** The workspace that is open. Every change to it is saved. */
export const useWorkspace = create<Workspace>(() => createWorkspace(''));

interface Opening {
  /** Raised each time another workspace is opened; 0 before the first. */
  readonly count: number;
  /** Names the workspace in a way that survives a reload: its id, its example's id, or a digest of its link. */
  readonly origin: string;
}

export const useOpening = create<Opening>(() => ({ count: 0, origin: '' }));

/** The language of the open workspace. */
export function useLanguage(): LanguageInfo {
  return LANGUAGES[useWorkspace((workspace) => workspace.language)];
}

export function changeView(change: Partial<ViewSettings>): void {
  useWorkspace.setState(({ view }) => ({ view: { ...view, ...change } }));
}

export function setText(file: string, text: string): void {
  useWorkspace.setState((workspace) => withText(workspace, file, text));
}

export function applyFix(file: string, { edits }: Fix): void {
  setText(file, new Source(file, textOfFile(useWorkspace.getState(), file) ?? '').edited(edits));
}

/** For what belongs to the open workspace: `forget` is called whenever another one is opened. */
export function onOpening(forget: () => void): void {
  useOpening.subscribe(({ count }, before) => count !== before.count && forget());
}
