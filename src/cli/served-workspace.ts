// The workspace that --serve offers. The page keeps asking for it, and it is made again when a file has changed.

import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SERVED_SOURCE, SERVED_UNREADABLE } from '../workspace/address';
import { toFile } from '../workspace/document';
import type { Workspace } from '../workspace/workspace';
import { filesBelow } from './files';
import type { Answer, Resource } from './serve';

/** `read` makes the workspace from the files and folders in `paths`. If it throws the first time, so does this. */
export async function servedWorkspace(
  paths: readonly string[],
  read: () => Promise<Workspace>,
): Promise<Resource> {
  const source = hash(paths.map((path) => resolve(path)));
  const found = (workspace: Workspace): Answer => ({ status: 200, body: toFile('workspace', workspace) });
  const unreadable = (error: unknown): Answer => ({
    status: SERVED_UNREADABLE,
    body: error instanceof Error ? error.message : String(error),
  });
  // The version is taken first, so that a change during the reading counts as one.
  let version = versionOf(paths);
  let answer = Promise.resolve(found(await read()));

  return async (request) => {
    const now = versionOf(paths);
    if (now !== version) answer = read().then(found, unreadable);
    version = now;
    const headers = { etag: now, [SERVED_SOURCE]: source };
    return request['if-none-match'] === now ? { status: 304, headers } : { ...(await answer), headers };
  };
}

/** Asking is cheap enough, and unlike watching it works on every file system and skips what is never read. */
function versionOf(paths: readonly string[]): string {
  return `"${hash(paths.flatMap(statesBelow))}"`;
}

function statesBelow(path: string): string[] {
  try {
    const files = statSync(path).isDirectory() ? filesBelow(path).map((file) => join(path, file)) : [path];
    return files.map((file) => {
      const { size, ctimeMs } = statSync(file);
      return `${file} ${size} ${ctimeMs}`;
    });
  } catch {
    return [`${path} cannot be read`];
  }
}

function hash(lines: readonly string[]): string {
  return createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 20);
}
