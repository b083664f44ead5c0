import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../../library';

test('a text with every construct of the first release of its form keeps its state space', () => {
  const text = readFileSync(new URL('every-construct.rules', import.meta.url), 'utf8');
  const { stats, diagnostics } = run(text, { language: 'rewrite' });
  expect(diagnostics).toEqual([]);
  expect(stats).toEqual({
    states: 8,
    transitions: 21,
    finals: 2,
    byRule: { add: 1, empty: 4, finish: 1, heavy: 6, look: 1, someBox: 7, weigh: 1 },
  });
});
