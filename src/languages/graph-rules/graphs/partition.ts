// Sorts the nodes of a graph into cells, in a way that does not depend on their numbers.

import { isValue, type Vertex } from '../values/vertex';
import { grown } from './arrays';
import type { Graph } from './graph';
import { mix } from './hashing';

/** Up to this length, sorting by insertion is quickest. */
const SHORT_RUN = 24;

/**
 * A cell is a run of `order`, and is named by where it starts. An isomorphism maps each cell to the cell of the same name.
 * Nodes are told apart by hashes. If two of those collide, a cell stays coarser than it could be, which does no harm.
 */
export class Partition {
  order = new Int32Array(64);
  /** By node: its index in `order`. */
  place = new Int32Array(64);
  size = 0;
  /** A hash of every split so far. */
  trace = 0;
  private cellCount = 0;
  /** By node. */
  private cellOf = new Int32Array(64);
  /** By cell. */
  private cellEnd = new Int32Array(64);

  // Scratch space. Between calls, `keys` and `touchedCount` hold zeros.
  private keys = new Int32Array(64);
  private touchedCount = new Int32Array(64);
  private touchedCells = new Int32Array(64);
  private touchedCellCount = 0;
  /** The nodes whose new cells their neighbours have yet to learn of. */
  private moved = new Int32Array(64);
  private movedCount = 0;

  constructor(public graph: Graph) {}

  get isDiscrete(): boolean {
    return this.cellCount === this.size;
  }

  /** Starts again from the graph as it is now. A node in `held` differs from all others. */
  reset(held: readonly Vertex[]): void {
    const { nodes, colour } = this.graph;
    const size = nodes.length;
    this.makeRoom(size, colour.length);
    const { order, keys, cellOf } = this;
    for (let i = 0; i < size; i++) {
      const node = nodes.cells[i];
      order[i] = node;
      keys[node] = colour[node];
      cellOf[node] = 0;
    }
    for (let i = 0; i < held.length; i++) if (held[i] >= 0 && !isValue(held[i])) keys[held[i]] += mix(i, i);
    this.size = size;
    this.trace = 0;
    this.cellCount = Math.min(size, 1);
    this.cellEnd[0] = size;
    if (size > 0) this.split(0, 0);
    this.refine();
  }

  /** Gives a node a cell of its own. */
  single(node: Vertex): void {
    this.touch(node, 1);
    this.refine();
  }

  /** Singles nodes out until each has its own cell. The order then depends on those choices only if they were unlike. */
  complete(): void {
    for (let cell = 0; !this.isDiscrete; cell++)
      while (this.cellEnd[cell] > cell + 1) this.single(this.order[this.cellEnd[cell] - 1]);
  }

  /** The nodes of the first among the smallest cells that have several. */
  smallestOpenCell(): Vertex[] {
    let best = 0;
    let length = Infinity;
    for (let cell = 0; cell < this.size; cell = this.cellEnd[cell]) {
      const own = this.cellEnd[cell] - cell;
      if (own === 1 || own >= length) continue;
      best = cell;
      length = own;
    }
    return [...this.order.subarray(best, best + length)];
  }

  /** The nodes that share their cells. */
  openNodes(): Vertex[] {
    return [...this.order.subarray(0, this.size)].filter(
      (node) => this.cellEnd[this.cellOf[node]] > this.cellOf[node] + 1,
    );
  }

  /** A hash of the graph as the cells show it. It is the same for isomorphic graphs. */
  invariant(): number {
    const { firstLink, nextOut, label, target, colour } = this.graph;
    const { order, cellOf } = this;
    let sum = this.trace;
    for (let i = 0; i < this.size; i++) {
      const node = order[i];
      let hash = colour[node];
      for (let edge = firstLink[node]; edge !== 0; edge = nextOut[edge])
        hash = (hash + mix(label[edge], cellOf[target[edge]])) | 0;
      sum = (sum + mix(hash, cellOf[node])) | 0;
    }
    return sum;
  }

