// A graph in plain arrays, for the algorithms that visit one edge at a time.

import type { Digraph } from '../../relation/components';
import type { Relation } from '../../relation/relation';
import { grouped } from '../../text/words';

export interface Link {
  readonly source: number;
  readonly target: number;
  /** The number of pairs that it stands for. */
  readonly count: number;
}

export interface WeightedGraph extends Digraph {
  /** Of each edge. If absent, all are 1. */
  readonly counts?: Int32Array | undefined;
}

const MOST_PAIRS = 50_000_000;
const PAGE = 1 << 18;

/** Its vertices are the codes of the universe. */
export function graphOfRelation(edges: Relation): WeightedGraph {
  if (edges.count > MOST_PAIRS)
    throw new Error(
      `This view takes up to ${grouped(MOST_PAIRS)} pairs. Select a part of the relation first.`,
    );
  const starts = new Int32Array(edges.space.size + 1);
  const targets = new Int32Array(edges.count);
  for (let from = 0; from < edges.count; from += PAGE) {
    const { cells, length } = edges.page(from, PAGE);
    for (let row = 0; row < length; row++) {
      starts[cells[row * 2] + 1]++;
      targets[from + row] = cells[row * 2 + 1];
    }
  }
  return { starts: summed(starts), targets };
}

export function graphOfLinks(size: number, links: readonly Link[]): WeightedGraph {
  const sorted = links.toSorted((a, b) => a.source - b.source || a.target - b.target);
  const starts = new Int32Array(size + 1);
  for (const { source } of sorted) starts[source + 1]++;
  return {
    starts: summed(starts),
    targets: Int32Array.from(sorted, ({ target }) => target),
    counts: Int32Array.from(sorted, ({ count }) => count),
  };
}

/** The links between parts of a graph. `partOf` gives each vertex's part, or -1 to leave it out. */
export function linksBetween(
  { starts, targets, counts }: WeightedGraph,
  parts: readonly (readonly number[])[],
  partOf: (vertex: number) => number,
): Link[] {
  const sums = new Int32Array(parts.length);
  return parts.flatMap((vertices, source) => {
    const reached: number[] = [];
    for (const vertex of vertices) {
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        const target = partOf(targets[edge]);
        if (target < 0) continue;
        if (sums[target] === 0) reached.push(target);
        sums[target] += counts?.[edge] ?? 1;
      }
    }
    return reached.map((target) => {
      const count = sums[target];
      sums[target] = 0;
      return { source, target, count };
    });
  });
}

function summed(sizes: Int32Array): Int32Array {
  for (let i = 1; i < sizes.length; i++) sizes[i] += sizes[i - 1];
  return sizes;
}
