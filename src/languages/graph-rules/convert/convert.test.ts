import { expect, test } from 'vitest';
import { diceOf, range, seeds } from '../testing/dice';
import { randomProgram } from '../testing/random-programs';
import { graphText, randomGraph, randomRule, ruleText } from '../testing/random-rules';
import { asFolder, asText, run, statsOf } from '../testing/run';
import { DOCUMENTED, WORKSHOP } from '../testing/samples';

/** A bound on depth leaves the same states in whatever order they are found. */
function expectSameCounts(text, options = {}) {
  const expected = statsOf(text, options);
  const folder = asFolder(text);
  const again = asText(folder);
  expect(statsOf(folder, options), text).toEqual(expected);
  expect(statsOf(again, options), `${text}\n${again}`).toEqual(expected);
}

test('the samples keep their counts as a folder, and as a text again', () => {
  for (const text of [WORKSHOP, ...DOCUMENTED.map((block) => block.text)]) expectSameCounts(text);
});

test('random rules keep their counts', () => {
  for (const seed of seeds(80)) {
    const dice = diceOf(seed);
    const rules = range(2).map((i) => ruleText(`r${i}`, randomRule(dice)));
    expectSameCounts(graphText(randomGraph(dice, 4)) + rules.join(''), { maxDepth: 2 });
  }
});

test('random programs keep their counts', () => {
  for (const dice of seeds(20).map(diceOf))
    expectSameCounts(graphText(randomGraph(dice, 3)) + randomProgram(dice));
});

test('awkward names, labels and strings come back as they were', () => {
  const text = String.raw`graph { ${'`x 1`'}['a b', s = "<\"\\&é😀"] -'is:in'-> y -'a->b'-> z -'it\'s'-> y; }`;
  const modelOf = (grammar) => run(grammar, { output: 'final-graph' }).lines;
  expect(modelOf(text)).toHaveLength(5);
  expect(modelOf(asText(asFolder(text)))).toEqual(modelOf(text));
});

test('remarks and settings are kept', () => {
  const again = asText(asFolder(WORKSHOP));
  expect(again).toContain('// Moves a tool.\nrule carry');
  expect(again).toMatch(/set actionPolicy = "?overdrawn:error"?;/);
});

test('a name that would lead out of the folder is refused', () => {
  expect(() => asFolder('rule `../up` { x; }')).toThrow('cannot be the name of a file');
});
