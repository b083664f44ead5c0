import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { RunUpdate } from '../../session/capture';
import type { DataSummary, Workbench } from '../../session/workbench';
import type { DataFile } from '../../workspace/workspace';
import { WorkerClient, type WorkerDied } from './worker-client';

export type Bench = Remote<Workbench>;

interface EngineState {
  /** Of the data that was loaded last. */
  readonly summary: DataSummary | undefined;
}

export const useEngine = create<EngineState>(() => ({ summary: undefined }));

/** Set by whoever runs programs. */
export const engineListeners: { update?(update: RunUpdate): void; lost?(death?: WorkerDied): void } = {};

/** The files that the present worker holds. */
let loaded: readonly DataFile[] | undefined;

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
export async function loadData(files: readonly DataFile[]): Promise<void> {
  if (files === loaded) return;
  loaded = undefined;
  const summary = await engine.call((bench) =>
    bench.load(files.map(({ name, text }) => ({ name, content: text }))),
  );
  loaded = files;
  useEngine.setState({ summary });
}
