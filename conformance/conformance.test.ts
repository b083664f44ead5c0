// Runs the built command on every case in this folder. Its README gives their form.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bin } from '../package.json';

const bytesOf = (content) =>
  typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.base64, 'base64');
const textOf = async (stream) => Buffer.concat(await stream.toArray()).toString();

async function runIn(cwd, { program, library, inputs, flags = [], args = [], data = '' }) {
  for (const [name, content] of Object.entries({
    'main.rml': program,
    ...(library && { 'library.rml': library }),
    ...inputs,
  })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytesOf(content));
  }
  const child = spawn(process.execPath, [resolve(bin.caiman), ...flags, 'main.rml', ...args], { cwd });
  // A program that is run with -e never reads its input.
  child.stdin.on('error', () => {}).end(bytesOf(data));
  const [stdout, stderr, [exit]] = await Promise.all([
    textOf(child.stdout),
    textOf(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, exit };
}

describe.each(readdirSync('conformance').filter((name) => name.endsWith('.jsonl')))('%s', (file) => {
  const cases = readFileSync(join('conformance', file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.concurrent.each(cases)('$name', async (wanted) => {
    const cwd = mkdtempSync(join(tmpdir(), 'caiman-case-'));
    try {
      const { stdout, stderr, exit } = await runIn(cwd, wanted);
      expect(exit, stderr).toBe(wanted.exit ?? 0);
      if (wanted.stdout !== undefined) expect(stdout).toBe(wanted.stdout);
      for (const pattern of wanted.stdoutMatches ?? []) expect(stdout).toMatch(new RegExp(pattern));
      for (const pattern of wanted.stderrMatches ?? []) expect(stderr).toMatch(new RegExp(pattern, 'i'));
      expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m);
      for (const [name, text] of Object.entries(wanted.files ?? {}))
        expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });
});
