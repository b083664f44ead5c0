import { version } from '../../package.json';
import { LANGUAGES } from '../languages';
import { usageOf } from '../languages/usages';
import { explainFailure } from './failure';
import { helpText, languageOf, parseOptions, sourcesOf } from './options';
import type { PlainRun } from './plain-run';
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
    if (options.task !== 'run' || options.data.length + sourcesOf(options).length > 0)
      return await (await import('./tools')).runTool(command, options);
    const language = languageOf(options);
    const bundle = `./plain-${language}.cjs`;
    const { run } = (await import(bundle)) as { run: PlainRun };
    const readInput = options.readInput && !LANGUAGES[language].hasOwnData;
    return run(command, { ...options, readInput }, usageOf(language));
  } catch (error) {
    return explainFailure(command, error);
  }
}
