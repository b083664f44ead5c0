import { basename } from 'node:path';
import type { InputFile } from '../formats/input-file';
import { joinArguments } from '../workspace/arguments';
import { choicesOf } from '../workspace/data-file';
import { withOpenedData, withProgramFile } from '../workspace/files';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import { textOf } from './files';
import type { Options } from './options';

/** What a command line names, as the page would hold it. */
export function toWorkspace(
  { operands }: Options,
  [main, ...libraries]: readonly InputFile[],
  data: readonly InputFile[],
): Workspace {
  const toTextFile = (file: InputFile) => ({ name: basename(file.name), text: textOf(file) });
  const workspace = {
    ...createWorkspace(basename(main.name, '.rml'), textOf(main)),
    args: joinArguments(operands.slice(1)),
  };
  return withOpenedData(
    libraries.map(toTextFile).reduce(withProgramFile, workspace),
    data.map((file) => ({ ...toTextFile(file), ...choicesOf(file) })),
  );
}
