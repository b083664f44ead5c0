import { describe, expect, test } from 'vitest';
import { brief, run } from '../languages/rml/testing/run';

function read(data, program = 'PRINT R(a,b);') {
  const { stdout, diagnostics } = run(program, { data });
  return [
    brief(stdout),
    ...diagnostics.map(({ code, range }) => (range ? `${code} at ${range.line}` : code)),
  ];
}

test.each([
  ['blanks, comments and repeats', '# c\n\n R\ta  b \n  # c\nR a b', 'a b'],
  ['quotes around spaces', 'R "a  b" ""', '"a  b" ""'],
  ['quotes inside a value', 'R "say \\"hi\\" now" a"b', '"say \\"hi\\" now" a"b'],
  ['a path that ends in a backslash', 'R "C:\\tmp\\" x', '"C:\\tmp\\" x'],
  ['a quoted name', '"R" a b\n\'R\' c d', 'a b; c d'],
  ['an end mark', 'R a b\n.\n# done\n', 'a b'],
  ['joined files', '\ufeffR a b\n\ufeffR c d\n\x1a', 'a b; c d'],
  ['names of object members', 'R __proto__ constructor', '__proto__ constructor'],
])('%s', (_, data, expected) => {
  expect(read(data)).toEqual([expected]);
});

describe('what is odd is reported with its line', () => {
  test('an open quote', () =>
    expect(read('R a b\nR c "d e')).toEqual(['a b; c "d e"', 'unclosed-quote at 2']));
  test('data after a dot', () => expect(read('R a b\n./x y\nR c d')).toEqual(['a b', 'data-after-end at 2']));
  test('CSV', () => expect(read('R,a,b\nR,c,d', '')).toEqual(['', 'looks-like-csv at 1']));
  test('a no-break space', () => expect(read('R\u00a0a b', '')).toEqual(['', 'odd-space at 1']));
  test('a short tuple', () => expect(read('R a b\nR b')).toEqual(['a b; b a; b b', 'ragged-relation at 2']));
  test('an endless tuple', () => expect(read(`R${' a'.repeat(300)}`)).toEqual(['', 'too-many-values at 1']));
  test('but not a thousand times', () => expect(read('R a "b\n'.repeat(1000))).toHaveLength(6));
});

describe('files as people save them', () => {
  const text = 'R Zoë €5\r\nR b c\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['CR alone', Buffer.from(text.replaceAll('\n', ''))],
    ['UTF-16LE', utf16],
    ['UTF-16LE without a mark', utf16.subarray(2)],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
    [
      'two encodings in one file',
      Buffer.concat([Buffer.from('R Zoë '), Buffer.from('\x805\nR b c', 'latin1')]),
    ],
  ])('%s', (_, bytes) => {
    expect(read(bytes)).toEqual(['Zoë €5; b c']);
  });

  test('binary data is refused', () => {
    expect(read(Buffer.from([0x1f, 0x8b, 8, 1]))).toEqual(['', 'not-text']);
    expect(read(Buffer.from('R a b\n\0\0\0\x01'))).toEqual(['', 'not-text']);
  });
});
