// The text of a rule to the drawing that Groove would have for it.

import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { refuse, type Drawing } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import { IDENTIFIER, type Expression, type Reference } from '../syntax/expressions';
import type { Role } from '../syntax/prefixes';
import type { AttributeSorts } from './attribute-sorts';
import { referencesIn } from './expression-text';
import { RuleCanvas, type Drawn } from './rule-canvas';
import { RuleExpressions } from './rule-expressions';
import type { Entity, Nesting } from './scope';
import type { Chain, Clause, DrawingItem, NodeSyntax, Trait } from './tree';
import { isWhole, unquoted } from './words';

/** One label, with or without a `!`. Anything else is a path, which Groove wants in braces. */
const SIMPLE_LABEL =
  /^!?\s*(?:=|\{.*\}|'(?:[^'\\]|\\.)*'|\?[\w$]*(?:\[[^\]]*\])?|[^-|.*+(){}!=?:][^|.*+(){}!=?:]*)$/s;

export function drawRule(source: Source, item: DrawingItem, sorts: AttributeSorts): Drawing {
  return new RuleDrawer(source, item, sorts).draw();
}

class RuleDrawer {
  private readonly canvas: RuleCanvas;
  private readonly expressions: RuleExpressions;
  /** The values whose own nodes have their first expressions. */
  private readonly defined = new Map<Entity, Expression>();

  constructor(
    source: Source,
    private readonly item: DrawingItem,
    private readonly sorts: AttributeSorts,
  ) {
    this.canvas = new RuleCanvas(source, item);
    this.expressions = new RuleExpressions(this.canvas, sorts);
  }

  draw(): Drawing {
    const { item } = this;
    const { scope, builder } = this.canvas;
    scope.visit(item.body, [], (clause, nesting) => this.survey(clause, nesting));
    for (const entity of scope.entities.values()) {
      if (entity.kind === 'quantifier') continue;
      if (entity.isOnlyForbidden) this.canvas.setRole(entity, 'not', entity.span);
      const { id } = this.canvas.newNode(
        entity.span,
        entity.nesting,
        this.canvas.roles.get(entity),
        entity.name,
      );
      if (entity.sort && !this.defined.has(entity)) builder.label(id, `${entity.sort}:`, entity.span);
    }
    item.parameters.forEach(({ name, direction = '' }, i) =>
      builder.label(name.text, `par${direction}:${i}`, name.span),
    );
    scope.visit(item.body, [], (clause, nesting) => this.add(clause, nesting));
    for (const { name, span, kind } of this.expressions.named)
      if (kind !== 'quantifier') builder.label(name, `id:${name}`, span);
    return builder.build();
  }

  /** Draws the quantifiers, and finds what the other nodes need before they are drawn. */
  private survey(clause: Clause, nesting: Nesting): void {
    const { builder, scope } = this.canvas;
    if (clause.kind === 'quantifier') {
      const id = builder.node(clause.span, clause.name?.text);
      this.canvas.quantifierIds.set(clause, id);
      builder.label(id, `${clause.quantifier}=${id}:`, clause.span);
      const outer = this.canvas.quantifierOf(nesting);
      if (outer !== undefined) builder.edge(id, 'in', outer, clause.span);
    } else if (clause.kind === 'value') {
      const entity = this.canvas.entity(clause.name, 'value');
      if (clause.role) this.canvas.setRole(entity, clause.role, clause.span);
      if (
        clause.value &&
        !this.defined.has(entity) &&
        nesting.at(-1) === entity.nesting.at(-1) &&
        !this.needs(clause.value, entity)
      )
        this.defined.set(entity, clause.value);
    } else if (clause.kind === 'chain' && clause.role) {
      for (const node of clause.nodes) {
        const entity = scope.entityOf(node);
        if (entity && declares(node, clause, entity)) this.canvas.setRole(entity, clause.role, node.span);
      }
    }
  }

