import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadData } from './load';
import { readPlainRsf } from './plain-rsf';

/** In pieces of up to `most` bytes, as a pipe may give them. */
function quickly(content, most = Infinity) {
  let at = 0;
  return readPlainRsf(content.length, (into) => {
    const piece = content.subarray(at, at + Math.min(most, into.length));
    into.set(piece);
    at += piece.length;
    return piece.length;
  });
}

const spelled = ({ universe, relations }) =>
  JSON.stringify([
    universe.values,
    [...universe.quoted],
    relations.map(({ name, lists }) => [name, lists.map((rows) => universe.tuples(rows))]),
  ]);

function expectAgreement(content, most) {
  const quick = quickly(content, most);
  const { dataset, diagnostics } = loadData([{ name: 'data.rsf', content }]);
  if (quick) expect([spelled(quick), diagnostics]).toEqual([spelled(dataset), []]);
  return quick !== undefined;
}

test('whatever it reads, the general reader reads alike and without a word', () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab!#'é😀\x7f", 'abcdefg'), minLength: 1, maxLength: 4 });
  const blank = fc.constantFrom(' ', '\t', ' \t');
  const line = fc.tuple(
    fc.nat(3),
    fc.array(word, { minLength: 3, maxLength: 3 }),
    blank,
    fc.constantFrom('\n', '\r\n', '\r', '\t\n', '\n\n# a "b\n'),
  );
  const odd = fc.constantFrom(
    '"',
    '" "',
    ' ',
    '.',
    '\n.',
    '\0',
    '\x0b',
    '\x1a',
    '\ufeff',
    ',',
    '\nR2 a\n',
    ' R1',
    '\xa0',
    '\n',
  );
  let taken = 0;
  fc.assert(
    fc.property(
      fc.array(line),
      fc.option(fc.tuple(odd, fc.nat()), { freq: 2 }),
      fc.integer({ min: 1, max: 99 }),
      (lines, fault, most) => {
        const chars = [
          ...lines
            .map(([arity, words, gap, end]) => [`R${arity}`, ...words.slice(0, arity)].join(gap) + end)
            .join(''),
        ];
        if (fault) chars.splice(fault[1] % (chars.length + 1), 0, fault[0]);
        taken += Number(expectAgreement(Buffer.from(chars.join('').replace(/\n$/, '')), most));
      },
    ),
    { seed: 1, numRuns: 600 },
  );
  expect(taken).toBeGreaterThan(300);
});

test('it reads many words, and files that are all short words', () => {
  const many = Array.from({ length: 40_000 }, (_, i) => `Link n${i} ${(i * 7919).toString(36)}\n`).join('');
  expect(expectAgreement(Buffer.from(many))).toBe(true);
  expect(expectAgreement(Buffer.from('R a b c d\nS\n'.repeat(30_000)))).toBe(true);
});

test('it leaves other encodings, and lines longer than a piece, to the general reader', () => {
  for (const content of [
    Buffer.from('R café\n', 'latin1'),
    Buffer.from('R a\n', 'utf16le'),
    Buffer.from(`R ${'a'.repeat(70_000)}\n`),
  ])
    expect(quickly(content)).toBeUndefined();
});
