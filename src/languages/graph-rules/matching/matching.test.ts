import { expect, test } from 'vitest';
import { Rewriter } from '../exploration/rewriter';
import { resultsByBruteForce } from '../testing/brute-force';
import { diceOf, seeds } from '../testing/dice';
import { graphText, randomGraph, randomRule, ruleText } from '../testing/random-rules';
import { linesOf, systemOf } from '../testing/run';

function resultsOf(text) {
  const system = systemOf(text);
  const rewriter = new Rewriter(system);
  const [rule] = system.rules;
  return rewriter.eventsOf(rule).map((event) => {
    rewriter.apply(rule, event);
    const lines = linesOf(system, system.graph);
    system.graph.undoTo(0);
    return lines;
  });
}

test('a random rule has the events and the results that brute force finds', () => {
  const sorted = (graphs) => graphs.map((lines) => lines.join(', ')).sort();
  const all = seeds(1200);
  let matching = 0;
  for (const seed of all) {
    const dice = diceOf(seed);
    const graph = randomGraph(dice, 4);
    const rule = randomRule(dice);
    const text = graphText(graph) + ruleText('r', rule);
    const expected = resultsByBruteForce(graph, rule);
    expect(sorted(resultsOf(text)), text).toEqual(sorted(expected));
    if (expected.length > 0) matching++;
  }
  expect(matching).toBeGreaterThan(all.length / 4);
});
