import { expect, test } from 'vitest';
import { sequence } from '../../relation/space';
import { differenceOf } from './difference';
import { toRsf } from './facts';

function numbers(count, first) {
  const rows = sequence(count, first).map(String).sort();
  return { arity: 1, count, list: () => rows.map((value) => [value]) };
}

test('a verdict lists the first tuples that differ in natural order', () => {
  const { missing, extra } = differenceOf(numbers(97, 1), { kind: 'finished', result: numbers(12, 90) });
  expect(missing.flat()).toEqual(sequence(20, 1).map(String));
  expect(extra.join()).toBe('98,99,100,101');
});

test('so does its data', () => {
  const facts = ['10', '9', '-1'].map((age) => ({ relation: 'Age', values: ['ann', age] }));
  expect(toRsf(facts)).toBe('Age ann -1\nAge ann 9\nAge ann 10\n');
});
