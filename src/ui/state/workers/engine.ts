import type { Remote } from 'comlink';
import type { LanguageId } from '../../../languages';
import type { RunUpdate } from '../../../session/capture';
import type { DataSummary, Workbench } from '../../../session/workbench';
import { inputFileOf } from '../../../workspace/data-file';
import type { DataFile } from '../../../workspace/workspace';
import { pageStore, watchOpening, workspaceStore } from '../../foundations/lifetimes';
import { Interrupted, WorkerClient, type WorkerDied } from '../../foundations/worker-client';
import { textOf } from './models';

export type RemoteWorkbench = Remote<Workbench>;

interface LoadedFiles {
  readonly summary: DataSummary | undefined;
  readonly files: readonly DataFile[] | undefined;
}

/** The open workspace's data as it was read last. */
export const useLoadedData = workspaceStore<LoadedFiles>(() => ({ summary: undefined, files: undefined }));

/** How many questions have been waiting for their answer for long. */
export const useSlowQuestions = pageStore(() => 0);

/** Set by whoever runs programs. */
export const engineListeners: { update?(update: RunUpdate): void; lost?(death?: WorkerDied): void } = {};

/** The files that the present worker holds, or is reading. */
let loaded: { readonly files: readonly DataFile[]; readonly ready: Promise<DataSummary> } | undefined;

export const engine = new WorkerClient<Workbench, RunUpdate>(
  () =>
    new Worker(new URL('../../../../workers/engine.ts', import.meta.url), { type: 'module', name: 'engine' }),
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
  const isStillOpen = watchOpening();
  const summary = await (files === loaded?.files ? loaded.ready : startLoading(files));
  if (isStillOpen() && useLoadedData.getState().files !== files) useLoadedData.setState({ summary, files });
}

function startLoading(files: readonly DataFile[]): Promise<DataSummary> {
  const ready = engine.call(async (workbench) => {
    const inputs = await Promise.all(files.map(async (file) => inputFileOf(file, await textOf(file))));
    // Fetching a model may have taken so long that other data was asked for meanwhile.
    if (loaded?.files !== files) throw new Interrupted();
    return workbench.load(inputs);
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
