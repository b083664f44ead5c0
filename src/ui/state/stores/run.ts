// What the page knows of the present or the last run.

import type { Activity } from '../../../seam/activity';
import type { RelationInfo } from '../../../seam/catalog';
import type { Ability, RunResult } from '../../../session/workbench';
import type { Diagnostic } from '../../../text/diagnostic';
import { runsAlike, type Workspace } from '../../../workspace/workspace';
import { workspaceStore } from '../../foundations/lifetimes';
import { TextBuffer } from '../../foundations/text-buffer';
import { useWorkspace } from './workspace';

/** The buffers grow in place; each update makes a new object around them. */
export interface RunOutput {
  readonly stdout: TextBuffer;
  readonly stderr: TextBuffer;
  readonly files: Map<string, TextBuffer>;
}

export interface RunState {
  readonly phase: 'idle' | 'running' | 'finished' | 'stopped' | 'crashed';
  /** Stop has been pressed, and the run finishes with what it had found by then. */
  readonly isCutShort: boolean;
  /** What was run. */
  readonly input: Workspace | undefined;
  /** Milliseconds that the present run has taken so far. */
  readonly elapsed: number;
  readonly activity: Activity | undefined;
  readonly written: RunOutput;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether the last run was quick enough to be repeated at every change. */
  readonly quick: boolean;
  /** Set while the worker holds the relations that it lists. */
  readonly result: RunResult | undefined;
  /** Relations that the console has added to it. */
  readonly queries: readonly RelationInfo[];
  /** Those of the last run that had any. They outlast a run that fails, to be compared with the next one's. */
  readonly knownRelations: readonly RelationInfo[];
}

export const nothingWritten = (): RunOutput => ({
  stdout: new TextBuffer(),
  stderr: new TextBuffer(),
  files: new Map(),
});

export const useRun = workspaceStore<RunState>(() => ({
  phase: 'idle',
  isCutShort: false,
  input: undefined,
  elapsed: 0,
  activity: undefined,
  written: nothingWritten(),
  diagnostics: [],
  quick: true,
  result: undefined,
  queries: [],
  knownRelations: [],
}));

/** Whether what is shown belongs to an earlier text. */
export function useStale(): boolean {
  const input = useRun((state) => state.input);
  return useWorkspace((workspace) => input !== undefined && !runsAlike(input, workspace));
}

/** Whether the language of the last run offers this. */
export function useAbility(ability: Ability): boolean {
  return useRun(({ result }) => !result?.lacks.includes(ability));
}
