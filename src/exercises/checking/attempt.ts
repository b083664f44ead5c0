import { toInputFile } from '../../formats/input-file';
import type { LoadedData } from '../../formats/load';
import type { DataUse } from '../../language/data-use';
import type { Engine } from '../../language/engine';
import type { TextFile } from '../../language/service';
import { silentHost } from '../../language/silent-host';
import type { Tuples } from '../../language/tuples';
import type { Diagnostic } from '../../text/diagnostic';
import { counted } from '../../text/words';

/** A program, and the relation to read at its end. */
export interface Candidate {
  readonly engine: Engine;
  readonly program: readonly TextFile[];
  readonly relation: string;
  readonly args?: readonly string[];
}

export interface Limits {
  readonly steps: number;
  /** By `Date.now()`. */
  readonly deadline: number;
}

export interface Finished {
  readonly kind: 'finished';
  /** Undefined if the relation was never assigned. */
  readonly result: Tuples | undefined;
  /** Another order of its steps has given another result. */
  readonly dependsOnOrder?: true;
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

class Endless extends Error {}

/** Runs a program without a shell and without output. Throws OutOfTime at the deadline. */
export function attempt(
  { engine, program, relation, args }: Candidate,
  data: LoadedData,
  limits: Limits,
): Outcome {
  const checkClock = (): void => {
    if (Date.now() > limits.deadline) throw new OutOfTime();
  };
  checkClock();
  const diagnostics: Diagnostic[] = [];
  const job = { program: program.map(toInputFile), data, args, initialNodes: 1024, maxBytes: MOST_BYTES };
  const run = engine.prepare(
    job,
    silentHost((diagnostic) => diagnostics.push(diagnostic)),
  );

  let steps = 0;
  const endless = (reason: string): never => {
    throw new Endless(reason);
  };
  const step = (): void => {
    steps++;
    if (steps > limits.steps) endless(`It did not end in ${counted(limits.steps, 'step')}, and was stopped.`);
  };
  try {
    run?.execute({ step, endless, pulse: checkClock });
  } catch (error) {
    if (!(error instanceof Endless)) throw error;
    return { kind: 'endless', message: error.message };
  }

  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (!run || errors.length > 0) return { kind: 'error', diagnostic: errors[0] };
  return {
    kind: 'finished',
    result: run.relation(relation),
    steps,
    warnings: diagnostics.filter(({ severity, file }) => severity === 'warning' && file === program[0].name),
    dataUse: () => run.dataUse?.() ?? { requiredValues: [], groups: [], counts: [] },
  };
}
