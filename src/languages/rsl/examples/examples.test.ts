import { expect, test } from 'vitest';
import { createService } from '../services';
import { run } from '../testing/run';
import { EXAMPLES } from '.';

const PARTS = {
  'rsl-ancestry': 'unrelated Moss Pepper\nunrelated Nutmeg Willow\nunrelated Pepper Willow\n',
  'rsl-points-to': 'points got boxes.js:1:13-1:24\npoints pear',
  'rsl-types': 'named measure [from,[[array,text]],number]\n',
  'rsl-control-flow': 'flow search.py:9:13-9:29 search.py:4:5-11:26\n',
  'rsl-liveness':
    'dead checkout.js:13:3-13:13 count\ndead checkout.js:3:3-3:20 discount\ndead checkout.js:4:3-4:28 count\n',
  'rsl-taint': 'leak Orders.java:5:5-5:53\n',
  'rsl-register-machine': 'register product 42\n',
};

test.each(EXAMPLES)('$title', ({ id, program, data, view }) => {
  const { stdout, messages } = run(
    program,
    data.code ? { sources: { [data.name]: data.text } } : { data: data.text },
  );
  expect(messages).toBe('');
  expect(stdout).toContain(PARTS[id]);
  expect(`\n${stdout}`).toContain(`\n${view.relation.replace('variable:', '')} `);
  expect(createService().format({ program: [{ name: 'main.rsl', text: program }], file: 'main.rsl' })).toBe(
    program,
  );
});

test.each([
  ['let a = 1; a = 2; return a;', [1]],
  ['let a = 1; while (p) { use(a); a = 2; }', []],
  ['let a = 1; for (;;) { a = 2; if (p) break; a = 3; } use(a);', []],
  ['let a = 1; try { a = f(); g(); a = 3; } catch { use(a); } use(a);', []],
  ['let a = 1; a = 2; return () => a;', []],
  ['let a = 1; { let a = 2; use(a); } use(a);', []],
  ['let a = 1; if (p) { a = 2; return 0; } return a;', [21]],
  ['let a = 1; let B = 2; return <B x={{ a }} />;', []],
])('dead assignments in %s', (body, columns) => {
  const { program } = EXAMPLES.find(({ id }) => id === 'rsl-liveness');
  const { lines } = run(program, { sources: { 'a.jsx': `function f(p) {\n${body}\n}` } });
  expect(lines.map((line) => Number(line.split(/[:-]/)[2]))).toEqual(columns);
});
