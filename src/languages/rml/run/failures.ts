import { OutOfMemory } from '../../../bdd/store';
import { HostError } from '../../../seam/host';
import type { Diagnostic } from '../../../text/diagnostic';
import { isEngineLimit } from '../../../text/recursion';
import type { Problem } from '../../../text/source';
import { grouped } from '../../../text/words';
import type { Statement } from '../check/program';
import { RunError } from './state';

export const MAX_CALL_DEPTH = 100_000;

/** Throws `error` again unless a program can have caused it. */
export function diagnoseFailure(statement: Statement, error: unknown): Diagnostic {
  const problem = explain(error);
  if (!problem) throw error;
  return statement.source.diagnose('error', error instanceof RunError ? error.span : statement, problem);
}

export function endlessRecursion(name: string): Problem {
  return {
    code: 'recursion',
    message: `Calls are nested more than ${grouped(MAX_CALL_DEPTH)} deep, here of ${name}.`,
    hint: 'A procedure that calls itself needs an IF that ends the recursion.',
  };
}

/** The problem behind an error that a program can cause; undefined for any other. */
export function explain(error: unknown): Problem | undefined {
  if (error instanceof RunError) return error.problem;
  if (error instanceof HostError)
    return { code: 'host', message: `Input or output failed: ${error.message}.` };
  if (error instanceof OutOfMemory) {
    const hint =
      'Split the statement, or hide attributes sooner with _ or EX. On the command line, -m raises the limit.';
    return { code: 'out-of-memory', message: 'BDD package out of memory.', hint };
  }
  if (isEngineLimit(error)) {
    const hint = 'Split it into statements with fewer attributes.';
    return { code: 'too-large', message: `This statement is too large to compute (${error.message}).`, hint };
  }
  return undefined;
}
