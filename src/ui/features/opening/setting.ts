import { loadExample, WELCOME } from '../../../workspace/examples';
import { sameProgram, type DataFile, type Workspace } from '../../../workspace/workspace';
import { useOpening } from '../../foundations/lifetimes';
import { useSaving } from '../../state/documents/saving';
import { useRun } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';
import { loadData, useLoadedData } from '../../state/workers/engine';

/** The open workspace, as far as it decides where data goes. */
export interface Setting {
  readonly workspace: Workspace;
  /** Its id, if it is an example as it comes. Nothing in it is the person's then. */
  readonly example: string | undefined;
  /** Those of each data file. */
  readonly relations: ReadonlyMap<string, readonly string[]>;
}

export async function presentSetting(): Promise<Setting> {
  const { data } = useWorkspace.getState();
  // A run would keep the worker from answering, and has had the data read.
  if (useRun.getState().phase !== 'running') await loadData(data).catch(() => {});
  const example = await untouchedExample();
  const summaries = useLoadedData.getState().summary?.files ?? [];
  const relations = new Map(summaries.map(({ name, relations }) => [name, relations.map(([each]) => each)]));
  return { workspace: useWorkspace.getState(), example, relations };
}

async function untouchedExample(): Promise<string | undefined> {
  if (useSaving.getState().current || !useWorkspace.getState().data.some(({ sample }) => sample))
    return undefined;
  for (const id of [WELCOME, useOpening.getState().origin]) {
    const example = await loadExample(id).catch(() => undefined);
    if (example && sameProgram(useWorkspace.getState(), example)) return id;
  }
  return undefined;
}

/** The files whose rows would be mixed with those of `files`, which have these `relations`. */
export function rivalsOf(
  files: readonly DataFile[],
  relations: readonly string[],
  setting: Setting,
): DataFile[] {
  const hasCode = files.some(({ code }) => code);
  return setting.workspace.data.filter((file) =>
    file.code
      ? hasCode && file.sample
      : setting.relations.get(file.name)?.some((name) => relations.includes(name)),
  );
}
