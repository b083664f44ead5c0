// An exploration's findings as relations.

import { sortByCodePoint } from '../../../relation/universe';
import type { Exploration } from '../exploration/exploration';
import type { State, Status } from '../exploration/state-space';
import type { System } from '../exploration/system';
import type { Graph } from '../graphs/graph';
import { DELETED, isValue, type Vertex } from '../values/vertex';

/** A relation's name, then the values of one tuple. */
export type Fact = readonly [relation: string, ...values: string[]];

export interface Extras {
  readonly arguments?: boolean | undefined;
  readonly graphs?: boolean | undefined;
}

export const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  Start: ['state'],
  Transition: ['from', 'to', 'rule'],
  Final: ['state'],
  Unexplored: ['state'],
  Error: ['state', 'reason'],
  Found: ['state'],
  Path: ['index', 'from', 'to', 'rule'],
  Step: ['step', 'from', 'to', 'rule'],
  Argument: ['step', 'index', 'value'],
  Node: ['state', 'node'],
  Label: ['state', 'node', 'label'],
  Edge: ['state', 'from', 'to', 'label'],
  Attribute: ['state', 'node', 'name', 'value'],
};

export function stateName(state: State): string {
  return `s${state}`;
}

export function vertexText({ start, vocabulary }: System, vertex: Vertex): string {
  if (vertex < 0) return vertex === DELETED ? '(deleted)' : '_';
  return isValue(vertex) ? vocabulary.algebra.textOf(vertex) : start.nameOf(vertex);
}

/** `Transition` comes once for each transition, so it repeats where two events have one rule and one result. */
export function* factsOf(exploration: Exploration, extras: Extras): Generator<Fact, void> {
  const { space, found, system } = exploration;
  const ends = (index: number): string[] => {
    const { from, to, action } = space.transition(index);
    return [stateName(from), stateName(to), action.name];
  };
  function* statesThat(relation: string, test: (state: State) => boolean): Generator<Fact, void> {
    for (let state = 0; state < space.stateCount; state++)
      if (test(state)) yield [relation, stateName(state)];
  }
  const hasStatus = (status: Status) => (state: State) => space.statusOf(state) === status;

  yield ['Start', stateName(0)];
  for (let index = 0; index < space.transitionCount; index++) yield ['Transition', ...ends(index)];
  yield* statesThat('Final', (state) => space.isFinal(state));
  yield* statesThat('Unexplored', hasStatus('unexplored'));
  for (const [state, reason] of space.violations) yield ['Error', stateName(state), reason];
  if (found !== undefined) {
    yield ['Found', stateName(found)];
    for (const [i, index] of space.pathTo(found).entries()) yield ['Path', String(i + 1), ...ends(index)];
  }
  for (let index = 0; extras.arguments && index < space.transitionCount; index++) {
    yield ['Step', `t${index}`, ...ends(index)];
    for (const [i, vertex] of space.transition(index).args.entries())
      yield ['Argument', `t${index}`, String(i), vertexText(system, vertex)];
  }
  for (let state = 0; extras.graphs && state < space.stateCount; state++)
    yield* graphFacts(system, exploration.graphOf(state), stateName(state));
}

/** A plain loop may be meant either way, and is both a label and an edge. */
function* graphFacts(system: System, graph: Graph, state: string): Generator<Fact, void> {
  const { texts, kinds } = system.vocabulary.labels;
  for (const node of sortedNodes(graph)) {
    const name = vertexText(system, node);
    yield ['Node', state, name];
    for (const edge of graph.edgesFrom(node)) {
      const label = graph.label[edge];
      const target = graph.target[edge];
      if (target === node) yield ['Label', state, name, texts[label]];
      if (isValue(target)) yield ['Attribute', state, name, texts[label], vertexText(system, target)];
      else if (kinds[label] === 'plain')
        yield ['Edge', state, name, vertexText(system, target), texts[label]];
    }
  }
}

/** A graph as a model: a relation for each label, as a start graph is read from one. */
export function* modelFacts(system: System, graph: Graph): Generator<Fact, void> {
  const { texts, binary } = system.vocabulary.labels;
  const labels = [...texts.keys()].sort((a, b) => Number(texts[a] > texts[b]) - Number(texts[a] < texts[b]));
  for (const label of labels) {
    const { cells, length } = graph.byLabel[label];
    const edges = cells
      .slice(0, length)
      .sort((a, b) => graph.source[a] - graph.source[b] || graph.target[a] - graph.target[b]);
    const isBinary = binary.has(label) || edges.some((edge) => graph.source[edge] !== graph.target[edge]);
    for (const edge of edges) {
      const ends = isBinary ? [graph.source[edge], graph.target[edge]] : [graph.source[edge]];
      yield [texts[label], ...ends.map((vertex) => vertexText(system, vertex))];
    }
  }
}

/** The tuples of one relation, sorted and each once. Throws a RangeError if there are more than `most`. */
export function rowsOf(name: string, facts: Iterable<Fact>, most = Infinity): string[][] {
  // No text has a zero in it, and it sorts before all that does.
  const rows = new Set<string>();
  for (const [relation, ...values] of facts) {
    if (relation === name) rows.add(values.join('\0'));
    if (rows.size > most) throw new RangeError(`${name} has too many tuples to list.`);
  }
  return sortByCodePoint([...rows]).map((row) => row.split('\0'));
}

export function sortedNodes(graph: Graph): Vertex[] {
  return graph.listNodes().sort((a, b) => a - b);
}
