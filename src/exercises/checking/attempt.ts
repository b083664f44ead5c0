import { dataUseOf, type DataUse } from '../../languages/rml/check/data-use';
import type { Statement } from '../../languages/rml/check/program';
import { RepetitionDetector } from '../../languages/rml/run/repetition';
import type { LoadedData } from '../../formats/load';
import { prepare } from '../../languages/rml/run/prepare';
import { LIBRARY_FILE, PROGRAM_FILE } from '../../session/names';
import { silentHost } from '../../language/silent-host';
import { tuplesOf, type Tuples } from '../../language/tuples';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { counted } from '../../text/words';

/** A program, and the relation to read at its end. */
export interface Subject {
  readonly program: string;
  readonly library: string;
  readonly relation: string;
}

export interface Limits {
  /** Statements that the run may take. */
  readonly steps: number;
  /** By `Date.now()`. */
  readonly deadline: number;
}

export interface Finished {
  readonly kind: 'finished';
  /** Undefined if the relation was never assigned. */
  readonly result: Tuples | undefined;
  readonly steps: number;
  readonly warnings: readonly Diagnostic[];
  dataUse(): DataUse;
}

export type Outcome =
  | Finished
  | { readonly kind: 'error'; readonly diagnostic: Diagnostic }
  /** `message` is a sentence that says how that is known. */
  | { readonly kind: 'endless'; readonly message: string };

/** The time for the whole check is over. That says nothing about the program that happened to be running. */
export class OutOfTime extends Error {}

const MOST_BYTES = 256 * 2 ** 20;
/** Reading the clock costs as much as a small statement. */
const STEPS_PER_CLOCK_READING = 64;

class Endless extends Error {}

/** Runs a program without a shell and without output. Throws OutOfTime at the deadline. */
export function attempt({ program, library, relation }: Subject, data: LoadedData, limits: Limits): Outcome {
  const checkClock = (): void => {
    if (Date.now() > limits.deadline) throw new OutOfTime();
  };
  checkClock();
  const diagnostics: Diagnostic[] = [];
  const job = {
    program: { name: PROGRAM_FILE, content: program },
    libraries: [{ name: LIBRARY_FILE, content: library }],
    data,
    initialNodes: 1024,
    maxBytes: MOST_BYTES,
  };
  const prepared = prepare(
    job,
    silentHost((diagnostic) => diagnostics.push(diagnostic)),
  );
  const firstError = (): Outcome => ({
    kind: 'error',
    diagnostic: diagnostics.filter(({ severity }) => severity === 'error')[0],
  });
  if (!prepared) return firstError();

  const detector = new RepetitionDetector(prepared.program, prepared.interpreter);
  let steps = 0;
  const starting = (statement: Statement, isTest: boolean): void => {
    steps++;
    if (steps > limits.steps)
      throw new Endless(`It did not end in ${counted(limits.steps, 'step')}, and was stopped.`);
    if (detector.repeats(statement, isTest)) {
      const line = statement.source.lineOf(statement.start);
      throw new Endless(`It never ends: the loop in line ${line} comes back to a state that it has been in.`);
    }
    if (steps % STEPS_PER_CLOCK_READING === 0) checkClock();
  };
  try {
    prepared.interpreter.run({ starting, pulse: checkClock });
  } catch (error) {
    if (!(error instanceof Endless)) throw error;
    return { kind: 'endless', message: error.message };
  }
  if (hasErrors(diagnostics)) return firstError();
  return {
    kind: 'finished',
    result: tuplesOf(prepared, relation),
    steps,
    warnings: diagnostics.filter(({ severity, file }) => severity === 'warning' && file === PROGRAM_FILE),
    dataUse: () => dataUseOf(prepared.program, data.dataset.relations.length),
  };
}