  private add(clause: Clause, nesting: Nesting): void {
    const { builder } = this.canvas;
    const { span } = clause;
    if (clause.kind === 'chain') this.addChain(clause, nesting);
    else if (clause.kind === 'if') this.addTest(clause.value, nesting, span);
    else if (clause.kind === 'update') this.addUpdate(clause, nesting);
    else if (clause.kind === 'merge')
      this.canvas.addEdge(
        this.canvas.node(clause.names[0]),
        'new',
        '=',
        this.canvas.node(clause.names[1]),
        nesting,
        span,
      );
    else if (clause.kind === 'together')
      clause.names
        .slice(1)
        .forEach((name) =>
          builder.edge(this.canvas.node(clause.names[0]).id, 'or:', this.canvas.node(name).id, span),
        );
    else if (clause.kind === 'value' && clause.value) {
      const entity = this.canvas.entity(clause.name, 'value');
      if (this.defined.get(entity) === clause.value)
        builder.label(entity.name, this.expressions.valueLabel(clause.value, entity.sort), span);
      else
        this.canvas.addEdge(
          this.canvas.drawn(entity),
          undefined,
          '=',
          this.expressions.valueNode(clause.value, nesting, entity.sort),
          nesting,
          span,
        );
    }
  }

  private addChain(chain: Chain, nesting: Nesting): void {
    if (chain.isShared)
      refuse(
        this.canvas.builder.originOf(chain.span),
        'bad-rule',
        'Only the nodes of a graph can be shared.',
      );
    const nodes = chain.nodes.map((node) => this.addNode(node, chain, nesting));
    chain.arrows.forEach(({ text, isBackwards, isVerbatim, span }, i) => {
      const [from, to] = isBackwards ? nodes.slice(i, i + 2).reverse() : nodes.slice(i, i + 2);
      if (isVerbatim) this.canvas.builder.edge(from.id, text, to.id, span);
      else
        this.canvas.addEdge(
          from,
          chain.role,
          SIMPLE_LABEL.test(text) ? text : text.replace(/^(!?)(.*)/s, '$1{$2}'),
          to,
          nesting,
          span,
        );
    });
  }

  private addNode(node: NodeSyntax, chain: Chain, nesting: Nesting): Drawn {
    if (node.literal) return this.expressions.valueNode(node.literal, nesting);
    const entity = this.canvas.scope.entityOf(node);
    const drawn = entity ? this.canvas.drawn(entity) : this.canvas.newNode(node.span, nesting, chain.role);
    const role = entity && !declares(node, chain, entity) ? chain.role : undefined;
    const type = this.canvas.scope.typeOf(node);
    // A node's type belongs to its own level, wherever it is declared.
    if (type)
      this.canvas.addEdge(
        drawn,
        role,
        `type:${type.text}`,
        drawn,
        entity?.declaration === node ? drawn.nesting : nesting,
        type.span,
      );
    for (const trait of node.traits)
      this.addTrait(drawn, trait, trait.role ?? role, nesting, type ?? entity?.declaration?.type);
    return drawn;
  }

  private addTrait(
    node: Drawn,
    trait: Trait,
    role: Role | undefined,
    nesting: Nesting,
    type: Name | undefined,
  ): void {
    const { span } = trait;
    if (trait.kind === 'verbatim') return this.canvas.builder.label(node.id, trait.text, span);
    if (trait.kind !== 'attribute' && trait.kind !== 'field')
      return this.canvas.addEdge(
        node,
        role,
        trait.kind === 'loop' ? trait.text : `${trait.kind}:${trait.text}`,
        node,
        nesting,
        span,
      );
    if (trait.kind === 'field') {
      const value = this.canvas.newNode(span, nesting, (role ?? node.role) === 'not' ? 'not' : undefined);
      this.canvas.builder.label(value.id, `${trait.sort}:`, span);
      return this.canvas.addEdge(node, role, trait.name, value, nesting, span);
    }
    const sorts = this.sorts.of(unquoted(trait.name), type?.text);
    const sort = sorts.length === 1 ? sorts[0] : undefined;
    const isMade = ['new', 'cnew'].includes(role ?? node.role ?? '');
    if (isMade && nesting.length === node.nesting.length && isWhole(IDENTIFIER, trait.name))
      this.canvas.addEdge(
        node,
        role,
        `let:${trait.name} = ${this.expressions.textOf(trait.value, sort)}`,
        node,
        nesting,
        span,
      );
    else
      this.canvas.addEdge(
        node,
        role,
        trait.name,
        this.expressions.valueNode(trait.value, nesting, sort),
        nesting,
        span,
      );
  }

