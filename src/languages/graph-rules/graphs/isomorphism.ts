// Decides exactly whether two graphs are isomorphic, where refining their partitions has not settled it.

import { isValue, type Vertex } from '../values/vertex';
import { mix } from './hashing';
import { Partition } from './partition';

/** Singling out every node in turn costs the square of their number. */
const MOST_NODES_PROBED = 300;

/** A refined partition of a graph, with the vertices that variables hold. An isomorphism must carry those across too. */
export interface Rooted {
  readonly partition: Partition;
  readonly held: readonly Vertex[];
}

export class IsomorphismSearch {
  /** The first `used` are in use. */
  private readonly partitions: Partition[] = [];
  private used = 0;

  /** Tells apart most graphs that refinement cannot, such as a ring of six and two rings of three. */
  deepInvariant(rooted: Rooted): number {
    const open = rooted.partition.openNodes();
    if (open.length > MOST_NODES_PROBED) return rooted.partition.trace;
    let sum = 0;
    for (const node of open) {
      sum = (sum + mix(this.singled(rooted, node).partition.trace, 0)) | 0;
      this.used--;
    }
    return sum;
  }

  /** Whether an isomorphism maps each cell of the first partition to that of the second. */
  areIsomorphic(first: Rooted, second: Rooted): boolean {
    const { used } = this;
    try {
      return this.search(first, second);
    } finally {
      this.used = used;
    }
  }

  private search(first: Rooted, second: Rooted): boolean {
    if (first.partition.trace !== second.partition.trace) return false;
    if (first.partition.size !== second.partition.size) return false;
    if (first.partition.graph.edgeCount !== second.partition.graph.edgeCount) return false;
    if (isCarriedAcross(this.completed(first), this.completed(second))) return true;
    if (first.partition.isDiscrete || second.partition.isDiscrete) return false;

    const chosen = this.singled(first, first.partition.smallestOpenCell()[0]);
    // A node that is symmetric to one that has failed would fail too. Without this, k like parts would take k! tries.
    const failed: Rooted[] = [];
    for (const node of second.partition.smallestOpenCell()) {
      const tried = this.singled(second, node);
      const isWorthTrying =
        tried.partition.trace === chosen.partition.trace &&
        !failed.some((earlier) => this.areIsomorphic(earlier, tried));
      if (!isWorthTrying) this.used--;
      else if (this.areIsomorphic(chosen, tried)) return true;
      else failed.push(tried);
    }
    return false;
  }

  private singled(rooted: Rooted, node: Vertex): Rooted {
    const copy = this.copyOf(rooted);
    copy.partition.single(node);
    return copy;
  }

  private completed(rooted: Rooted): Rooted {
    const copy = this.copyOf(rooted);
    copy.partition.complete();
    return copy;
  }

  private copyOf({ partition, held }: Rooted): Rooted {
    if (this.used === this.partitions.length) this.partitions.push(new Partition(partition.graph));
    const copy = this.partitions[this.used++];
    copy.copy(partition);
    return { partition: copy, held };
  }
}

/** Whether mapping the nodes in their orders is an isomorphism. The graphs are of one size. */
function isCarriedAcross(first: Rooted, second: Rooted): boolean {
  const { graph, place } = first.partition;
  const { graph: other, order } = second.partition;
  const imageOf = (vertex: Vertex): Vertex => (vertex < 0 || isValue(vertex) ? vertex : order[place[vertex]]);
  if (first.held.some((vertex, i) => imageOf(vertex) !== second.held[i])) return false;
  for (let i = 0; i < graph.nodes.length; i++) {
    const node = graph.nodes.cells[i];
    for (const edge of graph.edgesFrom(node))
      if (other.find(imageOf(node), graph.label[edge], imageOf(graph.target[edge])) === 0) return false;
  }
  return true;
}
