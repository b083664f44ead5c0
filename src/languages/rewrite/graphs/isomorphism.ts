// Decides exactly whether two graphs are isomorphic, where refining their partitions has not settled it.

import { mix } from './hashing';
import type { Partition } from './partition';
import { isValue, type Vertex } from './vertex';

/** Singling out every node in turn costs the square of their number. */
const MOST_NODES_PROBED = 300;

/** A refined partition of a graph, with the vertices that variables hold. An isomorphism must carry those across too. */
export interface Rooted {
  readonly partition: Partition;
  readonly held: readonly Vertex[];
}

/** Tells apart most graphs that refinement cannot, such as a ring of six and two rings of three. */
export function deepInvariant(rooted: Rooted): number {
  const open = rooted.partition.openNodes();
  if (open.length > MOST_NODES_PROBED) return rooted.partition.trace;
  return open.reduce((sum, node) => (sum + mix(singled(rooted, node).partition.trace, 0)) | 0, 0);
}

/** Whether an isomorphism maps each cell of the first partition to that of the second. */
export function areIsomorphic(first: Rooted, second: Rooted): boolean {
  if (first.partition.trace !== second.partition.trace) return false;
  if (first.partition.size !== second.partition.size) return false;
  if (first.partition.graph.edgeCount !== second.partition.graph.edgeCount) return false;
  if (isCarriedAcross(completed(first), completed(second))) return true;
  if (first.partition.isDiscrete || second.partition.isDiscrete) return false;

  const chosen = singled(first, first.partition.smallestOpenCell()[0]);
  // A node that is symmetric to one that has failed would fail too. Without this, k like parts would take k! tries.
  const failed: Rooted[] = [];
  for (const node of second.partition.smallestOpenCell()) {
    const tried = singled(second, node);
    if (tried.partition.trace !== chosen.partition.trace) continue;
    if (failed.some((earlier) => areIsomorphic(earlier, tried))) continue;
    if (areIsomorphic(chosen, tried)) return true;
    failed.push(tried);
  }
  return false;
}

function singled({ partition, held }: Rooted, node: Vertex): Rooted {
  const copy = partition.copy();
  copy.single(node);
  return { partition: copy, held };
}

function completed({ partition, held }: Rooted): Rooted {
  const copy = partition.copy();
  copy.complete();
  return { partition: copy, held };
}

/** Whether mapping the nodes in their orders is an isomorphism. The graphs are of one size. */
function isCarriedAcross(first: Rooted, second: Rooted): boolean {
  const { graph, place } = first.partition;
  const { graph: other, order } = second.partition;
  const imageOf = (vertex: Vertex): Vertex => (vertex < 0 || isValue(vertex) ? vertex : order[place[vertex]]);
  return (
    first.held.every((vertex, i) => imageOf(vertex) === second.held[i]) &&
    graph
      .listNodes()
      .every((node) =>
        graph
          .edgesFrom(node)
          .every((edge) => other.find(imageOf(node), graph.label[edge], imageOf(graph.target[edge])) !== 0),
      )
  );
}
