// The drawing of a rule while it is being made: it puts nodes and edges on their levels, and finds them by their names.

import type { Span } from '../../../text/diagnostic';
import { didYouMean } from '../../../text/hints';
import type { Source } from '../../../text/source';
import { refuse } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import type { Role } from '../syntax/prefixes';
import { DrawingBuilder } from './drawing-builder';
import { Scope, type Entity, type Nesting } from './scope';
import type { DrawingItem, QuantifierSyntax } from './tree';

/** A node of the drawing. */
export interface Drawn {
  readonly id: string;
  readonly nesting: Nesting;
  readonly role?: Role | undefined;
}

export class RuleCanvas {
  readonly scope: Scope;
  readonly builder: DrawingBuilder;
  readonly roles = new Map<Entity, Role>();
  readonly quantifierIds = new Map<QuantifierSyntax, string>();

  constructor(source: Source, item: DrawingItem) {
    this.scope = new Scope(source, item);
    this.builder = new DrawingBuilder(source, item, this.scope.entities);
  }

  setRole(entity: Entity, role: Role, span: Span): void {
    const earlier = this.roles.get(entity) ?? role;
    if (earlier !== role)
      refuse(
        this.builder.originOf(span),
        'two-roles',
        `${entity.name} cannot be both ${earlier} and ${role}.`,
      );
    this.roles.set(entity, role);
  }

  /** It names its level if that is deeper than both its ends. */
  addEdge(from: Drawn, role: Role | undefined, text: string, to: Drawn, nesting: Nesting, span: Span): void {
    const isDeeper = nesting.length > Math.max(from.nesting.length, to.nesting.length);
    const stated = role ?? [from, to].find((end) => end.role)?.role ?? 'use';
    let prefix = role ? `${role}:` : '';
    if (isDeeper) prefix = `${stated}=${this.quantifierOf(nesting)}:`;
    this.builder.edge(from.id, prefix + text, to.id, span);
  }

  newNode(span: Span, nesting: Nesting, role?: Role, name?: string): Drawn {
    const id = this.builder.node(span, name);
    const quantifier = this.quantifierOf(nesting);
    if (role) this.builder.label(id, `${role}:`, span);
    if (quantifier !== undefined) this.builder.edge(id, '@', quantifier, span);
    return { id, nesting, role };
  }

  entity({ text, span }: Name, kind: Entity['kind']): Entity {
    const { entities } = this.scope;
    const entity = entities.get(text);
    if (entity?.kind === kind) return entity;
    const origin = this.builder.originOf(span);
    if (entity) refuse(origin, 'wrong-sort', `${text} is a ${entity.kind}, not a ${kind}.`);
    const hint =
      kind === 'value'
        ? `Declare it, as in int ${text}, or name a node before an attribute, as in n.${text}.`
        : undefined;
    return refuse(
      origin,
      'unknown-name',
      `This rule has no ${kind} ${text}.`,
      didYouMean(text, entities.keys()) ?? hint,
    );
  }

  node(name: Name): Drawn {
    return this.drawn(this.entity(name, 'node'));
  }

  drawn(entity: Entity): Drawn {
    return { id: entity.name, nesting: entity.nesting, role: this.roles.get(entity) };
  }

  quantifierOf(nesting: Nesting): string | undefined {
    const innermost = nesting.at(-1);
    return innermost && this.quantifierIds.get(innermost);
  }
}
