// A folder of files in which a test file runs the built command.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { runAsProcess } from './command';

/** Takes the text of each file by its path. The folder is removed after the last test. */
export function scratchFolder(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'caiman-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  afterAll(() => rmSync(cwd, { recursive: true }));

  /** All that the command prints, or its status and errors if it fails. */
  function caiman(args: string, input = '') {
    const { status, stdout, stderr } = runAsProcess(args.split(' '), { cwd, input });
    return status === 0 ? stdout + stderr : `${status}: ${stderr}`;
  }
  return { cwd, caiman };
}
