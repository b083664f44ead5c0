// The value nodes and products of a drawn rule, as expressions.

import { groupedBy } from '../../../text/groups';
import type { DraftLevel } from '../rules/draft';
import { pathLabelOf, roleOfEdge } from '../rules/drawn-edges';
import type { RuleDrawing, RuleEdge, RuleNode } from '../rules/drawn-nodes';
import { readWhole } from '../syntax/cursor';
import { IDENTIFIER, readExpression, withSort, type Expression } from '../syntax/expressions';
import { isSort } from '../syntax/sorts';
import { referencesIn } from '../text/expression-text';
import { isWhole } from '../text/words';
import { FOLDS } from '../values/operators';
import { Inexpressible } from './chains';

const KEEPING_THE_SORT = ['add', 'sub', 'mul', 'div', 'mod', 'neg', 'abs', 'min', 'max', 'concat'];

const span = { start: 0, end: 0 };

/** Something that a value equals. Its expression is made when the names are known. */
export interface Definition {
  readonly value: RuleNode;
  readonly level: DraftLevel;
  readonly operands: readonly RuleNode[];
  expression(): Expression;
}

/**
 * A value is written where it is used, and gets no name, if it is a constant, if it is computed and used once, or if it is
 * all that is read of an attribute.
 */
export class RuleValues {
  private readonly definitions: Definition[] = [];
  /** The edges that are said by an expression such as `n.x`. */
  readonly fields = new Map<RuleNode, RuleEdge>();
  /** For a deleted attribute among those: the new one that replaces it. */
  readonly replacements = new Map<RuleEdge, RuleEdge>();
  /** The values of attributes that only have to be there. */
  readonly unread = new Set<RuleNode>();
  private readonly inlined = new Map<RuleNode, Definition>();

  /** `links` are the edges from nodes to values. */
  constructor(
    private readonly drawing: RuleDrawing,
    links: readonly RuleEdge[],
    private readonly nameOf: (node: RuleNode) => string,
  ) {
    const values = drawing.nodes.filter(({ sort }) => sort);
    for (const value of values) this.addOwnExpression(value);
    for (const [source, edges] of groupedBy(drawing.edges, (edge) => edge.source)) {
      if (source.isProduct) this.addProduct(source, edges);
      else if (source.quantifies) this.addCounts(source, edges);
    }
    const compared = drawing.edges
      .filter(({ source, target }) => source.sort && source !== target)
      .flatMap(({ source, target }) => [source, target]);
    for (const value of values.filter(
      (each) => !each.parameter && !each.name && each.role !== 'not' && !compared.includes(each),
    )) {
      const own = this.definitions.filter((definition) => definition.value === value);
      const arriving = links.filter(({ target }) => target === value);
      const uses =
        arriving.length +
        this.definitions.flatMap(({ operands }) => operands).filter((each) => each === value).length;
      const isUsedBelow = this.definitions.some(
        ({ operands, level }) => operands.includes(value) && !level.isWithin(value.level),
      );
      if (own.length === 0) this.findField(value, arriving, links, uses);
      else if (this.isConstant(value) && (value.sort !== 'real' || own.length === 1))
        this.inlined.set(value, own[0]);
      else if (own.length === 1 && uses === 1 && own[0].level === value.level && !isUsedBelow)
        this.inlined.set(value, own[0]);
    }
  }

  /** Each after those of its operands. */
  inOrder(): Definition[] {
    const entered = new Set<Definition>();
    const visit = (definition: Definition): Definition[] => {
      if (entered.has(definition)) return [];
      entered.add(definition);
      return [
        ...this.definitions.filter(({ value }) => definition.operands.includes(value)).flatMap(visit),
        definition,
      ];
    };
    return this.definitions.flatMap(visit);
  }

  isNamed(value: RuleNode): boolean {
    return !this.inlined.has(value) && !this.fields.has(value) && !this.unread.has(value);
  }

  isSaid(definition: Definition): boolean {
    return this.inlined.get(definition.value) === definition;
  }

  /** What stands for a value where it is used. */
  expressionOf(value: RuleNode): Expression {
    const field = this.fields.get(value);
    if (field)
      return {
        kind: 'name',
        owner: this.nameOf(field.source),
        name: field.label.text,
        sort: value.sort,
        span,
      };
    return this.inlined.get(value)?.expression() ?? { kind: 'name', name: this.nameOf(value), span };
  }

