import { toFile } from '../../../workspace/document';
import type { Workspace } from '../../../workspace/workspace';
import { FILE_EXTENSION } from '../../../workspace/workspace-document';
import { download } from '../../foundations/widgets/download';

export function downloadWorkspace(workspace: Workspace): void {
  download(workspace.name + FILE_EXTENSION, toFile('workspace', workspace), 'application/json');
}

/** For what this release cannot read: a later one may, and the text in it can be copied out. */
export function downloadAsStored(name: string, document: unknown): void {
  download(name, `${JSON.stringify(document, undefined, 2)}\n`, 'application/json');
}
