// The graph that a run starts from: the union of drawn graphs, or a model.

import type { Dataset } from '../../../formats/dataset';
import { getOrMake } from '../../../text/maps';
import { refuse, type Drawing, type Origin } from '../grammar/grammar';
import { readWhole } from '../syntax/cursor';
import { readAssignment, readExpression, withSort, type Expression } from '../syntax/expressions';
import { withoutRemarks, type PrefixedEdge } from '../syntax/prefixes';
import { isSort } from '../syntax/sorts';
import { isValue, UNSET, type Vertex } from '../values/vertex';
import { Graph } from './graph';
import type { Label } from './labels';
import type { Types } from './types';
import type { Vocabulary } from './vocabulary';

interface StartEdge {
  readonly source: Vertex;
  readonly label: Label;
  readonly target: Vertex;
  readonly origin: Origin;
}

export class StartGraph {
  /** By half the node's number. No two are equal. */
  readonly names: string[] = [];
  readonly origins: Origin[] = [];
  private readonly edges: StartEdge[] = [];
  private readonly taken = new Set<string>();
  /** The nodes that have an `id:` or come from a model. Such a name means one node in all graphs. */
  private readonly shared = new Map<string, Vertex>();

  constructor(private readonly vocabulary: Vocabulary) {}

  /** To be called when all labels are known. */
  build(): Graph {
    const graph = new Graph(this.vocabulary.labels.size);
    this.names.forEach((_, i) => graph.insertNode(2 * i));
    for (const { source, label, target } of this.edges)
      if (graph.find(source, label, target) === 0) graph.insertEdge(source, label, target);
    return graph;
  }

  /** That of a node which a rule has created differs from all in the start graph. */
  nameOf(node: Vertex): string {
    let name = this.names.at(node >> 1);
    if (name !== undefined) return name;
    name = `new${(node >> 1) - this.names.length + 1}`;
    while (this.taken.has(name)) name += '_';
    return name;
  }

  addDrawing(drawing: Drawing): void {
    const { nodes, edges } = withoutRemarks(drawing);
    const vertices = new Map<string, Vertex>();
    const ids = new Map<string, string>();
    const others: PrefixedEdge[] = [];
    for (const edge of edges) {
      const { form, text, role, quantifier } = edge.label;
      if (role ?? quantifier)
        refuse(edge.origin, 'bad-graph', `${role ?? quantifier}: belongs in a rule, not in a graph.`);
      if (edge.from === edge.to && form === 'id') {
        ids.set(edge.from, text);
      } else if (edge.from === edge.to && isSort(form)) {
        const value = readWhole(text, edge.origin, (cursor) => withSort(readExpression(cursor), form));
        vertices.set(edge.from, this.constant(value, edge.origin));
      } else if (form !== 'color') {
        others.push(edge);
      }
    }
    for (const { id, origin } of nodes) {
      const name = ids.get(id);
      if (!vertices.has(id))
        vertices.set(id, name ? this.sharedNode(name, origin) : this.newNode(id, origin));
    }
    for (const edge of others)
      this.addDrawn(edge, vertices.get(edge.from) ?? UNSET, vertices.get(edge.to) ?? UNSET);
  }

  /**
   * A binary relation gives edges, and a unary one labels: types if the rules or the type graph know such a type, flags if
   * they know such a flag, and else plain ones. Returns the names of the relations that are neither.
   */
  addModel({ universe, relations }: Dataset, originOf: (tuple: readonly string[]) => Origin): string[] {
    const { labels } = this.vocabulary;
    const known = new Set(labels.texts.map((_, label) => labels.written(label)));
    const leftOut = new Set<string>();
    for (const { name, lists } of relations) {
      for (const { arity, length, cells } of lists) {
        if (arity !== 1 && arity !== 2) {
          leftOut.add(name);
          continue;
        }
        const kind = (['type', 'flag'] as const).find((each) => arity === 1 && known.has(`${each}:${name}`));
        const label = labels.labelOf(kind ?? 'plain', name);
        if (arity === 2) labels.binary.add(label);
        for (let row = 0; row < length; row++) {
          const ends = Array.from(
            { length: arity },
            (_, column) => universe.values[cells[row * arity + column]],
          );
          const origin = originOf([name, ...ends]);
          const source = this.sharedNode(ends[0], origin);
          this.edges.push({ source, label, target: this.sharedNode(ends[arity - 1], origin), origin });
        }
      }
    }
    return [...leftOut];
  }

  checkTypes(types: Types): void {
    const { labels, algebra } = this.vocabulary;
    const typeOf = new Map<Vertex, Label>();
    for (const { source, label, origin } of this.edges.filter(
      ({ label }) => labels.kinds[label] === 'type',
    )) {
      types.checkType(label, true, origin);
      if ((typeOf.get(source) ?? label) !== label)
        refuse(origin, 'two-types', 'Under a type graph, a node has just one type.');
      typeOf.set(source, label);
    }
    const requiredType = (node: Vertex): Label =>
      typeOf.get(node) ??
      refuse(this.origins[node >> 1], 'untyped', `Under a type graph, ${this.nameOf(node)} needs a type.`);
    this.names.forEach((_, i) => requiredType(2 * i));
    for (const { source, label, target, origin } of this.edges.filter(
      ({ label }) => labels.kinds[label] !== 'type',
    ))
      types.checkEdge(
        requiredType(source),
        label,
        isValue(target) ? algebra.sortOf(target) : requiredType(target),
        true,
        origin,
      );
  }

  private addDrawn({ label: { form, text }, origin }: PrefixedEdge, source: Vertex, target: Vertex): void {
    const { labels } = this.vocabulary;
    if (isValue(source)) refuse(origin, 'bad-graph', 'A value can have no edges or labels.');
    if (form === 'let' && source === target) {
      const { name, value } = readWhole(text, origin, readAssignment);
      this.edges.push({
        source,
        label: labels.labelOf('plain', name),
        target: this.constant(value, origin),
        origin,
      });
      return;
    }
    if (form)
      refuse(
        origin,
        'bad-graph',
        `${form}: has no meaning here.`,
        'Start the label with a colon to have it as it is.',
      );
    const label = form === '' ? labels.labelOf('plain', text) : labels.read(text);
    if (labels.kinds[label] !== 'plain' && source !== target)
      refuse(origin, 'bad-graph', `A ${labels.kinds[label]} belongs to one node, and cannot join two.`);
    if (source !== target) labels.binary.add(label);
    this.edges.push({ source, label, target, origin });
  }

  private constant(expression: Expression, origin: Origin): Vertex {
    const formula = this.vocabulary.algebra.formulaOf(expression, {
      originOf: () => origin,
      variable: ({ name }) =>
        refuse(
          origin,
          'bad-graph',
          `A graph has only constants, and ${name} is none.`,
          'A string needs quotes.',
        ),
    });
    const value = formula.evaluate([]);
    return value === UNSET ? refuse(origin, 'bad-graph', 'This expression has no value.') : value;
  }

  private sharedNode(name: string, origin: Origin): Vertex {
    return getOrMake(this.shared, name, () => this.newNode(name, origin));
  }

  private newNode(wanted: string, origin: Origin): Vertex {
    let name = wanted;
    for (let copy = 2; this.taken.has(name); copy++) name = `${wanted}_${copy}`;
    this.taken.add(name);
    this.origins.push(origin);
    return 2 * (this.names.push(name) - 1);
  }
}
