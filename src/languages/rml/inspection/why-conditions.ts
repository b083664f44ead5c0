// The IFs and loops around an assignment, as lines of a derivation.

import { placeIn } from '../../../seam/places';
import { listed } from '../../../text/words';
import type { Formula, Statement, StatementOf } from '../check/program';
import { spell } from '../syntax/tokens';
import type { Decision } from './control';
import type { PassedOver } from './passed-over';
import { quote, type Reason } from './reason';
import type { Trace } from './trace';

/** Explains a formula for values of its free attributes, just before a step. */
export type FormulaReasoner = (
  statement: Statement,
  formula: Formula,
  tuple: readonly string[],
  step: number,
) => Reason;

type Conditional = StatementOf<'if' | 'while' | 'for'>;

/** In a deep recursion, only the innermost conditions are shown. */
const MOST_CONDITIONS = 8;

export class ConditionExplainer {
  constructor(
    private readonly trace: Trace,
    private readonly explainFormula: FormulaReasoner,
  ) {}

  /** Why the run came to this step. Outermost first. */
  around(step: number): Reason[] {
    return this.trace.control
      .around(step)
      .flatMap((decision) =>
        'formula' in decision.statement ? [this.entered(decision, decision.statement as Conditional)] : [],
      )
      .slice(-MOST_CONDITIONS);
  }

  /** `effect` is what the assignment would have done to the tuple: "add" or "remove". */
  passedOver({ decision, assignment, value }: PassedOver, effect: string): Reason {
    const statement = decision.statement as Conditional;
    const line = assignment.source.lineOf(assignment.start);
    const skipped = `the assignment in line ${line}, which would ${effect} it, did not run`;
    if (statement.kind === 'for' && value !== undefined) {
      const because = `${spell(statement.variable.name)} was never ${quote(value)}, so ${skipped}`;
      return this.line(statement, decision.step, false, because, [value]);
    }
    const holds = statement.kind === 'if' && decision.entered === statement.then;
    const rounds = decision.rounds.length - 1;
    const hasRun = statement.kind === 'while' && rounds > 0;
    const truth = holds ? 'held' : 'failed';
    const outcome = hasRun ? `ended after round ${rounds}` : truth;
    const again = hasRun ? ' again' : '';
    return this.line(
      statement,
      decision.step,
      holds,
      `${outcome}${this.roundOf(decision.step)}, so ${skipped}${again}`,
    );
  }

  /** " in the round where s was "a"", " in round 2 of 9", or nothing outside a loop. */
  roundOf(step: number): string {
    const loop = this.trace.control.around(step).findLast(({ statement }) => 'body' in statement);
    if (!loop) return '';
    if (loop.statement.kind === 'while') return ` in ${roundNumber(loop)}`;
    const values = this.trace.loopValuesAt(step).slice(-MOST_CONDITIONS);
    return ` in the round where ${listed(values.map(({ name, value }) => `${spell(name)} was ${quote(value)}`))}`;
  }

  private entered(decision: Decision, statement: Conditional): Reason {
    if (statement.kind === 'if') {
      const holds = decision.entered === statement.then;
      return this.line(
        statement,
        decision.step,
        holds,
        holds ? 'held, so its block ran' : 'failed, so its ELSE ran',
      );
    }
    // Why a loop went on is seldom the question, so it starts folded.
    if (statement.kind === 'while')
      return {
        ...this.line(statement, decision.step, true, `held before ${roundNumber(decision)}`),
        isAside: true,
      };
    const value = this.trace.loopValue(decision.step, statement);
    const because = `gave ${spell(statement.variable.name)} the value ${quote(value)} in ${roundNumber(decision)}`;
    return this.line(statement, decision.rounds[0].step, true, because, [value]);
  }

  private line(
    statement: Conditional,
    step: number,
    holds: boolean,
    because: string,
    tuple: readonly string[] = [],
  ): Reason {
    const { source, formula, start } = statement;
    const lead =
      statement.kind === 'for' ? `FOR ${spell(statement.variable.name)} IN` : statement.kind.toUpperCase();
    // A condition with free attributes must hold for all their values.
    const closed: Formula =
      statement.kind === 'for' || formula.free.length === 0
        ? formula
        : {
            kind: 'forall',
            bound: formula.free,
            operand: formula,
            free: [],
            start: formula.start,
            end: formula.end,
          };
    return {
      holds,
      claim: `${lead} ${source.slice(formula).replace(/\s+/g, ' ')}`,
      because,
      rule: 'condition',
      step,
      place: placeIn(source, { start, end: formula.end }),
      grounds: () => [this.explainFormula(statement, closed, tuple, step)],
    };
  }
}

function roundNumber(decision: Decision): string {
  const rounds = decision.rounds.filter(({ entered }) => entered);
  return `round ${rounds.indexOf(decision) + 1} of ${rounds.length}`;
}
