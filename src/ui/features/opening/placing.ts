// Which workspace opened data goes to.

import { LANGUAGES } from '../../../languages';
import { shorten } from '../../../text/source';
import { WELCOME } from '../../../workspace/examples';
import { isEmpty, isOfSameProject, supersededBy } from '../../../workspace/opened-files';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import { sameContent, type Workspace } from '../../../workspace/workspace';
import { openNew, openStored } from '../../state/documents/navigation';
import { autosaver } from '../../state/documents/saving';
import { bookmark } from '../../state/documents/undo';
import { run } from '../../state/running/runner';
import { useWorkspace } from '../../state/stores/workspace';
import { tell, type Arrival, type Wishes } from './arrival';
import { join } from './joining';
import { presentSetting, rivalsOf, type Setting } from './setting';
import { MAIN_RELATIONS, workspaceFor } from './starts';

export async function placeData(arrival: Arrival, wishes: Wishes = {}): Promise<void> {
  if (arrival.files.length === 0) return tell(arrival);
  const own = await workspaceFor(arrival);
  const setting = await presentSetting();
  const { workspace } = setting;
  const isWantedHere = wishes.isForOpenWorkspace ?? wishes.keepsBoth ?? arrival.program !== undefined;
  const isReadable = LANGUAGES[workspace.language].readsCode || !arrival.files.some(({ code }) => code);
  if (isReadable && (isWantedHere || belongsHere(arrival, setting))) return join(arrival, setting, wishes);
  if (isBlank(workspace) && own.language === workspace.language) return fill(own, arrival);

  const comeBack = bookmark();
  const offer = (leave: () => Promise<void>) =>
    isReadable && !setting.example
      ? {
          label: `Add to “${shorten(workspace.name, 24)}” instead`,
          run: () =>
            void comeBack()
              .then(leave)
              .then(() => arrival.again({ isForOpenWorkspace: true })),
        }
      : undefined;
  const earlier = await storedWorkspaceOf(arrival);
  if (earlier) {
    openStored(earlier);
    // Beside other data a folder's paths may need a prefix, which only reading it there can tell.
    const { data } = earlier.workspace;
    if (supersededBy(earlier.workspace, arrival.files).length < data.length)
      return arrival.again({ isForOpenWorkspace: true });
    const offers = [...(arrival.offers ?? []), offer(async () => {}) ?? []].flat();
    return join({ ...arrival, offers }, await presentSetting(), {});
  }
  const open = openNew(own);
  const toJoin = offer(async () => {
    if (sameContent(open.workspace, own)) await autosaver.remove(open.id).catch(() => {});
  });
  tell(arrival, toJoin && 'It has a workspace of its own.', toJoin);
}

function belongsHere(arrival: Arrival, setting: Setting): boolean {
  const { workspace, example } = setting;
  const { files, relations, kind } = arrival;
  if (kind ? hasEarlierModel(workspace, arrival) : supersededBy(workspace, files).length > 0) return true;
  // The first example has nothing to say about other data than its own.
  if (!kind) return example !== WELCOME || rivalsOf(files, relations, setting).length > 0;
  // A model is for a program that asks for it and has none.
  const main = MAIN_RELATIONS[kind];
  const isAskedFor = workspace.program.some(({ text }) =>
    new RegExp(`\\b${main}\\s*\\((?![^)]*\\)\\s*:=)`).test(text),
  );
  const hasOne = [...setting.relations.values()].some((names) => names.includes(main));
  return isAskedFor && (example !== undefined || !hasOne);
}

/** Many projects have a folder `src`, so the name alone does not tell. The folder's tables count too. */
function hasEarlierModel(workspace: Workspace, { files }: Arrival): boolean {
  return supersededBy(workspace, files).some(
    (old) => old.path !== undefined || files.some((file) => isOfSameProject(old, file)),
  );
}

/** The workspace, of those that have an earlier version of a model, that was changed last. */
async function storedWorkspaceOf(arrival: Arrival): Promise<OpenWorkspace | undefined> {
  if (!arrival.kind) return undefined;
  for (const { id, files } of (await autosaver.list()).summaries) {
    if (!files.includes(arrival.files[0].name)) continue;
    const found = await autosaver.find(id).catch(() => undefined);
    if (found && hasEarlierModel(found.workspace, arrival)) return found;
  }
  return undefined;
}

function isBlank({ program, data }: Workspace): boolean {
  return program.every(({ text }) => text.trim() === '') && data.every(isEmpty);
}

function fill(own: Workspace, arrival: Arrival): void {
  const { name } = useWorkspace.getState();
  useWorkspace.setState({ ...own, name: name === 'Untitled' ? own.name : name });
  tell(arrival);
  void run();
}
