import { expect, test } from 'vitest';
import { diceOf, range, seeds } from '../testing/dice';
import { Graph } from './graph';

const LABELS = 3;
const VALUES = [1, 3, 201];

/** Makes one change to the graph, and the same to a set of its nodes and edges. */
function change(dice, graph, model) {
  const nodes = graph.listNodes();
  if (nodes.length === 0 || dice.oneIn(6)) {
    model.add(`${graph.nextNode}`);
    return graph.addNode(graph.nextNode);
  }
  const node = dice.oneOf(nodes);
  if (dice.oneIn(12)) {
    for (const item of model) if (item.split(/ \d /).includes(`${node}`)) model.delete(item);
    return graph.removeNode(node);
  }
  const edge = [node, dice.below(LABELS), dice.oneOf(dice.oneIn(4) ? VALUES : nodes)];
  if (!model.delete(edge.join(' '))) model.add(edge.join(' '));
  return model.has(edge.join(' ')) ? graph.addEdge(...edge) : graph.removeEdge(...edge);
}

/** All that can be asked of a graph, apart from the order of its lists. */
function viewOf(graph) {
  const textOf = (edge) => `${graph.source[edge]} ${graph.label[edge]} ${graph.target[edge]}`;
  const nodes = graph.listNodes().sort();
  const into = (vertex) => {
    const edges = [];
    for (let edge = graph.firstInto(vertex); edge !== 0; edge = graph.nextIn[edge]) edges.push(textOf(edge));
    return edges.sort().join();
  };
  return {
    items: [...nodes.map(String), ...nodes.flatMap((node) => graph.edgesFrom(node).map(textOf))].sort(),
    into: [...nodes, ...VALUES].map(into),
    byLabel: graph.byLabel.map(({ cells, length }) =>
      [...cells.subarray(0, length)].map(textOf).sort().join(),
    ),
    colours: nodes.map((node) => graph.colour[node]),
    size: graph.size,
    fingerprint: graph.fingerprint,
  };
}

test('changes can be undone, countered and repeated', () => {
  for (const seed of seeds(60)) {
    const dice = diceOf(seed);
    const graph = new Graph(LABELS);
    const model = new Set();
    const marks = range(5).map(() => {
      dice.some(0, 80, () => change(dice, graph, model));
      expect(viewOf(graph)).toMatchObject({ items: [...model].sort(), size: model.size });
      return { length: graph.journal.length, view: viewOf(graph), nextNode: graph.nextNode };
    });

    const copy = new Graph(LABELS);
    copy.repeat(graph.journal.cells.subarray(0, graph.journal.length));
    expect(viewOf(copy)).toEqual(viewOf(graph));

    graph.counter(marks[1].length, graph.journal.length);
    expect(viewOf(graph)).toEqual(marks[1].view);

    for (const { length, view, nextNode } of marks.toReversed()) {
      graph.undoTo(length);
      expect(viewOf(graph)).toEqual(view);
      expect(graph.nextNode).toBe(nextNode);
    }
  }
});
