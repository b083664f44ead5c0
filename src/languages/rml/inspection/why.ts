// Why a tuple is in a relation or is not: back through the assignments that made it, down to the data.

import { NO_CODE, type Code } from '../../../relation/universe';
import { whereInData } from '../../../seam/data-lines';
import { locate } from '../../../seam/places';
import type { Formula, Statement, StatementOf, Variable } from '../check/program';
import { allCheckedStatements } from '../check/walk';
import { spell } from '../syntax/tokens';
import { passedOver } from './passed-over';
import { Probe } from './probe';
import { quote, type Reason } from './reason';
import type { Trace } from './trace';
import { ConditionExplainer } from './why-conditions';
import { FormulaExplainer } from './why-formula';

type Argument = Pick<Reason, 'rule' | 'because' | 'place' | 'grounds'>;

/** What happened to one tuple of a variable, up to some step. */
interface TupleHistory {
  /** The last step that changed the tuple's state or set it anew, or -1 for the data. */
  readonly settled: number;
  /** The later steps that might have changed it and did not, the last first. */
  readonly chances: readonly number[];
}

export class Explainer {
  private readonly conditions: ConditionExplainer;

  constructor(private readonly trace: Trace) {
    this.conditions = new ConditionExplainer(trace, (...question) => this.formula(...question));
  }

  /** For the tuple of values of a formula's free attributes, just before `step`. */
  formula(statement: Statement, formula: Formula, tuple: readonly string[], step: number): Reason {
    const codes = tuple.map((value) => this.code(value, step));
    const outsider = tuple.find((_, i) => codes[i] === NO_CODE);
    if (outsider === undefined)
      return this.at(step, statement).explain(
        formula,
        new Map(formula.free.map((attribute, i) => [attribute, codes[i]])),
      );
    return {
      holds: false,
      claim: `(${tuple.map(quote).join(', ')})`,
      because: `${quote(outsider)} is not in the universe`,
      rule: 'universe',
      step,
    };
  }

  /** For a tuple of a variable as it was just before `step`. */
  readonly tuple = (variable: Variable, tuple: readonly string[], step: number): Reason => {
    const { trace } = this;
    const holds = trace.has(variable, tuple, step);
    const reason = { holds, claim: `${spell(variable.name)}(${tuple.map(quote).join(', ')})`, step };
    const outsider = tuple.find((value) => this.code(value, step) === NO_CODE);
    if (outsider !== undefined)
      return { ...reason, rule: 'universe', because: `${quote(outsider)} is not in the universe` };

    const { settled, chances } = this.historyOf(variable, tuple, holds, step);
    // In a FOR loop, the round that was about one of the tuple's values says more than the last.
    const ownRound = chances.find((write) =>
      trace.loopValuesAt(write).some(({ value }) => tuple.includes(value)),
    );
    const write = ownRound ?? chances.at(0) ?? settled;
    const argument = write < 0 ? this.fromData(variable, tuple, holds) : this.written(variable, tuple, write);

    // A chance's own grounds lead further back, and name what was passed over before it.
    const wasRemoved = !holds && settled >= 0 && trace.has(variable, tuple, settled);
    const isExplainedByWrite = holds || wasRemoved || ownRound !== undefined;
    const from = isExplainedByWrite ? write : settled;
    const skipped = passedOver(trace, variable, tuple, { holds, from, to: step });
    if (skipped.length === 0) return { ...reason, ...argument };

    const conditions = skipped.map((each) => this.conditions.passedOver(each, holds ? 'remove' : 'add'));
    if (isExplainedByWrite)
      return { ...reason, ...argument, grounds: () => [...(argument.grounds?.() ?? []), ...conditions] };
    return {
      ...reason,
      rule: 'passed over',
      because: 'no assignment that ran has added it',
      place: locate(skipped[0].assignment),
      grounds: () => conditions,
    };
  };

