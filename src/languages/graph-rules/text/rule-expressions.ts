// The expressions of a rule's text as Groove wants them: with the sort of every attribute stated.

import { listed } from '../../../text/words';
import { refuse } from '../grammar/grammar';
import { IDENTIFIER, type Expression, type Reference } from '../syntax/expressions';
import type { Sort } from '../syntax/sorts';
import { FOLDS } from '../values/operators';
import { sortOfExpression, type AttributeSorts } from './attribute-sorts';
import { expressionText, referencesIn } from './expression-text';
import type { Drawn, RuleCanvas } from './rule-canvas';
import type { Entity, Nesting } from './scope';
import { isWhole } from './words';

export class RuleExpressions {
  /** Those that an expression names, and so need an `id:`. */
  readonly named = new Set<Entity>();
  private readonly foldResults = new Set<Reference>();

  constructor(
    private readonly canvas: RuleCanvas,
    private readonly sorts: AttributeSorts,
  ) {}

  valueNode(value: Expression, nesting: Nesting, wanted?: Sort): Drawn {
    if (value.kind === 'name' && value.owner === undefined)
      return this.canvas.drawn(this.canvas.entity({ text: value.name, span: value.span }, 'value'));
    const node = this.canvas.newNode(value.span, nesting);
    this.canvas.builder.label(node.id, this.valueLabel(value, wanted), value.span);
    return node;
  }

  valueLabel(value: Expression, wanted: Sort | undefined): string {
    const sort = this.sortOf(value) ?? wanted ?? 'int';
    const text = this.textOf(value, this.sortOf(value) ?? wanted).replace(new RegExp(`^${sort}:`), '');
    // `int:x` alone would declare an attribute.
    return isWhole(IDENTIFIER, text) && value.kind !== 'literal' ? `${sort}:(${text})` : `${sort}:${text}`;
  }

  /** An attribute whose sort is open takes the sort of what it is combined with. */
  textOf(expression: Expression, wanted: Sort | undefined): string {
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
    const { builder } = this.canvas;
    const { span } = operand;
    const sort = this.sortOf(operand) ?? guess ?? 'int';
    const nesting = referencesIn(operand)
      .map((name) => this.referent(name).nesting)
      .reduce((a, b) => (a.length < b.length ? b : a));
    const product = this.canvas.newNode(span, nesting).id;
    const result = this.canvas.newNode(span, nesting.slice(0, -1)).id;
    builder.label(product, 'prod:', span);
    builder.edge(product, 'arg:0', this.valueNode(operand, nesting, sort).id, span);
    builder.edge(product, `${sort}:${operator}`, result, span);
    for (const text of [`${sort}:`, `id:${result}`]) builder.label(result, text, span);
    const reference: Reference = { kind: 'name', name: result, span };
    this.foldResults.add(reference);
    return reference;
  }

  sortOf(expression: Expression): Sort | undefined {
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
      this.canvas.builder.originOf(span),
      'wrong-sort',
      `${name} may be ${listed(sorts, 'or')}.`,
      `Say which, as in ${sorts[0]}:${owner}.${name}.`,
    );
  }

  private referent({ owner, name, span }: Reference): Entity {
    const entity = this.canvas.scope.entities.get(owner ?? name);
    const isCount = owner !== undefined && name === 'count' && entity?.kind === 'quantifier';
    return isCount
      ? entity
      : this.canvas.entity({ text: owner ?? name, span }, owner === undefined ? 'value' : 'node');
  }
}
