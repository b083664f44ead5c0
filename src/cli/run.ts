import type { InputFile } from '../formats/input-file';
import type { LoadedData } from '../formats/load';
import type { Engine } from '../language/engine';
import { HostError, OutputClosed } from '../language/host';
import { readFile } from './files';
import { ProcessHost } from './host';
import { UsageError, type Options } from './option-table';
import { tell } from './streams';

/** The main file, then the libraries. */
export function readProgram({ operands, libraries }: Options): InputFile[] {
  if (operands.length === 0) throw new UsageError('No program is named.');
  return [readFile(operands[0], 'program'), ...libraries.map((library) => readFile(library, 'library'))];
}

export function runProgram(
  engine: Engine,
  { operands, megabytes, compat, quiet, exec, transcript }: Options,
  program: readonly InputFile[],
  data: LoadedData,
): number {
  const job = {
    program,
    data,
    args: operands.slice(1),
    entry: transcript,
    compat,
    isOutputOnly: true,
    maxBytes: megabytes && megabytes * 2 ** 20,
  };
  const host = new ProcessHost(quiet, exec);
  const run = engine.prepare(job, host);
  const status = run?.execute(host.statusLine?.follow(run)) ?? 1;
  host.statusLine?.hide();
  return status;
}

/** Reports an error that a user can cause, and returns the exit status. */
export function explainFailure(command: string, error: unknown): number {
  if (error instanceof OutputClosed) return 0;
  if (error instanceof UsageError)
    tell(
      `Error: ${error.message}\nUsage: ${command} [OPTION]... FILE [ARGUMENT]...   Try ${command} --help.\n`,
    );
  else if (error instanceof HostError) tell(`Error: ${error.message}\n`);
  else throw error;
  return 1;
}
