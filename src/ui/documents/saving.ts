// Ties the open workspace to the browser's storage.

import { create } from 'zustand';
import { LANGUAGES } from '../../languages';
import { randomId } from '../../workspace/random-id';
import { Autosaver, type OpenWorkspace } from '../../workspace/storage/autosaver';
import { remember } from '../../workspace/storage/local';
import { sameContent, sameProgram, type Workspace } from '../../workspace/workspace';
import { forgetRun, run } from '../running/runner';
import { lastRunUnfinished } from '../running/unfinished-runs';
import { useChecking } from '../state/checking';
import { notify } from '../state/notices';
import { usePanels } from '../state/panels';
import { NO_PLACES, usePlaces } from '../state/places';
import { setPassed } from '../state/progress';
import { useRun } from '../state/run';
import { useOpening, useWorkspace } from '../state/workspace';
import { reportAttempt } from './save-status';

interface Saving {
  /** Undefined for a draft: an example or a link that has not been changed, and is not stored. */
  readonly current: OpenWorkspace | undefined;
}

export const useSaving = create<Saving>(() => ({ current: undefined }));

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

function replace(workspace: Workspace): void {
  replacing = true;
  useWorkspace.setState(workspace, true);
  replacing = false;
}

/** Makes `open` what this tab, and its entry in the history, stands for. */
function adopt(open: OpenWorkspace): void {
  useSaving.setState({ current: open });
  useOpening.setState({ origin: open.id });
  replace(open.workspace);
  history.replaceState({ id: open.id }, '', location.pathname + location.search);
  remember('last', open.id);
}

/** If the workspace with this id is shown, shows what is stored for it now, unless changes here would be lost. */
export async function followStored(id: string): Promise<void> {
  const { current } = useSaving.getState();
  if (current?.id !== id) return;
  const { saved } = (await autosaver.find(id).catch(() => undefined)) ?? {};
  if (!saved || !autosaver.isSaved(current) || current !== useSaving.getState().current) return;
  current.saved = saved;
  current.workspace = { ...saved.workspace, view: current.workspace.view };
  replace(current.workspace);
}

/** A program that is simulated has its own start graph, unless there is data. */
function needsNoData({ language, data }: Workspace): boolean {
  return Boolean(LANGUAGES[language].simulates) && data.every((file) => 'text' in file && file.text === '');
}

/** Shows and runs a stored workspace, or a draft from the named origin. */
export function present(
  opened: OpenWorkspace | { readonly draft: Workspace; readonly origin: string },
): void {
  forgetRun();
  useChecking.setState({ diagnostics: [], checked: undefined });
  usePlaces.setState(NO_PLACES);
  const isDataFolded = needsNoData('draft' in opened ? opened.draft : opened.workspace);
  if (isDataFolded !== needsNoData(useWorkspace.getState())) usePanels.setState({ isDataFolded });
  useOpening.setState(({ count }) => ({
    count: count + 1,
    origin: 'draft' in opened ? opened.origin : opened.id,
  }));
  if ('draft' in opened) {
    useSaving.setState({ current: undefined });
    replace(opened.draft);
  } else {
    adopt(opened);
  }
  if (!lastRunUnfinished()) return void run();
  useRun.setState({ quick: false });
  notify({
    topic: 'engine',
    tone: 'info',
    sticky: true,
    text: 'The last run of this program did not finish, so it has not been started again. Press Run when you are ready.',
  });
}

export function saveAsTyped(): void {
  useWorkspace.subscribe((workspace, before) => {
    const { current } = useSaving.getState();
    if (replacing || (!current && sameContent(workspace, before))) return;
    const open = current ?? { id: randomId(), workspace };
    if (!current) adopt(open);
    if (!sameProgram(workspace, before)) setPassed(open.id, false);
    open.workspace = workspace;
    void autosaver.keep(open);
  });
  addEventListener('beforeunload', (event) => {
    const losesNothing = autosaver.rescue(false);
    if (!losesNothing) event.preventDefault();
  });
  addEventListener('pagehide', () => autosaver.rescue(true));
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) autosaver.rescue(false);
  });
}
