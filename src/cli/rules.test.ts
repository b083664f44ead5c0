// These run the built command, which `npm test` builds first.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLink } from '../workspace/link';
import { scratchFolder } from './testing/scratch-folder';

const CALLS =
  'transcript calls; rel call: [string, tree]; begin match(%expr, .f()%) -> call(file(.f), .f); end;';
const FILES = {
  'copy.rsl': 'transcript copy; rel out: [string]; external low: [string]; begin low(.x) -> out(.x); end;',
  'calls.rsl': CALLS,
  'calls.txt': CALLS,
  'low.rsl': 'transcript base; rel low: [string]; begin true -> low("a b"); end;',
  'count.rml': 'PRINT out(x);',
  'low.csv': 'name\nfrom-csv\n',
  'app/a.ts': 'one()',
  'app/lib/b.py': 'two()',
  'app/lib/C.java': 'class C { int x = three(); }',
  'app/node_modules/d.js': 'four()',
  'empty/notes.md': '',
};
const { cwd, caiman } = scratchFolder(FILES);

test('RSL reads data as RML does, and RML reads its output', () => {
  expect(caiman('count.rml', caiman('copy.rsl', 'low "x y"'))).toBe('"x y"\t\n');
  expect(caiman('--data low.csv --header copy.rsl')).toBe('out from-csv\n');
  expect(caiman('-l low.rsl copy.rsl')).toBe('out "a b"\n');
  expect(caiman('-l low.rsl --transcript base copy.rsl')).toBe('low "a b"\n');
});

test('--source reads each file of a folder once, in all languages', () => {
  expect(caiman('--language rsl --source app --source ./app/a.ts calls.txt')).toBe(
    'call app/a.ts one\ncall app/lib/C.java three\ncall app/lib/b.py two\n',
  );
});

test('a link holds the language and the sources, without the way to them', async () => {
  const { workspace } = await readLink(
    new URL(caiman(`-e --link --source ${join(cwd, 'app/lib')} calls.rsl`)).hash,
  );
  expect(workspace).toMatchObject({
    name: 'calls',
    language: 'rsl',
    data: [
      { name: 'lib/C.java', code: true },
      { name: 'lib/b.py', text: 'two()' },
    ],
  });
});

test.each([
  ['--source empty calls.rsl', /source empty: it holds no JavaScript/],
  ['--source gone calls.rsl', /Cannot read the source gone/],
  ['--source app count.rml', /--source is for RSL/],
  ['calls.rsl app', /RSL takes no arguments/],
  ['--transcript other calls.rsl', /no transcript other, only calls/],
  ['--language prolog calls.rsl', /must be rml, rsl or rewrite/],
])('%s is refused', (args, message) => expect(caiman(args)).toMatch(new RegExp(`^1: .*${message.source}`)));
