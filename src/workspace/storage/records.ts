// A workspace as IndexedDB holds it. Any part of a record may be damaged, or come from a later release.

import { counted } from '../../text/words';
import { DocumentError } from '../document';
import type { Workspace } from '../workspace';
import { readWorkspace } from '../workspace-document';

/** Who wrote a workspace last, and which of that writer's saves it was. */
export interface Stamp {
  readonly writer: string;
  readonly save: number;
}

/** A record without a stamp matches nothing, so that one which nobody could read is never written over. */
export function sameStamp(one: Stamp | undefined, other: Stamp | undefined): boolean {
  return one !== undefined && one.writer === other?.writer && one.save === other.save;
}

export interface WorkspaceRecord {
  readonly id: string;
  readonly stamp?: Stamp | undefined;
  readonly savedAt: number;
  /** As in a workspace file, except that a large data file has `blob`, the key of its text, in place of `text`. */
  readonly document: unknown;
}

export interface WorkspaceSummary {
  readonly id: string;
  readonly name: string;
  readonly savedAt: number | undefined;
  readonly language?: Workspace['language'];
  readonly files: readonly string[];
  /** Why it cannot be opened. It can still be exported and deleted. */
  readonly problem?: string;
}

export function fieldOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

/** For each data file of a stored document, the key of its text if that is stored apart. */
export function blobKeysOf(document: unknown): (string | undefined)[] {
  const data = fieldOf(document, 'data');
  const keys = Array.isArray(data) ? data.map((file) => fieldOf(file, 'blob')) : [];
  return keys.map((key) => (typeof key === 'string' ? key : undefined));
}

/** The document with `texts`, one for each data file, in place of its blob keys. A file without one stays as it is. */
export function withTexts(document: unknown, texts: readonly (string | undefined)[]): unknown {
  if (texts.every((text) => text === undefined)) return document;
  const { data, ...rest } = document as { data: object[] };
  return {
    ...rest,
    data: data.map((file, i) =>
      texts[i] === undefined ? file : { ...file, blob: undefined, text: texts[i] },
    ),
  };
}

export function summarize(
  { id, savedAt, document }: WorkspaceRecord,
  blobKeys: ReadonlySet<string>,
): WorkspaceSummary {
  const known = { id, savedAt: Number.isFinite(new Date(savedAt).getTime()) ? savedAt : undefined };
  const standIns = blobKeysOf(document).map((key) =>
    key !== undefined && blobKeys.has(key) ? '' : undefined,
  );
  try {
    return { ...known, ...describeWorkspace(readWorkspace(withTexts(document, standIns))) };
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const name = fieldOf(document, 'name');
    return {
      ...known,
      name: typeof name === 'string' ? name : 'Without a name',
      files: [],
      problem: error.message,
    };
  }
}

export function describeWorkspace({
  name,
  language,
  data,
}: Workspace): Pick<WorkspaceSummary, 'name' | 'language' | 'files'> {
  const code = data.filter((file) => file.code);
  const named = code.length > 1 ? data.filter((file) => !file.code) : data;
  const files = named.map((file) => file.name);
  return { name, language, files: code.length > 1 ? [...files, counted(code.length, 'source file')] : files };
}
