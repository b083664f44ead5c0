// Grammars as people and older tools have saved them.

import { expect, test } from 'vitest';
import { Source } from '../../../text/source';
import { asFolder, asText, run, statsOf } from '../testing/run';
import { readProperties } from './properties';

const TEXT = `graph café { a[jeton, name = "Zoë"] -après-> b -après-> c; }
rule passé { x[del jeton] -après-> y[new jeton]; }
rule salué(in string s) { x[name = s, cnew नमस्ते]; }
control { salué("Zoë"); #passé; }`;
const COUNTS = { states: 4, transitions: 3, finals: 1 };
const FILES = asFolder(TEXT);

const edited = (name, change) =>
  FILES.map((file) => (file.name === name ? { name, content: change(file.content) } : file));

test.each([
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('files with %s', (_, save) => {
  expect(statsOf([{ name: 'g.rules', content: save(TEXT) }])).toMatchObject(COUNTS);
  expect(statsOf(FILES.map(({ name, content }) => ({ name, content: save(content) })))).toMatchObject(COUNTS);
});

test('accents as signs of their own, in a text or in the names of files', () => {
  expect(statsOf(TEXT.normalize('NFD'))).toMatchObject(COUNTS);
  expect(statsOf(FILES.map((file) => ({ ...file, name: file.name.normalize('NFD') })))).toMatchObject(COUNTS);
  expect(statsOf(asFolder(TEXT.normalize('NFD')))).toMatchObject(COUNTS);
});

test("Java's properties", () => {
  const text =
    '# a\\\n! b\r\n  one = 1 \ntwo:caf\\u00e9\rthree x\\\n   y\nkey\\ 4=a\\:b\\tc\nempty\none=again';
  const settings = readProperties(new Source('system.properties', text));
  expect(Object.fromEntries([...settings].map(([key, { value }]) => [key, value]))).toEqual({
    one: 'again',
    two: 'café',
    three: 'xy',
    'key 4': 'a:b\tc',
    empty: '',
  });
});

test('a program that is gone matters only if control is on', () => {
  const text = 'graph { x[f]; } rule r { x[del f]; } set controlProgram = gone;';
  expect(run(text).messages).toContain('There is no control program gone');
  expect(statsOf(`${text} set enableControl = false;`).states).toBe(2);
});

test.each(['attr:', 'pred:size=int:3'])('the obsolete %s is refused, and not taken for a label', (label) => {
  expect(run(edited('café.gst', (xml) => xml.replace('flag:jeton', label))).diagnostics).toMatchObject([
    { file: 'café.gst', code: 'obsolete' },
  ]);
  const literal = `graph { a -'${label}'-> b; } rule r { del a -'${label}'-> b; }`;
  expect(statsOf(asText(asFolder(literal))).states).toBe(2);
});

test('an empty file gets a warning', () => {
  expect(run('')).toMatchObject({ status: 0, diagnostics: [{ severity: 'warning', code: 'empty' }] });
});
