import { create } from 'zustand';
import type { RunUpdate } from '../../session/capture';
import type { RunResult } from '../../session/workbench';
import type { Diagnostic } from '../../text/diagnostic';
import { splitArguments } from '../../workspace/arguments';
import type { Workspace } from '../../workspace/workspace';
import { engine, engineListeners, loadData } from '../engine/engine';
import { TextBuffer } from '../engine/text-buffer';
import { Interrupted, WorkerDied } from '../engine/worker-client';
import { dismiss, messageOf, notify } from './notices';
import { useWorkspace } from './workspace';

/** The buffers grow in place; each update makes a new object around them. */
export interface Written {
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
  readonly line: number | undefined;
  readonly written: Written;
  readonly diagnostics: readonly Diagnostic[];
  /** Set while the worker holds the relations that it lists. */
  readonly result: RunResult | undefined;
}

const nothingWritten = (): Written => ({
  stdout: new TextBuffer(),
  stderr: new TextBuffer(),
  files: new Map(),
});

export const useRun = create<RunState>(() => ({
  phase: 'idle',
  input: undefined,
  elapsed: 0,
  line: undefined,
  written: nothingWritten(),
  diagnostics: [],
  result: undefined,
}));

/** A quick run replaces the last one's results in one go. A slower one shows what it has at this interval. */
const REFRESH = 150;

interface Running {
  readonly written: Written;
  readonly diagnostics: Diagnostic[];
  line?: number | undefined;
}

let running: Running | undefined;

function show({ written, diagnostics, line }: Running, change: Partial<RunState> = {}): void {
  useRun.setState({
    written: { ...written },
    diagnostics: [...diagnostics],
    line,
    result: undefined,
    ...change,
  });
}

export async function run(): Promise<void> {
  if (running) engine.stop();
  const input = useWorkspace.getState();
  const own: Running = (running = { written: nothingWritten(), diagnostics: [] });
  dismiss('engine');
  useRun.setState({ phase: 'running', elapsed: 0, line: undefined });
  const start = performance.now();
  const timer = setInterval(
    () => running === own && show(own, { input, elapsed: performance.now() - start }),
    REFRESH,
  );

  let outcome: Partial<RunState>;
  try {
    await loadData(input.data);
    const request = { program: input.program, library: '', args: splitArguments(input.args) };
    outcome = { phase: 'finished', result: await engine.call((bench) => bench.run(request)) };
  } catch (error) {
    outcome = { phase: error instanceof Interrupted ? 'stopped' : 'crashed' };
    if (!(error instanceof Interrupted || error instanceof WorkerDied)) {
      engine.stop();
      reportDeath(error);
    }
  }
  clearInterval(timer);
  if (running !== own) return;
  running = undefined;
  show(own, { input, ...outcome });
}

export function stop(): void {
  engine.stop();
}

function reportDeath(error: unknown): void {
  const text = `The engine stopped unexpectedly (${messageOf(error)}) and has been replaced. Your work is safe.`;
  notify({ topic: 'engine', tone: 'error', text });
}

engineListeners.update = ({ chunks, diagnostics, line }: RunUpdate) => {
  if (!running) return;
  const { written } = running;
  for (const { to, bytes, cut } of chunks) {
    const buffer = typeof to === 'string' ? written[to] : (written.files.get(to.file) ?? new TextBuffer());
    if (typeof to !== 'string') written.files.set(to.file, buffer);
    buffer.append(bytes);
    buffer.cut ||= cut;
  }
  running.diagnostics.push(...diagnostics);
  running.line = line;
};

engineListeners.lost = (death) => {
  if (!running) useRun.setState({ result: undefined, phase: death ? 'crashed' : 'stopped' });
  if (death) reportDeath(death);
};
