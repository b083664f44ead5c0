import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readData } from '../src/cli/data';
import { run } from '../src/languages/rml/testing/run';

const [{ content }] = await readData(['src'], {});
const check = (extra) => run(readFileSync('scripts/layers.rml', 'utf8'), { data: content + extra });

test('imports point one way', () => {
  expect(check('')).toMatchObject({ stdout: '', messages: '' });
});

test('an import against the direction would be found', () => {
  expect(check('Imports bdd/store.ts relation/space.ts').stdout).toMatch(
    /^Upward\tbdd\tbdd\/store.ts.*^Cycle/ms,
  );
});

test.each(['session/workbench.ts', 'views/table.ts', 'workspace/files.ts', 'ui/main.tsx'])(
  'an import of a language from %s would be found',
  (file) => {
    expect(check(`Imports ${file} languages/rml/syntax/tokens.ts`).stdout).toContain(`PastTheIndex\t${file}`);
  },
);
