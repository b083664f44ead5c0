// The values of a rule: its value nodes, its products, and its expressions, as slots and operations on them.

import { didYouMean } from '../../../text/hints';
import { refuse, type Origin } from '../grammar/grammar';
import { readWhole } from '../syntax/cursor';
import { readAssignment, readExpression, withSort, type Expression } from '../syntax/expressions';
import type { Role } from '../syntax/prefixes';
import { isSort, withArticle, type Sort } from '../syntax/sorts';
import { FOLDS, type Fold } from '../values/operators';
import { overloadsFor, sharedSort } from '../values/overloads';
import type { Draft, DraftLevel } from './draft';
import type { RuleDrawing, RuleEdge, RuleNode } from './drawn-nodes';
import { isUniversal, type Slot } from './rule';

/** Where an expression stands. */
interface Site {
  readonly self: RuleNode;
  readonly origin: Origin;
  /** Set if it is part of a negative condition, whose attributes are read for it alone. */
  readonly forbiddenFields?: Map<string, Slot> | undefined;
}

export class Attributes {
  private readonly slots = new Map<RuleNode, Slot>();

  constructor(
    private readonly draft: Draft,
    private readonly drawing: RuleDrawing,
  ) {
    for (const node of drawing.nodes)
      if (!node.quantifies && !node.isProduct) this.slots.set(node, this.newSlot(node));
  }

  slotOf(node: RuleNode, origin: Origin): Slot {
    const what = node.isProduct
      ? 'A product has only arguments and operators'
      : 'A quantifier has only "in" and "count"';
    return this.slots.get(node) ?? refuse(origin, 'bad-edge', `${what} as edges.`);
  }

  /** Ties a value node to its expression, if it has one. */
  addValue(node: RuleNode): void {
    const expression = expressionOf(node);
    if (!expression || !node.value || expression.kind === 'literal') return;
    const { origin } = node.value;
    const slot = this.slotOf(node, origin);
    const site = this.siteAt(node, origin, this.draft.isForbidden(slot));
    this.equate(slot, this.valueOf(expression, site, node.sort), site);
  }

  addTest({ source, label, origin }: RuleEdge): void {
    const site = this.siteAt(
      source,
      origin,
      label.role === 'not' || source.role === 'not' || source.role === 'cnew',
    );
    const value = this.valueOf(readWhole(label.text, origin, readExpression), site, 'bool');
    this.equate(
      value,
      this.draft.constant(this.draft.vocabulary.algebra.vertexOf('bool', true), origin),
      site,
    );
  }

  addAssignment({ source, label: written, origin }: RuleEdge): void {
    const { draft } = this;
    const { name, value } = readWhole(written.text, origin, readAssignment);
    const owner = this.ordinarySlot(source, origin);
    const role = written.role ?? (source.role === 'use' ? undefined : source.role);
    const site = this.siteAt(source, origin, role === 'not');
    const label = draft.vocabulary.labels.labelOf('plain', name);
    const slot = this.valueOf(value, site, this.declaredSort(owner, name));
    this.checkField(owner, name, draft.sortOf(slot), origin);
    if (role === undefined) {
      const old = this.field(source, name, draft.sortOf(slot), site);
      draft.settleSort(slot, draft.sortOf(old));
      source.level.deletedEdges.push({ from: owner, label: draft.constantLabel(label, origin), to: old });
    }
    draft.addEdge(draft.deepest(source.level, [slot], origin), role ?? 'new', owner, label, slot, origin);
  }

  /** `int:x` on an ordinary node. */
  addField({ source, label, origin }: RuleEdge, sort: Sort, role: Role): void {
    const { draft } = this;
    if (role === 'new' || role === 'cnew')
      refuse(origin, 'unbound', 'A new attribute needs a value.', `Write let:${label.text} = …`);
    const slot = this.field(source, label.text, sort, this.siteAt(source, origin, role === 'not'));
    const labelSlot = draft.constantLabel(draft.vocabulary.labels.labelOf('plain', label.text), origin);
    if (role === 'del')
      source.level.deletedEdges.push({ from: this.slotOf(source, origin), label: labelSlot, to: slot });
  }

  /** A drawn edge to a value also serves the expressions that read that attribute. */
  noteField(owner: Slot, name: string, value: Slot): void {
    this.draft.shared(`field ${owner} ${name}`, () => value);
  }

