import { version } from '../../package.json';
import { engine } from '../languages/rml/engine';
import { helpText, languageOf, parseOptions } from './options';
import { explainFailure } from './run';
import { runOnStandardInput } from './standard-input';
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
    // The build keeps these in files of their own, which a plain run does not have to load.
    if (options.task !== 'run' || options.data.length + options.sources.length > 0)
      return await (await import('./tools')).runTool(command, options);
    const language = languageOf(options);
    if (language === 'rsl') return (await import('./rules')).runRules(command, options);
    if (language === 'rewrite') return (await import('./graphs')).runGraphRules(command, options);
    return runOnStandardInput(engine, options);
  } catch (error) {
    return explainFailure(command, error);
  }
}
