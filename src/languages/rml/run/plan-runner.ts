import { divideAll } from '../../../relation/division';
import { JoinHistory } from '../../../relation/join/history';
import { complement, join, joinAll } from '../../../relation/join/join';
import type { LabelledRelation, Relation } from '../../../relation/relation';
import { union } from '../../../relation/union';
import { getOrMake } from '../../../text/maps';
import {
  dependentOperands,
  type FormulaPlan,
  type Leaf,
  type Plan,
  type PlanOf,
  type Signed,
} from '../planning/plan';
import { NO_SURROUNDINGS, type Surroundings } from './calculator';
import { Memo } from './memo';
import type { Context } from './state';

/** The parts of one formula that have been computed in this evaluation of it. */
type Computed = Map<Plan, LabelledRelation> | undefined;

const newHistory = (): JoinHistory => new JoinHistory();

/** Computes the joins and unions of a plan, from the values of its leaves. */
export class PlanRunner {
  private readonly memo: Memo;
  private readonly begun = new WeakSet<FormulaPlan>();
  private readonly histories = new WeakMap<Plan, JoinHistory>();

  constructor(
    private readonly context: Context,
    private readonly evaluateLeaf: (formula: Leaf, around: Surroundings) => LabelledRelation,
  ) {
    this.memo = new Memo(context);
  }

  /** Without its negation. */
  runWhole(whole: FormulaPlan, around: Surroundings): LabelledRelation {
    const { plan, leaves, hasSharedParts } = whole;
    if (leaves.length === 1 || this.begun.has(whole))
      return this.run(plan, around, hasSharedParts ? new Map() : undefined);
    const computed = new Map<Plan, LabelledRelation>();
    for (const leaf of leaves) if (!leaf.needsSurroundings) computed.set(leaf, this.run(leaf, around));
    this.begun.add(whole);
    return this.run(plan, around, computed);
  }

  /** For a plan that has run before, and whose value will replace `spent`. That must have no other holder. */
  runReplacing({ plan, hasSharedParts }: FormulaPlan, spent: Relation): LabelledRelation {
    return this.compute(plan, NO_SURROUNDINGS, hasSharedParts ? new Map() : undefined, spent);
  }

  run(plan: Plan, around: Surroundings, computed?: Computed): LabelledRelation {
    if (plan.needsSurroundings) return this.compute(plan, around, computed);
    const known = computed?.get(plan);
    if (known) return known;
    const isCheap = plan.kind === 'leaf' && (plan.formula.kind === 'atom' || plan.formula.kind === 'order');
    const labelled = isCheap
      ? this.evaluateLeaf(plan.formula, around)
      : this.memo.get(plan, () => this.compute(plan, around, computed));
    if (plan.isShared) computed?.set(plan, labelled);
    return labelled;
  }

  private compute(plan: Plan, around: Surroundings, computed: Computed, spent?: Relation): LabelledRelation {
    const { space } = this.context;
    switch (plan.kind) {
      case 'leaf':
        return this.evaluateLeaf(plan.formula, around);
      case 'join':
        return this.join(plan, around, computed);
      case 'union':
        return union(
          space,
          plan.operands.map((operand) => this.run(operand, around, computed)),
          plan.keep,
          spent,
        );
      case 'division': {
        const valueOf = ({ plan: side, negated }: Signed): LabelledRelation => {
          const labelled = this.run(side, around, computed);
          return negated ? complement(space, labelled) : labelled;
        };
        const inclusions = plan.inclusions.map(({ part, whole, member }) => ({
          part: valueOf(part),
          whole: valueOf(whole),
          member,
        }));
        return joinAll(space, divideAll(space, inclusions));
      }
    }
  }

  private join(whole: PlanOf<'join'>, around: Surroundings, computed: Computed): LabelledRelation {
    const { operands, comparisons, keep, needsSurroundings } = whole;
    const history = getOrMake(this.histories, whole, newHistory);
    const positive: LabelledRelation[] = [];
    const negative: LabelledRelation[] = [];
    for (const { plan, negated } of operands)
      if (!plan.needsSurroundings) (negated ? negative : positive).push(this.run(plan, around, computed));
    for (const { plan, negated } of needsSurroundings ? dependentOperands(operands) : []) {
      const soFar = {
        positive: [...around.positive, ...positive],
        negative: [...around.negative, ...negative],
        comparisons: [...around.comparisons, ...comparisons],
      };
      (negated ? negative : positive).push(this.run(plan, soFar, computed));
    }
    return join(this.context.space, { positive, negative, comparisons, keep, history });
  }
}
