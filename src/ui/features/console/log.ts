// The queries of the open workspace's console, with their answers.

import type { QueryAnswer } from '../../../seam/engine';
import type { RunResult } from '../../../session/workbench';
import { recall, remember } from '../../../workspace/storage/local';
import { watchOpening, workspaceStore } from '../../foundations/lifetimes';
import { messageOf } from '../../foundations/notices';
import { Interrupted } from '../../foundations/worker-client';
import { useRun } from '../../state/stores/run';
import { changeView, useWorkspace } from '../../state/stores/workspace';
import { query } from '../../state/workers/questions';

const MOST_KEPT = 50;

export interface LogEntry {
  readonly text: string;
  readonly answer: QueryAnswer;
  /** The run that gave the answer. */
  readonly result: RunResult | undefined;
}

export const useLog = workspaceStore<{ entries: readonly LogEntry[] }>(() => ({ entries: [] }));

/** What was typed, in any workspace, for the arrow keys to recall. */
export function typedQueries(): string[] {
  const stored = recall('queries');
  return Array.isArray(stored)
    ? stored.filter((text) => typeof text === 'string')
    : useLog.getState().entries.map(({ text }) => text);
}

/** Asks about the last run, or about the present one once it has ended, and shows the answer. */
export async function ask(text: string): Promise<void> {
  remember('queries', [...typedQueries().filter((earlier) => earlier !== text), text].slice(-MOST_KEPT));
  const isStillOpen = watchOpening();
  await runEnded();
  if (!isStillOpen()) return;
  const { result } = useRun.getState();
  const answer = await query(text).catch(asAnswer);
  if (!isStillOpen()) return;
  const now = useRun.getState();
  // A run has begun meanwhile, and the answer's relation goes with the last one.
  if (answer.relation && (now.phase === 'running' || now.result !== result)) return ask(text);

  useLog.setState(({ entries }) => ({ entries: [...entries, { text, answer, result }].slice(-MOST_KEPT) }));
  const { relation } = answer;
  if (!relation) return;
  const others = now.queries.filter(({ key }) => key !== relation.key);
  useRun.setState({ queries: [...others, relation].slice(-MOST_KEPT) });
  const { tab, graph } = useWorkspace.getState().view;
  changeView({
    relation: relation.key,
    tab: tab === 'graph' || tab === 'matrix' ? tab : 'table',
    table: undefined,
    graph: { layout: graph?.layout },
  });
}

/** Resolves when no run is under way. */
function runEnded(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useRun.getState().phase === 'running') return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = useRun.subscribe(check);
    check();
  });
}

function asAnswer(error: unknown): QueryAnswer {
  const message = error instanceof Interrupted ? 'Stopped.' : messageOf(error);
  return { diagnostics: [{ severity: 'error', code: 'console', file: 'console', message }] };
}
