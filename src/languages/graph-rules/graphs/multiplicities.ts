// The constraints of a type graph that a rule can break: counts of edges, and parts that contain their wholes.

import { counted } from '../../../text/words';
import type { Algebra } from '../values/algebra';
import { isValue, type Vertex } from '../values/vertex';
import type { Edge, Graph } from './graph';
import type { Label, Labels } from './labels';
import type { Bounds, Declaration, EndType, Types } from './types';

export interface Breach {
  readonly node: Vertex;
  /** What is said of the node: "has 2 edges next from it, …". */
  readonly predicate: string;
}

export class Multiplicities {
  private readonly bounded: readonly Declaration[];
  private readonly parts: readonly Declaration[];

  constructor(
    private readonly types: Types,
    private readonly labels: Labels,
    private readonly algebra: Algebra,
  ) {
    this.bounded = types.declarations.filter(({ incoming, outgoing }) => incoming ?? outgoing);
    this.parts = types.declarations.filter(({ isPart }) => isPart);
  }

  get isEmpty(): boolean {
    return this.bounded.length + this.parts.length === 0;
  }

  /** The first that involves one of these nodes. */
  breachAt(graph: Graph, nodes: readonly Vertex[]): Breach | undefined {
    for (const node of nodes) {
      const predicate = this.miscountAt(graph, node);
      if (predicate) return { node, predicate };
    }
    const node = this.parts.length > 0 ? this.nodeInCircle(graph, nodes) : undefined;
    return node === undefined ? undefined : { node, predicate: 'is a part of itself' };
  }

  private miscountAt(graph: Graph, node: Vertex): string | undefined {
    const type = this.typeOf(graph, node);
    const edges = this.bounded.length > 0 ? graph.edgesAt(node) : [];
    for (const declaration of this.bounded) {
      const sides = [
        [declaration.outgoing, declaration.source, graph.source, 'outgoing'],
        [declaration.incoming, declaration.target, graph.target, 'incoming'],
      ] as const;
      for (const [bounds, owner, ends, side] of sides) {
        if (!bounds || type === undefined || !this.types.isSubtype(type, owner)) continue;
        const { length } = edges.filter(
          (edge) => ends[edge] === node && this.isInstance(graph, edge, declaration),
        );
        if (length < bounds.least || length > bounds.most)
          return `has ${counted(length, `${side} edge`)} ${this.labels.texts[declaration.label]}, and the type graph allows ${describe(bounds)}`;
      }
    }
    return undefined;
  }

  /** Walks from parts to their wholes, depth first. */
  private nodeInCircle(graph: Graph, starts: readonly Vertex[]): Vertex | undefined {
    const wholesOf = (node: Vertex): Vertex[] =>
      graph
        .edgesAt(node)
        .filter(
          (edge) =>
            graph.target[edge] === node && this.parts.some((part) => this.isInstance(graph, edge, part)),
        )
        .map((edge) => graph.source[edge]);
    const isOnPath = new Map<Vertex, boolean>();
    const path: { node?: Vertex; waiting: Vertex[] }[] = [{ waiting: [...starts] }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.waiting.pop();
      if (next === undefined) {
        if (top.node !== undefined) isOnPath.set(top.node, false);
        path.pop();
      } else if (isOnPath.get(next)) {
        return next;
      } else if (!isOnPath.has(next)) {
        isOnPath.set(next, true);
        path.push({ node: next, waiting: wholesOf(next) });
      }
    }
    return undefined;
  }

  private isInstance(graph: Graph, edge: Edge, { source, label, target }: Declaration): boolean {
    const isOf = (vertex: Vertex, wanted: EndType): boolean => {
      const type = isValue(vertex) ? this.algebra.sortOf(vertex) : this.typeOf(graph, vertex);
      return type !== undefined && this.types.isSubtype(type, wanted);
    };
    return (
      graph.label[edge] === label && isOf(graph.source[edge], source) && isOf(graph.target[edge], target)
    );
  }

  private typeOf(graph: Graph, node: Vertex): Label | undefined {
    return typeOfNode(graph, this.labels, node);
  }
}

/** Under a type graph, each node has just one. */
export function typeOfNode(graph: Graph, labels: Labels, node: Vertex): Label | undefined {
  for (let edge = graph.firstOwn[node]; edge !== 0; edge = graph.nextOut[edge])
    if (labels.kinds[graph.label[edge]] === 'type') return graph.label[edge];
  return undefined;
}

function describe({ least, most }: Bounds): string {
  if (least === most) return `just ${least}`;
  return most === Infinity ? `${least} or more` : `${least} to ${most}`;
}
