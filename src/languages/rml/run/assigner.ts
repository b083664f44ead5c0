import { ProductAdder } from '../../../relation/product';
import { rename, type LabelledRelation } from '../../../relation/relation';
import { constant, type Pattern } from '../../../relation/select';
import { assign } from '../../../relation/update';
import type { StatementOf } from '../check/program';
import type { Plan } from '../planning/plan';
import { NO_SURROUNDINGS } from './calculator';
import type { Evaluator } from './evaluator';
import { productAddedBy } from './growth';
import { RepeatedAssignment } from './repeated-assignment';
import type { Context } from './state';

interface Prepared {
  readonly patterns: readonly Pattern[];
  readonly product: { readonly sides: [Plan, Plan]; readonly adder: ProductAdder } | undefined;
  /** Made when the statement runs for the second time. */
  repeated?: RepeatedAssignment;
}

/** Runs assignments to relations. */
export class Assigner {
  private readonly prepared = new Map<StatementOf<'assign'>, Prepared>();

  constructor(
    private readonly context: Context,
    private readonly evaluator: Evaluator,
  ) {}

  run(statement: StatementOf<'assign'>): void {
    const { space, variables, definitions } = this.context;
    // What remembers a value that was computed from an inlined relation must still see that it has changed.
    if (definitions.has(statement.relation)) return variables.setRelation(statement.relation, undefined);

    const known = this.prepared.get(statement);
    const prepared = known ?? this.prepare(statement);
    const old = variables.relation(statement.relation);
    const value = known
      ? this.evaluateAgain(statement, known, old)
      : this.evaluator.evaluate(statement.formula);
    this.prepared.set(statement, prepared);
    variables.setRelation(statement.relation, assign(space, old, prepared.patterns, value));
  }

  private evaluateAgain(
    statement: StatementOf<'assign'>,
    prepared: Prepared,
    old: LabelledRelation | undefined,
  ): LabelledRelation {
    const { patterns, product } = prepared;
    if (product && old?.relation.arity === 2) {
      const [first, second] = product.sides.map((side) => this.evaluator.runner.run(side, NO_SURROUNDINGS));
      return product.adder.add(
        rename(old, (column) => patterns[column]),
        first,
        second,
      );
    }
    prepared.repeated ??= new RepeatedAssignment(this.context, this.evaluator, statement);
    return prepared.repeated.evaluate();
  }

  private prepare(statement: StatementOf<'assign'>): Prepared {
    const { space } = this.context;
    const { terms, formula } = statement;
    const patterns = terms.map((term) =>
      typeof term === 'number' ? term : constant(space.universe.code(term)),
    );
    const plan = this.evaluator.plan(formula, [...new Set(terms.filter((term) => typeof term === 'number'))]);
    const sides = productAddedBy(plan, statement);
    return { patterns, product: sides && { sides, adder: new ProductAdder(space) } };
  }
}
