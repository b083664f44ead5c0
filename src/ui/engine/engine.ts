import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { LanguageId } from '../../languages';
import type { RunUpdate } from '../../session/capture';
import type { DataSummary, Workbench } from '../../session/workbench';
import { inputFileOf } from '../../workspace/data-file';
import type { DataFile } from '../../workspace/workspace';
import { textOf } from './models';
import { Interrupted, WorkerClient, type WorkerDied } from './worker-client';

export type RemoteWorkbench = Remote<Workbench>;

interface EngineState {
  /** Of the data that was loaded last. */
  readonly summary: DataSummary | undefined;
  readonly files: readonly DataFile[] | undefined;
  readonly slowQuestions: number;
}

export const useEngine = create<EngineState>(() => ({
  summary: undefined,
  files: undefined,
  slowQuestions: 0,
}));

/** Set by whoever runs programs. */
export const engineListeners: { update?(update: RunUpdate): void; lost?(death?: WorkerDied): void } = {};

/** The files that the present worker holds, or is reading. */
let loaded: { readonly files: readonly DataFile[]; readonly ready: Promise<void> } | undefined;

export const engine = new WorkerClient<Workbench, RunUpdate>(
  () =>
    new Worker(new URL('../../../workers/engine.ts', import.meta.url), { type: 'module', name: 'engine' }),
  {
    event: (update) => engineListeners.update?.(update),
    lost: (death) => {
      loaded = undefined;
      engineListeners.lost?.(death);
    },
  },
);

/** Has the worker read `files`, unless it holds them already. */
export function loadData(files: readonly DataFile[]): Promise<void> {
  if (files === loaded?.files) return loaded.ready;
  const ready = engine.call(async (workbench) => {
    const inputs = await Promise.all(files.map(async (file) => inputFileOf(file, await textOf(file))));
    // Fetching a model may have taken so long that other data was asked for meanwhile.
    if (loaded?.files !== files) throw new Interrupted();
    useEngine.setState({ summary: await workbench.load(inputs), files });
  });
  loaded = { files, ready };
  ready.catch(() => {
    if (loaded?.ready === ready) loaded = undefined;
  });
  return ready;
}

export function loadLanguage(language: LanguageId): Promise<void> {
  return engine.call((workbench) => workbench.preload(language));
}
