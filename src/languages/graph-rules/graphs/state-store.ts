// Keeps each state once: a graph, a place in the control program, and what its variables hold.

import { remembered } from '../../../text/remembered';
import { isValue, type Vertex } from '../values/vertex';
import { grown, IntList } from './arrays';
import { Graph } from './graph';
import { HashIndex, NOT_FOUND } from './hash-index';
import { mix } from './hashing';
import { IsomorphismSearch, type Rooted } from './isomorphism';
import { PackedGraphs } from './packed-graphs';
import { Partition } from './partition';

/** States are numbered in the order in which they are stored. */
export type StoredState = number;

/** Where more states than this look alike, a search sorts them out sooner than trying each. */
const MOST_QUICK_TRIES = 8;

/** With its partitions, its events and the graph that it is compared with, the present graph costs about so many. */
const GRAPHS_IN_USE = 3;

/**
 * Hashes only propose a state. It is accepted when a mapping of the nodes has been checked, edge by edge. Three are tried:
 *
 * 1. The identity. Most states are reached again by the same changes in another order.
 * 2. The one that the completed partitions suggest. It fits unless a cell held nodes that are not symmetric.
 * 3. Any, by a search.
 */
export class StateStore {
  /** The nodes and edges of all graphs that have been looked up: a measure of work that is the same on every machine. */
  work = 0;
  private readonly packed = new PackedGraphs();
  private readonly controls = new IntList();
  private readonly byFingerprint = new HashIndex();
  private readonly byInvariant = new HashIndex();
  private readonly deepInvariantOf = remembered((state: StoredState) =>
    this.isomorphisms.deepInvariant(this.rooted(state)),
  );
  private readonly partition: Partition;
  private readonly isomorphisms = new IsomorphismSearch();
  /** For the present graph in a search, and for the stored one that it is compared with. */
  private readonly presentPartition: Partition;
  private readonly otherPartition: Partition;
  private place = new Int32Array(64);

  /** It works on `graph`. Nodes that rules create are numbered from `firstCreated`. */
  constructor(
    private readonly graph: Graph,
    private readonly firstCreated: Vertex,
    private readonly checksIsomorphism: boolean,
  ) {
    this.partition = new Partition(graph);
    this.presentPartition = new Partition(graph);
    this.otherPartition = new Partition(new Graph(graph.byLabel.length));
  }

  get size(): number {
    return this.controls.length;
  }

  get bytes(): number {
    return (
      GRAPHS_IN_USE * this.graph.bytes +
      this.packed.bytes +
      this.controls.bytes +
      this.byFingerprint.bytes +
      this.byInvariant.bytes
    );
  }

  controlOf(state: StoredState): number {
    return this.controls.cells[state];
  }

  /** Makes a graph that of a state, with its nodes as they were when it was stored. Returns what its variables hold. */
  load(state: StoredState, graph = this.graph): Vertex[] {
    graph.clear(this.firstCreated);
    return this.packed.unpack(state, graph);
  }

  /** The state of the graph as it is now. It is stored if it is new. */
  intern(control: number, held: readonly Vertex[]): StoredState {
    return this.lookUp(control, held, true);
  }

  /** The state of the graph as it is now, if it is stored. */
  find(control: number, held: readonly Vertex[]): StoredState | undefined {
    const state = this.lookUp(control, held, false);
    return state === NOT_FOUND ? undefined : state;
  }

  /** Stores the graph as it is now as a new state, which no lookup finds. */
  append(control: number, held: readonly Vertex[]): StoredState {
    this.packed.add(this.graph, held, this.graph.nodes.cells, this.placesOfNodes());
    this.controls.push(control);
    return this.size - 1;
  }

  private lookUp(control: number, held: readonly Vertex[], mayAdd: boolean): StoredState {
    const { graph, partition, byFingerprint } = this;
    this.work += graph.size;
    let fingerprint = mix(graph.fingerprint, control);
    for (const vertex of held) fingerprint = mix(fingerprint, vertex);
    for (
      let state = byFingerprint.first(fingerprint);
      state !== NOT_FOUND;
      state = byFingerprint.next(fingerprint)
    )
      if (this.controlOf(state) === control && this.packed.equals(state, graph, held)) return state;

    if (this.checksIsomorphism) {
      partition.reset(held);
      let invariant = mix(partition.invariant(), control);
      for (const vertex of held) if (vertex < 0 || isValue(vertex)) invariant = mix(invariant, vertex);
      const found = this.findIsomorphic(invariant, control, held);
      if (found !== NOT_FOUND || !mayAdd) return found;
      this.byInvariant.add(invariant, this.size);
      this.packed.add(graph, held, partition.order, partition.place);
    } else {
      if (!mayAdd) return NOT_FOUND;
      this.packed.add(graph, held, graph.nodes.cells, this.placesOfNodes());
    }
    byFingerprint.add(fingerprint, this.size);
    this.controls.push(control);
    return this.size - 1;
  }

  /** Leaves the partition complete. */
  private findIsomorphic(invariant: number, control: number, held: readonly Vertex[]): StoredState {
    const { graph, partition, byInvariant } = this;
    const wasDiscrete = partition.isDiscrete;
    partition.complete();
    let doubtful: StoredState[] | undefined;
    for (let state = byInvariant.first(invariant); state !== NOT_FOUND; state = byInvariant.next(invariant)) {
      if (this.controlOf(state) !== control) continue;
      const isWorthTrying = wasDiscrete || (doubtful?.length ?? 0) < MOST_QUICK_TRIES;
      if (isWorthTrying && this.packed.equals(state, graph, held, partition.order)) return state;
      if (wasDiscrete) continue;
      doubtful ??= [];
      doubtful.push(state);
    }
    return doubtful ? this.search(doubtful, held) : NOT_FOUND;
  }

  private search(candidates: readonly StoredState[], held: readonly Vertex[]): StoredState {
    const present = { partition: this.presentPartition, held };
    present.partition.reset(held);
    const wanted = this.isomorphisms.deepInvariant(present);
    this.work += this.graph.size * this.graph.nodes.length;
    for (const state of candidates) {
      if (this.deepInvariantOf(state) !== wanted) continue;
      const other = this.rooted(state);
      if (other.held.length === held.length && this.isomorphisms.areIsomorphic(present, other)) return state;
    }
    return NOT_FOUND;
  }

  private rooted(state: StoredState): Rooted {
    const partition = this.otherPartition;
    const held = this.load(state, partition.graph);
    partition.reset(held);
    return { partition, held };
  }

  private placesOfNodes(): Int32Array {
    const { nodes, colour } = this.graph;
    if (colour.length > this.place.length) this.place = grown(this.place, colour.length);
    for (let i = 0; i < nodes.length; i++) this.place[nodes.cells[i]] = i;
    return this.place;
  }
}
