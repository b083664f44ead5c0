import { HostError, OutputClosed } from '../language/host';
import type { InputFile, LoadedData } from '../formats/load';
import { prepare } from '../languages/rml/run/prepare';
import { readFile } from './files';
import { ProcessHost } from './host';
import { UsageError, type Options } from './options';
import { tell } from './streams';

export interface Sources {
  readonly program: InputFile;
  readonly libraries: readonly InputFile[];
}

export function readSources({ operands, libraries }: Options): Sources {
  if (operands.length === 0) throw new UsageError('No program is named.');
  return {
    program: readFile(operands[0], 'program'),
    libraries: libraries.map((library) => readFile(library, 'library')),
  };
}

export function runProgram(
  { operands, megabytes, compat, quiet, exec }: Options,
  sources: Sources,
  data: LoadedData,
): number {
  const job = {
    ...sources,
    data,
    args: operands.slice(1),
    compat,
    maxBytes: megabytes && megabytes * 2 ** 20,
  };
  const host = new ProcessHost(quiet, exec);
  const interpreter = prepare(job, host)?.interpreter;
  const status = interpreter?.run(host.statusLine?.follow(interpreter.space.store)) ?? 1;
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
