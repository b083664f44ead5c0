// A shape is { size, edges, held }. Its nodes are numbers from 0, and a negative number is a value.

import { expect, test } from 'vitest';
import { diceOf, range, seeds } from '../testing/dice';
import { Graph } from './graph';
import { StateStore } from './state-store';

/** Gives a function that stores a shape under a random numbering, and returns its state. */
function newStore(dice) {
  const graph = new Graph(2);
  const store = new StateStore(graph, 0, true);
  return ({ size, edges, held = [] }, control = 0) => {
    const nodes = dice
      .shuffled(range(size + 2))
      .map((i) => 2 * i)
      .slice(2);
    const vertexOf = (end) => (end < 0 ? -2 * end - 1 : nodes[end]);
    graph.clear(0);
    for (const node of dice.shuffled(nodes)) graph.addNode(node);
    for (const [from, label, to] of dice.shuffled(edges)) graph.addEdge(vertexOf(from), label, vertexOf(to));
    return store.intern(control, held.map(vertexOf));
  };
}

function permutationsOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutationsOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

const PERMUTATIONS = range(7).map((size) => permutationsOf(range(size)));

/** The least of its spellings under all permutations. */
function canonical({ size, edges, held }) {
  const spellings = PERMUTATIONS[size].map((order) => {
    const image = (end) => order[end] ?? end;
    const lines = new Set(edges.map(([from, label, to]) => `${image(from)} ${label} ${image(to)}`));
    return `${size}; ${held.map(image)}; ${[...lines].sort()}`;
  });
  return spellings.reduce((a, b) => (a < b ? a : b));
}

function sparseShape(dice, heldCount) {
  const size = 3 + dice.below(2);
  const end = () => (dice.oneIn(8) ? -1 - dice.below(2) : dice.below(size));
  const edges = dice.some(1, 4, () => [dice.below(size), Number(dice.oneIn(5)), end()]);
  return { size, edges, held: range(heldCount).map(end) };
}

/** Each label is a permutation of the nodes, so that degrees tell nothing. */
function regularShape(dice, heldCount) {
  const size = 5;
  const edges = [0, dice.below(2)].flatMap((label) =>
    dice.shuffled(range(size)).map((to, from) => [from, label, to]),
  );
  return { size, edges, held: range(heldCount).map(() => dice.below(size)) };
}

test.each([
  ['sparse', 0, 1000, sparseShape],
  ['sparse', 2, 1500, sparseShape],
  ['regular', 0, 300, regularShape],
  ['regular', 1, 300, regularShape],
])(
  '%s graphs with %i variables are one state just if a permutation says so',
  (_, heldCount, count, shapeOf) => {
    const dice = diceOf(heldCount);
    const intern = newStore(dice);
    const states = new Map();
    for (const seed of seeds(count)) {
      const shape = shapeOf(diceOf(seed), heldCount);
      const key = canonical(shape);
      if (!states.has(key)) states.set(key, states.size);
      expect(intern(shape), key).toBe(states.get(key));
    }
    expect(states.size).toBeLessThan(seeds(count).length);
  },
);

function undirected(size, areJoined) {
  const pairs = range(size).flatMap((a) => range(size).map((b) => [a, 0, b]));
  return { size, edges: pairs.filter(([a, , b]) => a !== b && (areJoined(a, b) || areJoined(b, a))) };
}

function union(...shapes) {
  return shapes.reduce(({ size, edges }, next) => ({
    size: size + next.size,
    edges: [...edges, ...next.edges.map(([from, label, to]) => [from + size, label, to + size])],
  }));
}

/** With one more node, joined to all others. */
const coned = ({ size, edges }) => ({
  size: size + 1,
  edges: [...edges, ...range(size).map((node) => [size, 1, node])],
});
const copies = (count, shape) => Array(count).fill(shape);
const cycle = (size) => undirected(size, (a, b) => (a + 1) % size === b);
const directedCycle = (size) => ({ size, edges: range(size).map((a) => [a, 0, (a + 1) % size]) });
/** Two rings with spokes. The inner one takes steps of `stride`. */
const wheel = (size, stride) =>
  undirected(2 * size, (a, b) =>
    a < size ? b === a + size || b === (a + 1) % size : b === size + ((a + stride) % size),
  );
const onTorus = (steps) =>
  undirected(16, (a, b) => steps.includes(`${((a >> 2) - (b >> 2)) & 3}${(a - b) & 3}`));

const K33 = undirected(6, (a, b) => a < 3 && b >= 3);
const PRISM = wheel(3, 1);
const PETERSEN = wheel(5, 2);
const SHRIKHANDE = onTorus(['01', '10', '11']);
const ROOKS = onTorus(['01', '02', '10', '20']);

function partitionsOf(total, least) {
  if (total === 0) return [[]];
  return range(total + 1)
    .slice(least)
    .flatMap((first) => partitionsOf(total - first, first).map((rest) => [first, ...rest]));
}

/** All unions of `count` shapes, each of which is `a` or `b`. */
const mixtures = (count, a, b) =>
  range(count + 1).map((i) => union(...copies(i, a), ...copies(count - i, b)));

test.each([
  ['unions of cycles', partitionsOf(18, 3).map((sizes) => union(...sizes.map(cycle)))],
  ['unions of directed cycles', partitionsOf(16, 2).map((sizes) => union(...sizes.map(directedCycle)))],
  ['Petersen graphs and pentagonal prisms', mixtures(3, PETERSEN, wheel(5, 1))],
  ['K3,3 and prisms', mixtures(6, K33, PRISM)],
  ['K3,3 and prisms under one hub', mixtures(5, K33, PRISM).map(coned)],
  ["Shrikhande's and the rook's graph", mixtures(1, SHRIKHANDE, ROOKS)],
  ["unions of Shrikhande's and the rook's graph", mixtures(3, SHRIKHANDE, ROOKS)],
  ['many twins', [PRISM, K33].map((shape) => coned(union(shape, { size: 400, edges: [] })))],
  ['many like parts', [[6], [3, 3]].map((sizes) => union(...[...copies(25, 3), 6, ...sizes].map(cycle)))],
  ['Petersen graphs with two held nodes', [0, 1, 2].map((node) => ({ ...PETERSEN, held: [0, node] }))],
  ['a held node in a prism or in K3,3', [0, 6].map((node) => ({ ...union(PRISM, K33), held: [node] }))],
])('%s are told apart, and found again when shuffled', (_, shapes) => {
  const intern = newStore(diceOf(1));
  for (let round = 0; round < 5; round++)
    expect(shapes.map((shape) => intern(shape))).toEqual(range(shapes.length));
});

test('one graph at two places in the program is two states', () => {
  const intern = newStore(diceOf(1));
  expect([0, 1, 0, 1].map((control) => intern(PETERSEN, control))).toEqual([0, 1, 0, 1]);
});
