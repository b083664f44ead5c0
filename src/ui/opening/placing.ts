// Which workspace opened data goes to, what it replaces there, and what the person is told of that.

import { LANGUAGES } from '../../languages';
import { shorten } from '../../text/source';
import { listed } from '../../text/words';
import { loadExample, WELCOME } from '../../workspace/examples';
import { isEmpty, supersededBy, withAddedData, withReplacedData } from '../../workspace/opened-files';
import { randomId } from '../../workspace/random-id';
import { sameContent, sameProgram, type DataFile, type Workspace } from '../../workspace/workspace';
import { openStored } from '../documents/navigation';
import { removeFiles } from '../documents/removing';
import { autosaver, useSaving } from '../documents/saving';
import { bookmark, changeWithUndo } from '../documents/undo';
import { loadData, useLoadedData } from '../engine/engine';
import { run } from '../running/runner';
import { useOpening } from '../state/lifetimes';
import { notify, type NoticeAction } from '../state/notices';
import { goTo } from '../state/places';
import { useRun } from '../state/run';
import { useWorkspace } from '../state/workspace';
import type { Batch } from './importing';
import { cyclesOf, MAIN_RELATIONS, workspaceFor } from './starts';

/** What the person has asked for, where Caiman would have chosen otherwise. */
export interface Wishes {
  /** The data goes into the open workspace, whatever that is about. */
  readonly isForOpenWorkspace?: boolean;
  /** It replaces nothing. */
  readonly keepsBoth?: boolean;
}

export interface Arrival extends Batch {
  /** Other ways to read it. */
  readonly offers?: readonly NoticeAction[];
  /** It comes with a program, which has never run on an example's data. */
  readonly hasProgram?: boolean;
  /** Opens the same once more. */
  readonly again: (wishes: Wishes) => void;
}

/** The open workspace, as far as it decides where data goes. */
interface Setting {
  readonly workspace: Workspace;
  /** Its id, if it is an example as it comes. Nothing in it is the person's then. */
  readonly example: string | undefined;
  /** Those of each data file. */
  readonly relations: ReadonlyMap<string, readonly string[]>;
}

export async function placeData(arrival: Arrival, wishes: Wishes = {}): Promise<void> {
  if (arrival.files.length === 0) return tell(arrival);
  const own = await workspaceFor(arrival);
  const setting = await presentSetting();
  const { workspace } = setting;
  const isWantedHere = wishes.isForOpenWorkspace ?? wishes.keepsBoth ?? arrival.hasProgram;
  const isReadable = LANGUAGES[workspace.language].readsCode || !arrival.files.some(({ code }) => code);
  if (isReadable && (isWantedHere || belongsHere(arrival, setting))) addHere(arrival, setting, wishes);
  else if (isBlank(workspace) && own.language === workspace.language) fill(own, arrival);
  else openApart(own, arrival, isReadable && !setting.example);
}

async function presentSetting(): Promise<Setting> {
  const { data } = useWorkspace.getState();
  // A run would keep the worker from answering, and has had the data read.
  if (useRun.getState().phase !== 'running') await loadData(data).catch(() => {});
  const example = await untouchedExample();
  const summaries = useLoadedData.getState().summary?.files ?? [];
  const relations = new Map(summaries.map(({ name, relations }) => [name, relations.map(([each]) => each)]));
  return { workspace: useWorkspace.getState(), example, relations };
}

async function untouchedExample(): Promise<string | undefined> {
  if (useSaving.getState().current || !useWorkspace.getState().data.some(({ sample }) => sample))
    return undefined;
  for (const id of [WELCOME, useOpening.getState().origin]) {
    const example = await loadExample(id).catch(() => undefined);
    if (example && sameProgram(useWorkspace.getState(), example)) return id;
  }
  return undefined;
}

function belongsHere(arrival: Arrival, setting: Setting): boolean {
  const { workspace, example } = setting;
  if (supersededBy(workspace, arrival.files).length > 0) return true;
  // The first example has nothing to say about other data than its own.
  if (!arrival.kind) return example !== WELCOME || rivalsOf(arrival, setting).length > 0;
  // A model is for a program that asks for it and has none.
  const main = MAIN_RELATIONS[arrival.kind];
  const isAskedFor = workspace.program.some(({ text }) =>
    new RegExp(`\\b${main}\\s*\\((?![^)]*\\)\\s*:=)`).test(text),
  );
  const hasOne = [...setting.relations.values()].some((names) => names.includes(main));
  return isAskedFor && (example !== undefined || !hasOne);
}

