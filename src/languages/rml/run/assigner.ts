import { ProductAdder } from '../../../relation/product';
import { rename, type LabelledRelation } from '../../../relation/relation';
import { constant, isConstant, type Pattern } from '../../../relation/select';
import { assign } from '../../../relation/update';
import type { Formula, StatementOf } from '../check/program';
import type { Evaluator } from './evaluator';
import { productAddedBy } from './growth';
import { IncrementalFormula } from './increments';
import type { Context } from './state';

interface Prepared {
  readonly patterns: readonly Pattern[];
  /** Made when the statement runs for the second time. */
  repeated?: IncrementalFormula;
  runs: number;
  readonly growth: { readonly sides: [Formula, Formula]; readonly adder: ProductAdder } | undefined;
}

/** Runs assignments to relations. */
export class Assigner {
  private readonly prepared = new Map<StatementOf<'assign'>, Prepared>();

  constructor(
    private readonly context: Context,
    private readonly evaluator: Evaluator,
  ) {}

  run(statement: StatementOf<'assign'>): void {
    const { space, variables } = this.context;
    const prepared = this.prepare(statement);
    const { patterns, growth } = prepared;
    const old = variables.relation(statement.relation);
    let value: LabelledRelation;
    if (growth && old?.relation.arity === 2) {
      const [first, second] = growth.sides.map((side) => this.evaluator.evaluate(side));
      value = growth.adder.add(
        rename(old, (column) => patterns[column]),
        first,
        second,
      );
    } else if (prepared.runs++ === 0) {
      value = this.evaluator.evaluate(statement.formula);
    } else {
      prepared.repeated ??= new IncrementalFormula(
        this.context,
        this.evaluator,
        statement.formula,
        statement.relation,
      );
      value = prepared.repeated.evaluate();
    }
    variables.setRelation(statement.relation, assign(space, old, patterns, value));
  }

  private prepare(statement: StatementOf<'assign'>): Prepared {
    let prepared = this.prepared.get(statement);
    if (!prepared) {
      const { space } = this.context;
      const patterns = statement.terms.map((term) =>
        typeof term === 'number' ? term : constant(space.universe.code(term)),
      );
      const sides = productAddedBy(statement);
      this.evaluator.plan(statement.formula, [
        ...new Set(patterns.filter((pattern) => !isConstant(pattern))),
      ]);
      prepared = { patterns, runs: 0, growth: sides && { sides, adder: new ProductAdder(space) } };
      this.prepared.set(statement, prepared);
    }
    return prepared;
  }
}
