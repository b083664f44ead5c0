// Turns a formula into joins and unions. Negations move up, so that a complement is built only where the
// result itself is one, and quantifiers move into joins, so that what they hide is never built at all.

import type { Comparison } from '../../../relation/join/query';
import { negate } from '../../../relation/order';
import type { Attribute } from '../../../relation/relation';
import { attributesIn, computationOf, type Computation } from '../check/calculations';
import type { Formula, FormulaOf } from '../check/program';
import { allParts, variablesIn } from '../check/walk';
import type { Inputs } from './memo';

/** A formula that is evaluated as it stands. */
export type Leaf = FormulaOf<
  | 'atom'
  | 'constant'
  | 'match'
  | 'order'
  | 'compareNumbers'
  | 'calculation'
  | 'compareRelations'
  | 'closure'
  | 'first'
  | 'arrows'
>;

interface Dependence {
  readonly inputs: Inputs;
  /** Whether it has a calculation, whose value is right only where the conjuncts around it hold. */
  readonly needsSurroundings: boolean;
}

/** `keep` lists the attributes of the result. */
export type Plan = Dependence &
  (
    | { readonly kind: 'leaf'; readonly formula: Leaf }
    | Join
    | { readonly kind: 'union'; readonly operands: readonly Plan[]; readonly keep: readonly Attribute[] }
    /** Where exactly one side holds. */
    | {
        readonly kind: 'either';
        readonly left: Plan;
        readonly right: Plan;
        readonly keep: readonly Attribute[];
      }
  );

interface Join {
  readonly kind: 'join';
  /** In the order of the text. */
  readonly operands: Signed[];
  readonly comparisons: Comparison[];
  readonly keep: readonly Attribute[];
}

/** A plan, or its complement. */
export interface Signed {
  readonly plan: Plan;
  readonly negated: boolean;
}

export function planFormula(formula: Formula): Signed {
  switch (formula.kind) {
    case 'not': {
      const { plan, negated } = planFormula(formula.operand);
      return { plan, negated: !negated };
    }
    case 'and':
    case 'exists':
      return { plan: planJoin(formula, false), negated: false };
    case 'forall':
    case 'implies':
      return { plan: planJoin(formula, true), negated: true };
    case 'or': {
      const operands = formula.operands.map(planFormula);
      const keep = formula.free;
      const dependence = dependenceOf(formula);
      if (!operands.some(({ negated }) => negated)) {
        return {
          plan: { kind: 'union', operands: operands.map(({ plan }) => plan), keep, ...dependence },
          negated: false,
        };
      }
      const opposites = operands.map(({ plan, negated }) => ({ plan, negated: !negated }));
      return {
        plan: { kind: 'join', operands: opposites, comparisons: [], keep, ...dependence },
        negated: true,
      };
    }
    case 'iff': {
      const left = planFormula(formula.left);
      const right = planFormula(formula.right);
      const plan = {
        kind: 'either',
        left: left.plan,
        right: right.plan,
        keep: formula.free,
        ...dependenceOf(formula),
      } as const;
      return { plan, negated: left.negated === right.negated };
    }
    default:
      return { plan: { kind: 'leaf', formula: formula as Leaf, ...dependenceOf(formula) }, negated: false };
  }
}

/** `formula`, or its negation, as one join. */
function planJoin(formula: Formula, negated: boolean): Plan {
  const join: Join = { kind: 'join', operands: [], comparisons: [], keep: formula.free };
  addConjuncts(join, formula, negated);
  const [only] = join.operands;
  const single = join.operands.length === 1 && join.comparisons.length === 0 && !only.negated;
  return single && only.plan.kind === 'either'
    ? { ...only.plan, keep: join.keep }
    : { ...join, ...dependenceOf(formula) };
}

function dependenceOf(formula: Formula): Dependence {
  const kinds = new Set(allParts(formula).map(({ kind }) => kind));
  return {
    inputs: kinds.has('elapsed') ? undefined : variablesIn(formula),
    needsSurroundings: kinds.has('calculation'),
  };
}

function addConjuncts(join: Join, formula: Formula, negated: boolean): void {
  if (formula.kind === 'not') {
    addConjuncts(join, formula.operand, !negated);
  } else if (formula.kind === (negated ? 'or' : 'and')) {
    for (const operand of (formula as FormulaOf<'and' | 'or'>).operands) addConjuncts(join, operand, negated);
  } else if (formula.kind === (negated ? 'forall' : 'exists')) {
    addConjuncts(join, (formula as FormulaOf<'exists' | 'forall'>).operand, negated);
  } else if (formula.kind === 'implies' && negated) {
    addConjuncts(join, formula.left, false);
    addConjuncts(join, formula.right, true);
  } else if (
    formula.kind === 'order' &&
    formula.left.kind === 'attribute' &&
    formula.right.kind === 'attribute' &&
    formula.free.length === 2
  ) {
    const order = negated ? negate(formula.order) : formula.order;
    join.comparisons.push({ order, attributes: [formula.left.attribute, formula.right.attribute] });
  } else {
    const operand = planFormula(formula);
    join.operands.push({ plan: operand.plan, negated: operand.negated !== negated });
  }
}

/**
 * The operands of a join that need their surroundings, in the order in which to evaluate them: each computed column
 * after those that it reads, and the others at the end.
 */
export function dependentOperands(operands: readonly Signed[]): Signed[] {
  const computationIn = ({ plan, negated }: Signed): Computation | undefined =>
    !negated && plan.kind === 'leaf' && plan.formula.kind === 'calculation'
      ? computationOf(plan.formula)
      : undefined;
  const dependent = operands.filter(({ plan }) => plan.needsSurroundings);
  const waiting = new Map(
    dependent.flatMap((operand) => {
      const computation = computationIn(operand);
      return computation ? [[operand, computation] as const] : [];
    }),
  );
  const sorted: Signed[] = [];
  while (waiting.size > 0) {
    const pending = [...waiting.values()].map(({ target }) => target);
    const entries = [...waiting];
    const [operand] =
      entries.find(([, { value }]) => !attributesIn(value).some((each) => pending.includes(each))) ??
      entries[0];
    sorted.push(operand);
    waiting.delete(operand);
  }
  return [...new Set([...sorted, ...dependent])];
}