/** The files whose rows would be mixed with the new ones. */
function rivalsOf({ files, relations }: Arrival, setting: Setting): DataFile[] {
  const hasCode = files.some(({ code }) => code);
  return setting.workspace.data.filter((file) =>
    file.code
      ? hasCode && file.sample
      : setting.relations.get(file.name)?.some((name) => relations.includes(name)),
  );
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

function openApart(own: Workspace, arrival: Arrival, offersToJoin: boolean): void {
  const { name } = useWorkspace.getState();
  const comeBack = bookmark();
  const open = { id: randomId(), workspace: own };
  void autosaver.keep(open);
  openStored(open);
  async function join(): Promise<void> {
    await comeBack();
    if (sameContent(open.workspace, own)) await autosaver.remove(open.id).catch(() => {});
    arrival.again({ isForOpenWorkspace: true });
  }
  if (!offersToJoin) return tell(arrival);
  tell(arrival, 'It has a workspace of its own.', {
    label: `Add to “${shorten(name, 24)}” instead`,
    run: () => void join(),
  });
}

function addHere(arrival: Arrival, setting: Setting, { keepsBoth }: Wishes): void {
  const { workspace: before, example } = setting;
  const { files, kind, hasProgram, again } = arrival;
  const superseded = keepsBoth ? [] : supersededBy(before, files);
  const rivals = rivalsOf(arrival, setting).filter((file) => !superseded.includes(file));
  const isSpare = (file: DataFile): boolean =>
    Boolean(file.sample) &&
    !keepsBoth &&
    (hasProgram === true || (example !== undefined && rivals.includes(file)));
  const spare = before.data.filter((file) => isSpare(file) && !superseded.includes(file));
  const rest = { ...before, data: before.data.filter((file) => !spare.includes(file)) };
  const joined = (keepsBoth ? withAddedData : withReplacedData)(rest, files);
  const after = kind && superseded.length === 0 ? { ...joined, view: cyclesOf(kind) } : joined;

  const kept = new Set(before.data);
  const added = after.data.filter((file) => !kept.has(file));
  if (added.length === 0 && after.data.length === before.data.length)
    return tell({ ...arrival, summary: undefined }, `Nothing has changed in ${namesOf(files)}.`);
  if (superseded.length + spare.length === 0) useWorkspace.setState(after);
  else
    changeWithUndo(after, {
      topic: 'opened',
      text:
        superseded.length > 0
          ? `Replaced ${namesOf(superseded)} with what you opened.`
          : `${namesOf(files)} has taken the place of the example’s ${namesOf(spare)}.`,
      alternatives: [{ label: 'Keep both', run: () => again({ keepsBoth: true }) }],
    });
  if (added.length > 0) goTo(added[0].name);

  const mixed = superseded.length > 0 ? [] : rivals.filter((file) => !spare.includes(file));
  if (mixed.length > 0) tellOfMixing(arrival, added, mixed, setting);
  else tell(arrival, keepsBoth ? `The new one is ${namesOf(added)}.` : undefined);
  if (kind || files.some(({ code }) => code)) void run();
}

function tellOfMixing(
  arrival: Arrival,
  added: readonly DataFile[],
  mixed: readonly DataFile[],
  { relations }: Setting,
): void {
  const shared = new Set(
    mixed.flatMap(({ name }) => relations.get(name) ?? []).filter((name) => arrival.relations.includes(name)),
  );
  const what = shared.size > 0 ? `the rows of ${shorten(listed([...shared]), 80)}` : 'the code';
  tell(arrival, `The program now reads ${what} from ${namesOf(mixed)} and from ${namesOf(added)}.`, {
    label: `Remove ${shorten(namesOf(mixed), 24)}`,
    run: () => removeFiles(mixed, namesOf(mixed)),
  });
}

function tell({ summary, offers = [] }: Arrival, remark?: string, action?: NoticeAction): void {
  const text = [summary, remark].filter(Boolean).join('\n');
  const actions = action ? [action, ...offers] : offers;
  if (text)
    notify({ topic: 'open', tone: 'info', text, actions, sticky: actions.length > 0, ofWorkspace: true });
}

/** The files of a folder go by its name. */
function namesOf(files: readonly DataFile[]): string {
  return shorten(listed([...new Set(files.map(({ name, folder }) => folder ?? name))]), 120);
}
