import type { LoadedData } from '../../session/data';
import { prepare } from '../../session/execute';
import { LIBRARY_FILE, PROGRAM_FILE } from '../../session/names';
import { silentHost } from '../../session/quiet';
import { tuplesOf } from '../../session/tuples';
import type { Diagnostic } from '../../text/diagnostic';

export type Outcome =
  /** Each tuple is JSON. The arity is undefined if the relation was never assigned. */
  | {
      readonly kind: 'done';
      readonly arity: number | undefined;
      readonly tuples: ReadonlySet<string>;
      readonly steps: number;
    }
  | { readonly kind: 'error'; readonly diagnostic: Diagnostic }
  | { readonly kind: 'endless' };

export interface Limits {
  readonly steps: number;
  readonly milliseconds: number;
}

const MOST_TUPLES = 500_000;
const MOST_BYTES = 256 * 2 ** 20;
const TOO_LONG = new Error('past the limits');

/** Runs a program without a shell and without output, and reads one relation at its end. */
export function attempt(
  program: string,
  library: string,
  relation: string,
  data: LoadedData,
  limits: Limits,
): Outcome {
  const errors: Diagnostic[] = [];
  const host = silentHost((diagnostic) => diagnostic.severity === 'error' && errors.push(diagnostic));
  const job = {
    program: { name: PROGRAM_FILE, content: program },
    libraries: [{ name: LIBRARY_FILE, content: library }],
    data,
    initialNodes: 1024,
    maxBytes: MOST_BYTES,
  };
  const prepared = prepare(job, host);
  const deadline = host.now() + limits.milliseconds;
  let steps = 0;
  const check = (): void => {
    if (steps > limits.steps || host.now() > deadline) throw TOO_LONG;
  };
  try {
    prepared?.interpreter.run({ starting: () => void (++steps % 64 === 0 && check()), pulse: check });
    if (!prepared || errors.length > 0) return { kind: 'error', diagnostic: errors[0] };

    const found = tuplesOf(prepared, relation);
    const tuples = found?.list(MOST_TUPLES).map((tuple) => JSON.stringify(tuple)) ?? [];
    // Of a huge relation only the start is listed, so its size stands for the rest.
    if (found && found.count > MOST_TUPLES) tuples.push(JSON.stringify([`… ${found.count} tuples in all`]));
    return { kind: 'done', arity: found?.arity, tuples: new Set(tuples), steps };
  } catch (error) {
    if (error !== TOO_LONG) throw error;
    return { kind: 'endless' };
  }
}
