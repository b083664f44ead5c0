// The names in the body of a graph or a rule: what each stands for, and on which level.

import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { refuse } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import type { Sort } from '../syntax/sorts';
import { clausesIn, type Clause, type DrawingItem, type NodeSyntax, type QuantifierSyntax } from './tree';
import { hasCapital } from './words';

/** The quantifiers around a place, from the outermost. */
export type Nesting = readonly QuantifierSyntax[];

export interface Entity {
  readonly name: string;
  readonly kind: 'node' | 'value' | 'quantifier';
  /** Where it is declared, or else first named. */
  span: Span;
  /** A node is on the innermost level that holds all the chains that name it. */
  nesting: Nesting;
  readonly sort?: Sort | undefined;
  /** The first place that gives a node a type. */
  declaration?: NodeSyntax;
  readonly isParameter?: boolean;
  /** Set for a node that only `not` statements name, like the `b` of `not a -next-> b`. It is forbidden itself. */
  isOnlyForbidden?: boolean;
}

export class Scope {
  readonly entities = new Map<string, Entity>();
  private readonly declaredNames: ReadonlySet<string>;

  constructor(
    private readonly source: Source,
    { parameters, body }: DrawingItem,
  ) {
    const nodes = clausesIn(body).flatMap((clause) => (clause.kind === 'chain' ? clause.nodes : []));
    this.declaredNames = new Set(
      [...parameters, ...nodes.filter(({ type }) => type)].flatMap(({ name }) => name?.text ?? []),
    );
    for (const { name, sort } of parameters) this.declare(name, sort ? 'value' : 'node', [], sort, true);
    this.visit(body, [], (clause, nesting) => {
      if (clause.kind === 'value' && clause.sort) this.declare(clause.name, 'value', nesting, clause.sort);
      if (clause.kind === 'quantifier' && clause.name) this.declare(clause.name, 'quantifier', nesting);
    });
    this.visit(body, [], (clause, nesting) => {
      if (clause.kind === 'chain')
        for (const node of clause.nodes) this.mention(node, nesting, clause.role === 'not');
    });
    for (const clause of clausesIn(body)) {
      const changed =
        clause.kind === 'update' ? [clause.owner] : (clause.kind === 'merge' && clause.names) || [];
      for (const entity of changed.flatMap(({ text }) => this.entities.get(text) ?? []))
        entity.isOnlyForbidden = false;
    }
  }

  /** Undefined for a node without a name. */
  entityOf({ name, type }: NodeSyntax): Entity | undefined {
    return name && (type || !this.isTypeName(name)) ? this.entities.get(name.text) : undefined;
  }

  /** The `Ghost` of `Ghost -at-> cell` is a type. */
  typeOf({ name, type }: NodeSyntax): Name | undefined {
    return type ?? (name && this.isTypeName(name) ? name : undefined);
  }

  visit(body: readonly Clause[], nesting: Nesting, take: (clause: Clause, nesting: Nesting) => void): void {
    for (const clause of body) {
      take(clause, nesting);
      if (clause.kind === 'quantifier') this.visit(clause.body, [...nesting, clause], take);
    }
  }

  private isTypeName({ text, span }: Name): boolean {
    const isBackquoted = span.end - span.start > text.length;
    return hasCapital(text) && !isBackquoted && !this.declaredNames.has(text) && !this.entities.has(text);
  }

  private declare(
    { text, span }: Name,
    kind: Entity['kind'],
    nesting: Nesting,
    sort?: Sort,
    isParameter = false,
  ): void {
    if (this.entities.has(text))
      refuse({ source: this.source, span }, 'same-name', `${text} is already declared.`);
    this.entities.set(text, { name: text, kind, span, nesting, sort, isParameter });
  }

  private mention(node: NodeSyntax, nesting: Nesting, isForbidden: boolean): void {
    const { name, type } = node;
    if (!name || (!type && this.isTypeName(name))) return;
    const entity: Entity = this.entities.get(name.text) ?? {
      name: name.text,
      kind: 'node',
      span: name.span,
      nesting,
    };
    this.entities.set(name.text, entity);
    if (entity.kind === 'quantifier' || (entity.kind === 'value' && type))
      refuse(
        { source: this.source, span: name.span },
        'not-a-node',
        `${name.text} is a ${entity.kind}, not a node.`,
      );
    entity.isOnlyForbidden =
      isForbidden && entity.kind === 'node' && !entity.isParameter && entity.isOnlyForbidden !== false;
    if (type && !entity.declaration) {
      entity.declaration = node;
      if (!entity.isParameter) entity.span = name.span;
    }
    if (entity.kind === 'node')
      entity.nesting = entity.nesting.filter((quantifier, i) => quantifier === nesting[i]);
  }
}
