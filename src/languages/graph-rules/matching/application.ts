// Changes the graph as an event says.

import type { Graph } from '../graphs/graph';
import { typeOfNode } from '../graphs/multiplicities';
import type { Vocabulary } from '../graphs/vocabulary';
import { constantIn, type Level, type Rule } from '../rules/rule';
import { DELETED, isValue, UNSET, type Vertex } from '../values/vertex';
import { keyOfEvent, type RuleEvent } from './events';

/** Gives the nodes that events create. */
export interface NodeSupply {
  /** `ordinal` counts those that the event has had so far. */
  nodeFor(graph: Graph, rule: Rule, event: RuleEvent, ordinal: number): Vertex;
}

/** Any unused number will do where states are compared by their shapes. */
export const FRESH_NODES: NodeSupply = { nodeFor: (graph) => graph.nextNode };

/** Where states are compared by their nodes, an event creates the same ones wherever it fires, unless they are there. */
export class RepeatedNodes implements NodeSupply {
  private readonly given = new Map<string, Vertex[]>();

  /** `next` is the first number that has not been given. */
  constructor(public next: Vertex) {}

  /** Forgets what has been given. */
  restart(next: Vertex): void {
    this.given.clear();
    this.next = next;
  }

  nodeFor(graph: Graph, rule: Rule, event: RuleEvent, ordinal: number): Vertex {
    const key = `${rule.name} ${ordinal} ${keyOfEvent(event, rule.levels)}`;
    const nodes = this.given.get(key) ?? [];
    this.given.set(key, nodes);
    const spare = nodes.find((node) => !graph.hasNode(node));
    if (spare !== undefined) return spare;
    nodes.push(this.next);
    this.next += 2;
    return this.next - 2;
  }
}

export class Applier {
  /** The images of the last event. Those of the top level stay, with its created nodes. */
  readonly images: Int32Array;
  private readonly mergedInto = new Map<Vertex, Vertex>();
  private readonly hasLaterEffects: boolean;

  constructor(
    private readonly graph: Graph,
    private readonly vocabulary: Vocabulary,
    private readonly rule: Rule,
    private readonly supply: NodeSupply,
  ) {
    this.images = Int32Array.from(rule.slots, (info) => constantIn(info) ?? UNSET);
    this.hasLaterEffects = rule.levels.some(
      ({ effects }) => effects.merges.length + effects.deletedNodes.length > 0,
    );
  }

  /** All levels act at once: edges are deleted, then things are created, then nodes are merged, then nodes are deleted. */
  apply(event: RuleEvent): void {
    const { graph, images } = this;
    const { levels } = this.rule;
    for (let at = 0; at < event.length;) {
      const level = levels[event[at]];
      at = this.read(level, event, at);
      for (const { from, label, to } of level.effects.deletedEdges)
        graph.removeEdge(images[from], images[label], images[to]);
    }
    const merges: Vertex[] = [];
    const deleted: Vertex[] = [];
    for (let at = 0, created = 0; at < event.length;) {
      const { effects } = levels[event[at]];
      at = this.read(levels[event[at]], event, at);
      for (const slot of effects.createdNodes) {
        images[slot] = this.supply.nodeFor(graph, this.rule, event, created++);
        graph.addNode(images[slot]);
      }
      for (const { from, label, to } of effects.createdEdges)
        graph.addEdge(images[from], images[label], images[to]);
      if (!this.hasLaterEffects) continue;
      for (const { from, to } of effects.merges) merges.push(images[from], images[to]);
      for (const slot of effects.deletedNodes) deleted.push(images[slot]);
    }
    if (!this.hasLaterEffects) return;
    if (this.mergedInto.size > 0) this.mergedInto.clear();
    for (let i = 0; i < merges.length; i += 2)
      this.merge(this.survivorOf(merges[i]), this.survivorOf(merges[i + 1]));
    for (const node of deleted) graph.removeNode(this.survivorOf(node));
  }

  /** What the last event has made of something that a variable holds. */
  fateOf(vertex: Vertex): Vertex {
    if (!this.hasLaterEffects || vertex < 0 || isValue(vertex)) return vertex;
    const survivor = this.survivorOf(vertex);
    return this.graph.hasNode(survivor) ? survivor : DELETED;
  }

  /** Returns where the next record starts. */
  private read({ anchor = [] }: Level, event: RuleEvent, at: number): number {
    for (let i = 0; i < anchor.length; i++) this.images[anchor[i]] = event[at + 1 + i];
    return at + 1 + anchor.length;
  }

  private survivorOf(node: Vertex): Vertex {
    let survivor = node;
    for (let next = this.mergedInto.get(node); next !== undefined; next = this.mergedInto.get(next))
      survivor = next;
    return survivor;
  }

  private merge(node: Vertex, into: Vertex): void {
    if (node === into) return;
    const { graph } = this;
    const { types, labels } = this.vocabulary;
    if (types) {
      const [own, other] = [node, into].map((each) => typeOfNode(graph, labels, each));
      // The more specific type stays.
      if (own !== undefined && other !== undefined) {
        if (types.isSubtype(own, other)) graph.removeEdge(into, other, into);
        else graph.removeEdge(node, own, node);
      }
    }
    const moved = (vertex: Vertex): Vertex => (vertex === node ? into : vertex);
    for (const edge of graph.edgesAt(node))
      graph.addEdge(moved(graph.source[edge]), graph.label[edge], moved(graph.target[edge]));
    graph.removeNode(node);
    this.mergedInto.set(node, into);
  }
}