  /** An expression on a node, with the names that the text gives. */
  renamed(expression: Expression, self: RuleNode): Expression {
    if (expression.kind === 'literal') return expression;
    if (expression.kind === 'operation') {
      // Only the attributes in it need a sort, and `int:sum(a.x)` or `int:add(x, y)` gives them one.
      const sort =
        FOLDS.has(expression.operator) || KEEPING_THE_SORT.includes(expression.operator)
          ? expression.sort
          : undefined;
      return {
        ...expression,
        operands: expression.operands.map((operand) =>
          this.renamed({ ...operand, sort: operand.sort ?? sort } as Expression, self),
        ),
      };
    }
    const { owner, name } = expression;
    const value = owner === undefined ? this.drawing.named.get(name) : undefined;
    if (value?.sort) return this.expressionOf(value);
    const node = owner === undefined || owner === 'self' ? self : this.drawing.named.get(owner);
    if (!node) throw new Inexpressible();
    return { ...expression, owner: this.nameOf(node) };
  }

  private isConstant(value: RuleNode): boolean {
    return value.value !== undefined && this.ownExpression(value).kind === 'literal';
  }

  private ownExpression({ value, sort }: RuleNode): Expression {
    if (!value || !sort) throw new Inexpressible();
    return readWhole(value.label.text, value.origin, (cursor) => withSort(readExpression(cursor), sort));
  }

  private addOwnExpression(value: RuleNode): void {
    if (!value.value) return;
    const expression = this.ownExpression(value);
    if (value.role === 'not' && referencesIn(expression).length > 0) throw new Inexpressible();
    this.definitions.push({
      value,
      level: value.level,
      operands: [],
      expression: () => this.renamed(expression, value),
    });
  }

  private addProduct(product: RuleNode, edges: readonly RuleEdge[]): void {
    const args = edges
      .filter(({ label }) => label.form === 'arg')
      .sort((a, b) => Number(a.label.text) - Number(b.label.text));
    const operands = args.map(({ target }) => target);
    if (
      [product, ...edges.map(({ target }) => target), ...edges.map(({ label }) => label)].some(
        ({ role }) => role === 'not',
      )
    )
      throw new Inexpressible();
    const inner = deepest([product.level, ...operands.map(({ level }) => level)]);
    for (const { target: value, label } of edges.filter(({ label }) => isSort(label.form))) {
      const isFold = FOLDS.has(label.text);
      if (isFold && (operands[0].level !== inner || this.isConstant(operands[0]))) throw new Inexpressible();
      const level = deepest([value.level, (isFold ? inner.parent : undefined) ?? inner]);
      const expression = (): Expression => ({
        kind: 'operation',
        operator: label.text,
        operands: operands.map((each) => this.expressionOf(each)),
        span,
      });
      this.definitions.push({ value, level, operands, expression });
    }
  }

  private addCounts(quantifier: RuleNode, edges: readonly RuleEdge[]): void {
    for (const { target: value } of edges.filter(({ target }) => target !== quantifier)) {
      const level = deepest([value.level, quantifier.quantifies?.parent ?? value.level]);
      this.definitions.push({
        value,
        level,
        operands: [],
        expression: () => ({ kind: 'name', owner: this.nameOf(quantifier), name: 'count', span }),
      });
    }
  }

  private findField(
    value: RuleNode,
    arriving: readonly RuleEdge[],
    links: readonly RuleEdge[],
    uses: number,
  ): void {
    const isRead = (edge: RuleEdge): boolean => ['use', 'del'].includes(roleOfEdge(edge));
    const [edge] = arriving.filter(isRead) as (RuleEdge | undefined)[];
    if (
      !edge ||
      edge.label.level ||
      edge.source.level !== value.level ||
      pathLabelOf(edge).isNegated ||
      !isWhole(IDENTIFIER, edge.label.text)
    )
      return;
    const alike = links.filter(
      ({ source, label }) => source === edge.source && label.text === edge.label.text,
    );
    const made = alike.filter((each) => roleOfEdge(each) === 'new');
    const isMentioned = this.drawing.nodes
      .flatMap(({ value: own }) => own ?? [])
      .concat(this.drawing.edges.filter(({ label }) => label.form === 'let' || label.form === 'test'))
      .some(({ label }) => label.text.split(/[^\p{L}\p{M}\p{N}_$]/u).includes(edge.label.text));
    if (alike.filter(isRead).length > 1 || isMentioned) return;
    if (roleOfEdge(edge) === 'use' || edge.source.role === 'del') {
      if (uses > 1) this.fields.set(value, edge);
    } else if (
      made.length === 1 &&
      !made[0].label.level &&
      made[0].target.sort === value.sort &&
      edge.source.level.isWithin(made[0].target.level)
    ) {
      this.fields.set(value, edge);
      this.replacements.set(edge, made[0]);
    }
    if (uses === 1 && !this.fields.has(value)) this.unread.add(value);
  }
}

export function deepest(levels: readonly DraftLevel[]): DraftLevel {
  return levels.reduce((a, b) => (a.isWithin(b) ? a : b));
}
