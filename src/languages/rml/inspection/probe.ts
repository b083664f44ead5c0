// Questions about one formula under one assignment, in the state before one step.

import { ordered } from '../../../relation/arrange';
import { EQUAL } from '../../../relation/order';
import type { Attribute, Relation } from '../../../relation/relation';
import type { Code, Universe } from '../../../relation/universe';
import { firstRowsOf } from '../../../views/order/natural-rows';
import type { Formula, Statement, Term } from '../check/program';
import type { Evaluator } from '../run/evaluator';
import type { Trace } from './trace';

/** The values of some attributes. */
export type Bindings = ReadonlyMap<Attribute, Code>;

export class Probe {
  readonly universe: Universe;

  constructor(
    private readonly trace: Trace,
    readonly step: number,
    readonly statement: Statement,
  ) {
    this.universe = trace.spaceAt(step).universe;
  }

  holds(formula: Formula, bindings: Bindings): boolean {
    const holds = (operand: Formula): boolean => this.holds(operand, bindings);
    switch (formula.kind) {
      case 'not':
        return !holds(formula.operand);
      case 'and':
        return formula.operands.every(holds);
      case 'or':
        return formula.operands.some(holds);
      case 'implies':
        return !holds(formula.left) || holds(formula.right);
      case 'iff':
        return holds(formula.left) === holds(formula.right);
      default:
        return !this.solutions([formula], bindings, []).isEmpty;
    }
  }

  /** The values of `wanted` under which all of `formulas` hold, with the other attributes as bound or else hidden. */
  solutions(formulas: readonly Formula[], bindings: Bindings, wanted: readonly Attribute[]): Relation {
    const [{ start, end }] = formulas;
    const fixed = [...bindings].filter(
      ([attribute]) => !wanted.includes(attribute) && formulas.some(({ free }) => free.includes(attribute)),
    );
    const equalities = fixed.map(([attribute, code]): Formula => {
      const left: Term = { kind: 'attribute', attribute, start, end };
      const right: Term = { kind: 'literal', value: this.universe.values[code], start, end };
      return { kind: 'order', order: EQUAL, left, right, free: [attribute], start, end };
    });
    // A join keeps just the attributes that it calls free.
    return this.evaluate((evaluator) =>
      evaluator.relation({ kind: 'and', operands: [...formulas, ...equalities], free: wanted, start, end }),
    );
  }

  /** `bindings` with the first values of `wanted` that make all of `formulas` hold. */
  witness(
    formulas: readonly Formula[],
    bindings: Bindings,
    wanted: readonly Attribute[],
  ): Bindings | undefined {
    const { cells, length } = firstRowsOf(this.solutions(formulas, bindings, wanted), 1);
    return length === 0
      ? undefined
      : new Map([...bindings, ...wanted.map((attribute, i) => [attribute, cells[i]] as const)]);
  }

  relation(formula: Formula, columns: readonly Attribute[]): Relation {
    return this.evaluate((evaluator) => ordered(evaluator.evaluate(formula), columns));
  }

  /** Undefined for `_`, and for an attribute that is not bound. */
  valueOf(term: Term, bindings: Bindings): string | undefined {
    if (term.kind === 'any') return undefined;
    return term.kind === 'attribute'
      ? this.universe.values[bindings.get(term.attribute) ?? -1]
      : this.evaluate((evaluator) => evaluator.string(term));
  }

  evaluate<T>(work: (evaluator: Evaluator) => T): T {
    const { value, diagnostics } = this.trace.before(this.step, work, this.statement);
    if (value === undefined) throw new Error(diagnostics.at(-1)?.message);
    return value;
  }
}
