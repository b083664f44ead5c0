// What happens as the person types: the data is read, the program is checked, and it may run.

import { useMemo } from 'react';
import { create } from 'zustand';
import { MAX_DIAGNOSTICS } from '../../session/capture';
import { hasErrors, placeOf, type Diagnostic } from '../../text/diagnostic';
import { recall, remember } from '../../workspace/storage/local';
import { runsAlike, type Workspace } from '../../workspace/workspace';
import { editorLoaded } from '../editor/loading';
import { loadData, useEngine } from '../engine/engine';
import { askLanguage, subjectOf } from '../engine/editor-services';
import { run, useRun, useStale } from './run';
import { useWorkspace } from './workspace';

const PAUSE = 300;

interface Checking {
  readonly runsAsTyped: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** What `diagnostics` are about. */
  readonly checked: Workspace | undefined;
}

export const useChecking = create<Checking>(() => ({
  runsAsTyped: recall('runsAsTyped') !== false,
  diagnostics: [],
  checked: undefined,
}));

export function setRunsAsTyped(runsAsTyped: boolean): void {
  remember('runsAsTyped', runsAsTyped);
  useChecking.setState({ runsAsTyped });
  schedule();
}

/** Those of the text as it stands, and those of its run. */
export function useDiagnostics(): readonly Diagnostic[] {
  const { diagnostics: typed, checked } = useChecking();
  const ran = useRun((state) => state.diagnostics);
  const stale = useStale();
  const outdated = useWorkspace((workspace) => !checked || !runsAlike(checked, workspace));
  return useMemo(() => {
    // Until the next check the old marks stay, so that they do not flicker; their fixes no longer fit.
    if (stale) return outdated ? typed.map((diagnostic) => ({ ...diagnostic, fixes: undefined })) : typed;
    const known = new Set(ran.map((diagnostic) => placeOf(diagnostic) + diagnostic.code));
    return outdated
      ? ran
      : [...ran, ...typed.filter((diagnostic) => !known.has(placeOf(diagnostic) + diagnostic.code))];
  }, [typed, ran, stale, outdated]);
}

let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void check(), PAUSE);
}

async function check(): Promise<void> {
  await editorLoaded;
  const workspace = useWorkspace.getState();
  // A run reports why data cannot be loaded.
  if (useRun.getState().phase !== 'running') await loadData(workspace.data).catch(() => {});
  const { summary, files } = useEngine.getState();
  const found = await askLanguage((service) => service.diagnose(subjectOf(workspace), MAX_DIAGNOSTICS));
  if (!found || !runsAlike(workspace, useWorkspace.getState())) return;

  const diagnostics =
    summary && files === workspace.data
      ? [...summary.diagnostics, ...found]
      : found.filter(({ severity }) => severity === 'error');
  useChecking.setState({ diagnostics, checked: workspace });
  const { phase, quick, input } = useRun.getState();
  const due = phase !== 'running' && quick && input && !runsAlike(input, workspace);
  if (due && useChecking.getState().runsAsTyped && !hasErrors(diagnostics)) await run(false);
}

export function checkAsTyped(): void {
  useWorkspace.subscribe((workspace, before) => !runsAlike(workspace, before) && schedule());
  useRun.subscribe(({ phase }, before) => before.phase === 'running' && phase !== 'running' && schedule());
}
