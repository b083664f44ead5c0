// Turns a formula into joins and unions. A complement is built only where the result itself is one, and quantifiers
// move into joins, so that what they hide is never built at all.

import type { Comparison } from '../../../relation/join/query';
import type { Attribute } from '../../../relation/relation';
import type { Space } from '../../../relation/space';
import { groupedBy } from '../../../text/groups';
import { getOrMake } from '../../../text/maps';
import type { Formula } from '../check/program';
import { Clauses, withQuantifiersOpened, type Clause, type ClauseOf } from './clauses';
import type { Definitions } from './inlining';
import { dependenceOfAll, type FormulaPlan, type Signed } from './plan';
import { FormulaReader } from './reading';
import { Shapes, type Division } from './shapes';
import { Spreader } from './spreading';

/** Padding each tuple with values is cheap up to this share of the work that a join may do unasked. */
const CHEAP_PADDING = 1 / 16;

/** A plan holds nothing of a run, so the runs of one program share it, as far as their universes are alike in size. */
const PLANS = new WeakMap<Formula, Map<string, FormulaPlan>>();

/** Where it costs no more, every part of the formula has its columns in the order of `preferred`. */
export function planFormula(
  formula: Formula,
  { size, tuning }: Space,
  definitions: Definitions,
  preferred = formula.free,
): FormulaPlan {
  const mostPadding = Math.max(1, tuning.headStart * CHEAP_PADDING);
  let mostLoose = size > 1 && mostPadding < Infinity ? 0 : Infinity;
  while (mostLoose < Infinity && size ** (mostLoose + 1) <= mostPadding) mostLoose++;
  const plans = getOrMake(PLANS, formula, () => new Map<string, FormulaPlan>());
  return getOrMake(plans, `${size > 0} ${mostLoose} ${preferred.join()}`, () =>
    makePlan(formula, new Clauses(size > 0), (looseCount) => looseCount <= mostLoose, definitions, preferred),
  );
}

function makePlan(
  formula: Formula,
  clauses: Clauses,
  isCheap: (looseCount: number) => boolean,
  definitions: Definitions,
  preferred: readonly Attribute[],
): FormulaPlan {
  const shapes = new Shapes(clauses);
  const reader = new FormulaReader(formula, clauses, definitions);
  const clause = new Spreader(clauses, shapes, isCheap).spread(reader.read());
  const planner = new Planner(clauses, shapes, isCheap, preferred);
  return {
    ...planner.over(formula.free, clause),
    leaves: reader.leaves,
    hasSharedParts: planner.hasSharedParts,
  };
}

class Planner {
  hasSharedParts = false;
  private readonly plans = new Map<Clause, Signed>();
  private readonly ranks: ReadonlyMap<Attribute, number>;

  constructor(
    private readonly clauses: Clauses,
    private readonly shapes: Shapes,
    private readonly isCheap: (looseCount: number) => boolean,
    preferred: readonly Attribute[],
  ) {
    this.ranks = new Map(preferred.map((attribute, rank) => [attribute, rank]));
  }

  /** With these attributes, of which the clause may have lost some, along with a TRUE or a contradiction. */
  over(attributes: readonly Attribute[], clause: Clause): Signed {
    const signed = this.plan(clause);
    if (clause.attributes.length === attributes.length) return signed;
    return this.joinOf([signed], [], attributes);
  }

  private plan(clause: Clause): Signed {
    const isComplement =
      clause.kind === 'and'
        ? this.shapes.isNegative(clause) && areAlike(clause)
        : this.shapes.isNegative(clause);
    if (isComplement) return flipped(this.plan(this.clauses.not(clause)));
    const known = this.plans.get(clause);
    if (known) {
      known.plan.isShared = true;
      this.hasSharedParts = true;
      return known;
    }
    const signed = this.directly(clause);
    this.plans.set(clause, signed);
    return signed;
  }