  /** Makes it equal to another, which may be of another graph. */
  copy(other: Partition): void {
    const { graph, size } = other;
    this.graph = graph;
    this.makeRoom(size, graph.colour.length);
    for (let i = 0; i < size; i++) {
      const node = other.order[i];
      this.order[i] = node;
      this.cellEnd[i] = other.cellEnd[i];
      this.place[node] = i;
      this.cellOf[node] = other.cellOf[node];
    }
    this.size = size;
    this.trace = other.trace;
    this.cellCount = other.cellCount;
  }

  /** Splits cells until the nodes of each have the same links into every cell. */
  private refine(): void {
    const { firstLink, firstIn, nextOut, nextIn, label, source, target } = this.graph;
    const { moved, cellOf, cellEnd, touchedCells, touchedCount } = this;
    do {
      for (let i = this.isDiscrete ? 0 : this.movedCount; i > 0; i--) {
        const node = moved[i - 1];
        const cell = cellOf[node];
        for (let edge = firstLink[node]; edge !== 0; edge = nextOut[edge])
          this.touch(target[edge], mix(label[edge], cell));
        for (let edge = firstIn[node]; edge !== 0; edge = nextIn[edge])
          this.touch(source[edge], mix(~label[edge], cell));
      }
      this.movedCount = 0;
      while (this.touchedCellCount > 0) {
        const cell = touchedCells[--this.touchedCellCount];
        const firstTouched = cellEnd[cell] - touchedCount[cell];
        touchedCount[cell] = 0;
        this.split(cell, firstTouched);
      }
    } while (this.movedCount > 0);
  }

  /** Adds to a node's key. The touched nodes of a cell gather at its end, so that a split costs only their number. */
  private touch(node: Vertex, hash: number): void {
    const cell = this.cellOf[node];
    const end = this.cellEnd[cell];
    if (end === cell + 1) return;
    this.keys[node] += hash;
    const { order, place, touchedCount } = this;
    const free = end - touchedCount[cell] - 1;
    const at = place[node];
    if (at > free) return;
    if (touchedCount[cell]++ === 0) this.touchedCells[this.touchedCellCount++] = cell;
    const other = order[free];
    order[at] = other;
    place[other] = at;
    order[free] = node;
    place[node] = free;
  }

  /** Splits a cell into its untouched nodes and a run for each key. All but the largest part count as moved. */
  private split(cell: number, firstTouched: number): void {
    const { order, place, keys, cellOf, cellEnd, moved } = this;
    const end = cellEnd[cell];
    this.sortByKey(firstTouched, end);
    let largest = cell;
    cellEnd[cell] = firstTouched;
    for (let start = firstTouched, at = start; at < end; start = at) {
      const key = keys[order[start]];
      for (; at < end && keys[order[at]] === key; at++) {
        const node = order[at];
        keys[node] = 0;
        cellOf[node] = start;
        place[node] = at;
      }
      cellEnd[start] = at;
      if (start > cell) this.cellCount++;
      if (at - start > cellEnd[largest] - largest) largest = start;
      this.trace = (this.trace + mix(key, start)) | 0;
    }
    for (let at = cell; at < largest; at++) moved[this.movedCount++] = order[at];
    for (let at = cellEnd[largest]; at < end; at++) moved[this.movedCount++] = order[at];
  }

  private sortByKey(start: number, end: number): void {
    const { order, keys } = this;
    // Shell's sort, which for a short run is plain insertion.
    let gap = 1;
    while (gap * SHORT_RUN < end - start) gap = 3 * gap + 1;
    for (; gap > 0; gap = ((gap - 1) / 3) | 0) {
      for (let i = start + gap; i < end; i++) {
        const node = order[i];
        const key = keys[node];
        let at = i;
        for (; at - gap >= start && keys[order[at - gap]] > key; at -= gap) order[at] = order[at - gap];
        order[at] = node;
      }
    }
  }

  private makeRoom(nodeCount: number, vertexCount: number): void {
    if (nodeCount > this.order.length)
      for (const list of ['order', 'cellEnd', 'touchedCount', 'touchedCells', 'moved'] as const)
        this[list] = grown(this[list], nodeCount);
    if (vertexCount > this.place.length)
      for (const list of ['place', 'cellOf', 'keys'] as const) this[list] = grown(this[list], vertexCount);
  }
}
