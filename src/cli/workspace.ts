import type { LanguageId } from '../languages';
import { basename } from 'node:path';
import type { InputFile } from '../formats/input-file';
import { joinArguments } from '../workspace/arguments';
import { choicesOf } from '../workspace/data-file';
import { withOpenedData, withProgramFile } from '../workspace/files';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import { textOf } from './files';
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
    ...createWorkspace(basename(main.name).replace(/\.r[ms]l$/, ''), textOf(main), '', pageLanguageOf(options)),
    args: joinArguments(operands.slice(1)),
  };
  return withOpenedData(
    libraries.map(toTextFile).reduce(withProgramFile, workspace),
    data.map((file) => ({ ...toTextFile(file), ...choicesOf(file) })),
  );
}

export function pageLanguageOf(options: Options): LanguageId {
  const language = languageOf(options);
  if (language === 'rewrite') throw new UsageError('The playground does not open graph rules.');
  return language;
}
