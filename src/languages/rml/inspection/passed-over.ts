// Assignments that did not run because of a condition, and that would have changed whether a tuple holds.

import { deeper, runDeep, type Deep } from '../../../text/recursion';
import { remembered } from '../../../text/remembered';
import type { Procedure, Statement, StatementOf, Variable } from '../check/program';
import type { Decision } from './control';
import type { Trace } from './trace';

export interface PassedOver {
  /** The IF or loop that kept it from running. */
  readonly decision: Decision;
  readonly assignment: Statement;
  /** For a FOR: the value that its variable never had. */
  readonly value?: string;
}

const MOST_REPORTED = 3;
/** Each trial runs a block, so only this many are made, the likeliest first. */
const MOST_TRIALS = 300;

/** A block with its conditions taken out, so that it comes to `assignment` whatever the data. */
interface Route {
  readonly statements: readonly Statement[];
  readonly assignment: Statement;
}

/** Looks at the decisions after step `from` and before step `to`. `holds` is the tuple's state all that time. */
export function passedOver(
  trace: Trace,
  variable: Variable,
  tuple: readonly string[],
  { holds, from, to }: { holds: boolean; from: number; to: number },
): PassedOver[] {
  const routesIn = remembered((block: readonly Statement[]) => runDeep(routesTo(variable, block, new Set())));
  const candidates = trace.control.decisions
    .filter((decision) => decision.step > from && decision.step < to)
    .filter((decision) => routesIn(blockNotEntered(decision)).length > 0)
    .reverse();
  const isAboutTuple = ({ step }: Decision): boolean =>
    trace.loopValuesAt(step).some(({ value }) => tuple.includes(value));
  const likeliest = [...new Set([...candidates.filter(isAboutTuple), ...candidates])].slice(0, MOST_TRIALS);

  const found: PassedOver[] = [];
  let trials = 0;
  for (const decision of likeliest) {
    for (const { statements, assignment } of routesIn(blockNotEntered(decision))) {
      if (found.some((other) => other.assignment === assignment) || trials++ >= MOST_TRIALS) continue;
      const flips = (lead: readonly Statement[]): boolean =>
        trace.whatIf(decision.step, [...lead, ...statements], variable, tuple) === !holds;
      const { statement } = decision;
      if (statement.kind !== 'for') {
        if (flips([])) found.push({ decision, assignment });
        continue;
      }
      const value = valuesNotVisited(trace, decision, statement, tuple).find((each) =>
        flips([setting(statement, each)]),
      );
      if (value !== undefined) found.push({ decision, assignment, value });
    }
    if (found.length >= MOST_REPORTED) break;
  }
  return found.slice(0, MOST_REPORTED);
}

const NO_BLOCK: readonly Statement[] = [];

/** A FOR passes over its body for all values that it lacks, which is laid to its first step. */
function blockNotEntered(decision: Decision): readonly Statement[] {
  const { statement, entered, rounds } = decision;
  if (statement.kind === 'if') return entered === statement.then ? statement.otherwise : statement.then;
  if (statement.kind === 'while') return entered ? NO_BLOCK : statement.body;
  return statement.kind === 'for' && decision === rounds[0] ? statement.body : NO_BLOCK;
}

function valuesNotVisited(
  trace: Trace,
  { rounds }: Decision,
  loop: StatementOf<'for'>,
  tuple: readonly string[],
): string[] {
  // The loop may be under way, so its whole range is asked for, and not the rounds so far.
  const { value: range } = trace.before(rounds[0].step, (evaluator) => evaluator.relation(loop.formula));
  const { universe } = trace.spaceAt(rounds[0].step);
  return range ? [...new Set(tuple)].filter((value) => !range.has([universe.code(value)])) : [];
}

function setting({ variable, source, start, end }: StatementOf<'for'>, value: string): Statement {
  return { kind: 'setString', variable, value: { kind: 'literal', value, start, end }, source, start, end };
}

/** One route for each assignment to `variable` in the block, or in a procedure that it calls. */
function* routesTo(variable: Variable, block: readonly Statement[], called: Set<Procedure>): Deep<Route[]> {
  const assigns = (statement: Statement): boolean =>
    'relation' in statement && statement.relation === variable;
  const routes: Route[] = [];
  for (const [i, statement] of block.entries()) {
    if (routes.length >= MOST_TRIALS) break;
    const found = assigns(statement)
      ? [{ statements: [statement], assignment: statement }]
      : yield* routesInside(variable, statement, called);
    if (found.length === 0) continue;
    // Other assignments to the variable have routes of their own, and must not get the credit here.
    const before = block.slice(0, i).filter((other) => !assigns(other));
    for (const { statements, assignment } of found)
      routes.push({ statements: [...before, ...statements], assignment });
  }
  return routes.slice(0, MOST_TRIALS);
}

function* routesInside(variable: Variable, statement: Statement, called: Set<Procedure>): Deep<Route[]> {
  const routesIn = (block: readonly Statement[]): Deep<Route[]> => deeper(routesTo(variable, block, called));
  switch (statement.kind) {
    case 'if':
      return [...(yield* routesIn(statement.then)), ...(yield* routesIn(statement.otherwise))];
    case 'while':
      return yield* routesIn(statement.body);
    case 'for':
      return (yield* routesIn(statement.body)).map(({ statements, assignment }) => ({
        statements: [{ ...statement, body: statements }],
        assignment,
      }));
    case 'invoke':
      if (called.has(statement.procedure)) return [];
      called.add(statement.procedure);
      return yield* routesIn(statement.procedure.body);
    default:
      return [];
  }
}
