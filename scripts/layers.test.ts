import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readData } from '../src/cli/data';
import { LANGUAGE_IDS } from '../src/languages';
import { run } from '../src/languages/rml/testing/run';

const [{ content }] = await readData(['src'], {});
const check = (extra) => run(readFileSync('scripts/layers.rml', 'utf8'), { data: content + extra });

test('imports point one way', () => {
  expect(check('')).toMatchObject({ stdout: '', messages: '' });
});

test.each([
  ['Upward', 'bdd/store.ts', 'relation/space.ts'],
  ['Upward', 'ui/foundations/palette.ts', 'ui/state/stores/panels.ts'],
  ['Upward', 'ui/features/dock/Dock.tsx', 'ui/shell/Logo.tsx'],
  ['Circle', 'relation/universe.ts', 'relation/space.ts'],
  ['Circle', 'ui/features/table/Rows.tsx', 'ui/features/results/StandInNote.tsx'],
  ['Circle', 'languages/rml/syntax/ast.ts', 'languages/rml/run/facts.ts'],
  ['PastTheSeam', 'session/workbench.ts', 'languages/rml/syntax/tokens.ts'],
  ['PastTheSeam', 'cli/main.ts', 'languages/rsl/engine.ts'],
  ['PastTheSeam', 'library/index.ts', 'languages/graph-rules/usage.ts'],
  ['PastTheSeam', 'languages/rsl/engine.ts', 'languages/rml/engine.ts'],
])('%s would be found, from %s to %s', (fault, from, to) => {
  expect(check(`Imports ${from} ${to}`).stdout).toMatch(new RegExp(`^${fault}\t.*\\b${from}\t`, 'm'));
});

test('outside the languages, only the library’s types name one by its id', () => {
  const quotedId = new RegExp(`'(${LANGUAGE_IDS.join('|')})'|LANGUAGES\\.(${LANGUAGE_IDS.join('|')})\\b`);
  const naming = readdirSync('src', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path) && !/^languages\/|\.test\.ts$|\/testing\//.test(path))
    .flatMap((path) =>
      readFileSync(`src/${path}`, 'utf8')
        .split('\n')
        .filter((line) => quotedId.test(line))
        .map(() => path),
    );
  expect(naming).toEqual(['library/index.ts']);
});
