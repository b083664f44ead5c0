import { addedBetween, extend, joinAdded } from '../../../relation/increment';
import { JoinHistory } from '../../../relation/join/history';
import type { LabelledRelation } from '../../../relation/relation';
import { union } from '../../../relation/union';
import type { StatementOf, Variable } from '../check/program';
import { variablesIn } from '../check/walk';
import type { FormulaPlan, Plan, PlanOf } from '../planning/plan';
import { NO_SURROUNDINGS } from './calculator';
import type { Evaluator } from './evaluator';
import { targetIn } from './growth';
import type { Context } from './state';

/** If what is new is more than this share of the relations, it is quicker to start afresh. */
const MOST_NEW = 1 / 2;

/** What is new in each relation that has grown. Its attributes are column numbers. */
type Additions = ReadonlyMap<Variable, LabelledRelation>;

interface Round {
  readonly inputs: ReadonlyMap<Variable, LabelledRelation>;
  readonly value: LabelledRelation;
}

/**
 * Evaluates the right side of one assignment, round after round. While the relations that it reads only grow, its value
 * only grows too, and just the tuples that are new are joined. That they have grown is seen from their values.
 */
export class RepeatedAssignment {
  private readonly whole: FormulaPlan;
  /** The operand R in `R := R | …`. */
  private readonly target: Plan | undefined;
  /** The atoms through which more tuples can only give more tuples. */
  private readonly atoms: { readonly variable: Variable; readonly arity: number }[] = [];
  /** The variables that are read in any other way. */
  private readonly fixed: Variable[] = [];
  private hasJoin = false;
  private readonly histories = new Map<Plan, JoinHistory[]>();

  private last: Round | undefined;
  private clock = -1;
  /** After a round in which something shrank, ever more rounds are not looked at. */
  private pause = { left: 0, next: 1 };

  constructor(
    private readonly context: Context,
    private readonly evaluator: Evaluator,
    private readonly statement: StatementOf<'assign'>,
  ) {
    this.whole = evaluator.plan(statement.formula);
    this.target = targetIn(this.whole, statement);
    const { plan, negated } = this.whole;
    if (!negated && plan.inputs && !plan.needsSurroundings) this.survey(plan, new Set());
  }

  evaluate(): LabelledRelation {
    const { variables } = this.context;
    const mayHaveGrown =
      this.hasJoin && variables.unchangedSince(this.clock, this.fixed) && --this.pause.left < 0;
    this.clock = variables.clock;
    const inputs = mayHaveGrown ? this.presentInputs() : undefined;
    const value =
      (inputs && this.last && this.fromLast(this.last, inputs)) ?? this.afresh(inputs === undefined);
    if (inputs ?? this.last) this.remember(inputs && this.pause.left < 0 ? { inputs, value } : undefined);
    return value;
  }

  /** Unless the inputs are to be remembered, a union may take over the memory of the value that it replaces. */
  private afresh(mayTakeOver: boolean): LabelledRelation {
    const { space, variables } = this.context;
    const old =
      this.target && mayTakeOver ? variables.relation(this.statement.relation)?.relation : undefined;
    return old?.hasMatrix && space.isHeldOnce(old)
      ? this.evaluator.runner.runReplacing(this.whole, old)
      : this.evaluator.evaluate(this.statement.formula);
  }

  private survey(plan: Plan, seen: Set<Plan>): void {
    if (seen.has(plan)) return;
    seen.add(plan);
    if (plan.kind === 'union') {
      for (const operand of plan.operands) this.survey(operand, seen);
    } else if (plan.kind === 'join') {
      this.hasJoin ||= plan.operands.length > 1;
      for (const operand of plan.operands) {
        if (operand.negated) this.fixed.push(...(operand.plan.inputs ?? []));
        else this.survey(operand.plan, seen);
      }
    } else if (plan.kind === 'leaf' && plan.formula.kind === 'atom') {
      const { relation, terms } = plan.formula;
      this.atoms.push({ variable: relation.variable, arity: terms.length });
      this.fixed.push(...terms.flatMap(variablesIn));
    } else {
      this.fixed.push(...(plan.inputs ?? []));
    }
  }

