// The graph that rules match and change. Changes are made in place, and can be undone.

import { isValue, type Vertex } from '../values/vertex';
import { grown, IntList } from './arrays';
import { mix } from './hashing';
import type { Label } from './labels';

/** Edges are numbered from 1, and a number is used again once its edge is removed. */
export type Edge = number;

export const ADDED_EDGE = 0;
export const REMOVED_EDGE = 1;
export const ADDED_NODE = 2;
export const REMOVED_NODE = 3;
const OPPOSITES = [REMOVED_EDGE, ADDED_EDGE, REMOVED_NODE, ADDED_NODE];

/** An entry of the journal is its kind, then a source, a label and a target. That of a node has only the source. */
export const JOURNAL_ENTRY = 4;

const OUTWARD = -3;
const INWARD = -5;
const LOOP = -7;

/**
 * A simple graph: there is at most one edge for a source, a label and a target.
 *
 * An edge is a *link* if it joins two nodes. Otherwise it is one of its source's *own*: a loop, such as a type or a flag,
 * or an attribute. Each kind has a chain from the source, so that a hub's many links do not hide its few labels.
 * Chains end in 0. Arrays are replaced when they grow, which only a change can make them do.
 */
export class Graph {
  // By edge.
  source = new Int32Array(64);
  label = new Int32Array(64);
  target = new Int32Array(64);
  nextOut = new Int32Array(64);
  nextIn = new Int32Array(64);
  private previousOut = new Int32Array(64);
  private previousIn = new Int32Array(64);
  private placeInLabel = new Int32Array(64);

  // By vertex. `firstIn` leads to a node's links and to a value's attributes.
  firstLink = new Int32Array(64);
  firstOwn = new Int32Array(64);
  firstIn = new Int32Array(64);
  /** A hash of what can be seen from a node: its own edges, and the labels of its links. */
  colour = new Int32Array(64);
  private outDegree = new Int32Array(64);
  private inDegree = new Int32Array(64);
  /** One more than its index in `nodes`, or 0. */
  private placeInNodes = new Int32Array(64);

  readonly nodes = new IntList();
  readonly byLabel: readonly IntList[];
  readonly journal = new IntList();
  edgeCount = 0;
  /** Above all its nodes. */
  nextNode: Vertex = 0;
  /** A hash of the nodes and edges as they are numbered. */
  fingerprint = 0;

  private edgesMade = 0;
  /** The head of a chain of removed edges, through `nextOut`. */
  private spareEdge: Edge = 0;

  constructor(labelCount: number) {
    this.byLabel = Array.from({ length: labelCount }, () => new IntList());
  }

  get size(): number {
    return this.nodes.length + this.edgeCount;
  }

  /** Those of its arrays by edge and by vertex. */
  get bytes(): number {
    return 9 * this.source.byteLength + 8 * this.firstIn.byteLength;
  }

  hasNode(node: Vertex): boolean {
    return node >= 0 && node < this.placeInNodes.length && this.placeInNodes[node] !== 0;
  }

  /** A value that no edge has yet led to lies beyond the arrays. */
  firstInto(vertex: Vertex): Edge {
    return vertex < this.firstIn.length ? this.firstIn[vertex] : 0;
  }

  /** 0 if there is no such edge. */
  find(source: Vertex, label: Label, target: Vertex): Edge {
    const isOwn = source === target || isValue(target);
    const labels = this.label;
    if (isOwn || this.outDegree[source] <= this.inDegree[target]) {
      const { nextOut, target: targets } = this;
      let edge = isOwn ? this.firstOwn[source] : this.firstLink[source];
      while (edge !== 0 && (labels[edge] !== label || targets[edge] !== target)) edge = nextOut[edge];
      return edge;
    }
    const { nextIn, source: sources } = this;
    let edge = this.firstIn[target];
    while (edge !== 0 && (labels[edge] !== label || sources[edge] !== source)) edge = nextIn[edge];
    return edge;
  }

  /** All edges that start or end at a node. */
  edgesAt(node: Vertex): Edge[] {
    const edges = this.edgesFrom(node);
    for (let edge = this.firstIn[node]; edge !== 0; edge = this.nextIn[edge]) edges.push(edge);
    return edges;
  }

  edgesFrom(node: Vertex): Edge[] {
    const edges: Edge[] = [];
    for (let edge = this.firstOwn[node]; edge !== 0; edge = this.nextOut[edge]) edges.push(edge);
    for (let edge = this.firstLink[node]; edge !== 0; edge = this.nextOut[edge]) edges.push(edge);
    return edges;
  }

