// Comparisons of numbers with attributes, and which of them give an attribute its value.

import { EQUAL } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import type { Calculation, Formula, NumberExpression } from './program';
import { formulasIn, partsOf } from './walk';

/** The attributes on whose values a number depends. */
export function attributesIn(expression: NumberExpression): Attribute[] {
  switch (expression.kind) {
    case 'numeral':
      return [expression.operand.attribute];
    case 'grouped':
      return [...expression.groupBy];
    case 'negate':
    case 'round':
      return attributesIn(expression.operand);
    case 'arithmetic':
      return [...new Set(expression.operands.flatMap(attributesIn))];
    default:
      return [];
  }
}

/** Whether it has neither attributes nor an aggregate that lists some, and so is a number as CrocoPat has them. */
export function isConstantNumber(expression: NumberExpression): boolean {
  if (expression.kind === 'negate' || expression.kind === 'round')
    return isConstantNumber(expression.operand);
  if (expression.kind === 'arithmetic') return expression.operands.every(isConstantNumber);
  return expression.kind !== 'numeral' && expression.kind !== 'grouped';
}

export interface Computation {
  readonly target: Attribute;
  readonly value: NumberExpression;
}

/** For a computed column: the attribute that takes the number, and that number. */
export function computationOf(calculation: Calculation): Computation | undefined {
  const { computes } = calculation;
  return computes === undefined
    ? undefined
    : possibleComputations(calculation).find(({ target }) => target === computes);
}

/** Each way to read it as `attribute = number`. */
function possibleComputations({ order, left, right }: Calculation): Computation[] {
  if (order !== EQUAL) return [];
  const readings = [
    { side: left, value: right },
    { side: right, value: left },
  ];
  return readings.flatMap(({ side, value }) =>
    side.kind === 'numeral' && side.isBare && !attributesIn(value).includes(side.operand.attribute)
      ? [{ target: side.operand.attribute, value }]
      : [],
  );
}

/**
 * Marks each `n = …` in which nothing else binds `n` as a computed column. `bound` are the attributes that the
 * conjuncts around the formula bind.
 */
export function markComputedColumns(formula: Formula, bound: ReadonlySet<Attribute> = new Set()): void {
  const conjuncts = conjunctsOf(formula);
  const known = new Set([...bound, ...boundBy(conjuncts, bound)]);
  const waiting = new Set(conjuncts.filter((each): each is Calculation => each.kind === 'calculation'));
  for (;;) {
    const open = [...waiting].flatMap((calculation) =>
      possibleComputations(calculation)
        .filter(({ target }) => !known.has(target))
        .map((computation) => ({ calculation, ...computation })),
    );
    // One whose inputs are known goes first, so that `m = n + 1 & n = 2` is read from the right.
    const next = open.find(({ value }) => attributesIn(value).every((each) => known.has(each))) ?? open.at(0);
    if (!next) break;
    next.calculation.computes = next.target;
    waiting.delete(next.calculation);
    known.add(next.target);
    for (const attribute of boundBy(conjuncts, known)) known.add(attribute);
  }
  for (const conjunct of conjuncts) markInside(conjunct, known);
}

function markInside(formula: Formula, bound: ReadonlySet<Attribute>): void {
  if (formula.kind === 'implies') {
    markComputedColumns(formula.left, bound);
    markComputedColumns(formula.right, new Set([...bound, ...boundBy(conjunctsOf(formula.left), bound)]));
    return;
  }
  // These are evaluated by themselves, whatever stands around them.
  const isClosed = ['closure', 'first', 'compareRelations', 'arrows'].includes(formula.kind);
  const visit = (part: ReturnType<typeof partsOf>[number]): void => {
    if ('free' in part) markComputedColumns(part, isClosed ? new Set() : bound);
    else if (part.kind === 'grouped') markComputedColumns(part.formula, bound);
    else if ('formula' in part) for (const inner of formulasIn(part)) markComputedColumns(inner);
    else partsOf(part).forEach(visit);
  };
  partsOf(formula).forEach(visit);
}

/** Through `&` and EX. */
export function conjunctsOf(formula: Formula): Formula[] {
  if (formula.kind === 'exists') return conjunctsOf(formula.operand);
  return formula.kind === 'and' ? formula.operands.flatMap(conjunctsOf) : [formula];
}

/** The attributes to which these conjuncts give values, if the `given` ones have theirs. */
function boundBy(conjuncts: readonly Formula[], given: ReadonlySet<Attribute>): Set<Attribute> {
  const bound = new Set(conjuncts.flatMap((conjunct) => boundByOne(conjunct, given)));
  const equalities = conjuncts.filter(
    (each) => each.kind === 'order' && each.order === EQUAL && each.free.length === 2,
  );
  for (let before = -1; bound.size > before;) {
    before = bound.size;
    for (const { free } of equalities)
      if (free.some((each) => bound.has(each) || given.has(each))) for (const each of free) bound.add(each);
  }
  return bound;
}

function boundByOne(formula: Formula, given: ReadonlySet<Attribute>): readonly Attribute[] {
  switch (formula.kind) {
    case 'atom':
    case 'constant':
    case 'match':
    case 'closure':
    case 'first':
      return formula.free;
    case 'order':
      return formula.order === EQUAL && formula.free.length === 1 && formula.left.kind !== formula.right.kind
        ? formula.free
        : [];
    case 'calculation':
      return formula.computes === undefined ? [] : [formula.computes];
    case 'or': {
      const sides = formula.operands.map((operand) => boundBy(conjunctsOf(operand), given));
      return formula.free.filter((attribute) => sides.every((side) => side.has(attribute)));
    }
    default:
      return [];
  }
}
