// A small set of edges without which a graph has no cycle. Finding the smallest is NP-hard, so this is a search:
// put the vertices in a row in which few edges point backwards, and then keep those that close no cycle after all.

import { findComponents } from '../../relation/components';
import { sequence } from '../../relation/space';
import { graphOfLinks, type Link } from './weighted-graph';

const MOST_ROUNDS = 30;
/** Edges that may be visited, in each of the two phases. */
const WORK = 2e7;

interface Neighbour {
  readonly vertex: number;
  /** What it costs to move from before this neighbour to behind it. */
  readonly cost: number;
}

export function feedbackLinks(size: number, links: readonly Link[]): Link[] {
  const ranks = feedbackRanks(size, links);
  const successors = sequence(size).map((): number[] => []);
  for (const link of links) if (!isBackward(link, ranks)) successors[link.source].push(link.target);

  const visitedIn = new Int32Array(size).fill(-1);
  let work = 0;
  function reaches(from: number, to: number, search: number): boolean {
    const pending = [from];
    for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
      if (vertex === to) return true;
      work += successors[vertex].length;
      for (const next of successors[vertex]) {
        if (visitedIn[next] !== search) pending.push(next);
        visitedIn[next] = search;
      }
    }
    return false;
  }

  const heaviestFirst = links.filter((link) => isBackward(link, ranks)).sort((a, b) => b.count - a.count);
  return heaviestFirst.filter(({ source, target }, search) => {
    const closesCycle = work > WORK || reaches(target, source, search);
    if (!closesCycle) successors[source].push(target);
    return closesCycle;
  });
}

/** The place of each vertex in a row in which few edges point backwards. */
export function feedbackRanks(size: number, links: readonly Link[]): Float64Array {
  const neighbours = sequence(size).map((): Neighbour[] => []);
  for (const { source, target, count } of links.filter((link) => link.source !== link.target)) {
    neighbours[source].push({ vertex: target, cost: count });
    neighbours[target].push({ vertex: source, cost: -count });
  }
  const surplus = neighbours.map((all) => all.reduce((sum, { cost }) => sum + cost, 0));
  const bySurplus = sequence(size).sort((a, b) => surplus[b] - surplus[a]);
  const depthFirst = [...findComponents(graphOfLinks(size, links)).members].reverse();

  const rounds = Math.min(MOST_ROUNDS, Math.floor(WORK / (8 * links.length + 1)));
  const weightOf = (ranks: Float64Array): number =>
    links.reduce((sum, link) => sum + (isBackward(link, ranks) ? link.count : 0), 0);
  const [one, other] = [bySurplus, depthFirst].map((row) => sifted(row, neighbours, rounds));
  return weightOf(other) < weightOf(one) ? other : one;
}

function isBackward({ source, target }: Link, ranks: Float64Array): boolean {
  return ranks[source] >= ranks[target];
}

/** Moves each vertex in turn to the gap between its neighbours where it costs least. */
function sifted(row: number[], neighbours: readonly Neighbour[][], rounds: number): Float64Array {
  const ranks = new Float64Array(row.length);
  const renumber = (): void =>
    row.forEach((vertex, rank) => {
      ranks[vertex] = rank;
    });
  renumber();
  for (let round = 0, moved = true; moved && round < rounds; round++) {
    moved = false;
    for (const vertex of row) {
      const better = betterRank(ranks[vertex], neighbours[vertex], ranks);
      if (better === undefined) continue;
      ranks[vertex] = better;
      moved = true;
    }
    row.sort((a, b) => ranks[a] - ranks[b]);
    renumber();
  }
  return ranks;
}

function betterRank(rank: number, neighbours: Neighbour[], ranks: Float64Array): number | undefined {
  if (neighbours.length === 0) return undefined;
  const sorted = neighbours.sort((a, b) => ranks[a.vertex] - ranks[b.vertex]);
  let best = { cost: 0, rank: ranks[sorted[0].vertex] - 1 };
  let cost = 0;
  let presentCost = 0;
  sorted.forEach((neighbour, i) => {
    const passed = ranks[neighbour.vertex];
    const next = i + 1 < sorted.length ? ranks[sorted[i + 1].vertex] : passed + 2;
    cost += neighbour.cost;
    if (passed < rank) presentCost = cost;
    if (next > passed && cost < best.cost) best = { cost, rank: (passed + next) / 2 };
  });
  return best.cost < presentCost ? best.rank : undefined;
}
