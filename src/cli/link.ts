import { HostError } from '../seam/host';
import { grouped } from '../text/words';
import { DocumentError } from '../workspace/document';
import { linkTo, SAFE_LINK_LENGTH } from '../workspace/link';
import type { Workspace } from '../workspace/workspace';
import type { Options } from './option-table';
import { print, tell } from './streams';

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
