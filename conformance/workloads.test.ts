// Runs the built command with the benchmark's programs, on models of a few hundred to a few thousand classes.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runAsProcess, runInProcess } from '../src/cli/testing/command';
import { CLASS_COUNTS, generatedClasses, readClassModel } from './testing/class-model';
import { WORKLOAD_OUTPUTS } from './testing/workload-outputs';

const WORKLOADS = 'bench/workloads';
const SHARED = '../shared';

/** A difference between the texts themselves would take minutes to show. */
const digestOf = (text) => createHash('sha256').update(text).digest('hex');

test('every workload has an expected output', () => {
  const known = [...Object.keys(WORKLOAD_OUTPUTS), 'queens'].map((name) => `${name}.rml`);
  expect(readdirSync(WORKLOADS).sort()).toEqual(known.sort());
});

test('twelve queens have their 14,200 solutions', () => {
  expect(runAsProcess([`${WORKLOADS}/queens.rml`]).stdout).toBe('14200\n');
});

describe.each(Object.values(CLASS_COUNTS))('on %i generated classes', (count) => {
  const input = generatedClasses(count);
  const model = readClassModel(input);

  test.each(Object.entries(WORKLOAD_OUTPUTS))('%s prints what a search finds', async (name, outputFor) => {
    const { status, stdout, stderr } = await runInProcess([`${WORKLOADS}/${name}.rml`], { input });
    expect(status, stderr).toBe(0);
    expect(digestOf(stdout)).toBe(digestOf(outputFor(model)));
  });
});

if (existsSync(`${SHARED}/models`)) {
  test('on the real models, every workload prints what CrocoPat prints', () => {
    const [, ...rows] = readFileSync(`${SHARED}/workloads/expected.tsv`, 'utf8').trim().split('\n');
    expect(rows.length).toBeGreaterThan(0);
    for (const [workload, model, , digest] of rows.map((row) => row.split('\t'))) {
      const input = model === '-' ? '' : readFileSync(`${SHARED}/models/${model}.rsf`);
      const { stdout } = runAsProcess([`${SHARED}/workloads/${workload}.rml`], { input });
      expect(digestOf(stdout), `${workload} on ${model}`).toBe(digest);
    }
  });
}
