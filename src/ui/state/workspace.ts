import type { LanguageInfo } from '../../language/info';
import { LANGUAGES } from '../../languages';
import type { Fix } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type { ViewSettings } from '../../views/settings';
import { textOfFile, withText } from '../../workspace/files';
import { createWorkspace, type Workspace } from '../../workspace/workspace';
import { pageStore } from './lifetimes';

/** The workspace that is open. Every change to it is saved. */
export const useWorkspace = pageStore<Workspace>(() => createWorkspace(''));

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