  addProduct(node: RuleNode, edges: readonly RuleEdge[]): void {
    const { draft } = this;
    const args = edges
      .filter(({ label }) => label.form === 'arg')
      .sort((a, b) => Number(a.label.text) - Number(b.label.text));
    const operands = args.map(({ target, label, origin }, i) => {
      if (label.text !== String(i))
        refuse(origin, 'bad-product', `The arguments must be numbered from 0, and this should be arg:${i}.`);
      return this.valueSlot(target, origin);
    });
    for (const { target, label, origin } of edges.filter((edge) => !args.includes(edge))) {
      if (!isSort(label.form))
        refuse(origin, 'bad-product', 'A product has only arguments and operators as edges.');
      const result = this.valueSlot(target, origin);
      const isForbidden =
        (label.role ?? node.role) === 'not' || [...operands, result].some((slot) => draft.isForbidden(slot));
      const site = this.siteAt(node, origin, isForbidden);
      this.equate(result, this.operation(label.text, label.form, operands, site, node.level), site);
    }
  }

  /** The slot for the number of a quantifier's matches. */
  count(level: DraftLevel, origin: Origin): Slot {
    const { draft } = this;
    return draft.shared(`count ${draft.levels.indexOf(level)}`, () => {
      if (!isUniversal(level)) refuse(origin, 'bad-quantifier', 'Only a forall has a count.');
      const slot = draft.add({ kind: 'value', sort: 'int', origin }, level.parent ?? draft.top, 'use');
      level.counts.push(slot);
      return slot;
    });
  }

  addCount({ source, target, label, origin }: RuleEdge, level: DraftLevel): void {
    if (label.text !== 'count')
      refuse(origin, 'bad-quantifier', 'A quantifier has only "in" and "count" as edges.');
    this.equate(this.valueSlot(target, origin), this.count(level, origin), { self: source, origin });
  }

  private newSlot(node: RuleNode): Slot {
    const { draft } = this;
    const { id, origin, sort, level, role = 'use' } = node;
    if (!sort) return draft.add({ kind: 'node', id, origin }, level, role);
    const expression = expressionOf(node);
    // A constant is the same on every level, but one that is drawn on a level takes its edges there.
    const constant =
      expression?.kind === 'literal' ? draft.vocabulary.algebra.literal(sort, expression.text) : undefined;
    return draft.add({ kind: 'value', sort, constant, origin }, level, role === 'not' ? 'not' : 'use');
  }

  private siteAt(self: RuleNode, origin: Origin, isForbidden: boolean): Site {
    return { self, origin, forbiddenFields: isForbidden ? new Map() : undefined };
  }

  /** `wanted` is the sort that the place asks for, which settles that of an attribute. */
  private valueOf(expression: Expression, site: Site, wanted?: Sort): Slot {
    const { draft } = this;
    if (expression.kind === 'literal')
      return draft.constant(draft.vocabulary.algebra.literal(expression.sort, expression.text), site.origin);
    if (expression.kind === 'operation') {
      const operands = expression.operands.map((operand) => this.valueOf(operand, site));
      const slot = this.operation(expression.operator, expression.sort, operands, site, draft.top);
      draft.settleSort(slot, wanted);
      return slot;
    }
    const sort = expression.sort ?? wanted;
    const { owner, name } = expression;
    const named = this.drawing.named.get(name);
    if (owner === undefined && named?.sort) return this.slotOf(named, site.origin);
    const node = owner === undefined || owner === 'self' ? site.self : this.nodeCalled(owner, site.origin);
    if (node.quantifies && name === 'count') return this.count(node.quantifies, site.origin);
    return this.field(node, name, sort, site);
  }

  private nodeCalled(name: string, origin: Origin): RuleNode {
    const { named } = this.drawing;
    return (
      named.get(name) ??
      refuse(origin, 'unknown-name', `No node has the name ${name}.`, didYouMean(name, named.keys()))
    );
  }

  private field(node: RuleNode, name: string, given: Sort | undefined, site: Site): Slot {
    const { draft } = this;
    const { origin } = site;
    if (node.sort ?? node.quantifies) refuse(origin, 'unknown-name', `No value has the name ${name}.`);
    const owner = this.ordinarySlot(node, origin);
    if (draft.roleOf[owner] === 'new')
      refuse(
        origin,
        'unbound',
        `A new node has no ${name} to read.`,
        'Name the node that has it, as in n.x.',
      );
    const forbiddenFields =
      site.forbiddenFields ?? (draft.isForbidden(owner) ? new Map<string, Slot>() : undefined);
    const sort = given ?? this.declaredSort(owner, name);
    const read = (): Slot => {
      const role = forbiddenFields ? 'not' : 'use';
      const slot = draft.add({ kind: 'value', sort, origin }, node.level, role);
      this.checkField(owner, name, sort, origin);
      draft.addEdge(node.level, role, owner, draft.vocabulary.labels.labelOf('plain', name), slot, origin);
      return slot;
    };
    const key = `field ${owner} ${name}`;
    const slot = forbiddenFields ? (forbiddenFields.get(key) ?? read()) : draft.shared(key, read);
    forbiddenFields?.set(key, slot);
    draft.settleSort(slot, sort);
    return sort === undefined || draft.sortOf(slot) === sort ? slot : read();
  }

