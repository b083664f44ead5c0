import { or } from '../bdd/apply';
import { FALSE, type Node } from '../bdd/node';
import { ordered } from './arrange';
import { findComponents, type Components, type Digraph } from './components';
import { BDD_STEP, cheaper, matrixPass, ROW } from './cost';
import { encode, follow } from './encoding';
import { joinSymbolically } from './join/symbolic';
import { unlessTooLarge } from './matrix/builder';
import { closeInMatrix } from './matrix/closure';
import { Relation } from './relation';
import { RowBuffer, Rows } from './rows';
import type { Space } from './space';

/** The transitive closure of a binary relation. */
export function closure(relation: Relation): Relation {
  if (relation.isEmpty) return relation;
  const { space } = relation;
  return relation.variant('closure', () =>
    cheaper(
      relation,
      ROW,
      () => closeBySquaring(relation),
      () => closeFromEdges(space, relation.rows),
    ),
  );
}

function closeFromEdges(space: Space, edges: Rows): Relation {
  const { sources, graph } = asDigraph(edges);
  const components = findComponents(graph);
  const suitsMatrix =
    leastCellsOfClosure(space, graph, components) < space.maxMatrixCells &&
    matrixPass(space, 0) < edges.length * space.bits * BDD_STEP;
  const matrix = suitsMatrix
    ? unlessTooLarge(() => closeInMatrix(space, edges, sources, graph, components))
    : undefined;
  return matrix
    ? Relation.fromMatrix(space, matrix)
    : Relation.fromRoot(space, 2, closeByComponents(space, edges, sources, graph, components));
}

/** Each component reaches at least the components on its longest path. */
function leastCellsOfClosure(
  { size }: Space,
  { starts, targets }: Digraph,
  { of, members, count }: Components,
): number {
  const heights = new Int32Array(count);
  for (let i = 0; i < members.length; i++) {
    const own = of[members[i]];
    for (let edge = starts[members[i]]; edge < starts[members[i] + 1]; edge++) {
      const next = targets[edge] < 0 ? own : of[targets[edge]];
      if (next !== own && heights[next] >= heights[own]) heights[own] = heights[next] + 1;
    }
  }
  return heights.reduce((cells, height) => cells + Math.min(height, size / 32), 0);
}

/** Doubles the length of the known paths until nothing is added. */
function closeBySquaring(relation: Relation): Relation {
  const { space } = relation;
  for (let paths = relation; ;) {
    const positive = [
      { relation: paths, attributes: [0, 1] },
      { relation: paths, attributes: [1, 2] },
    ];
    const longer = joinSymbolically(space, { positive, negative: [], comparisons: [], keep: [0, 2] });
    const next = Relation.fromRoot(space, 2, or(space.store, paths.root, ordered(longer, [0, 2]).root));
    if (next.root === paths.root) return next;
    paths = next;
  }
}

/**
 * All members of a strongly connected component reach the same values. Each such set is a BDD on block 1,
 * made from those of the components that follow, so that sets share their nodes and memory stays in
 * proportion to the result's BDD.
 */
function closeByComponents(
  space: Space,
  edges: Rows,
  sources: Rows,
  graph: Digraph,
  { count, of, members }: Components,
): Node {
  const { store } = space;
  const reach = new Int32Array(count);
  /** A value in each component. */
  const sample = new Int32Array(count);
  const listedFor = new Int32Array(count).fill(-1);
  const outerMark = store.mark();

  for (let component = 0, first = 0, end = 0; component < count; component++, first = end) {
    while (end < members.length && of[members[end]] === component) end++;
    sample[component] = sources.cells[members[first]];

    const successors: number[] = [];
    for (let i = first; i < end; i++) {
      for (let edge = graph.starts[members[i]]; edge < graph.starts[members[i] + 1]; edge++) {
        const next = graph.targets[edge] < 0 ? component : of[graph.targets[edge]];
        if (next === component || listedFor[next] === component) continue;
        listedFor[next] = component;
        successors.push(next);
      }
    }
    // The nearest come first, since a successor that an earlier one reaches has nothing to add.
    const mark = store.mark();
    let reached = FALSE;
    for (const next of successors.sort((a, b) => b - a)) {
      if (follow(space, reached, 1, sample[next]) === FALSE) reached = or(store, reached, reach[next]);
    }

    const direct = new RowBuffer(1);
    for (let i = first; i < end; i++) {
      for (let edge = graph.starts[members[i]]; edge < graph.starts[members[i] + 1]; edge++) {
        const code = edges.cells[edge * 2 + 1];
        if (follow(space, reached, 1, code) !== FALSE) continue;
        const at = direct.append();
        direct.cells[at] = code;
      }
    }
    reach[component] = store.release(mark, or(store, reached, encode(space, direct.sort(space.bits), 1)));
  }

  const leaves = of.map((component) => reach[component]);
  return store.release(outerMark, encode(space, sources, 0, leaves));
}

/** Numbers the values that have edges, so that the work does not depend on the size of the universe. */
function asDigraph({ cells, length }: Rows): { sources: Rows; graph: Digraph } {
  const codes = new Int32Array(length);
  const starts = new Int32Array(length + 1);
  let size = 0;
  for (let edge = 0; edge < length; edge++) {
    if (size > 0 && codes[size - 1] === cells[edge * 2]) continue;
    codes[size] = cells[edge * 2];
    starts[size++] = edge;
  }
  starts[size] = length;

  const sources = new Rows(1, size, codes.subarray(0, size));
  const index = sources.starts;
  const targets = new Int32Array(length);
  for (let edge = 0; edge < length; edge++) {
    const code = cells[edge * 2 + 1];
    const vertex = index ? index[Math.min(code, index.length - 1)] : sources.seek(0, 0, size, code);
    targets[edge] = vertex < size && codes[vertex] === code ? vertex : -1;
  }
  return { sources, graph: { starts: starts.subarray(0, size + 1), targets } };
}
