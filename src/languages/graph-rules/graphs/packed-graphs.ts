// Many graphs, each as a short run of bytes.

import { isValue, type Vertex } from '../values/vertex';
import { grown, IntList } from './arrays';
import type { Graph } from './graph';

const FIRST_CHUNK_BYTES = 2 ** 16;
const MOST_CHUNK_BYTES = 2 ** 24;
const MOST_BYTES_PER_NUMBER = 5;

/** Added to what a variable holds, which may be UNSET or DELETED, so that no number is negative. */
const HELD_OFFSET = 2;

/**
 * A graph is packed as numbers of seven bits to a byte:
 *
 *     the counts of nodes, edges and variables; each node; what each variable holds;
 *     for each node, the label + 1 and the target of each edge from it, then 0.
 *
 * After the list of nodes, a node is written as twice its index in that list. So the rest describes the graph's shape, and
 * can be held against another graph under any order of that graph's nodes.
 */
export class PackedGraphs {
  private readonly chunks: Uint8Array[] = [];
  private readonly chunkOf = new IntList();
  private readonly offsetOf = new IntList();
  private chunkBytes = 0;
  private used = 0;

  // Where the next number is read or written.
  private chunk: Uint8Array = new Uint8Array(0);
  private at = 0;
  /** The nodes of the graph that was read last. */
  private nodes = new Int32Array(64);

  get bytes(): number {
    return this.chunkBytes + this.chunkOf.bytes + this.offsetOf.bytes;
  }

  /** Returns its number. `order` has the graph's nodes, and `place` gives each one's index there. */
  add(graph: Graph, held: readonly Vertex[], order: Int32Array, place: Int32Array): number {
    const nodeCount = graph.nodes.length;
    this.startWriting(MOST_BYTES_PER_NUMBER * (3 + 2 * nodeCount + held.length + 2 * graph.edgeCount));
    const { chunk } = this;
    let at = write(chunk, this.at, nodeCount);
    at = write(chunk, at, graph.edgeCount);
    at = write(chunk, at, held.length);
    for (let i = 0; i < nodeCount; i++) at = write(chunk, at, order[i] >> 1);
    for (const vertex of held)
      at = write(chunk, at, HELD_OFFSET + (vertex < 0 || isValue(vertex) ? vertex : 2 * place[vertex]));
    const { firstOwn, firstLink, nextOut, label, target } = graph;
    for (let i = 0; i < nodeCount; i++) {
      for (let edge = firstOwn[order[i]]; edge !== 0; edge = nextOut[edge])
        at = write(chunk, write(chunk, at, label[edge] + 1), isValue(target[edge]) ? target[edge] : 2 * i);
      for (let edge = firstLink[order[i]]; edge !== 0; edge = nextOut[edge])
        at = write(chunk, write(chunk, at, label[edge] + 1), 2 * place[target[edge]]);
      chunk[at++] = 0;
    }
    this.used = at;
    return this.chunkOf.length - 1;
  }

  /** Fills an empty graph, and returns what the variables hold. */
  unpack(number: number, graph: Graph): Vertex[] {
    this.startReading(number);
    const nodeCount = this.read();
    this.read();
    const heldCount = this.read();
    const nodes = this.readNodes(nodeCount);
    for (let i = 0; i < nodeCount; i++) graph.insertNode(nodes[i]);
    const held: Vertex[] = [];
    for (let i = 0; i < heldCount; i++) held.push(vertexIn(nodes, this.read() - HELD_OFFSET));
    for (let i = 0; i < nodeCount; i++)
      for (let label = this.read(); label !== 0; label = this.read())
        graph.insertEdge(nodes[i], label - 1, vertexIn(nodes, this.read()));
    return held;
  }

  /** Whether the packed graph becomes `graph` when its nodes are replaced by those in `order`, or kept if there is none. */
  equals(number: number, graph: Graph, held: readonly Vertex[], order?: Int32Array): boolean {
    this.startReading(number);
    const nodeCount = this.read();
    if (nodeCount !== graph.nodes.length || this.read() !== graph.edgeCount || this.read() !== held.length)
      return false;
    const own = this.readNodes(nodeCount);
    const nodes = order ?? own;
    if (!order) for (let i = 0; i < nodeCount; i++) if (!graph.hasNode(own[i])) return false;
    for (const vertex of held) if (vertex !== vertexIn(nodes, this.read() - HELD_OFFSET)) return false;
    for (let i = 0; i < nodeCount; i++)
      for (let label = this.read(); label !== 0; label = this.read())
        if (graph.find(nodes[i], label - 1, vertexIn(nodes, this.read())) === 0) return false;
    return true;
  }

  private readNodes(count: number): Int32Array {
    if (count > this.nodes.length) this.nodes = grown(this.nodes, count);
    const { nodes } = this;
    for (let i = 0; i < count; i++) nodes[i] = 2 * this.read();
    return nodes;
  }

  private startReading(number: number): void {
    this.chunk = this.chunks[this.chunkOf.cells[number]];
    this.at = this.offsetOf.cells[number];
  }

  private startWriting(mostBytes: number): void {
    const { chunks } = this;
    if (chunks.length === 0 || this.used + mostBytes > chunks[chunks.length - 1].length) {
      const usual = Math.min(MOST_CHUNK_BYTES, FIRST_CHUNK_BYTES + this.chunkBytes);
      chunks.push(new Uint8Array(Math.max(usual, 4 * mostBytes)));
      this.chunkBytes += chunks[chunks.length - 1].length;
      this.used = 0;
    }
    this.chunkOf.push(chunks.length - 1);
    this.offsetOf.push(this.used);
    this.startReading(this.chunkOf.length - 1);
  }

  private read(): number {
    const byte = this.chunk[this.at++];
    return byte < 0x80 ? byte : this.readRest(byte);
  }

  private readRest(first: number): number {
    let number = first & 0x7f;
    for (let shift = 7, byte = first; byte >= 0x80; shift += 7) {
      byte = this.chunk[this.at++];
      number |= (byte & 0x7f) << shift;
    }
    return number;
  }
}

/** Returns where the next number goes. */
function write(chunk: Uint8Array, at: number, number: number): number {
  chunk[at] = number;
  return number < 0x80 ? at + 1 : writeLong(chunk, at, number);
}

function writeLong(chunk: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number;
  for (; rest >= 0x80; rest >>>= 7) chunk[at++] = rest | 0x80;
  chunk[at] = rest;
  return at + 1;
}

function vertexIn(nodes: Int32Array, packed: number): Vertex {
  return packed < 0 || isValue(packed) ? packed : nodes[packed >> 1];
}
