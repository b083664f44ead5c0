import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNaturally, compareRowsNaturally, firstRowsNaturally, naturalPlaces } from './natural-order';

test.each([
  ['the empty value, numbers, text', ['', '-1', '9', '10', ' ', '2a', 'A', 'a']],
  ['signs, fractions and exponents', ['-1e3', '-10', '-9.5', '-.5', '0', '1e-2', '0.25', '.5', '+3', '2E1']],
  ['places', ['a.py:6', 'a.py:6:2', 'a.py:6:11', 'a.py:10', 'a2.py:1', 'a10.py:1']],
  ['states', ['s', 's0', 's5', 's5a', 's45', 's100', 't1']],
  ['versions and dates', ['1.9.0', '1.10.0', '2024-2-9', '2024-2-10', '2024-11-1']],
  ['equal numbers', ['+7', '07', '7', '7.0', '7e0']],
  ['zeros', ['-1e-999', '+0', '-0', '0', '0.0', '1e-999']],
  ['leading zeros in text', ['a0', 'a00', 'a01', 'a1', 'a1b', 'a01c', 'a2']],
  [
    'more digits than a double has',
    ['-9007199254740993', '-9007199254740992', '9999999999999999999', '10000000000000000000'],
  ],
  ['long runs in text', ['n9999999999999999999', 'n10000000000000000000', 'n10000000000000000001']],
  ['code points, in any locale', ['Z', 'a', 'z', 'ä', '\uffff', '😀']],
])('%s', (_, values) => {
  for (const [i, a] of values.entries())
    for (const [j, b] of values.entries())
      expect(Math.sign(compareNaturally(a, b)), `${a} and ${b}`).toBe(Math.sign(i - j));
});

const value = fc.string({
  unit: fc.constantFrom(...'00119-+.ea:/😀\uffff', '\ud83d', '9007199254740992'),
  maxLength: 5,
});

test('it is a total order, and sorting by places gives the same', () => {
  fc.assert(
    fc.property(fc.uniqueArray(value, { minLength: 20, maxLength: 40 }), (values) => {
      // If every pair agrees with one sequence, the comparison is antisymmetric and transitive.
      const sorted = naturalPlaces(values).map((place) => values[place]);
      return sorted.every((a, i) =>
        sorted.every((b, j) => Math.sign(compareNaturally(a, b)) === Math.sign(i - j)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the first rows are those that a whole sort puts first', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(value, value), { maxLength: 40, size: 'max' }),
      fc.nat(8),
      (rows, count) => {
        expect(firstRowsNaturally(rows, count)).toEqual(rows.toSorted(compareRowsNaturally).slice(0, count));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
