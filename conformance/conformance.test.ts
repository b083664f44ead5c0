// Runs the built command on every case in this folder. Its README gives their form.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runAsProcess, runInProcess } from '../src/cli/testing/command';

/** One case in so many gets a process of its own, even if it needs none. */
const SAMPLE_EVERY = 20;
const NEEDS_PROCESS = /\bEXEC\b|\/dev\//;

const bytesOf = (content) =>
  typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.base64, 'base64');

function runIn(cwd, run, { program, library, inputs, flags = [], args = [], data = '' }) {
  for (const [name, content] of Object.entries({
    'main.rml': program,
    ...(library && { 'library.rml': library }),
    ...inputs,
  })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytesOf(content));
  }
  return run([...flags, 'main.rml', ...args], { cwd, input: bytesOf(data) });
}

describe.each(readdirSync('conformance').filter((name) => name.endsWith('.jsonl')))('%s', (file) => {
  const cases = readFileSync(join('conformance', file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(cases)('$name', async (wanted) => {
    const isSample = cases.indexOf(wanted) % SAMPLE_EVERY === 0;
    const run = isSample || NEEDS_PROCESS.test(JSON.stringify(wanted)) ? runAsProcess : runInProcess;
    const cwd = mkdtempSync(join(tmpdir(), 'caiman-case-'));
    try {
      const { status, stdout, stderr } = await runIn(cwd, run, wanted);
      expect(status, stderr).toBe(wanted.exit ?? 0);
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
