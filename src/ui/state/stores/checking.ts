// The problems found in the open workspace as it is typed.

import { useMemo } from 'react';
import { placeOf, type Diagnostic } from '../../../text/diagnostic';
import { runsAlike, type Workspace } from '../../../workspace/workspace';
import { workspaceStore } from '../../foundations/lifetimes';
import { useRun, useStale } from './run';
import { useWorkspace } from './workspace';

interface Checking {
  readonly diagnostics: readonly Diagnostic[];
  /** What `diagnostics` are about. */
  readonly checked: Workspace | undefined;
}

export const useChecking = workspaceStore<Checking>(() => ({
  diagnostics: [],
  checked: undefined,
}));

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
