// Starts and stops runs of the open workspace, and keeps `useRun` up to date with them.

import { toInputFile } from '../../../formats/input-file';
import type { Activity } from '../../../seam/activity';
import type { RelationInfo } from '../../../seam/catalog';
import type { RunUpdate } from '../../../session/capture';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { splitArguments } from '../../../workspace/arguments';
import type { Workspace } from '../../../workspace/workspace';
import { onOpening } from '../../foundations/lifetimes';
import { dismiss, messageOf, notify, notifyError } from '../../foundations/notices';
import { TextBuffer } from '../../foundations/text-buffer';
import { Interrupted, WorkerDied } from '../../foundations/worker-client';
import { nothingWritten, useRun, type RunOutput, type RunState } from '../stores/run';
import { useWorkspace } from '../stores/workspace';
import { engine, engineListeners, loadData, loadLanguage } from '../workers/engine';
import { ModelError } from '../workers/models';
import { noteRunStarted } from './unfinished-runs';

/** A run within this time may be repeated at every change. */
const QUICK_RUN_MS = 700;
/** A run that nobody asked for is stopped after this time. One that ends sooner, however it ends, is harmless. */
const AUTO_RUN_LIMIT_MS = 2000;
/** A quick run replaces the last one's results in one go. A slower one shows what it has at this interval. */
const REFRESH_MS = 150;

/** A search listens only between its states. One that is caught within a state for this long is given up. */
const SEARCH_END_WAIT_MS = 3000;

/** A run that is under way, with what it has produced so far. */
interface ActiveRun {
  readonly input: Workspace;
  readonly written: RunOutput;
  readonly diagnostics: Diagnostic[];
  activity?: Activity | undefined;
  /** When the program began. Undefined while its data and its language load. */
  beganAt?: number;
  /** Its search has been asked to end. */
  isCutShort?: boolean;
  readonly markHarmless: () => void;
}

let active: ActiveRun | undefined;

/** Runs the open workspace because the person asked. */
export function run(): Promise<void> {
  return start({ isAutomatic: false });
}

/** Runs it because it has changed. */
export function runAutomatically(): Promise<void> {
  return start({ isAutomatic: true });
}

/** A search is asked to end with what it has found. Any other run, and a search that is stopped twice, ends at once. */
export function stop(): void {
  const own = active;
  if (!own?.activity?.isSearching || own.isCutShort) return engine.stop();
  own.isCutShort = true;
  useRun.setState({ isCutShort: true });
  const timer = setTimeout(() => active === own && engine.stop(), SEARCH_END_WAIT_MS);
  engine
    .call((workbench) => workbench.endSearch())
    .catch(() => undefined)
    .finally(() => clearTimeout(timer));
}

onOpening(() => {
  if (active) engine.stop();
  active = undefined;
});

async function start({ isAutomatic }: { isAutomatic: boolean }): Promise<void> {
  if (active || engine.stuck) engine.stop();
  const own: ActiveRun = {
    input: useWorkspace.getState(),
    written: nothingWritten(),
    diagnostics: [],
    markHarmless: noteRunStarted(),
  };
  active = own;
  dismiss('engine');
  useRun.setState({ phase: 'running', isCutShort: false, elapsed: 0, activity: undefined });

  const requestedAt = performance.now();
  const timer = setInterval(() => {
    if (active !== own) return;
    show(own, { elapsed: performance.now() - (own.beganAt ?? requestedAt) });
    if (!isAutomatic || !isLong(own)) return;
    engine.stop();
    notify({
      topic: 'engine',
      tone: 'info',
      text: 'This program takes a while, so it no longer runs as you type. Press Run.',
    });
  }, REFRESH_MS);
  const outcome = await execute(own).catch(outcomeOfFailure);
  clearInterval(timer);

  const hasSucceeded = outcome.phase === 'finished' && !own.isCutShort && !hasErrors(own.diagnostics);
  if (hasSucceeded || (outcome.phase !== 'crashed' && !isLong(own))) own.markHarmless();
  if (active !== own) return;
  active = undefined;
  show(own, outcome);
}

async function execute(own: ActiveRun): Promise<Partial<RunState>> {
  const { language, program, data, args } = own.input;
  await Promise.all([loadData(data), loadLanguage(language)]);
  if (active !== own) throw new Interrupted();
  own.beganAt = performance.now();
  const request = { language, program: program.map(toInputFile), args: splitArguments(args) };
  const result = await engine.call((workbench) => workbench.run(request));
  const { relations } = result;
  if (active !== own) throw new Interrupted();
  const askedAt = performance.now();
  const queries = relations.length > 0 ? await restoreView(own, relations) : [];
  const milliseconds = result.milliseconds + (queries.length > 0 ? performance.now() - askedAt : 0);
  return {
    phase: 'finished',
    result,
    queries,
    ...(relations.length > 0 && { knownRelations: relations }),
    quick: milliseconds < QUICK_RUN_MS && !own.isCutShort,
  };
}

/** Makes the view's keys fit the new relations. Returns those that it has had the console make again. */
async function restoreView(own: ActiveRun, relations: readonly RelationInfo[]): Promise<RelationInfo[]> {
  const { relation, graph } = useWorkspace.getState().view;
  if (!/"(print|console)/.test(JSON.stringify([relation, graph]))) return [];
  const { askQueriesAgain, followKeys, forgetQueries } = await import('./shown-relations');
  if (active !== own) throw new Interrupted();
  const queries = await askQueriesAgain().catch((error: unknown) => {
    if (active === own) forgetQueries();
    throw error;
  });
  if (active === own) followKeys(useRun.getState().knownRelations, relations);
  return queries;
}

function outcomeOfFailure(error: unknown): Partial<RunState> {
  if (error instanceof ModelError) notifyError('engine', error.message);
  if (error instanceof ModelError || error instanceof Interrupted) return { phase: 'stopped', quick: false };
  // A worker's death has been reported already.
  if (!(error instanceof WorkerDied)) {
    engine.stop();
    reportDeath(error);
  }
  return { phase: 'crashed', quick: false };
}

function isLong({ beganAt }: ActiveRun): boolean {
  return beganAt !== undefined && performance.now() - beganAt >= AUTO_RUN_LIMIT_MS;
}

function show({ input, written, diagnostics, activity }: ActiveRun, change: Partial<RunState>): void {
  useRun.setState({
    input,
    written: { ...written },
    diagnostics: [...diagnostics],
    activity,
    result: undefined,
    queries: [],
    ...change,
  });
}

function reportDeath(error: unknown): void {
  const text = `The engine stopped unexpectedly (${messageOf(error)}) and has been replaced. Your work is safe.`;
  notifyError('engine', text);
}

engineListeners.update = ({ chunks, diagnostics, activity }: RunUpdate) => {
  if (!active) return;
  const { written } = active;
  for (const { to, bytes, cut } of chunks) {
    const buffer = typeof to === 'string' ? written[to] : (written.files.get(to.file) ?? new TextBuffer());
    if (typeof to !== 'string') written.files.set(to.file, buffer);
    buffer.append(bytes);
    buffer.cut ||= cut;
  }
  active.diagnostics.push(...diagnostics);
  active.activity = activity;
};

engineListeners.lost = (death) => {
  if (!active) useRun.setState({ result: undefined, phase: death ? 'crashed' : 'stopped' });
  if (death) reportDeath(death);
};

// A reload that happens to fall into a short run says nothing against the program.
addEventListener('pagehide', () => {
  if (active && !isLong(active)) active.markHarmless();
});