  private declaredSort(owner: Slot, name: string): Sort | undefined {
    const { types, labels } = this.draft.vocabulary;
    const type = this.draft.typeOf.get(owner);
    return type === undefined ? undefined : types?.sortOfField(type, labels.labelOf('plain', name));
  }

  private checkField(owner: Slot, name: string, sort: Sort | undefined, origin: Origin): void {
    const { types, labels } = this.draft.vocabulary;
    const type = this.draft.typeOf.get(owner);
    if (type !== undefined) types?.checkEdge(type, labels.labelOf('plain', name), sort, false, origin);
  }

  /** Returns the slot of the result. */
  private operation(
    name: string,
    sort: Sort | undefined,
    operands: readonly Slot[],
    site: Site,
    least: DraftLevel,
  ): Slot {
    const { draft } = this;
    const { origin } = site;
    const level = draft.deepest(least, operands, origin);
    if (draft.vocabulary.settings.hasOnlyConstants)
      refuse(
        origin,
        'unsupported',
        'Operations are not supported under algebraFamily=term.',
        'Remove that setting to compute them.',
      );
    const fold = FOLDS.get(name);
    if (fold && operands.length === 1) return this.folded(name, fold, sort, operands[0], level, origin);
    const use = { name, sort, operands: operands.map((slot) => draft.sortOf(slot)), origin };
    const overloads = overloadsFor(draft.vocabulary.algebra.operators, use);
    operands.forEach((slot, i) =>
      draft.settleSort(
        slot,
        sharedSort(overloads, (each) => each.operands[i]),
      ),
    );
    const isForbidden =
      site.forbiddenFields !== undefined || operands.some((slot) => draft.isForbidden(slot));
    const info = { kind: 'value', sort: sharedSort(overloads, (each) => each.result), origin } as const;
    const result = draft.add({ ...info }, level, isForbidden ? 'not' : 'use');
    (isForbidden ? level.forbidden : level.required).push({
      kind: 'operation',
      overloads,
      operands,
      result,
      origin,
    });
    return result;
  }

  private folded(
    name: string,
    fold: Fold,
    given: Sort | undefined,
    value: Slot,
    level: DraftLevel,
    origin: Origin,
  ): Slot {
    const { draft } = this;
    if (!level.parent || !isUniversal(level))
      refuse(origin, 'bad-fold', `${name} takes a value that a forall matches.`);
    if (fold.neutral === undefined && level.quantifier === 'forall')
      refuse(
        origin,
        'bad-fold',
        `${name} has no result for no values.`,
        'Use forallx, which needs at least one match.',
      );
    const sort = draft.sortOf(value) ?? given ?? (['and', 'or'].includes(fold.operator) ? 'bool' : 'int');
    overloadsFor(draft.vocabulary.algebra.operators, {
      name: fold.operator,
      sort: given,
      operands: [sort, sort],
      origin,
    });
    if (sort === 'string') refuse(origin, 'bad-fold', `${name} takes numbers, not strings.`);
    draft.settleSort(value, sort);
    const result = draft.add({ kind: 'value', sort, origin }, level.parent, 'use');
    level.folds.push({ fold, value, result });
    return result;
  }

  private equate(from: Slot, to: Slot, { self, origin, forbiddenFields }: Site): void {
    const { draft } = this;
    draft.settleSort(from, draft.sortOf(to));
    draft.settleSort(to, draft.sortOf(from));
    const [given, wanted] = [from, to].map((slot) => draft.sortOf(slot));
    if (given && wanted && given !== wanted)
      refuse(origin, 'wrong-sort', `This joins ${withArticle(given)} and ${withArticle(wanted)}.`);
    const level = draft.deepest(self.isProduct ? draft.top : self.level, [from, to], origin);
    const isForbidden = forbiddenFields !== undefined || draft.isForbidden(from) || draft.isForbidden(to);
    (isForbidden ? level.forbidden : level.required).push({ kind: 'same', from, to, origin });
  }

  private valueSlot(node: RuleNode, origin: Origin): Slot {
    return node.sort
      ? this.slotOf(node, origin)
      : refuse(origin, 'bad-edge', 'This edge must end at a value.');
  }

  private ordinarySlot(node: RuleNode, origin: Origin): Slot {
    return node.sort ? refuse(origin, 'bad-edge', 'A value has no attributes.') : this.slotOf(node, origin);
  }
}

function expressionOf({ value, sort }: RuleNode): Expression | undefined {
  return (
    value &&
    sort &&
    readWhole(value.label.text, value.origin, (cursor) => withSort(readExpression(cursor), sort))
  );
}
