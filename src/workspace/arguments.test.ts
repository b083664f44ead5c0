import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinArguments, splitArguments } from './arguments';

test('quotes keep words together, and a lone quote is a character', () => {
  expect(splitArguments(` a "b c"d '' it's C:\\x `)).toEqual(['a', 'b cd', '', "it's", 'C:\\x']);
});

test('any arguments survive being written and read', () => {
  const argument = fc.string({ unit: fc.constantFrom('a', ' ', '"', "'", '\\', '$') });
  fc.assert(
    fc.property(fc.array(argument), (args) => void expect(splitArguments(joinArguments(args))).toEqual(args)),
    { seed: 1 },
  );
});
