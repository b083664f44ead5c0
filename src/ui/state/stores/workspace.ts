import { LANGUAGES } from '../../../languages';
import type { LanguageInfo } from '../../../seam/info';
import type { ViewSettings } from '../../../views/settings';
import { withText } from '../../../workspace/files';
import { createWorkspace, type Workspace } from '../../../workspace/workspace';
import { pageStore } from '../../foundations/lifetimes';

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
