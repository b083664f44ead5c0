// A tangle is a largest set of nodes that all lie on cycles with each other.

import { findComponents } from '../../relation/components';
import { groupedBy } from '../../text/groups';
import { sortedNaturally } from '../../text/natural-order';
import { graphOfLinks, linksBetween, type Link, type WeightedGraph } from './weighted-graph';

/** Edges that the search for a shortest cycle may visit. After that, the shortest so far has to do. */
const CYCLE_WORK = 2e8;

export class Tangle {
  private found: Link[] | undefined;

  constructor(
    private readonly graph: WeightedGraph,
    readonly vertices: readonly number[],
  ) {}

  /** Its edges, with their ends as places in `vertices`. */
  links(): Link[] {
    const places = new Map(this.vertices.map((vertex, place) => [vertex, place]));
    const parts = this.vertices.map((vertex) => [vertex]);
    this.found ??= linksBetween(this.graph, parts, (vertex) => places.get(vertex) ?? -1);
    return this.found;
  }

  edgeCount(): number {
    const { starts, targets } = this.graph;
    const inside = new Set(this.vertices);
    let count = 0;
    for (const vertex of this.vertices)
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
        if (inside.has(targets[edge])) count++;
    return count;
  }

  /** As places in `vertices`. An edge from a vertex to itself counts only where the vertex is alone. */
  shortestCycle(): number[] {
    const size = this.vertices.length;
    if (size === 1) return [0];
    const { starts, targets } = graphOfLinks(size, this.links());
    const reachedFrom = new Int32Array(size).fill(-1);
    const before = new Int32Array(size);
    let work = 0;

    /** The last vertex of a cycle from `start` that is shorter than `limit`. Cycles through earlier vertices are known. */
    function closer(start: number, limit: number): number | undefined {
      let ring = [start];
      for (let length = 1; length < limit && ring.length > 0; length++) {
        const next: number[] = [];
        for (const vertex of ring) {
          work += starts[vertex + 1] - starts[vertex];
          for (const target of targets.subarray(starts[vertex], starts[vertex + 1])) {
            if (target === start && vertex !== start) return vertex;
            if (target <= start || reachedFrom[target] === start) continue;
            reachedFrom[target] = start;
            before[target] = vertex;
            next.push(target);
          }
        }
        ring = next;
      }
      return undefined;
    }

    let best: number[] = [];
    for (let start = 0; start < size && best.length !== 2 && work < CYCLE_WORK; start++) {
      const last = closer(start, best.length || Infinity);
      if (last === undefined) continue;
      best = [last];
      while (best[best.length - 1] !== start) best.push(before[best[best.length - 1]]);
      best.reverse();
    }
    return best;
  }
}

/** The largest first. Those of one size, and the vertices of each, are in the natural order of their names. */
export function findTangles(graph: WeightedGraph, nameOf: (vertex: number) => string): Tangle[] {
  const { starts, targets } = graph;
  const { of } = findComponents(graph);
  const hasLoop = (vertex: number): boolean =>
    targets.subarray(starts[vertex], starts[vertex + 1]).includes(vertex);
  const tangles = [...groupedBy(of.keys(), (vertex) => of[vertex]).values()]
    .filter((vertices) => vertices.length > 1 || hasLoop(vertices[0]))
    .map((vertices) => sortedNaturally(vertices, nameOf));
  return sortedNaturally(tangles, ([first]) => nameOf(first))
    .sort((a, b) => b.length - a.length)
    .map((vertices) => new Tangle(graph, vertices));
}