  listNodes(): Vertex[] {
    return [...this.nodes.cells.subarray(0, this.nodes.length)];
  }

  addNode(node: Vertex): void {
    // The entry keeps `nextNode`, so that undoing leaves no trace in the numbers of later nodes.
    this.note(ADDED_NODE, node, 0, this.nextNode);
    this.insertNode(node);
  }

  /** With all its edges. */
  removeNode(node: Vertex): void {
    if (!this.hasNode(node)) return;
    while (this.firstOwn[node] !== 0) this.remove(this.firstOwn[node]);
    while (this.firstLink[node] !== 0) this.remove(this.firstLink[node]);
    while (this.firstIn[node] !== 0) this.remove(this.firstIn[node]);
    this.note(REMOVED_NODE, node, 0, 0);
    this.dropNode(node);
  }

  addEdge(source: Vertex, label: Label, target: Vertex): void {
    if (this.find(source, label, target) !== 0) return;
    this.note(ADDED_EDGE, source, label, target);
    this.insertEdge(source, label, target);
  }

  removeEdge(source: Vertex, label: Label, target: Vertex): void {
    const edge = this.find(source, label, target);
    if (edge !== 0) this.remove(edge);
  }

  remove(edge: Edge): void {
    this.note(REMOVED_EDGE, this.source[edge], this.label[edge], this.target[edge]);
    this.dropEdge(edge);
  }

  /** Takes back the changes made since the journal had this length. */
  undoTo(length: number): void {
    const { journal } = this;
    const { cells } = journal;
    for (let at = journal.length - JOURNAL_ENTRY; at >= length; at -= JOURNAL_ENTRY) {
      const kind = cells[at];
      const source = cells[at + 1];
      if (kind === ADDED_EDGE) this.dropEdge(this.find(source, cells[at + 2], cells[at + 3]));
      else if (kind === REMOVED_EDGE) this.insertEdge(source, cells[at + 2], cells[at + 3]);
      else if (kind === REMOVED_NODE) this.insertNode(source);
      else {
        this.dropNode(source);
        this.nextNode = cells[at + 3];
      }
    }
    journal.length = length;
  }

  /** Takes back a part of the journal by making the opposite changes, which join the journal. */
  counter(start: number, end: number): void {
    const entries = this.journal.cells.slice(start, end);
    for (let at = entries.length - JOURNAL_ENTRY; at >= 0; at -= JOURNAL_ENTRY)
      this.change(OPPOSITES[entries[at]], entries, at);
  }

  /** Makes the changes in a part of another graph's journal. */
  repeat(entries: Int32Array): void {
    for (let at = 0; at < entries.length; at += JOURNAL_ENTRY) this.change(entries[at], entries, at);
    this.journal.length = 0;
  }

  private change(kind: number, entries: Int32Array, at: number): void {
    if (kind === ADDED_EDGE) this.addEdge(entries[at + 1], entries[at + 2], entries[at + 3]);
    else if (kind === REMOVED_EDGE) this.removeEdge(entries[at + 1], entries[at + 2], entries[at + 3]);
    else if (kind === ADDED_NODE) this.addNode(entries[at + 1]);
    else this.removeNode(entries[at + 1]);
  }

  /** Leaves no nodes and no journal. New nodes are numbered from `nextNode`, or after the highest that is inserted. */
  clear(nextNode: Vertex): void {
    const { nodes, firstIn, byLabel, label, target } = this;
    for (let edge = 1; edge <= this.edgesMade; edge++) {
      firstIn[target[edge]] = 0;
      byLabel[label[edge]].length = 0;
    }
    for (let i = 0; i < nodes.length; i++) this.placeInNodes[nodes.cells[i]] = 0;
    nodes.length = 0;
    this.journal.length = 0;
    this.edgeCount = 0;
    this.edgesMade = 0;
    this.spareEdge = 0;
    this.fingerprint = 0;
    this.nextNode = nextNode;
  }

  /** Hands the journal over, and starts a new one. What has changed so far can no longer be undone. */
  takeJournal(): Int32Array {
    const { cells } = this.journal;
    this.journal.cells = new IntList().cells;
    this.journal.length = 0;
    return cells;
  }

  /** Adds a node that is not there, without an entry in the journal. */
  insertNode(node: Vertex): void {
    if (node >= this.firstIn.length) this.growVertices(node);
    this.nodes.push(node);
    this.placeInNodes[node] = this.nodes.length;
    this.firstLink[node] = 0;
    this.firstOwn[node] = 0;
    this.outDegree[node] = 0;
    this.inDegree[node] = 0;
    this.colour[node] = 0;
    this.fingerprint ^= mix(node, LOOP);
    if (node >= this.nextNode) this.nextNode = node + 2;
  }

