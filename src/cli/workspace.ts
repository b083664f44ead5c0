import { basename, resolve } from 'node:path';
import type { InputFile } from '../formats/input-file';
import type { LanguageId } from '../languages';
import { loadConverter } from '../languages/loading';
import { programNameOf, usageOf } from '../languages/usages';
import type { ProgramSource } from '../seam/engine';
import { HostError } from '../seam/host';
import { argumentsOf, UsageError } from '../seam/options';
import { placeOf } from '../text/diagnostic';
import { joinArguments } from '../workspace/arguments';
import { choicesOf } from '../workspace/data-file';
import { withProgramFile } from '../workspace/files';
import { withAddedData } from '../workspace/opened-files';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import { textOf } from './files';
import type { Options } from './option-table';

/** What a command line names, as the page would hold it. */
export async function toWorkspace(
  language: LanguageId,
  { operands, settings }: Options,
  source: ProgramSource,
  data: readonly InputFile[],
): Promise<Workspace> {
  const { options, folder } = usageOf(language);
  const refusal = options.find(({ key, whyNoLink }) => whyNoLink && key in settings)?.whyNoLink;
  if (refusal) throw new UsageError(refusal);
  const [main, ...libraries] = source.program;
  const text = folder ? (await loadConverter(language)).asText(source) : textOf(main);
  if (typeof text !== 'string') throw new HostError(`${placeOf(text.fault)}: ${text.fault.message}`);

  const toTextFile = (file: InputFile) => ({
    name: file.code ? file.name : basename(file.name),
    text: textOf(file),
  });
  const workspace = {
    ...createWorkspace(
      programNameOf(basename(resolve(source.folder ?? main.name)), language),
      text,
      '',
      language,
    ),
    args: joinArguments([...operands.slice(1), ...argumentsOf(options, settings)]),
  };
  return withAddedData(
    (folder ? [] : libraries).map(toTextFile).reduce(withProgramFile, workspace),
    data.map((file) => ({ ...toTextFile(file), ...choicesOf(file) })),
  );
}
