import { HostError, OutputClosed } from '../seam/host';
import { UsageError } from '../seam/options';
import { tell } from './streams';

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
