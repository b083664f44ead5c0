// Adding data to the open workspace: what it replaces there, and what the person is told of that.

import { LANGUAGES } from '../../../languages';
import { shorten } from '../../../text/source';
import { listed } from '../../../text/words';
import { supersededBy, withAddedData, withReplacedData } from '../../../workspace/opened-files';
import type { DataFile, Workspace } from '../../../workspace/workspace';
import { watchOpening } from '../../foundations/lifetimes';
import { removeFiles } from '../../state/documents/removing';
import { changeWithUndo } from '../../state/documents/undo';
import { run } from '../../state/running/runner';
import { goTo } from '../../state/stores/places';
import { useWorkspace } from '../../state/stores/workspace';
import { namesOf, tell, type Arrival, type Wishes } from './arrival';
import { presentSetting, rivalsOf, type Setting } from './setting';
import { cyclesOf } from './starts';

export async function join(arrival: Arrival, setting: Setting, { keepsBoth }: Wishes): Promise<void> {
  const { workspace: before, example } = setting;
  const { files, relations, kind, program, again } = arrival;
  const superseded = keepsBoth ? [] : supersededBy(before, files);
  const outdone = program === 'new' ? before.data : rivalsOf(files, relations, setting);
  const mayDropSamples = !keepsBoth && (program === 'new' || example !== undefined);
  const spare = outdone.filter((file) => mayDropSamples && file.sample && !superseded.includes(file));
  const rest = { ...before, data: before.data.filter((file) => !spare.includes(file)) };
  const joined = (keepsBoth ? withAddedData : withReplacedData)(rest, files);
  const after = kind && superseded.length === 0 ? { ...joined, view: cyclesOf(kind) } : joined;

  const kept = new Set(before.data);
  const added = after.data.filter((file) => !kept.has(file));
  if (added.length === 0 && after.data.length === before.data.length)
    return tell({ ...arrival, summary: undefined }, `Nothing has changed in ${namesOf(files)}.`);
  const alternatives = [{ label: 'Keep both', run: () => again({ keepsBoth: true }) }];
  if (superseded.length > 0) {
    changeWithUndo(after, { topic: 'opened', text: describeReplacing(superseded, after), alternatives });
  } else if (spare.length > 0 && !program) {
    const text = `${namesOf(files)} has taken the place of the example’s ${namesOf(spare)}.`;
    changeWithUndo(after, { topic: 'opened', text, alternatives });
  } else {
    useWorkspace.setState(after);
  }
  if (added.length > 0) goTo(added[0].name);

  const isStillOpen = watchOpening();
  if (superseded.length > 0) tell(arrival);
  else await tellWhatIsRead(arrival, added, keepsBoth ?? false, isStillOpen);
  if (isStillOpen() && (kind || files.some(({ code }) => code))) void run();
}

function describeReplacing(superseded: readonly DataFile[], after: Workspace): string {
  const names = new Set(after.data.map(({ name }) => name));
  const gone = superseded.map(({ name }) => name).filter((name) => !names.has(name));
  const losses = gone.length > 0 ? ` It no longer has ${shorten(listed(gone), 160)}.` : '';
  return `Replaced ${namesOf(superseded)} with what you opened.${losses}`;
}

/** A table's relation is named after its file, which may have been renamed. So the data is read before anything is said. */
async function tellWhatIsRead(
  arrival: Arrival,
  added: readonly DataFile[],
  isSecond: boolean,
  isStillOpen: () => boolean,
): Promise<void> {
  const setting = await presentSetting();
  if (!isStillOpen()) return;
  const relationsOf = ({ name }: DataFile): readonly string[] => setting.relations.get(name) ?? [];
  const isAsOpened = (file: DataFile): boolean => arrival.files.some(({ name }) => name === file.name);
  const relations = [...(added.every(isAsOpened) ? arrival.relations : []), ...added.flatMap(relationsOf)];
  const mixed = rivalsOf(added, relations, setting).filter((file) => !added.includes(file));
  const spelled = (names: readonly string[]): string =>
    shorten(listed([...new Set(names)].map((name) => LANGUAGES[setting.workspace.language].spell(name))), 80);
  if (mixed.length === 0) {
    const rows = relations.length > 0 ? `, and its rows are in ${spelled(relations)}` : '';
    return tell(arrival, isSecond ? `The new one is ${namesOf(added)}${rows}.` : undefined);
  }
  const shared = mixed.flatMap(relationsOf).filter((name) => relations.includes(name));
  const what = shared.length > 0 ? `the rows of ${spelled(shared)}` : 'the code';
  tell(arrival, `The program now reads ${what} from ${namesOf(mixed)} and from ${namesOf(added)}.`, {
    label: `Remove ${shorten(namesOf(mixed), 24)}`,
    run: () => removeFiles(mixed, namesOf(mixed)),
  });
}
