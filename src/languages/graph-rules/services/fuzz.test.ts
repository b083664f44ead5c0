import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Source } from '../../../text/source';
import { EXAMPLES } from '../examples';
import { seededPick } from '../exploration/random';
import { createService } from './service';

const ROUNDS = 200 * Number(process.env.RANDOM_PROGRAMS ?? 1);
const DOCUMENTED = [...readFileSync('docs/graph-rules.md', 'utf8').matchAll(/^```rules\n(.*?)^```/gms)];
const TEXTS = [...EXAMPLES.map(({ program }) => program), ...DOCUMENTED.map(([, text]) => text)];
const PIECES = [
  ...'{}()[];,.:-<>=|*+?#~!"\'`\\_ \n\r😀',
  ...'-> <- := // /* */ rule graph type types control set del new not if forall function out int node'.split(
    ' ',
  ),
  ...[
    'constructor',
    '__proto__',
    ' -e-> ',
    '\ngraph g { a; }\n',
    '\ncontrol c "a;"\n',
    '\nset startGraph = ',
  ],
];

const service = createService();
const subject = (text) => ({ program: [{ name: 'main.rules', text }], file: 'main.rules' });
const errorsIn = (text) =>
  service.diagnose(subject(text), 50).flatMap(({ severity, code }) => (severity === 'error' ? code : []));

function askEverything(text, offset) {
  const file = subject(text);
  const errors = errorsIn(text);
  for (const question of ['complete', 'signature', 'hover', 'definition', 'references', 'outline', 'folds'])
    service[question](file, offset);
  const colours = service.colours(file).map(({ range }) => range);
  const overlaps = (range, i) =>
    i > 0 && colours[i - 1].line === range.line && colours[i - 1].endColumn > range.column;
  expect(colours.filter(overlaps), text).toEqual([]);

  const { edits } = service.rename(file, offset, 'fresh');
  if (edits && errors.length === 0) expect(errorsIn(new Source('', text).edited(edits)), text).toEqual([]);
  const formatted = service.format(file);
  if (formatted === undefined) return;
  expect(formatted.replace(/\s/g, ''), text).toBe(text.replace(/\s/g, ''));
  expect(service.format(subject(formatted)), text).toBe(formatted);
}

test('damaged grammars get answers, and renaming and formatting keep their promises', () => {
  const below = seededPick(1);
  for (let round = 0; round < ROUNDS; round++) {
    let text = TEXTS[below(TEXTS.length)];
    let offset = below(text.length);
    for (let changes = below(4); changes > 0; changes--) {
      offset = below(text.length);
      const rest = below(10) === 0 ? '' : text.slice(offset + below(2) * below(12));
      text = text.slice(0, offset) + PIECES[below(PIECES.length)] + rest;
    }
    askEverything(text, Math.min(text.length, offset + below(2)));
  }
}, 120_000);

test.each(['{', '(', '[', 'a -', '<-', '"', '/*', 'forall {', 'a.', '1 + ', 'function f(', 'a; '])(
  'a long run of %s gets answers',
  (piece) => {
    for (const start of ['', 'rule r { ', 'control { ']) {
      const text = start + piece.repeat(800);
      askEverything(text, text.length);
    }
  },
);
