import { toInputFile } from '../../formats/input-file';
import type { LoadedData } from '../../formats/load';
import type { DataUse } from '../../seam/data-use';
import type { Engine, Program } from '../../seam/engine';
import type { KnownData } from '../../seam/known-data';
import type { TextFile } from '../../seam/service';
import { silentHost } from '../../seam/silent-host';
import type { Tuples } from '../../seam/tuples';
import type { Diagnostic } from '../../text/diagnostic';
import { counted } from '../../text/words';

/** A compiled program, and the relation to read at its end. */
export interface Candidate {
  /** Undefined if it has an error. */
  readonly program: Program | undefined;
  readonly mainFile: string;
  /** Those of its compilation. */
  readonly diagnostics: readonly Diagnostic[];
  readonly relation: string;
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

export function compile(
  engine: Engine,
  files: readonly TextFile[],
  schema: KnownData,
): Omit<Candidate, 'relation'> {
  const diagnostics: Diagnostic[] = [];
  const program = engine.compile({ program: files.map(toInputFile) }, schema, diagnostics);
  return { program, diagnostics, mainFile: files[0].name };
}

/** Runs a program without a shell and without output. Throws OutOfTime at the deadline. */
export function attempt(
  { program, mainFile, diagnostics: known, relation }: Candidate,
  data: LoadedData,
  args: readonly string[],
  limits: Limits,
): Outcome {
  const checkClock = (): void => {
    if (Date.now() > limits.deadline) throw new OutOfTime();
  };
  checkClock();
  const diagnostics = [...known];
  const host = silentHost((diagnostic) => diagnostics.push(diagnostic));
  const run = program?.run(data, host, { args, initialNodes: 1024, maxBytes: MOST_BYTES });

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
    warnings: diagnostics.filter(({ severity, file }) => severity === 'warning' && file === mainFile),
    dataUse: () => program?.dataUse?.() ?? { requiredValues: [], groups: [], counts: [] },
  };
}
