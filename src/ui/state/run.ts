import { create } from 'zustand';
import type { Activity } from '../../language/activity';
import type { RunUpdate } from '../../session/capture';
import type { RelationInfo } from '../../language/catalog';
import type { RunResult } from '../../session/workbench';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { splitArguments } from '../../workspace/arguments';
import { recall, remember } from '../../workspace/storage/local';
import { runsAlike, type Workspace } from '../../workspace/workspace';
import { engine, engineListeners, loadData } from '../engine/engine';
import { ModelError } from '../engine/models';
import { TextBuffer } from '../engine/text-buffer';
import { Interrupted, WorkerDied } from '../engine/worker-client';
import { dismiss, messageOf, notify } from './notices';
import { useOpening, useWorkspace } from './workspace';

/** The buffers grow in place; each update makes a new object around them. */
export interface RunOutput {
  readonly stdout: TextBuffer;
  readonly stderr: TextBuffer;
  readonly files: Map<string, TextBuffer>;
}

export interface RunState {
  readonly phase: 'idle' | 'running' | 'finished' | 'stopped' | 'crashed';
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
}

const nothingWritten = (): RunOutput => ({
  stdout: new TextBuffer(),
  stderr: new TextBuffer(),
  files: new Map(),
});

const idle = (): RunState => ({
  phase: 'idle',
  input: undefined,
  elapsed: 0,
  activity: undefined,
  written: nothingWritten(),
  diagnostics: [],
  quick: true,
  result: undefined,
  queries: [],
});

export const useRun = create<RunState>(idle);

/** Whether what is shown belongs to an earlier text. */
export function useStale(): boolean {
  const input = useRun((state) => state.input);
  return useWorkspace((workspace) => input !== undefined && !runsAlike(input, workspace));
}

/** Milliseconds: a run within the first is quick, and one that nobody asked for is stopped at the second. */
const [QUICK, UNASKED_LIMIT] = [700, 2000];

/** A quick run replaces the last one's results in one go. A slower one shows what it has at this interval. */
const REFRESH = 150;

interface Running {
  readonly written: RunOutput;
  readonly diagnostics: Diagnostic[];
  activity?: Activity | undefined;
}

let running: Running | undefined;

function show({ written, diagnostics, activity }: Running, change: Partial<RunState> = {}): void {
  useRun.setState({
    written: { ...written },
    diagnostics: [...diagnostics],
    activity,
    result: undefined,
    queries: [],
    ...change,
  });
}

/** The key under which a run that is under way is noted, so that a reload can tell that it did not finish. */
const unfinishedKey = (): string => `unfinished.${useOpening.getState().origin}`;

export function lastRunUnfinished(): boolean {
  return recall(unfinishedKey()) !== undefined;
}

export async function run(asked = true): Promise<void> {
  if (running || engine.stuck) engine.stop();
  const input = useWorkspace.getState();
  const own: Running = (running = { written: nothingWritten(), diagnostics: [] });
  const key = unfinishedKey();
  remember(key, true);
  dismiss('engine');
  useRun.setState({ phase: 'running', elapsed: 0, activity: undefined });
  let start = performance.now();
  let loading = true;
  const timer = setInterval(() => {
    const elapsed = performance.now() - start;
    if (running !== own) return;
    show(own, { input, elapsed });
    if (asked || loading || elapsed < UNASKED_LIMIT) return;
    stop();
    notify({
      topic: 'engine',
      tone: 'info',
      text: 'This program takes a while, so it no longer runs as you type. Press Run.',
    });
  }, REFRESH);

  let outcome: Partial<RunState>;
  try {
    await loadData(input.data);
    if (running !== own) throw new Interrupted();
    [start, loading] = [performance.now(), false];
    const request = { program: input.program, library: input.library, args: splitArguments(input.args) };
    const result = await engine.call((bench) => bench.run(request));
    outcome = { phase: 'finished', result, quick: result.milliseconds < QUICK };
  } catch (error) {
    outcome = {
      phase: error instanceof Interrupted || error instanceof ModelError ? 'stopped' : 'crashed',
      quick: false,
    };
    if (error instanceof ModelError) {
      notify({ topic: 'engine', tone: 'error', text: error.message });
    } else if (!(error instanceof Interrupted || error instanceof WorkerDied)) {
      engine.stop();
      reportDeath(error);
    }
  }
  clearInterval(timer);
  // One that was slow and then stopped or failed, as when memory runs out, stays noted.
  const succeeded = outcome.phase === 'finished' && !hasErrors(own.diagnostics);
  const harmless =
    succeeded || (outcome.phase !== 'crashed' && (loading || performance.now() - start < UNASKED_LIMIT));
  if (harmless && (running === own || !running || key !== unfinishedKey())) remember(key, undefined);
  if (running !== own) return;
  running = undefined;
  show(own, { input, ...outcome });
}

export function stop(): void {
  engine.stop();
}

/** Drops the results, for another workspace. */
export function forgetRun(): void {
  if (running) engine.stop();
  running = undefined;
  useRun.setState(idle());
}

function reportDeath(error: unknown): void {
  const text = `The engine stopped unexpectedly (${messageOf(error)}) and has been replaced. Your work is safe.`;
  notify({ topic: 'engine', tone: 'error', text });
}

engineListeners.update = ({ chunks, diagnostics, activity }: RunUpdate) => {
  if (!running) return;
  const { written } = running;
  for (const { to, bytes, cut } of chunks) {
    const buffer = typeof to === 'string' ? written[to] : (written.files.get(to.file) ?? new TextBuffer());
    if (typeof to !== 'string') written.files.set(to.file, buffer);
    buffer.append(bytes);
    buffer.cut ||= cut;
  }
  running.diagnostics.push(...diagnostics);
  running.activity = activity;
};

engineListeners.lost = (death) => {
  if (!running) useRun.setState({ result: undefined, phase: death ? 'crashed' : 'stopped' });
  if (death) reportDeath(death);
};
