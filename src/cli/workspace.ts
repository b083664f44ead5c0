import { basename, resolve } from 'node:path';
import type { InputFile } from '../formats/input-file';
import { HostError } from '../language/host';
import { writeText } from '../languages/rewrite/convert/write-text';
import { unlessRefused } from '../languages/rewrite/grammar/grammar';
import { argumentsOf } from '../languages/rewrite/page/arguments';
import { placeOf, type Diagnostic } from '../text/diagnostic';
import { joinArguments } from '../workspace/arguments';
import { choicesOf } from '../workspace/data-file';
import { withProgramFile } from '../workspace/files';
import { withAddedData } from '../workspace/opened-files';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import { textOf } from './files';
import { readGrammar } from './graphs';
import { UsageError, type Options } from './option-table';
import { languageOf } from './options';

/** What a command line names, as the page would hold it. */
export function toWorkspace(
  options: Options,
  [main, ...libraries]: readonly InputFile[],
  data: readonly InputFile[],
): Workspace {
  const { operands, transcript } = options;
  if (transcript !== undefined)
    throw new UsageError(
      'The playground runs the first transcript. Put that one first, and leave out --transcript.',
    );
  const toTextFile = (file: InputFile) => ({
    name: file.code ? file.name : basename(file.name),
    text: textOf(file),
  });
  const workspace = {
    ...createWorkspace(basename(main.name).replace(/\.r[ms]l$/, ''), textOf(main), '', languageOf(options)),
    args: joinArguments(operands.slice(1)),
  };
  return withAddedData(
    libraries.map(toTextFile).reduce(withProgramFile, workspace),
    data.map((file) => ({ ...toTextFile(file), ...choicesOf(file) })),
  );
}

/** A folder or a ZIP becomes text, and a text stays as it is. */
export function grammarWorkspace(options: Options, data: readonly InputFile[]): Workspace {
  const diagnostics: Diagnostic[] = [];
  const text = unlessRefused(diagnostics, () => {
    const grammar = readGrammar(options, []);
    return 'items' in grammar ? grammar.origin.source.text : writeText(grammar);
  });
  if (text === undefined) throw new HostError(`${placeOf(diagnostics[0])}: ${diagnostics[0].message}`);
  const name = basename(resolve(options.operands[0])).replace(/(\.gps)?(\.zip|\.rules)?$/i, '');
  return {
    ...toWorkspace(options, [{ name, content: text }], data),
    args: joinArguments(argumentsOf(options.exploring)),
  };
}
