// What happens as the person types: the data is read, the program is checked, and it may run.

import { MAX_DIAGNOSTICS } from '../../../session/capture';
import { hasErrors } from '../../../text/diagnostic';
import { recall, remember } from '../../../workspace/storage/local';
import { runsAlike } from '../../../workspace/workspace';
import { pageStore } from '../../foundations/lifetimes';
import { useChecking } from '../stores/checking';
import { useRun } from '../stores/run';
import { useWorkspace } from '../stores/workspace';
import { services, subjectOf } from '../workers/editor-services';
import { loadData, useLoadedData } from '../workers/engine';
import { editorLoaded } from './editor-loaded';
import { runAutomatically } from './runner';

const TYPING_PAUSE_MS = 300;

export const useRunsAsTyped = pageStore(() => recall('runsAsTyped') !== false);

export function setRunsAsTyped(runsAsTyped: boolean): void {
  remember('runsAsTyped', runsAsTyped);
  useRunsAsTyped.setState(runsAsTyped);
  schedule();
}

let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void check(), TYPING_PAUSE_MS);
}

async function check(): Promise<void> {
  await editorLoaded;
  const workspace = useWorkspace.getState();
  // A run reports why data cannot be loaded.
  if (useRun.getState().phase !== 'running') await loadData(workspace.data).catch(() => {});
  const { summary, files } = useLoadedData.getState();
  const found = await services.diagnose(subjectOf(workspace), MAX_DIAGNOSTICS);
  if (!found || !runsAlike(workspace, useWorkspace.getState())) return;

  const diagnostics =
    summary && files === workspace.data
      ? [...summary.diagnostics, ...found]
      : found.filter(({ severity }) => severity === 'error');
  useChecking.setState({ diagnostics, checked: workspace });
  const { phase, quick, input } = useRun.getState();
  const due = phase !== 'running' && quick && input && !runsAlike(input, workspace);
  if (due && useRunsAsTyped.getState() && !hasErrors(diagnostics)) await runAutomatically();
}

export function checkAsTyped(): void {
  useWorkspace.subscribe((workspace, before) => !runsAlike(workspace, before) && schedule());
  useRun.subscribe(({ phase }, before) => before.phase === 'running' && phase !== 'running' && schedule());
}
