import { readArguments, UsageError } from '../../../seam/options';
import { refuse, type Origin } from '../grammar/grammar';
import { OPTIONS, type Exploring } from './options';

/** Reads a workspace's arguments, and refuses the grammar at `origin` if it cannot. */
export function exploringOf(args: readonly string[], origin: Origin): Exploring {
  try {
    return readArguments(OPTIONS, args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return refuse(origin, 'bad-argument', `Arguments: ${error.message}`, error.hint);
  }
}