  private addUpdate(
    { owner, name, value, span }: Extract<Clause, { kind: 'update' }>,
    nesting: Nesting,
  ): void {
    const node = this.canvas.node(owner);
    const old: Reference = { kind: 'name', owner: owner.text, name, span };
    const sort = this.expressions.sortOf(value) ?? this.expressions.sortOf(old);
    if (nesting.length <= node.nesting.length)
      return this.canvas.builder.label(
        node.id,
        `let:${name} = ${this.expressions.textOf(value, sort)}`,
        span,
      );
    if (node.role !== 'new')
      this.canvas.addEdge(
        node,
        'del',
        name,
        this.expressions.valueNode({ ...old, sort }, node.nesting),
        nesting,
        span,
      );
    this.canvas.addEdge(node, 'new', name, this.expressions.valueNode(value, nesting, sort), nesting, span);
  }

  private addTest(test: Expression, nesting: Nesting, span: Span): void {
    const operands = test.kind === 'operation' && !test.isCall ? test.operands : [];
    if (
      test.kind === 'operation' &&
      test.operator === 'and' &&
      operands.length === 2 &&
      referencesIn(test).some((name) => this.isNode(name))
    )
      return operands.forEach((operand) => this.addTest(operand, nesting, span));
    const nodes = operands.flatMap((operand) =>
      operand.kind === 'name' && this.isNode(operand) ? this.canvas.node({ text: operand.name, span }) : [],
    );
    if (test.kind === 'operation' && ['eq', 'neq'].includes(test.operator) && nodes.length === 2) {
      const [from, to] = nodes;
      if (test.operator === 'eq') return this.canvas.addEdge(from, undefined, '=', to, nesting, span);
      // An edge of a deleted node is deleted, unless it says otherwise.
      const isAtDeleted =
        nodes.some(({ role }) => role === 'del') && !nodes.some(({ role }) => role === 'not');
      return this.canvas.addEdge(
        from,
        isAtDeleted ? 'not' : undefined,
        isAtDeleted ? '=' : '!=',
        to,
        nesting,
        span,
      );
    }

    // Groove writes a test on a node. That of a forbidden node is part of what is forbidden.
    const mentioned = referencesIn(test).flatMap(
      ({ owner }) => this.canvas.scope.entities.get(owner ?? '') ?? [],
    );
    const isHere = (entity: Entity): boolean =>
      entity.kind === 'node' &&
      entity.nesting.at(-1) === nesting.at(-1) &&
      [undefined, 'del'].includes(this.canvas.roles.get(entity));
    const host =
      mentioned.find((entity) => this.canvas.roles.get(entity) === 'not') ??
      [...mentioned, ...this.canvas.scope.entities.values()].find(isHere);
    if (host)
      return this.canvas.builder.label(host.name, `test:${this.expressions.textOf(test, 'bool')}`, span);
    const truth = this.expressions.valueNode({ kind: 'literal', sort: 'bool', text: 'true', span }, nesting);
    this.canvas.addEdge(
      this.expressions.valueNode(test, nesting, 'bool'),
      undefined,
      '=',
      truth,
      nesting,
      span,
    );
  }

  /** Whether an expression needs a value, itself or through the expressions of others. */
  private needs(expression: Expression, value: Entity): boolean {
    return referencesIn(expression).some(({ owner, name }) => {
      const entity = owner === undefined ? this.canvas.scope.entities.get(name) : undefined;
      const definition = entity && this.defined.get(entity);
      return entity === value || (definition !== undefined && this.needs(definition, value));
    });
  }

  private isNode({ owner, name }: Reference): boolean {
    return owner === undefined && this.canvas.scope.entities.get(name)?.kind === 'node';
  }
}

/** Whether the statement's role is the node's own: it is given its type there, or stands alone. */
function declares(node: NodeSyntax, { nodes }: Chain, entity: Entity): boolean {
  return entity.declaration === node || (nodes.length === 1 && !node.type && node.traits.length === 0);
}
