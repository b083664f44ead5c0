// A plain run of RSL. It has no sources, and so needs none of their parsers.

import { engineWith } from '../languages/rsl/engine-core';
import type { Options } from './option-table';
import { explainFailure } from './run';
import { runOnStandardInput } from './standard-input';

export function runRules(command: string, options: Options): number {
  try {
    return runOnStandardInput(engineWith({}), options);
  } catch (error) {
    return explainFailure(command, error);
  }
}
