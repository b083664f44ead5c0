// Reading what the person has picked, in a worker that can be cancelled. Nothing here changes the workspace.

import { isAnalysable, selectPaths } from '../../../code/selection';
import type { Extraction } from '../../../formats/model-writer';
import { tablesIn } from '../../../formats/table-folder';
import type { LanguageId } from '../../../languages';
import type { TextFile } from '../../../seam/service';
import type { Imported, Importer, Progress } from '../../../session/importer';
import { compareNaturally } from '../../../text/natural-order';
import { shorten } from '../../../text/source';
import { counted, listed } from '../../../text/words';
import type { DataFile } from '../../../workspace/workspace';
import { notify } from '../../foundations/notices';
import { WorkerClient } from '../../foundations/worker-client';
import type { Folder } from './folders';

/** Files that have been read, and are ready to join a workspace. */
export interface Batch {
  readonly files: readonly DataFile[];
  /** Those that the files have tuples of. */
  readonly relations: readonly string[];
  /** Set for the model of a source folder or a jar. */
  readonly kind?: Extraction['kind'] | undefined;
  /** What the person is told of them. */
  readonly summary?: string | undefined;
}

type Read = Exclude<Imported, { failure: string }>;

const importer = new WorkerClient<Importer, Progress>(
  () =>
    new Worker(new URL('../../../../workers/importer.ts', import.meta.url), {
      type: 'module',
      name: 'importer',
    }),
  { event: showProgress },
);

function showProgress({ what, share }: Progress): void {
  notify({
    topic: 'open',
    tone: 'info',
    text: what,
    sticky: true,
    progress: share ?? 'unknown',
    actions: [{ label: 'Cancel', run: () => importer.stop() }],
  });
}

function unlessFailed(imported: Imported): Read {
  if ('failure' in imported) throw new Error(imported.failure);
  return imported;
}

export function batchOf({ name, text, ...rest }: Read, folder?: string, path?: string): Batch {
  return { files: [{ name, text, folder, path }], ...rest };
}

/** `share` tells how far the reading of several files has come. */
export async function readFile(name: string, content: Blob, share?: number): Promise<Read> {
  return unlessFailed(await importer.call<Imported>((worker) => worker.file(name, content, share)));
}

/** Undefined if the files hold no program of this language. */
export async function readProgram(
  language: LanguageId,
  { name, files }: Folder,
): Promise<TextFile | undefined> {
  const imported = await importer.call<Imported | undefined>((worker) =>
    worker.program(language, name, files),
  );
  return imported && unlessFailed(imported);
}

/** `prefix` goes before the paths of the folder's files. */
export async function readModel({ name, files }: Folder, prefix: string | undefined): Promise<Batch> {
  const model = await importer.call<Imported>((worker) => worker.folder(name, files, prefix));
  return batchOf(unlessFailed(model), name);
}

export async function readTables({ name: folder, files }: Folder): Promise<Batch> {
  const { names, leftOut = '' } = tablesIn([...files.keys()]);
  const batches: Batch[] = [];
  for (const [path, name] of names) {
    const read = await readFile(name, files.get(path) ?? new Blob(), batches.length / names.size);
    batches.push(batchOf(read, folder, path));
  }
  return {
    files: batches.flatMap((batch) => batch.files),
    relations: batches.flatMap((batch) => batch.relations),
    summary: `Opened ${counted(names.size, 'data file')} of ${folder}. ${leftOut}`.trim(),
  };
}

/** The files of a folder in which patterns can be matched. Their paths begin with the folder's name. */
export function codeIn({ name, files }: Folder): Map<string, Blob> {
  const paths = [...selectPaths([...files.keys()])].filter(isAnalysable).sort(compareNaturally);
  return new Map(paths.map((path) => [`${name}/${path}`, files.get(path) ?? new Blob()]));
}

export async function readCode(sources: ReadonlyMap<string, Blob>, folder?: string): Promise<Batch> {
  const { files, skipped } = await importer.call((worker) => worker.code(sources));
  const left = skipped.length > 0 ? ` Left out, as they are not text: ${shorten(listed(skipped), 300)}.` : '';
  return {
    files: files.map((file) => ({ ...file, code: true, folder })),
    relations: [],
    summary: `Opened ${counted(files.length, 'source file')}.${left}`,
  };
}
