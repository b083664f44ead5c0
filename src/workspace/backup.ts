// One file with all that a browser holds. Workspaces and sheets stay the documents that they are, readable or not.

import * as v from 'valibot';
import { fromDocument, toDocument } from './document';

export const BACKUP_EXTENSION = '.backup.json';

/** Milliseconds since 1970, as far as a Date goes. */
const DATE = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

const BACKUP = v.object({
  /** The newest first. Answers to exercises are among them. Earlier releases wrote no `savedAt`. */
  workspaces: v.array(
    v.object({ id: v.string(), savedAt: v.fallback(v.optional(DATE), undefined), document: v.unknown() }),
  ),
  sheets: v.array(v.object({ role: v.picklist(['own', 'received']), id: v.string(), document: v.unknown() })),
  /** The ids of the answers that have passed their check. */
  passed: v.array(v.string()),
  student: v.optional(v.string()),
});

export type Backup = v.InferOutput<typeof BACKUP>;

export function readBackup(document: unknown): Backup {
  return fromDocument('backup', [BACKUP], document);
}

/** The file in pieces, since all workspaces together may be longer than a string can be. */
export function backupFileParts({ workspaces, ...rest }: Backup): string[] {
  const head = JSON.stringify(toDocument('backup', rest)).slice(0, -1);
  const entries = workspaces.map((entry, i) => `${i > 0 ? ',' : ''}\n${JSON.stringify(entry)}`);
  return [`${head},"workspaces":[`, ...entries, '\n]}\n'];
}
