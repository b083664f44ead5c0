import { basename } from 'node:path';
import { HostError } from '../language/host';
import { openSource, type InputFile } from '../formats/load';
import type { Diagnostic } from '../text/diagnostic';
import { grouped } from '../text/words';
import { joinArguments } from '../workspace/arguments';
import { DocumentError } from '../workspace/document';
import { withFiles } from '../workspace/files';
import { linkTo, SAFE_LINK_LENGTH } from '../workspace/link';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import type { Options } from './options';
import type { Sources } from './run';
import { print, tell } from './streams';

export function textOf(file: InputFile): string {
  const errors: Diagnostic[] = [];
  const { text } = openSource(file, errors);
  if (errors.length > 0) throw new HostError(`${file.name}: ${errors[0].message}`);
  return text;
}

export function toWorkspace(
  { operands }: Options,
  { program, libraries }: Sources,
  data: readonly InputFile[],
): Workspace {
  const workspace = {
    ...createWorkspace(basename(program.name, '.rml'), textOf(program)),
    library: libraries.map(textOf).join('\n'),
    args: joinArguments(operands.slice(1)),
  };
  return withFiles(
    workspace,
    data.map((file) => ({ name: basename(file.name), text: textOf(file), header: file.header })),
  );
}

export async function printLink({ site, quiet }: Options, workspace: Workspace): Promise<number> {
  const link = await linkTo(site, workspace).catch((error: unknown) => {
    throw error instanceof DocumentError ? new HostError(`No link can be made. ${error.message}`) : error;
  });
  print(`${link}\n`);
  if (link.length > SAFE_LINK_LENGTH && !quiet) {
    tell(
      `Warning: This link has ${grouped(link.length)} characters, and chat and mail tools may cut one above ${grouped(SAFE_LINK_LENGTH)}.\n`,
    );
  }
  return 0;
}
