// The text of a rule to the drawing that Groove would have for it.

import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { closest, listed } from '../../../text/words';
import { refuse, type Drawing } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import { IDENTIFIER, type Expression } from '../syntax/expressions';
import type { Role } from '../syntax/prefixes';
import { FOLDS } from '../values/operators';
import type { Sort } from '../values/sorts';
import { sortOfExpression, type AttributeSorts } from './attribute-sorts';
import { DrawingBuilder } from './drawing-builder';
import { expressionText, referencesIn } from './expression-text';
import { Scope, type Entity, type Nesting } from './scope';
import type { Chain, Clause, DrawingItem, NodeSyntax, QuantifierSyntax, Trait } from './tree';
import { isWhole, unquoted } from './words';

type Reference = Extract<Expression, { kind: 'name' }>;

/** A node of the drawing. */
interface Drawn {
  readonly id: string;
  readonly nesting: Nesting;
  readonly role?: Role | undefined;
}

/** One label, with or without a `!`. Anything else is a path, which Groove wants in braces. */
const SIMPLE_LABEL =
  /^!?\s*(?:=|\{.*\}|'(?:[^'\\]|\\.)*'|\?[\w$]*(?:\[[^\]]*\])?|[^-|.*+(){}!=?:][^|.*+(){}!=?:]*)$/s;

export function drawRule(source: Source, item: DrawingItem, sorts: AttributeSorts): Drawing {
  return new RuleDrawer(source, item, sorts).draw();
}

class RuleDrawer {
  private readonly scope: Scope;
  private readonly builder: DrawingBuilder;
  private readonly roles = new Map<Entity, Role>();
  private readonly quantifierIds = new Map<QuantifierSyntax, string>();
  /** Those that an expression names, and so need an `id:`. */
  private readonly named = new Set<Entity>();
  /** The values whose own nodes have their first expressions. */
  private readonly defined = new Map<Entity, Expression>();
  private readonly foldResults = new Set<Reference>();

  constructor(
    source: Source,
    private readonly item: DrawingItem,
    private readonly sorts: AttributeSorts,
  ) {
    this.scope = new Scope(source, item);
    this.builder = new DrawingBuilder(source, item, this.scope.entities);
  }

  draw(): Drawing {
    const { scope, builder, item } = this;
    scope.visit(item.body, [], (clause, nesting) => this.survey(clause, nesting));
    for (const entity of scope.entities.values()) {
      if (entity.kind === 'quantifier') continue;
      const { id } = this.newNode(entity.span, entity.nesting, this.roles.get(entity), entity.name);
      if (entity.sort && !this.defined.has(entity)) builder.label(id, `${entity.sort}:`, entity.span);
    }
    item.parameters.forEach(({ name, direction = '' }, i) =>
      builder.label(name.text, `par${direction}:${i}`, name.span),
    );
    scope.visit(item.body, [], (clause, nesting) => this.add(clause, nesting));
    for (const { name, span, kind } of this.named)
      if (kind !== 'quantifier') builder.label(name, `id:${name}`, span);
    return builder.build();
  }

