// Ties the open workspace to the browser's storage.

import { LANGUAGES } from '../../languages';
import { toDocument } from '../../workspace/document';
import { randomId } from '../../workspace/random-id';
import { Autosaver, type OpenWorkspace } from '../../workspace/storage/autosaver';
import { remember } from '../../workspace/storage/local';
import { sameStamp } from '../../workspace/storage/records';
import { sameContent, sameProgram, type Workspace } from '../../workspace/workspace';
import { run } from '../running/runner';
import { lastRunUnfinished } from '../running/unfinished-runs';
import { useOpening, workspaceStore } from '../state/lifetimes';
import { dismiss, notify } from '../state/notices';
import { usePanels } from '../state/panels';
import { setPassed } from '../state/progress';
import { useRun } from '../state/run';
import { finishTyping } from '../state/typing';
import { useWorkspace } from '../state/workspace';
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
export const storageListeners: { available?(): void } = {};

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
  changedElsewhere: (id) => void followStored(id),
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
function adopt(open: OpenWorkspace): void {
  useSaving.setState({ current: open, isDeleted: false });
  dismiss('deleted');
  useOpening.setState({ origin: open.id });
  showUnedited(open.workspace);
  history.replaceState({ id: open.id }, '', location.pathname + location.search);
  remember('last', open.id);
}

/** If the workspace with this id is shown, shows what is stored for it now, unless changes here would be lost. */
export async function followStored(id: string): Promise<void> {
  const { current } = useSaving.getState();
  if (current?.id !== id) return;
  const known = current.saved;
  const found = await autosaver.find(id).catch(() => current);
  const { current: shown, isDeleted } = useSaving.getState();
  const isAtRest = shown === current && current.saved === known && (isDeleted || autosaver.isSaved(current));
  if (!isAtRest || found === current || sameStamp(found?.saved?.stamp, known?.stamp)) return;
  if (!found) return holdDeleted(current);
  current.saved = found.saved;
  current.workspace = { ...found.workspace, view: current.workspace.view };
  if (isDeleted) adopt(current);
  else showUnedited(current.workspace);
}

/** The tab's entry in the history holds it from now on, so that a reload does not lose it. */
function holdDeleted(open: OpenWorkspace): void {
  if (useSaving.getState().isDeleted) return;
  open.saved = undefined;
  const storeAgain = (): void => {
    adopt(open);
    void autosaver.keep(open);
  };
  try {
    history.replaceState({ id: open.id, draft: toDocument('workspace', open.workspace) }, '');
  } catch {
    // It is too large for the history.
    return storeAgain();
  }
  useSaving.setState({ isDeleted: true });
  notify({
    topic: 'deleted',
    ofWorkspace: true,
    tone: 'info',
    sticky: true,
    text: `“${open.workspace.name}” was deleted in another tab. It lasts only as long as this tab, unless you keep or change it.`,
    actions: [{ label: 'Keep it', run: storeAgain }],
  });
}

/** A program that is simulated has its own start graph, unless there is data. */
function needsNoData({ language, data }: Workspace): boolean {
  return Boolean(LANGUAGES[language].simulates) && data.every((file) => 'text' in file && file.text === '');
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
    else if (current) void followStored(current.id);
  });
}
