import { version } from '../../package.json';
import { loadData } from '../formats/load';
import { helpText, parseOptions } from './options';
import { explainFailure, readProgram, runProgram } from './run';
import { loadStandardInput } from './standard-input';
import { print } from './streams';

/** Runs the command line and returns its exit status. */
export async function main(command: string, args: readonly string[]): Promise<number> {
  try {
    const options = parseOptions(args);
    if (options.help || options.version) {
      print(
        options.help
          ? helpText(command)
          : `Caiman ${version}, an interpreter for RML, the language of CrocoPat 2.1\n`,
      );
      return 0;
    }
    // The build keeps these in a file of their own, which a plain run does not have to load.
    if (options.task !== 'run' || options.data.length > 0)
      return await (await import('./tools')).runTool(command, options);
    const program = readProgram(options);
    return runProgram(options, program, options.readInput ? loadStandardInput() : loadData([]));
  } catch (error) {
    return explainFailure(command, error);
  }
}