  /** Adds an edge that is not there, without an entry in the journal. */
  insertEdge(source: Vertex, label: Label, target: Vertex): void {
    if (target >= this.firstIn.length) this.growVertices(target);
    const edge = this.newEdge();
    this.source[edge] = source;
    this.label[edge] = label;
    this.target[edge] = target;

    const first = source === target || isValue(target) ? this.firstOwn : this.firstLink;
    this.nextOut[edge] = first[source];
    this.previousOut[edge] = 0;
    this.previousOut[first[source]] = edge;
    first[source] = edge;
    if (source !== target) {
      const { firstIn } = this;
      this.nextIn[edge] = firstIn[target];
      this.previousIn[edge] = 0;
      this.previousIn[firstIn[target]] = edge;
      firstIn[target] = edge;
    }
    const withLabel = this.byLabel[label];
    this.placeInLabel[edge] = withLabel.length;
    withLabel.push(edge);
    this.tally(source, label, target, 1);
  }

  private dropEdge(edge: Edge): void {
    const source = this.source[edge];
    const label = this.label[edge];
    const target = this.target[edge];

    const { nextOut, previousOut } = this;
    previousOut[nextOut[edge]] = previousOut[edge];
    if (previousOut[edge] !== 0) nextOut[previousOut[edge]] = nextOut[edge];
    else (source === target || isValue(target) ? this.firstOwn : this.firstLink)[source] = nextOut[edge];
    if (source !== target) {
      const { nextIn, previousIn } = this;
      previousIn[nextIn[edge]] = previousIn[edge];
      if (previousIn[edge] !== 0) nextIn[previousIn[edge]] = nextIn[edge];
      else this.firstIn[target] = nextIn[edge];
    }
    const withLabel = this.byLabel[label];
    const last = withLabel.cells[--withLabel.length];
    withLabel.cells[this.placeInLabel[edge]] = last;
    this.placeInLabel[last] = this.placeInLabel[edge];

    nextOut[edge] = this.spareEdge;
    this.spareEdge = edge;
    this.tally(source, label, target, -1);
  }

  /** Keeps the counts and hashes up to date. `sign` is 1 for an edge that comes, and -1 for one that goes. */
  private tally(source: Vertex, label: Label, target: Vertex, sign: number): void {
    const { colour } = this;
    this.edgeCount += sign;
    if (source === target || isValue(target)) {
      const hash = mix(label, source === target ? LOOP : target);
      colour[source] += Math.imul(sign, hash);
      this.fingerprint ^= mix(hash, source);
    } else {
      const hash = mix(label, OUTWARD);
      colour[source] += Math.imul(sign, hash);
      colour[target] += Math.imul(sign, mix(label, INWARD));
      this.outDegree[source] += sign;
      this.inDegree[target] += sign;
      this.fingerprint ^= mix(hash ^ target, source);
    }
  }

  private dropNode(node: Vertex): void {
    const { nodes, placeInNodes } = this;
    const last = nodes.cells[--nodes.length];
    nodes.cells[placeInNodes[node] - 1] = last;
    placeInNodes[last] = placeInNodes[node];
    placeInNodes[node] = 0;
    this.fingerprint ^= mix(node, LOOP);
  }

  private note(kind: number, source: Vertex, label: Label, target: Vertex): void {
    const { journal } = this;
    journal.push(kind);
    journal.push(source);
    journal.push(label);
    journal.push(target);
  }

  private newEdge(): Edge {
    const spare = this.spareEdge;
    if (spare !== 0) {
      this.spareEdge = this.nextOut[spare];
      return spare;
    }
    this.edgesMade++;
    if (this.edgesMade === this.source.length) this.growEdges();
    return this.edgesMade;
  }

  private growEdges(): void {
    const columns = [
      'source',
      'label',
      'target',
      'nextOut',
      'nextIn',
      'previousOut',
      'previousIn',
      'placeInLabel',
    ] as const;
    for (const column of columns) this[column] = grown(this[column], 0);
  }

  private growVertices(vertex: Vertex): void {
    const columns = [
      'firstLink',
      'firstOwn',
      'firstIn',
      'colour',
      'outDegree',
      'inDegree',
      'placeInNodes',
    ] as const;
    for (const column of columns) this[column] = grown(this[column], vertex + 2);
  }
}