  /** Draws the quantifiers, and finds what the other nodes need before they are drawn. */
  private survey(clause: Clause, nesting: Nesting): void {
    const { builder, scope } = this;
    if (clause.kind === 'quantifier') {
      const id = builder.node(clause.span, clause.name?.text);
      this.quantifierIds.set(clause, id);
      builder.label(id, `${clause.quantifier}=${id}:`, clause.span);
      const outer = this.quantifierOf(nesting);
      if (outer !== undefined) builder.edge(id, 'in', outer, clause.span);
    } else if (clause.kind === 'value') {
      const entity = this.entity(clause.name, 'value');
      if (clause.role) this.setRole(entity, clause.role, clause.span);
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
        if (entity && declares(node, clause, entity)) this.setRole(entity, clause.role, node.span);
      }
    }
  }

  private setRole(entity: Entity, role: Role, span: Span): void {
    const earlier = this.roles.get(entity) ?? role;
    if (earlier !== role)
      refuse(
        this.builder.originOf(span),
        'two-roles',
        `${entity.name} cannot be both ${earlier} and ${role}.`,
      );
    this.roles.set(entity, role);
  }

  private add(clause: Clause, nesting: Nesting): void {
    const { builder } = this;
    const { span } = clause;
    if (clause.kind === 'chain') this.addChain(clause, nesting);
    else if (clause.kind === 'if') this.addTest(clause.value, nesting, span);
    else if (clause.kind === 'update') this.addUpdate(clause, nesting);
    else if (clause.kind === 'merge')
      this.addEdge(this.node(clause.names[0]), 'new', '=', this.node(clause.names[1]), nesting, span);
    else if (clause.kind === 'together')
      clause.names
        .slice(1)
        .forEach((name) => builder.edge(this.node(clause.names[0]).id, 'or:', this.node(name).id, span));
    else if (clause.kind === 'value' && clause.value) {
      const entity = this.entity(clause.name, 'value');
      if (this.defined.get(entity) === clause.value)
        builder.label(entity.name, this.valueLabel(clause.value, entity.sort), span);
      else
        this.addEdge(
          this.drawn(entity),
          undefined,
          '=',
          this.valueNode(clause.value, nesting, entity.sort),
          nesting,
          span,
        );
    }
  }

  private addChain(chain: Chain, nesting: Nesting): void {
    if (chain.isShared)
      refuse(this.builder.originOf(chain.span), 'bad-rule', 'Only the nodes of a graph can be shared.');
    const nodes = chain.nodes.map((node) => this.addNode(node, chain, nesting));
    chain.arrows.forEach(({ text, isBackwards, isVerbatim, span }, i) => {
      const [from, to] = isBackwards ? nodes.slice(i, i + 2).reverse() : nodes.slice(i, i + 2);
      if (isVerbatim) this.builder.edge(from.id, text, to.id, span);
      else
        this.addEdge(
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
    if (node.literal) return this.valueNode(node.literal, nesting);
    const entity = this.scope.entityOf(node);
    const drawn = entity ? this.drawn(entity) : this.newNode(node.span, nesting, chain.role);
    const role = entity && !declares(node, chain, entity) ? chain.role : undefined;
    const type = this.scope.typeOf(node);
    // A node's type belongs to its own level, wherever it is declared.
    if (type)
      this.addEdge(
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
    if (trait.kind === 'verbatim') return this.builder.label(node.id, trait.text, span);
    if (trait.kind !== 'attribute' && trait.kind !== 'field')
      return this.addEdge(
        node,
        role,
        trait.kind === 'loop' ? trait.text : `${trait.kind}:${trait.text}`,
        node,
        nesting,
        span,
      );
    if (trait.kind === 'field') {
      const value = this.newNode(span, nesting, (role ?? node.role) === 'not' ? 'not' : undefined);
      this.builder.label(value.id, `${trait.sort}:`, span);
      return this.addEdge(node, role, trait.name, value, nesting, span);
    }
    const sorts = this.sorts.of(unquoted(trait.name), type?.text);
    const sort = sorts.length === 1 ? sorts[0] : undefined;
    const isMade = ['new', 'cnew'].includes(role ?? node.role ?? '');
    if (isMade && nesting.length === node.nesting.length && isWhole(IDENTIFIER, trait.name))
      this.addEdge(node, role, `let:${trait.name} = ${this.textOf(trait.value, sort)}`, node, nesting, span);
    else this.addEdge(node, role, trait.name, this.valueNode(trait.value, nesting, sort), nesting, span);
  }

  private addUpdate(
    { owner, name, value, span }: Extract<Clause, { kind: 'update' }>,
    nesting: Nesting,
  ): void {
    const node = this.node(owner);
    const old: Reference = { kind: 'name', owner: owner.text, name, span };
    const sort = this.sortOf(value) ?? this.sortOf(old);
    if (nesting.length <= node.nesting.length)
      return this.builder.label(node.id, `let:${name} = ${this.textOf(value, sort)}`, span);
    if (node.role !== 'new')
      this.addEdge(node, 'del', name, this.valueNode({ ...old, sort }, node.nesting), nesting, span);
    this.addEdge(node, 'new', name, this.valueNode(value, nesting, sort), nesting, span);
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
      operand.kind === 'name' && this.isNode(operand) ? this.node({ text: operand.name, span }) : [],
    );
    if (test.kind === 'operation' && ['eq', 'neq'].includes(test.operator) && nodes.length === 2) {
      const [from, to] = nodes;
      if (test.operator === 'eq') return this.addEdge(from, undefined, '=', to, nesting, span);
      // An edge of a deleted node is deleted, unless it says otherwise.
      const isAtDeleted =
        nodes.some(({ role }) => role === 'del') && !nodes.some(({ role }) => role === 'not');
      return this.addEdge(from, isAtDeleted ? 'not' : undefined, isAtDeleted ? '=' : '!=', to, nesting, span);
    }

    // Groove writes a test on a node. That of a forbidden node is part of what is forbidden.
    const mentioned = referencesIn(test).flatMap(({ owner }) => this.scope.entities.get(owner ?? '') ?? []);
    const isHere = (entity: Entity): boolean =>
      entity.kind === 'node' &&
      entity.nesting.at(-1) === nesting.at(-1) &&
      [undefined, 'del'].includes(this.roles.get(entity));
    const host =
      mentioned.find((entity) => this.roles.get(entity) === 'not') ??
      [...mentioned, ...this.scope.entities.values()].find(isHere);
    if (host) return this.builder.label(host.name, `test:${this.textOf(test, 'bool')}`, span);
    const truth = this.valueNode({ kind: 'literal', sort: 'bool', text: 'true', span }, nesting);
    this.addEdge(this.valueNode(test, nesting, 'bool'), undefined, '=', truth, nesting, span);
  }

  /** It names its level if that is deeper than both its ends. */
  private addEdge(
    from: Drawn,
    role: Role | undefined,
    text: string,
    to: Drawn,
    nesting: Nesting,
    span: Span,
  ): void {
    const isDeeper = nesting.length > Math.max(from.nesting.length, to.nesting.length);
    const stated = role ?? [from, to].find((end) => end.role)?.role ?? 'use';
    let prefix = role ? `${role}:` : '';
    if (isDeeper) prefix = `${stated}=${this.quantifierOf(nesting)}:`;
    this.builder.edge(from.id, prefix + text, to.id, span);
  }

  private newNode(span: Span, nesting: Nesting, role?: Role, name?: string): Drawn {
    const id = this.builder.node(span, name);
    const quantifier = this.quantifierOf(nesting);
    if (role) this.builder.label(id, `${role}:`, span);
    if (quantifier !== undefined) this.builder.edge(id, '@', quantifier, span);
    return { id, nesting, role };
  }

  private valueNode(value: Expression, nesting: Nesting, wanted?: Sort): Drawn {
    if (value.kind === 'name' && value.owner === undefined)
      return this.drawn(this.entity({ text: value.name, span: value.span }, 'value'));
    const node = this.newNode(value.span, nesting);
    this.builder.label(node.id, this.valueLabel(value, wanted), value.span);
    return node;
  }

  private valueLabel(value: Expression, wanted: Sort | undefined): string {
    const sort = this.sortOf(value) ?? wanted ?? 'int';
    const text = this.textOf(value, this.sortOf(value) ?? wanted).replace(new RegExp(`^${sort}:`), '');
    // `int:x` alone would declare an attribute.
    return isWhole(IDENTIFIER, text) && value.kind !== 'literal' ? `${sort}:(${text})` : `${sort}:${text}`;
  }

  /** An attribute whose sort is open takes the sort of what it is combined with. */
  private textOf(expression: Expression, wanted: Sort | undefined): string {
    const sorted = (part: Expression, guess: Sort | undefined): Expression => {
      if (part.kind === 'name') return { ...part, sort: this.sortOf(part) ?? this.guessedSort(part, guess) };
      if (part.kind === 'literal') return part;
      if (
        FOLDS.has(part.operator) &&
        part.operands.length === 1 &&
        referencesIn(part).some(({ owner }) => !owner)
      )
        return this.drawnFold(part.operator, part.operands[0], guess);
      const known = part.operands.map((operand) => this.sortOf(operand)).findLast(Boolean);
      const passesOn = this.sortOf(part) === undefined || ['and', 'or', 'not'].includes(part.operator);
      return {
        ...part,
        operands: part.operands.map((operand) => sorted(operand, known ?? (passesOn ? guess : undefined))),
      };
    };
    return expressionText(sorted(expression, wanted), {
      isForGroove: true,
      nameText: (reference) => {
        if (this.foldResults.has(reference)) return reference.name;
        const entity = this.referent(reference);
        this.named.add(entity);
        return reference.owner === undefined
          ? entity.name
          : `${reference.sort}:${entity.name}.${reference.name}`;
      },
    });
  }

  /** Groove fails on a fold over a named value, unless it is drawn as a product. Returns the name of the result. */
  private drawnFold(operator: string, operand: Expression, guess: Sort | undefined): Reference {
    const { builder } = this;
    const { span } = operand;
    const sort = this.sortOf(operand) ?? guess ?? 'int';
    const nesting = referencesIn(operand)
      .map((name) => this.referent(name).nesting)
      .reduce((a, b) => (a.length < b.length ? b : a));
    const product = this.newNode(span, nesting).id;
    const result = this.newNode(span, nesting.slice(0, -1)).id;
    builder.label(product, 'prod:', span);
    builder.edge(product, 'arg:0', this.valueNode(operand, nesting, sort).id, span);
    builder.edge(product, `${sort}:${operator}`, result, span);
    for (const text of [`${sort}:`, `id:${result}`]) builder.label(result, text, span);
    const reference: Reference = { kind: 'name', name: result, span };
    this.foldResults.add(reference);
    return reference;
  }

  /** Whether an expression needs a value, itself or through the expressions of others. */
  private needs(expression: Expression, value: Entity): boolean {
    return referencesIn(expression).some(({ owner, name }) => {
      const entity = owner === undefined ? this.scope.entities.get(name) : undefined;
      const definition = entity && this.defined.get(entity);
      return entity === value || (definition !== undefined && this.needs(definition, value));
    });
  }

  private sortOf(expression: Expression): Sort | undefined {
    return sortOfExpression(expression, (reference) => {
      const entity = this.referent(reference);
      if (entity.kind !== 'node') return entity.sort ?? 'int';
      const sorts = this.sortsOf(reference);
      return sorts.length === 1 ? sorts[0] : undefined;
    });
  }

  private sortsOf(attribute: Reference): Sort[] {
    return attribute.sort
      ? [attribute.sort]
      : this.sorts.of(attribute.name, this.referent(attribute).declaration?.type?.text);
  }

  private guessedSort(attribute: Reference, guess: Sort | undefined): Sort {
    const { owner, name, span } = attribute;
    const sorts = this.sortsOf(attribute);
    if (guess ?? sorts.length === 0) return guess ?? 'int';
    return refuse(
      this.builder.originOf(span),
      'wrong-sort',
      `${name} may be ${listed(sorts, 'or')}.`,
      `Say which, as in ${sorts[0]}:${owner}.${name}.`,
    );
  }

  private referent({ owner, name, span }: Reference): Entity {
    const entity = this.scope.entities.get(owner ?? name);
    const isCount = owner !== undefined && name === 'count' && entity?.kind === 'quantifier';
    return isCount
      ? entity
      : this.entity({ text: owner ?? name, span }, owner === undefined ? 'value' : 'node');
  }

  private isNode({ owner, name }: Reference): boolean {
    return owner === undefined && this.scope.entities.get(name)?.kind === 'node';
  }

  private entity({ text, span }: Name, kind: Entity['kind']): Entity {
    const { entities } = this.scope;
    const entity = entities.get(text);
    if (entity?.kind === kind) return entity;
    const origin = this.builder.originOf(span);
    if (entity) refuse(origin, 'wrong-sort', `${text} is a ${entity.kind}, not a ${kind}.`);
    const likely = closest(text, entities.keys());
    const hint =
      kind === 'value'
        ? `Declare it, as in int ${text}, or name a node before an attribute, as in n.${text}.`
        : undefined;
    return refuse(
      origin,
      'unknown-name',
      `This rule has no ${kind} ${text}.`,
      likely ? `Did you mean ${likely}?` : hint,
    );
  }

  private node(name: Name): Drawn {
    return this.drawn(this.entity(name, 'node'));
  }

  private drawn(entity: Entity): Drawn {
    return { id: entity.name, nesting: entity.nesting, role: this.roles.get(entity) };
  }

  private quantifierOf(nesting: Nesting): string | undefined {
    const innermost = nesting.at(-1);
    return innermost && this.quantifierIds.get(innermost);
  }
}

/** Whether the statement's role is the node's own: it is given its type there, or stands alone. */
function declares(node: NodeSyntax, { nodes }: Chain, entity: Entity): boolean {
  return entity.declaration === node || (nodes.length === 1 && !node.type && node.traits.length === 0);
}
