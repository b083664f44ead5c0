import { basename } from 'node:path';
import { HostError } from '../rml/run/host';
import { openSource, type InputFile } from '../session/data';
import { formatDiagnostic, type Diagnostic } from '../text/diagnostic';
import { grouped } from '../text/words';
import { joinArguments } from '../workspace/arguments';
import { DocumentError } from '../workspace/document';
import { withFiles } from '../workspace/files';
import { linkTo, SAFE_LINK_LENGTH } from '../workspace/link';
import { createWorkspace } from '../workspace/workspace';
import type { Options } from './options';
import { writeAll } from './system';

export async function printLink(
  options: Options,
  program: InputFile,
  libraries: readonly InputFile[],
  data: readonly InputFile[],
): Promise<number> {
  const errors: Diagnostic[] = [];
  const textOf = (file: InputFile): string => openSource(file, errors).text;
  const workspace = withFiles(
    {
      ...createWorkspace(basename(program.name, '.rml'), textOf(program)),
      library: libraries.map(textOf).join('\n'),
      args: joinArguments(options.operands.slice(1)),
    },
    data.map((file) => ({
      name: file.name === 'stdin' ? 'data.rsf' : basename(file.name),
      text: textOf(file),
      header: file.header,
    })),
  );
  for (const error of errors) writeAll(2, formatDiagnostic(error));
  if (errors.length > 0) return 1;

  const link = await linkTo(options.site, workspace).catch((error: unknown) => {
    throw error instanceof DocumentError ? new HostError(`No link can be made. ${error.message}`) : error;
  });
  writeAll(1, `${link}\n`);
  if (link.length > SAFE_LINK_LENGTH && !options.quiet) {
    writeAll(
      2,
      `Warning: This link has ${grouped(link.length)} characters, and chat and mail tools may cut one above ${grouped(SAFE_LINK_LENGTH)}.\n`,
    );
  }
  return 0;
}
