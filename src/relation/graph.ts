// A binary relation as a graph. These work on whole relations, so that their cost does not grow with the number of pairs.

import { ordered } from './arrange';
import { closure } from './closure';
import { joinAll, subtract } from './join/join';
import { plain, Relation, type LabelledRelation } from './relation';
import { setOf } from './set';
import { union } from './union';
import type { Code } from './universe';

export type Direction = 'out' | 'in' | 'both';

export const as = (relation: Relation, ...attributes: number[]): LabelledRelation => ({
  relation,
  attributes,
});

export function unite(relations: readonly Relation[]): Relation {
  const [{ space, arity }] = relations;
  return ordered(union(space, relations.map(plain)), arity === 1 ? [0] : [0, 1]);
}

export function nodesOf(edges: Relation): Relation {
  return unite([ordered(plain(edges), [0]), ordered(plain(edges), [1])]);
}

export function neighbours(edges: Relation, nodes: Relation, direction: Direction): Relation {
  const step = (from: number, to: number): Relation =>
    joinAll(edges.space, [as(edges, from, to), as(nodes, 0)], [1]).relation;
  if (direction === 'both') return unite([step(0, 1), step(1, 0)]);
  return direction === 'out' ? step(0, 1) : step(1, 0);
}

export function between(edges: Relation, sources: Relation, targets = sources): Relation {
  return ordered(joinAll(edges.space, [plain(edges), as(sources, 0), as(targets, 1)]), [0, 1]);
}

/** The nodes at each distance from `start`, up to `depth` or until `enough` says so. */
export function rings(
  edges: Relation,
  start: Relation,
  direction: Direction,
  depth: number,
  enough?: (ring: Relation) => boolean,
): Relation[] {
  const { space } = edges;
  const found = [start];
  for (let seen = found[0]; found.length <= depth && !enough?.(found[found.length - 1]);) {
    const next = subtract(
      space,
      plain(neighbours(edges, found[found.length - 1], direction)),
      plain(seen),
    ).relation;
    if (next.isEmpty) break;
    found.push(next);
    seen = unite([seen, next]);
  }
  return found;
}

/** A shortest path of at least one step. Of several, the one that takes the first name at each step back. */
export function shortestPath(edges: Relation, from: Code, to: Code): Code[] | undefined {
  const { space } = edges;
  const before = (ring: Relation, code: Code): Code | undefined =>
    joinAll(space, [as(ring, 0), as(edges, 0, 1), as(Relation.single(space, [code]), 1)], [0])
      .relation.page(0, 1)
      .cells.at(0);
  const path = [to];
  for (const ring of rings(
    edges,
    Relation.single(space, [from]),
    'out',
    Infinity,
    (last) => before(last, to) !== undefined,
  ).reverse()) {
    const previous = before(ring, path[path.length - 1]);
    if (previous === undefined) return undefined;
    path.push(previous);
  }
  return path.reverse();
}

export function onCycles(edges: Relation): Relation {
  return ordered(joinAll(edges.space, [plain(edges), as(closure(edges), 1, 0)]), [0, 1]);
}

/** Drops each edge beside which a path leads through a node on no cycle with either end. All that could be reached still can. */
export function withoutImplied(edges: Relation): Relation {
  const { space } = edges;
  const reach = closure(edges);
  const below = ordered(subtract(space, as(reach, 0, 1), as(reach, 1, 0)), [0, 1]);
  const implied = joinAll(space, [plain(edges), as(below, 0, 2), as(below, 2, 1)], [0, 1]);
  return ordered(subtract(space, plain(edges), implied), [0, 1]);
}

/** The number of edges at each node, among the first million. */
export function degreesOf(edges: Relation): Int32Array {
  const degrees = new Int32Array(edges.space.size);
  for (const code of edges.page(0, 1 << 20).cells) degrees[code]++;
  return degrees;
}

/** The `count` nodes nearest to `centre`; of equally near ones, the best connected. */
export function nearest(edges: Relation, centre: Code, count: number, degrees: Int32Array): Relation {
  let seen = 0;
  const all = rings(edges, Relation.single(edges.space, [centre]), 'both', Infinity, (ring) => {
    seen += ring.count;
    return seen >= count;
  });
  return setOf(
    edges.space,
    all.flatMap((ring) => [...ring.rows.cells].sort((a, b) => degrees[b] - degrees[a])).slice(0, count),
  );
}
