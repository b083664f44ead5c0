// Downloading everything that the browser holds, and taking such a file in again.

import { MAX_FILE_BYTES } from '../../../formats/decode';
import { counted } from '../../../text/words';
import { BACKUP_EXTENSION, backupFileParts, type Backup } from '../../../workspace/backup';
import { DocumentError, toDocument } from '../../../workspace/document';
import { randomId } from '../../../workspace/random-id';
import { recall, remember } from '../../../workspace/storage/local';
import type { RawWorkspace } from '../../../workspace/storage/workspace-store';
import type { Workspace } from '../../../workspace/workspace';
import { readWorkspace } from '../../../workspace/workspace-document';
import { notify, notifyError, notifyFailure } from '../../foundations/notices';
import { download } from '../../foundations/widgets/download';
import { setPassed, useProgress } from '../stores/progress';
import { followStored } from './other-tabs';
import { STORAGE_STATES } from './save-status';
import { autosaver } from './saving';
import { importSheetDocument, sheetDocuments } from './sheets';

export async function downloadBackup(): Promise<void> {
  const { summaries, failure } = await autosaver.list();
  const workspaces: Backup['workspaces'] = [];
  for (const { id, savedAt, problem } of summaries) {
    const open = problem === undefined ? await autosaver.find(id) : undefined;
    const entry = open
      ? { id, document: toDocument('workspace', open.workspace) }
      : await autosaver.store.loadRaw(id);
    if (entry) workspaces.push({ id, savedAt, document: entry.document });
  }
  const student = recall('student');
  const file = new Blob(
    backupFileParts({
      workspaces,
      sheets: sheetDocuments(),
      passed: [...useProgress.getState().passed],
      student: typeof student === 'string' ? student : undefined,
    }),
  );
  download(`caiman-${new Date().toISOString().slice(0, 10)}${BACKUP_EXTENSION}`, file, 'application/json');

  const warn = (text: string): void => notifyError('backup', text);
  if (failure) warn(`${STORAGE_STATES[failure]}, so the file lacks the workspaces that were stored earlier.`);
  if (file.size > MAX_FILE_BYTES)
    warn('The file is too large to be imported again. Export the largest workspaces one by one.');
}

/** Nothing is lost: where the browser has another version of something, that is kept beside the file's. */
export async function importBackup({ workspaces, sheets, passed, student }: Backup): Promise<void> {
  try {
    // Each sheet goes to the top of its list.
    for (const sheet of sheets.toReversed()) importSheetDocument(sheet);
    const { summaries } = await autosaver.list();
    const storedDates = new Map(summaries.map(({ id, savedAt }) => [id, savedAt]));
    // A file without dates still has an order.
    const now = Date.now();
    for (const [rank, entry] of workspaces.entries())
      await importWorkspace(entry, entry.savedAt ?? now - rank, storedDates.get(entry.id));
    for (const id of passed) setPassed(id, true);
    if (student !== undefined && recall('student') === undefined) remember('student', student);
    const text = `Imported ${counted(workspaces.length, 'workspace')} and ${counted(sheets.length, 'sheet')}, with their progress.`;
    notify({ topic: 'backup', tone: 'info', text });
  } catch (error) {
    notifyFailure('backup', 'The import stopped before its end.', error);
  }
}

/** `storedAt` is the date of what the browser has under the same id. */
async function importWorkspace(
  { id, document }: RawWorkspace,
  savedAt: number,
  storedAt: number | undefined,
): Promise<void> {
  const workspace = readIfPossible(document);
  if (!workspace) {
    const present = await autosaver.store.loadRaw(id);
    if (!present || !sameJson(present.document, document))
      await autosaver.store.addRaw({ id: present ? randomId() : id, document }, savedAt);
    return;
  }
  // If what is there cannot be read, the autosaver stores the new one beside it.
  const present = await autosaver.find(id).catch(() => undefined);
  if (present) {
    const earlier = present.workspace;
    if (sameJson(contentOf(earlier), contentOf(workspace))) return;
    await autosaver.keep({
      id: randomId(),
      workspace: { ...earlier, name: `${earlier.name} (before the import)` },
      restoredDate: storedAt,
    });
  }
  setPassed(id, false);
  await autosaver.keep(Object.assign(present ?? { id }, { workspace, restoredDate: savedAt }));
  await followStored(id);
}

function readIfPossible(document: unknown): Workspace | undefined {
  try {
    return readWorkspace(document);
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}

/** Reading puts the fields in one order. */
function contentOf(workspace: Workspace): unknown {
  return { ...readWorkspace(toDocument('workspace', workspace)), view: undefined };
}

function sameJson(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
