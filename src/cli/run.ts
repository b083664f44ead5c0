import { HostError } from '../rml/run/host';
import type { InputFile, LoadedData } from '../session/data';
import { execute } from '../session/execute';
import { readFile } from './files';
import { ProcessHost } from './host';
import { UsageError, type Options } from './options';
import { PipeClosed, writeAll } from './system';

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
  return execute(job, new ProcessHost(quiet, exec));
}

/** Reports an error that a user can cause, and returns the exit status. */
export function explainFailure(command: string, error: unknown): number {
  if (error instanceof PipeClosed) return 0;
  if (error instanceof UsageError)
    writeAll(
      2,
      `Error: ${error.message}\nUsage: ${command} [OPTION]... FILE [ARGUMENT]...   Try ${command} --help.\n`,
    );
  else if (error instanceof HostError) writeAll(2, `Error: ${error.message}\n`);
  else throw error;
  return 1;
}
