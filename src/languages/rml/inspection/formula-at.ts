import type { Cursor } from '../../../seam/inspector';
import type { Formula, Program, Statement } from '../check/program';
import { allCheckedStatements, expressionsOf, formulasIn } from '../check/walk';
import type { Trace } from './trace';

export const NEVER_RAN = 'The run never came to this statement.';

interface PlacedFormula {
  readonly statement: Statement;
  readonly formula: Formula;
}

/** The formula nearest to the cursor, with the steps in which the run evaluated it. */
export function formulaAt(
  trace: Trace,
  cursor: Cursor | undefined,
): (PlacedFormula & { readonly runs: number[] }) | undefined {
  const found = nearest(trace.program, cursor);
  if (!found) return undefined;
  // A FOR loop evaluates its relation only on entry.
  const runs = trace.steps.flatMap((each, step) =>
    each === found.statement && !(each.kind === 'for' && trace.repeats.has(step)) ? [step] : [],
  );
  return { ...found, runs };
}

/** In the innermost statement at the cursor, or on its line. Without a cursor, in the last assignment. */
function nearest(program: Program, cursor: Cursor | undefined): PlacedFormula | undefined {
  const candidates = allCheckedStatements(program).flatMap((statement) =>
    expressionsOf(statement)
      .flatMap(formulasIn)
      .map((formula) => ({ statement, formula })),
  );
  if (!cursor)
    return candidates.findLast(({ statement }) => statement.kind === 'assign') ?? candidates.at(-1);
  const here = candidates.filter(({ statement: { source } }) => source.name === cursor.file);
  const source = here.at(0)?.statement.source;
  if (!source) return undefined;
  const offset = source.offsetOf(cursor.line, cursor.column);
  const onLine = here.filter(
    ({ statement, formula }) =>
      source.lineOf(statement.start) <= cursor.line && cursor.line <= source.lineOf(formula.end),
  );
  return onLine.find(({ formula }) => offset <= formula.end + 1) ?? onLine.at(-1);
}
