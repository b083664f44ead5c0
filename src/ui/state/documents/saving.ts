// Ties the open workspace to the browser's storage.

import { LANGUAGES } from '../../../languages';
import { randomId } from '../../../workspace/random-id';
import { Autosaver, type OpenWorkspace } from '../../../workspace/storage/autosaver';
import { remember } from '../../../workspace/storage/local';
import { sameContent, sameProgram, type Workspace } from '../../../workspace/workspace';
import { useOpening, workspaceStore } from '../../foundations/lifetimes';
import { dismiss, notify } from '../../foundations/notices';
import { run } from '../running/runner';
import { lastRunUnfinished } from '../running/unfinished-runs';
import { usePanels } from '../stores/panels';
import { setPassed } from '../stores/progress';
import { useRun } from '../stores/run';
import { finishTyping } from '../stores/typing';
import { useWorkspace } from '../stores/workspace';
import { keepViewInHistory } from './draft-view';
import { reportAttempt } from './save-status';

interface Saving {
  /** Undefined for a draft: an example or a link that has not been changed, and is not stored. */
  readonly current: OpenWorkspace | undefined;
  /** Another tab has deleted it. It is stored again once it is changed. */
  readonly isDeleted: boolean;
}

export const useSaving = workspaceStore<Saving>(() => ({ current: undefined, isDeleted: false }));

/** Set by whoever opens workspaces. */
export const storageListeners: { available?(): void; changed?(id: string): void } = {};

export const autosaver = new Autosaver({
  attempted: reportAttempt,
  forked(open) {
    if (open === useSaving.getState().current) adopt(open);
    notify({
      topic: 'fork',
      tone: 'info',
      sticky: true,
      text: `Another version of this workspace was stored meanwhile. Your version is kept as “${open.workspace.name}”.`,
    });
  },
  changedElsewhere: (id) => storageListeners.changed?.(id),
  available: () => storageListeners.available?.(),
});

/** The workspace with this id as it stands, whether it is open or only stored. */
export async function findWorkspace(id: string): Promise<OpenWorkspace | undefined> {
  const { current } = useSaving.getState();
  return current?.id === id ? current : autosaver.find(id);
}

/** Set while the shown workspace is changed by something other than the person. */
let replacing = false;

/** Changes what is shown without taking that for an edit: nothing is saved. */
export function showUnedited(workspace: Workspace): void {
  replacing = true;
  useWorkspace.setState(workspace, true);
  replacing = false;
}

/** Makes `open` what this tab, and its entry in the history, stands for. */
export function adopt(open: OpenWorkspace): void {
  useSaving.setState({ current: open, isDeleted: false });
  dismiss('deleted');
  useOpening.setState({ origin: open.id });
  showUnedited(open.workspace);
  history.replaceState({ id: open.id }, '', location.pathname + location.search);
  remember('last', open.id);
}

function needsNoData({ language, data }: Workspace): boolean {
  return Boolean(LANGUAGES[language].hasOwnData) && data.every((file) => 'text' in file && file.text === '');
}

/** Shows and runs a stored workspace, or a draft from the named origin. */
export function present(
  opened: OpenWorkspace | { readonly draft: Workspace; readonly origin: string },
): void {
  const isDataFolded = needsNoData('draft' in opened ? opened.draft : opened.workspace);
  if (isDataFolded !== needsNoData(useWorkspace.getState())) usePanels.setState({ isDataFolded });
  useOpening.setState(({ count }) => ({
    count: count + 1,
    origin: 'draft' in opened ? opened.origin : opened.id,
  }));
  if ('draft' in opened) {
    showUnedited(opened.draft);
  } else {
    adopt(opened);
  }
  if (!lastRunUnfinished()) return void run();
  useRun.setState({ quick: false });
  notify({
    topic: 'engine',
    ofWorkspace: true,
    tone: 'info',
    sticky: true,
    text: 'The last run of this program did not finish, so it has not been started again. Press Run when you are ready.',
  });
}

export function saveAsTyped(): void {
  useWorkspace.subscribe((workspace, before) => {
    if (replacing) return;
    const { current, isDeleted } = useSaving.getState();
    const isStored = current && !isDeleted;
    const open = current ?? { id: randomId(), workspace };
    open.workspace = workspace;
    if (!isStored && sameContent(workspace, before)) return keepViewInHistory();
    if (!isStored) adopt(open);
    if (!sameProgram(workspace, before)) setPassed(open.id, false);
    void autosaver.keep(open);
  });
  addEventListener('beforeunload', (event) => {
    finishTyping();
    const losesNothing = autosaver.rescue(false);
    if (!losesNothing) event.preventDefault();
  });
  addEventListener('pagehide', () => autosaver.rescue(true));
  document.addEventListener('visibilitychange', () => {
    const { current } = useSaving.getState();
    if (document.hidden) autosaver.rescue(false);
    // A tab that slept has missed what the others told it.
    else if (current) storageListeners.changed?.(current.id);
  });
}
