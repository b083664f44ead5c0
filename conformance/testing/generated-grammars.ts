// Seeded grammars in the form of Groove's cases. Their counts are found by brute force, without the engine.

import { resultsByBruteForce } from '../../src/languages/graph-rules/testing/brute-force';
import { diceOf, range } from '../../src/languages/graph-rules/testing/dice';
import {
  graphText,
  randomGraph,
  randomRule,
  ruleText,
} from '../../src/languages/graph-rules/testing/random-rules';
import { asFolder } from '../../src/languages/graph-rules/testing/run';

const MOST_NODES = 4;
const MOST_STATES = 150;

/** Gives the `files` of a folder and what is `expected` of them. It draws again until the space is within the bounds. */
export function generatedCase(seed) {
  const dice = diceOf(seed);
  for (;;) {
    const grammar = randomGrammar(dice);
    const counts = countsOf(grammar);
    if (!counts || counts.states === 1) continue;
    const { rules, start, steps } = grammar;
    const files = asFolder(graphText(start) + rules.map(textOf).join(''));
    const choices = { start: 'start', control: steps && 'steps' };
    if (!steps) return { files, expected: { ...choices, ...counts } };

    const refused = dice.oneIn(5);
    const calls = [
      ...steps.map((step) => step.map(({ name }) => name).join(' | ')),
      ...(refused ? ['gone'] : []),
    ];
    files.push({ name: 'steps.gcp', content: calls.map((call) => `${call};\n`).join('') });
    return { files, expected: { ...choices, ...(refused ? { refused } : counts) } };
  }
}

/** Half of them have a control program: a row of `steps`, each a choice between rules. */
function randomGrammar(dice) {
  const hasControl = dice.oneIn(2);
  const rules = dice.some(2, 5, (i) => ({
    ...randomRule(dice),
    name: `r${i}`,
    priority: !hasControl && dice.oneIn(4) ? 1 : 0,
  }));
  const callable = rules.filter((rule) => !isCondition(rule));
  const steps =
    hasControl && callable.length > 0
      ? dice.some(2, 6, () => dice.shuffled(callable).slice(0, 1 + dice.below(3)))
      : undefined;
  return { start: randomGraph(dice, MOST_NODES), rules, steps };
}

const textOf = (rule) => ruleText(`${rule.name} priority ${rule.priority}`, rule);

function isCondition({ top, inner, merge, priority }) {
  const changes = ({ deleted, created, edges }) =>
    deleted.length + created.length > 0 || edges.some(({ role }) => role !== 'use');
  return priority === 0 && !merge && !changes(top) && !(inner && changes(inner));
}

/** Undefined if the state space passes a bound. */
function countsOf(grammar) {
  const counts = { transitions: 0, finals: 0, byRule: {}, nodeSum: 0, edgeSum: 0 };
  const states = new Map();
  function visit(graph, position) {
    const canonical = canonicalForm(graph);
    states.set(`${position} ${JSON.stringify(canonical)}`, { graph: canonical, position });
  }
  visit(grammar.start, 0);
  for (const { graph, position } of states.values()) {
    const loops = movesOf(graph, grammar.rules.filter(isCondition));
    const moves = offeredMoves(grammar, graph, position);
    if (states.size > MOST_STATES || moves.some(({ target }) => target.nodes.length > MOST_NODES))
      return undefined;
    for (const { target } of moves) visit(target, grammar.steps ? position + 1 : 0);
    for (const { rule } of [...loops, ...moves])
      counts.byRule[rule.name] = (counts.byRule[rule.name] ?? 0) + 1;
    counts.transitions += loops.length + moves.length;
    if (grammar.steps ? position === grammar.steps.length : moves.length === 0) counts.finals++;
    counts.nodeSum += graph.nodes.length;
    counts.edgeSum += graph.edges.length;
  }
  return { ...counts, states: states.size };
}

function offeredMoves({ rules, steps }, graph, position) {
  if (steps) return movesOf(graph, steps[position] ?? []);
  const moves = movesOf(
    graph,
    rules.filter((rule) => !isCondition(rule)),
  );
  const highest = Math.max(...moves.map(({ rule }) => rule.priority));
  return moves.filter(({ rule }) => rule.priority === highest);
}

function movesOf(graph, rules) {
  return rules.flatMap((rule) =>
    resultsByBruteForce(graph, rule).map((lines) => ({ rule, target: graphIn(lines) })),
  );
}

function graphIn(lines) {
  const parts = lines.map((line) => line.split(' '));
  return {
    nodes: parts.filter(({ length }) => length === 1).flat(),
    edges: parts.filter(({ length }) => length > 1),
  };
}

/** The same for isomorphic graphs: of all ways to number the nodes, the one whose edges sort first. */
function canonicalForm({ nodes, edges }) {
  const linesUnder = (order) =>
    edges.map(([from, label, to]) => `${order.indexOf(from)} ${label} ${order.indexOf(to)}`);
  const [least] = ordersOf(nodes)
    .map((order) => [...new Set(linesUnder(order))].sort())
    .sort();
  return graphIn([...range(nodes.length).map(String), ...least]);
}

function ordersOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}
