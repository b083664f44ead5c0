// A run that reads at most standard input. The build makes a bundle of this for each language, with that engine alone.

import { loadData } from '../formats/load';
import type { Engine } from '../seam/engine';
import type { Usage } from '../seam/usage';
import { explainFailure } from './failure';
import type { Options } from './option-table';
import { readProgram } from './program';
import { runProgram } from './run';
import { loadStandardInput } from './standard-input';

export type PlainRun = (command: string, options: Options, usage: Usage) => number;

export function plainRunOf(engine: Engine): PlainRun {
  return (command, options, usage) => {
    try {
      const source = readProgram(options, usage);
      return runProgram(engine, options, source, options.readInput ? loadStandardInput() : loadData([]));
    } catch (error) {
      return explainFailure(command, error);
    }
  };
}
