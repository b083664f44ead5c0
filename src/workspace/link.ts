import { createWorkspace, type Workspace } from './workspace';

/** The workspace in a fragment of the form `#program=…&data=…`, if it has that form. */
export function readLink(fragment: string): Workspace | undefined {
  const parameters = new URLSearchParams(fragment.replace(/^#/, '').replaceAll('+', '%2B'));
  if (!parameters.has('program') && !parameters.has('data')) return undefined;
  return createWorkspace(parameters.get('program') ?? '', parameters.get('data') ?? '');
}
