// The workspace that `caiman --serve` was given.

import { SERVED_SOURCE, SERVED_UNREADABLE, SERVED_WORKSPACE } from '../../../workspace/address';
import { digestsOf, type Digests } from '../../../workspace/disk-changes';
import { DocumentError, parseJson } from '../../../workspace/document';
import type { Workspace } from '../../../workspace/workspace';
import { readWorkspace } from '../../../workspace/workspace-document';

/** What a workspace has taken from the server. It is remembered for the last one that was stored. */
export interface Taken {
  /** Names the command's files. Another command may serve at the same address later. */
  readonly source: string | null;
  readonly digests: Digests;
}

/** Of the draft that was fetched last. */
let fetched: Taken | undefined;

export async function fetchServed(): Promise<Workspace> {
  const response = await askServer();
  if (response?.status === SERVED_UNREADABLE) throw new DocumentError(await response.text());
  if (!response?.ok)
    throw new DocumentError('It works only while caiman --serve runs with a program or data.');
  const workspace = readWorkspace(parseJson(await response.text()));
  fetched = { source: response.headers.get(SERVED_SOURCE), digests: digestsOf(workspace) };
  return workspace;
}

export function lastFetched(): Taken | undefined {
  return fetched;
}

/** With a `version`, the answer has no body unless there is a newer one. Undefined if no server answers. */
export function askServer(version?: string): Promise<Response | undefined> {
  const headers: Record<string, string> = version === undefined ? {} : { 'if-none-match': version };
  return fetch(SERVED_WORKSPACE, { cache: 'no-store', headers }).catch(() => undefined);
}