  private historyOf(
    variable: Variable,
    tuple: readonly string[],
    holds: boolean,
    step: number,
  ): TupleHistory {
    const { trace } = this;
    const chances: number[] = [];
    let write = trace.lastWrite(variable, step);
    for (; write >= 0; write = trace.lastWrite(variable, write)) {
      const statement = trace.steps[write];
      if (trace.has(variable, tuple, write) !== holds) break;
      const handsOn = builds(holds ? 'or' : 'and', statement) || statement.kind === 'fact';
      if (handsOn || !reaches(statement, tuple)) continue;
      if (!builds(holds ? 'and' : 'or', statement)) break;
      chances.push(write);
    }
    return { settled: write, chances };
  }

  private fromData(variable: Variable, tuple: readonly string[], holds: boolean): Argument {
    const { trace } = this;
    if (holds) return { rule: 'data', ...whereInData(trace.job.data, variable.name, tuple) };
    return {
      rule: 'data',
      because: trace.valueBefore(variable, 0) ? 'not in the data' : 'nothing has added it',
    };
  }

  private written(variable: Variable, tuple: readonly string[], step: number): Argument {
    const statement = this.trace.steps[step];
    if (statement.kind === 'assign')
      return { rule: 'assignment', place: locate(statement), ...this.assigned(statement, tuple, step) };
    const conditions = this.conditions.around(step);
    return {
      rule: 'fact',
      because: 'a fact',
      place: locate(this.factFor(variable, tuple, statement)),
      grounds: conditions.length > 0 ? () => conditions : undefined,
    };
  }

  private assigned(
    statement: StatementOf<'assign'>,
    tuple: readonly string[],
    step: number,
  ): Pick<Reason, 'because' | 'grounds'> {
    const { terms, formula } = statement;
    if (terms.length !== tuple.length || !reaches(statement, tuple))
      return { because: 'assigned with another number of columns' };
    if (terms.some((term, i) => tuple[terms.indexOf(term)] !== tuple[i]))
      return { because: 'the assignment makes two of these columns equal' };
    const values = formula.free.map((attribute) => tuple[terms.indexOf(attribute)]);
    return {
      because: `as assigned${this.conditions.roundOf(step)}`,
      grounds: () => [...this.conditions.around(step), this.formula(statement, formula, values, step)],
    };
  }

  private at(step: number, statement: Statement): FormulaExplainer {
    return new FormulaExplainer(this.trace, new Probe(this.trace, step, statement), this.tuple);
  }

  private code(value: string, step: number): Code {
    return this.trace.spaceAt(step).universe.code(value);
  }

  /** The fact, in the run of facts that starts with `first`. */
  private factFor(variable: Variable, tuple: readonly string[], first: Statement): Statement {
    const matches = (fact: Statement): boolean =>
      fact.kind === 'fact' &&
      fact.source === first.source &&
      fact.start >= first.start &&
      fact.relation === variable &&
      fact.values.every((value, i) => value === tuple[i]);
    return allCheckedStatements(this.trace.program).find(matches) ?? first;
  }
}

/** `R := R | …` keeps every tuple that R has, and `R := R & …` every one that it lacks. */
function builds(how: 'or' | 'and', statement: Statement): boolean {
  if (statement.kind !== 'assign') return how === 'or';
  const { formula, relation, terms } = statement;
  const isOld = (operand: Formula): boolean =>
    operand.kind === 'atom' &&
    operand.relation.variable === relation &&
    operand.terms.every((term, i) => term.kind === 'attribute' && term.attribute === terms[i]);
  return formula.kind === how && formula.operands.some(isOld);
}

/** With a string on its left, an assignment leaves alone the tuples that have another there. */
function reaches(statement: Statement, tuple: readonly string[]): boolean {
  return (
    statement.kind !== 'assign' ||
    statement.terms.every((term, i) => typeof term !== 'string' || term === tuple[i])
  );
}
