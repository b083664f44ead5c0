// A run of graph rules. Without --data it needs none of the readers of data.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../formats/input-file';
import type { LoadedData } from '../formats/load';
import { describeMemory } from '../language/activity';
import { HostError } from '../language/host';
import { limitsOf } from '../languages/rewrite/exploration/bounds';
import { isGrammarFile, readFolder } from '../languages/rewrite/grammar/folder';
import type { Grammar } from '../languages/rewrite/grammar/grammar';
import { readWholeFile } from '../languages/rewrite/read-grammar';
import { describeProgress } from '../languages/rewrite/results/statistics';
import { runGrammar } from '../languages/rewrite/run';
import type { Diagnostic } from '../text/diagnostic';
import { readFile } from './files';
import { ProcessHost } from './host';
import { UsageError, type Options } from './option-table';
import { explainFailure } from './run';
import { toHostError } from './system';

export function runGraphRules(command: string, options: Options, data?: LoadedData): number {
  try {
    const host = new ProcessHost(options.quiet, false);
    const maxBytes = options.megabytes && options.megabytes * 2 ** 20;
    const { status } = runGrammar(
      { ...options.exploring, maxBytes, data, read: (diagnostics) => readGrammar(options, diagnostics) },
      host,
      (exploration) =>
        host.statusLine?.show(
          () =>
            `${describeMemory({ bytes: exploration.bytes, maxBytes: limitsOf({ maxBytes }).memory })}, ${describeProgress(exploration)}`,
        ),
    );
    host.statusLine?.hide();
    return status;
  } catch (error) {
    return explainFailure(command, error);
  }
}

export function readGrammar({ operands }: Options, diagnostics: Diagnostic[]): Grammar {
  const path = operands.at(0)?.replace(/(?<=.)[\\/]+$/, '');
  if (path === undefined) throw new UsageError('No grammar is named.');
  const files = filesOfFolder(path);
  return files ? readFolder(path, files) : readWholeFile(readFile(path, 'grammar'), diagnostics);
}

/** Undefined if it is no folder. Every subfolder is a package, even one called `build` or `test`. */
function filesOfFolder(folder: string): InputFile[] | undefined {
  const pathsBelow = (prefix: string): string[] =>
    readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return isGrammarFile(prefix + entry.name) ? [prefix + entry.name] : [];
      return entry.name.startsWith('.') ? [] : pathsBelow(`${prefix}${entry.name}/`);
    });
  let paths: string[];
  try {
    if (!statSync(folder).isDirectory()) return undefined;
    paths = pathsBelow('');
  } catch (error) {
    throw new HostError(`Cannot read the grammar ${folder}: ${toHostError(error).message}.`);
  }
  return paths.map((name) => ({
    name,
    // A file that the run does not use is not read.
    get content() {
      return readFile(join(folder, name), 'file').content;
    },
  }));
}
