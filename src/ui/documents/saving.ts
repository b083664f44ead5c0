// Ties the open workspace to the browser's storage.

import { create } from 'zustand';
import { PROGRAM_FILE } from '../../session/names';
import { FILE_EXTENSION, toFile } from '../../workspace/document';
import { Autosaver, type OpenWorkspace } from '../../workspace/storage/autosaver';
import { remember } from '../../workspace/storage/local';
import { randomId } from '../../workspace/storage/workspace-store';
import { sameContent, type Workspace } from '../../workspace/workspace';
import { useChecking } from '../state/checking';
import { dismiss, notify } from '../state/notices';
import { usePlaces } from '../state/places';
import { setPassed } from '../state/progress';
import { forgetRun, lastRunUnfinished, run, useRun } from '../state/run';
import { useOpening, useWorkspace } from '../state/workspace';
import { download } from '../widgets/files';

interface Saving {
  /** Undefined for a draft: an example or a link that has not been changed, and is not stored. */
  readonly held: OpenWorkspace | undefined;
  readonly failing: boolean;
}

export const useSaving = create<Saving>(() => ({ held: undefined, failing: false }));

export const autosaver = new Autosaver({
  status(failure) {
    if (Boolean(failure) === useSaving.getState().failing) return;
    useSaving.setState({ failing: Boolean(failure) });
    if (!failure) return dismiss('storage');
    notify({
      topic: 'storage',
      tone: 'error',
      text: `The browser’s storage is ${failure}, so your changes are not being saved. You can go on working, and download them.`,
      action: { label: 'Download', run: () => downloadWorkspace(useWorkspace.getState()) },
    });
  },
  forked(held) {
    if (held === useSaving.getState().held) adopt(held);
    notify({
      topic: 'fork',
      tone: 'info',
      sticky: true,
      text: `Another tab changed this workspace too. Your version is kept as “${held.workspace.name}”.`,
    });
  },
  changedElsewhere(id) {
    const { held } = useSaving.getState();
    if (held?.id === id) void follow(held);
  },
});

/** Set while the store is changed by something other than the person. */
let replacing = false;

function replace(workspace: Workspace): void {
  replacing = true;
  useWorkspace.setState(workspace, true);
  replacing = false;
}

/** Makes `held` what this tab, and its entry in the history, stands for. */
function adopt(held: OpenWorkspace): void {
  useSaving.setState({ held });
  useOpening.setState({ origin: held.id });
  replace(held.workspace);
  history.replaceState({ id: held.id }, '', location.pathname + location.search);
  remember('last', held.id);
}

/** Takes over what another tab saved, unless there are changes here that would be lost. */
async function follow(held: OpenWorkspace): Promise<void> {
  const { saved } = (await autosaver.find(held.id).catch(() => undefined)) ?? {};
  const unchanged = held.saved && sameContent(held.workspace, held.saved.workspace);
  if (!saved || !unchanged || held !== useSaving.getState().held) return;
  Object.assign(held, { saved, workspace: { ...saved.workspace, view: held.workspace.view } });
  replace(held.workspace);
}

/** Shows and runs a stored workspace, or a draft from the named origin. */
export function present(
  opened: OpenWorkspace | { readonly draft: Workspace; readonly origin: string },
): void {
  forgetRun();
  useChecking.setState({ diagnostics: [], checked: undefined });
  usePlaces.setState({ programFile: PROGRAM_FILE, dataFile: undefined, request: undefined });
  useOpening.setState(({ count }) => ({
    count: count + 1,
    origin: 'draft' in opened ? opened.origin : opened.id,
  }));
  if ('draft' in opened) {
    useSaving.setState({ held: undefined });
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
    let { held } = useSaving.getState();
    if (replacing || (!held && sameContent(workspace, before))) return;
    if (!held) adopt((held = { id: randomId(), workspace }));
    if (workspace.program !== before.program) setPassed(held.id, false);
    held.workspace = workspace;
    void autosaver.keep(held);
  });
  addEventListener('pagehide', () => autosaver.rescue());
  document.addEventListener('visibilitychange', () => document.hidden && autosaver.rescue());
  addEventListener(
    'beforeunload',
    (event) => useSaving.getState().failing && autosaver.hasUnsaved && event.preventDefault(),
  );
}

export function downloadWorkspace(workspace: Workspace): void {
  download(workspace.name + FILE_EXTENSION, toFile('workspace', workspace), 'application/json');
}