  private directly(clause: Clause): Signed {
    switch (clause.kind) {
      case 'leaf':
        return { plan: clause.plan, negated: false };
      case 'comparison':
        return this.joinOf([], [clause.comparison], clause.attributes);
      case 'or': {
        const operands = clause.parts
          .map((part) => this.plan(part))
          .map((part, i) =>
            part.negated ? this.joinOf([part], [], clause.parts[i].attributes).plan : part.plan,
          );
        const keep = this.inOrder(clause.attributes);
        return { plan: { kind: 'union', operands, keep, ...dependenceOfAll(operands) }, negated: false };
      }
      default:
        return clause.kind === 'some' && clause.negated
          ? this.divisionOf([clause])
          : this.conjunction(clause.parts, clause.attributes);
    }
  }

  private conjunction(given: readonly Clause[], keep: readonly Attribute[]): Signed {
    const { shapes } = this;
    const { parts } = withQuantifiersOpened(given, (clause) => shapes.divisionIn(clause) !== undefined);
    const isDivision = (part: Clause): part is ClauseOf<'some'> =>
      part.kind === 'some' && part.negated && shapes.divisionIn(part) !== undefined;
    const divisions = groupedBy(parts.filter(isDivision), ({ attributes }) => attributes.toSorted().join());
    const operands = parts
      .filter((part) => part.kind !== 'comparison' && !isDivision(part))
      .map((part) => this.plan(this.guarded(part, parts)));
    return this.joinOf(
      [...operands, ...Array.from(divisions.values(), (alike) => this.divisionOf(alike))],
      parts.flatMap((part) => (part.kind === 'comparison' ? part.comparison : [])),
      keep,
    );
  }

  /** `A & !EX(…)` is `A & !EX(A & …)`, which is far smaller if only A holds some attribute. */
  private guarded(part: Clause, conjuncts: readonly Clause[]): Clause {
    const { clauses, shapes } = this;
    if (part.kind !== 'some' || !part.negated || part.needsSurroundings || part.attributes.length < 2)
      return part;
    const loose = shapes.looseIn(clauses.not(part));
    if (this.isCheap(loose.length)) return part;
    const guards = conjuncts.filter(
      (other) =>
        other.kind === 'leaf' &&
        !other.negated &&
        !other.needsSurroundings &&
        other.attributes.some((attribute) => loose.includes(attribute)),
    );
    const narrowed = guards.map((guard) =>
      clauses.some(
        guard.attributes.filter((attribute) => !part.attributes.includes(attribute)),
        guard,
      ),
    );
    return guards.length === 0 ? part : clauses.not(clauses.all([...narrowed, clauses.not(part)]));
  }

  private divisionOf(clauses: readonly ClauseOf<'some'>[]): Signed {
    const inclusions = clauses
      .flatMap((clause): Division | [] => this.shapes.divisionIn(clause) ?? [])
      .map(({ part, whole, member }) => ({ part: this.plan(part), whole: this.plan(whole), member }));
    const dependence = dependenceOfAll(inclusions.flatMap(({ part, whole }) => [part.plan, whole.plan]));
    return {
      plan: { kind: 'division', inclusions, keep: clauses[0].attributes, ...dependence },
      negated: false,
    };
  }

  private joinOf(
    operands: readonly Signed[],
    comparisons: readonly Comparison[],
    attributes: readonly Attribute[],
  ): Signed {
    const dependence = dependenceOfAll(operands.map(({ plan }) => plan));
    const keep = this.inOrder(attributes);
    return {
      plan: { kind: 'join', operands, comparisons, keep, ...dependence },
      negated: false,
    };
  }

  private inOrder(attributes: readonly Attribute[]): Attribute[] {
    const rank = (attribute: Attribute): number => this.ranks.get(attribute) ?? this.ranks.size + attribute;
    return attributes.toSorted((a, b) => rank(a) - rank(b));
  }
}

function flipped({ plan, negated }: Signed): Signed {
  return { plan, negated: !negated };
}

function areAlike({ parts, attributes }: ClauseOf<'and' | 'or'>): boolean {
  return parts.every((part) => part.attributes.length === attributes.length);
}
