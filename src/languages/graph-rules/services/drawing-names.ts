// The names in a graph, a rule or a type graph.

import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { unlessRefused } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import type { Expression } from '../syntax/expressions';
import { Scope } from '../text/scope';
import {
  clausesIn,
  type ArrowSyntax,
  type Clause,
  type DrawingItem,
  type Member,
  type NodeSyntax,
  type Trait,
  type TypeSyntax,
} from '../text/tree';
import { unquoted } from '../text/words';
import { describeEntities, type Description } from './entities';
import { globalName, spanAt, spanBefore, type GlobalKind, type Occurrence } from './occurrences';

/** In a path: a step's kind, a wildcard, a label, or a sign that ends a step. */
const PATH_PIECE =
  /(type|flag):|\?[\p{L}\p{N}\p{M}_$]*|('(?:[^'\\]|\\.)*'|[^\s|.*+(){}[\]!=?'",^:#-](?:[^|.*+(){}[\]!=?'",^:#]*[^\s|.*+(){}[\]!=?'",^:#])?)|[|.]/gu;
const MEMBER_WORD = /'(?:[^'\\]|\\.)*'|[\p{L}\p{N}\p{M}_$]+(?:-[\p{L}\p{N}\p{M}_$]+)*/gu;

/** Undefined if its names clash. */
export function namesInDrawing(source: Source, item: DrawingItem): Occurrence[] | undefined {
  const scope = unlessRefused([], () => new Scope(source, item));
  return scope && new DrawingNames(source, item, scope).all();
}

class DrawingNames {
  private readonly found: Occurrence[] = [];
  private readonly descriptions: ReadonlyMap<string, Description>;

  constructor(
    private readonly source: Source,
    private readonly item: DrawingItem,
    private readonly scope: Scope,
  ) {
    this.descriptions = describeEntities(item, scope);
  }

  all(): Occurrence[] {
    const { parameters, types, body } = this.item;
    for (const { name } of parameters) this.local(name);
    for (const type of types) this.typeDeclaration(type);
    for (const clause of clausesIn(body)) this.clause(clause);
    return this.found;
  }

  private local({ text, span }: Name): void {
    const entity = this.scope.entities.get(text);
    const { code, description, isShared } = this.descriptions.get(text) ?? {};
    if (!entity) return;
    this.found.push({
      ...span,
      kind: entity.kind,
      name: text,
      key: `${isShared ? 'shared' : this.item.span.start} ${text}`,
      isDeclaration: span.start === entity.span.start,
      code,
      description,
    });
  }

  private label(kind: GlobalKind, written: string, span: Span): void {
    if (!written.startsWith('?')) this.found.push(globalName(kind, unquoted(written), span));
  }

  private type(written: string, end: number): void {
    const text = written.replace(/^#/, '');
    this.label('type', text, spanBefore(end, text));
  }

  private typeDeclaration({ name, isAbstract, parents, members }: TypeSyntax): void {
    const heritage = parents.length > 0 ? ` extends ${parents.map(({ text }) => text).join(', ')}` : '';
    const code = `${isAbstract ? 'abstract ' : ''}type ${name.text}${heritage}`;
    const declarations = members.flatMap((member) => this.member(member, name.text) ?? []);
    const description = declarations.length > 0 ? `A type, with ${declarations.join('; ')}.` : undefined;
    this.found.push({ ...globalName('type', name.text, name.span), isDeclaration: true, code, description });
    for (const { text, span } of parents) this.found.push(globalName('type', text, span));
  }

  /** Returns it as it would be declared alone. */
  private member(member: Member, owner: string): string | undefined {
    if (member.kind === 'verbatim') return undefined;
    const { name, target, span } = member;
    const isEdge = typeof target === 'object';
    if (isEdge) this.found.push(globalName('type', target.text, target.span));
    // Members of one statement share its start, so the name is found from the end.
    const written = this.source.text.slice(span.start, isEdge ? target.span.start : span.end);
    const word = [...written.matchAll(MEMBER_WORD)].findLast(([text]) => unquoted(text) === name);
    if (!word) return undefined;
    const valueKind = target ? 'attribute' : 'flag';
    const code = isEdge ? `${name} -> ${target.text}` : `${target ?? 'flag'} ${name}`;
    this.found.push({
      ...globalName(isEdge ? 'edge' : valueKind, name, spanAt(span.start + word.index, word[0])),
      isDeclaration: true,
      code: `type ${owner} { ${code}; }`,
    });
    return code;
  }

  private clause(clause: Clause): void {
    if (clause.kind === 'chain') {
      for (const node of clause.nodes) this.node(node);
      for (const arrow of clause.arrows) this.arrow(arrow);
    } else if (clause.kind === 'update') {
      this.local(clause.owner);
      const start = this.source.text.indexOf(clause.name, clause.owner.span.end);
      this.label('attribute', clause.name, spanAt(start, clause.name));
    } else if ('names' in clause) clause.names.forEach((name) => this.local(name));
    else if ('name' in clause && clause.name) this.local(clause.name);
    if ('value' in clause && clause.value) this.expression(clause.value);
  }

  private node(node: NodeSyntax): void {
    const type = this.scope.typeOf(node);
    if (node.name && node.name !== type) this.local(node.name);
    if (type) this.type(type.text, type.span.end);
    for (const trait of node.traits) this.trait(trait);
  }

  private trait(trait: Trait): void {
    const { start, end } = trait.span;
    if (trait.kind === 'attribute') {
      const nameStart = this.source.text.indexOf(trait.name, start + (trait.role?.length ?? 0));
      this.label('attribute', trait.name, spanAt(nameStart, trait.name));
      this.expression(trait.value);
    } else if (trait.kind === 'field') this.label('attribute', trait.name, spanBefore(end, trait.name));
    else if (trait.kind === 'type') this.type(trait.text, end);
    else if (trait.kind !== 'verbatim')
      this.label(trait.kind === 'loop' ? 'edge' : 'flag', trait.text, spanBefore(end, trait.text));
  }

  private arrow({ text, span, isBackwards, isVerbatim }: ArrowSyntax): void {
    if (isVerbatim) return;
    const start = this.source.text.indexOf(text, span.start + (isBackwards ? 2 : 1));
    if (this.item.kind !== 'rule') return this.label('edge', text, spanAt(start, text));
    let kind: GlobalKind = 'edge';
    for (const piece of text.matchAll(PATH_PIECE)) {
      const [written, prefix, label] = piece;
      if (label) this.label(kind, label, spanAt(start + piece.index, label));
      else if (prefix === 'type' || prefix === 'flag') kind = prefix;
      else if (!written.startsWith('?')) kind = 'edge';
    }
  }

  private expression(expression: Expression): void {
    const { start, end } = expression.span;
    if (expression.kind === 'operation') {
      const { operator, operands, isCall } = expression;
      if (isCall) this.label('operator', operator, spanAt(start, operator));
      for (const operand of operands) this.expression(operand);
    } else if (expression.kind === 'name') {
      const { owner, name } = expression;
      this.local({ text: owner ?? name, span: spanAt(start, owner ?? name) });
      if (owner !== undefined && this.scope.entities.get(owner)?.kind !== 'quantifier')
        this.label('attribute', name, spanBefore(end, name));
    }
  }
}