  /** Undefined if one is missing, or has another number of columns than an atom gives it. */
  private presentInputs(): Round['inputs'] | undefined {
    const inputs = new Map<Variable, LabelledRelation>();
    for (const { variable, arity } of this.atoms) {
      const value = this.context.variables.relation(variable);
      if (value?.relation.arity !== arity) return undefined;
      inputs.set(variable, value);
    }
    return inputs;
  }

  private fromLast(last: Round, inputs: Round['inputs']): LabelledRelation | undefined {
    const { space } = this.context;
    const additions = new Map<Variable, LabelledRelation>();
    let share = 0;
    for (const [variable, now] of inputs) {
      const added = addedBetween(space, last.inputs.get(variable) ?? now, now);
      if (!added) {
        this.pause = { left: this.pause.next, next: this.pause.next * 4 };
        return undefined;
      }
      if (!added.relation.isEmpty) additions.set(variable, added);
      share = Math.max(share, added.relation.count / Math.max(1, now.relation.count));
    }
    if (share > MOST_NEW) return undefined;

    const { plan } = this.whole;
    const own = this.target;
    const present = own && this.evaluator.runner.run(own, NO_SURROUNDINGS);
    // In `R := R | …`, R has the last value and all that other statements have added to it.
    const continues = present !== undefined && addedBetween(space, last.value, present) !== undefined;
    const rest =
      plan.kind === 'union' && continues
        ? { ...plan, operands: plan.operands.filter((each) => each !== own) }
        : plan;
    const more = this.addedTo(rest, additions, new Map());
    const base = continues ? present : last.value;
    return more ? extend(space, base, more) : base;
  }

  /** All that is new in the plan's value, and maybe more. Undefined if nothing is. */
  private addedTo(
    plan: Plan,
    additions: Additions,
    known: Map<Plan, LabelledRelation | undefined>,
  ): LabelledRelation | undefined {
    if (!plan.inputs?.some((variable) => additions.has(variable))) return undefined;
    if (known.has(plan)) return known.get(plan);
    let added: LabelledRelation | undefined;
    if (plan.kind === 'union') {
      const parts = plan.operands.flatMap((operand) => this.addedTo(operand, additions, known) ?? []);
      added = union(this.context.space, parts, plan.keep);
    } else if (plan.kind === 'join') {
      added = this.addedToJoin(plan, additions, known);
    } else if (plan.kind === 'leaf' && plan.formula.kind === 'atom') {
      added = this.evaluator.atoms.variable(plan.formula, additions.get(plan.formula.relation.variable));
    }
    known.set(plan, added);
    return added;
  }

  private addedToJoin(
    plan: PlanOf<'join'>,
    additions: Additions,
    known: Map<Plan, LabelledRelation | undefined>,
  ): LabelledRelation {
    const valueOf = (operand: Plan): LabelledRelation => this.evaluator.runner.run(operand, NO_SURROUNDINGS);
    const growing = plan.operands.filter(({ negated }) => !negated).map((operand) => operand.plan);
    const added = growing.map((operand) => this.addedTo(operand, additions, known));
    // The whole of an operand is needed only beside what is new in another.
    const isAlone = added.filter(Boolean).length === 1;
    const positive = growing.map((operand, i) => (isAlone ? added[i] : undefined) ?? valueOf(operand));
    const negative = plan.operands.filter(({ negated }) => negated).map((operand) => valueOf(operand.plan));
    const histories = this.histories.get(plan) ?? growing.map(() => new JoinHistory());
    this.histories.set(plan, histories);
    return joinAdded(this.context.space, { ...plan, positive, negative }, added, histories);
  }

  private remember(round: Round | undefined): void {
    const { space } = this.context;
    const relationsOf = (each: Round | undefined) => (each ? [each.value, ...each.inputs.values()] : []);
    for (const { relation } of relationsOf(round)) space.retain(relation);
    for (const { relation } of relationsOf(this.last)) space.release(relation);
    this.last = round;
  }
}
