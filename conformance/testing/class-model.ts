// The dependencies between classes, as plain lists. It shares no code with the engine.

import { classes } from '../../bench/models';

/** The sizes of five real programs. */
export const CLASS_COUNTS = { jhotdraw: 170, awt: 344, jwam: 1513, jdk: 3925, eclipse: 6216 };

const CLASSES_AT_SIZE_ONE = 3000;

/** Seeded RSF. */
export const generatedClasses = (count) => classes(count / CLASSES_AT_SIZE_ONE);

const RELATIONS = ['CALL', 'CONTAINMENT', 'INHERITANCE'];

/** Classes are numbered in the order of their names. A graph has, for each class, the sorted list of its targets. */
export function readClassModel(rsf) {
  const tuples = rsf
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const names = [...new Set(tuples.flatMap(([, from, to]) => [from, to]))].sort();
  const numbers = new Map(names.map((name, number) => [name, number]));

  /** The union of some relations, or of all three. */
  function graphOf(relations = RELATIONS) {
    const targets = names.map(() => new Set());
    for (const [relation, from, to] of tuples)
      if (relations.includes(relation)) targets[numbers.get(from)].add(numbers.get(to));
    return targets.map((each) => [...each].sort((a, b) => a - b));
  }
  return { names, graphOf };
}

/** The classes at the end of a path of one step or more, in no order. */
export function reachedFrom(graph, start) {
  const reached = [...graph[start]];
  const isReached = new Uint8Array(graph.length);
  for (const node of reached) isReached[node] = 1;
  for (const node of reached) {
    for (const next of graph[node]) {
      if (!isReached[next]) reached.push(next);
      isReached[next] = 1;
    }
  }
  return reached;
}

export function closureSize(graph) {
  return graph.reduce((sum, _, start) => sum + reachedFrom(graph, start).length, 0);
}

export function reversed(graph) {
  const sources = graph.map(() => []);
  for (const [from, targets] of graph.entries()) for (const to of targets) sources[to].push(from);
  return sources;
}
