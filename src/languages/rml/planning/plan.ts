// What the evaluator is given for a formula: joins and unions over its leaves.

import type { Comparison } from '../../../relation/join/query';
import type { Attribute } from '../../../relation/relation';
import { attributesIn, computationOf, type Computation } from '../check/calculations';
import type { FormulaOf, Variable } from '../check/program';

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

export interface Dependence {
  /** The variables that it reads. Undefined if its value may change by itself, as with ELAPSED. */
  readonly inputs: readonly Variable[] | undefined;
  /** Whether it has a calculation, whose value is right only where the conjuncts around it hold. */
  readonly needsSurroundings: boolean;
}

/** `keep` lists the attributes of the result. A plan `isShared` if it stands in several places of its formula. */
export type Plan = Dependence & { isShared?: boolean } & (
    | { readonly kind: 'leaf'; readonly formula: Leaf }
    | {
        readonly kind: 'join';
        readonly operands: readonly Signed[];
        readonly comparisons: readonly Comparison[];
        readonly keep: readonly Attribute[];
      }
    | { readonly kind: 'union'; readonly operands: readonly Plan[]; readonly keep: readonly Attribute[] }
    /** The pairs for which all of these hold. */
    | {
        readonly kind: 'division';
        readonly inclusions: readonly PlannedInclusion[];
        readonly keep: readonly Attribute[];
      }
  );

export type PlanOf<Kind extends Plan['kind']> = Plan & { readonly kind: Kind };

/** Every `member` of `part` is one of `whole`. Each of the two has one more attribute, of its own. */
export interface PlannedInclusion {
  readonly part: Signed;
  readonly whole: Signed;
  readonly member: Attribute;
}

/** A plan, or its complement. */
export interface Signed {
  readonly plan: Plan;
  readonly negated: boolean;
}

export interface FormulaPlan extends Signed {
  /** In the order of the text, which is that of their warnings and errors. The plan may need only some of them. */
  readonly leaves: readonly PlanOf<'leaf'>[];
  readonly hasSharedParts: boolean;
}

export function attributesOfPlan(plan: Plan): readonly Attribute[] {
  return plan.kind === 'leaf' ? plan.formula.free : plan.keep;
}

export function dependenceOfAll(parts: readonly Dependence[]): Dependence {
  return {
    inputs: parts.every(({ inputs }) => inputs)
      ? [...new Set(parts.flatMap(({ inputs }) => inputs ?? []))]
      : undefined,
    needsSurroundings: parts.some(({ needsSurroundings }) => needsSurroundings),
  };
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
