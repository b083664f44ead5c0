// Opens whatever the person has picked or dropped: tells what each thing is, has it read, and sends it where it belongs.

import { isAnalysable, isCode } from '../../../code/selection';
import { isTableFolder, tablesIn } from '../../../formats/table-folder';
import { languageOfFile, LANGUAGES, type LanguageId } from '../../../languages';
import { FOLDER_LANGUAGE, languageOfFolder, usageOf } from '../../../languages/usages';
import { counted } from '../../../text/words';
import { formatOf } from '../../../workspace/document';
import { freeFolderName } from '../../../workspace/opened-files';
import type { DataFile } from '../../../workspace/workspace';
import { dismiss, notifyFailure, type NoticeAction } from '../../foundations/notices';
import { Interrupted } from '../../foundations/worker-client';
import { usePanels } from '../../state/stores/panels';
import { finishTyping } from '../../state/stores/typing';
import { useWorkspace } from '../../state/stores/workspace';
import type { Wishes } from './arrival';
import { documentOpener } from './documents';
import { keepForReload, type Folder } from './folders';
import {
  batchOf,
  codeIn,
  readCode,
  readFile,
  readModel,
  readProgram,
  readTables,
  type Batch,
} from './importing';
import { placeData } from './placing';
import { openProgram } from './programs';
import { MAIN_RELATIONS } from './starts';

interface Picked {
  readonly files: readonly File[];
  readonly folders: readonly Folder[];
}

/** All that was picked, read and checked. */
interface Reading {
  /** For programs and documents. */
  readonly openers: (() => void)[];
  readonly batches: Batch[];
  readonly offers: NoticeAction[];
}

/** If one file is bad, or the person cancels, nothing changes. */
export async function openFiles(
  files: readonly File[],
  given: readonly Folder[] = [],
  wishes: Wishes = {},
): Promise<void> {
  finishTyping();
  const folders = given.map((folder) =>
    wishes.keepsBoth ? { ...folder, name: freeFolderName(folder.name, useWorkspace.getState()) } : folder,
  );
  let reading: Reading;
  try {
    reading = await read({ files, folders }, wishes);
  } catch (error) {
    if (error instanceof Interrupted) return;
    return notifyFailure('open', 'Nothing was opened.', error);
  }
  const { openers, batches, offers } = reading;
  // What is opened a second time, in another way, is only the data.
  const isRepeat = Object.keys(wishes).length > 0;
  dismiss('open');
  const { name: earlierName } = useWorkspace.getState();
  if (!isRepeat) for (const open of openers) open();
  const hasProgram = files.some(({ name }) => languageOfFile(name));
  const isCorrected = useWorkspace.getState().name === earlierName;
  await placeData(
    {
      files: batches.flatMap((batch) => batch.files),
      relations: batches.flatMap((batch) => batch.relations),
      kind: batches.find(({ kind }) => kind)?.kind,
      summary: batches.flatMap(({ summary }) => summary ?? []).join('\n'),
      offers,
      ...(hasProgram && { program: isCorrected ? 'corrected' : 'new' }),
      again: (more) => void openFiles(files, given, more),
    },
    wishes,
  );
  keepForReload(folders);
}

export function openBundledModel(model: string, wishes?: Wishes): Promise<void> {
  const again = (more: Wishes): void => void openBundledModel(model, more);
  const files = [{ name: `${model}.rsf`, model }];
  return placeData({ files, relations: [MAIN_RELATIONS.sources], kind: 'sources', again }, wishes);
}

async function read(picked: Picked, wishes: Wishes): Promise<Reading> {
  const { files, folders } = picked;
  const reading: Reading = { openers: [], batches: [], offers: [] };
  const whole = wholeProgramAmong(picked);
  const program = whole && (await readProgram(whole.language, whole.folder));
  if (program) return { ...reading, openers: [() => openProgram(program, whole.language)] };

  const all = allOf(picked);
  if (await areForGrading(all, folders)) {
    const { addToGrading } = await import('../grading/grades');
    return { ...reading, openers: [() => void addToGrading(all)] };
  }
  const language =
    files.map(({ name }) => languageOfFile(name)).findLast(Boolean) ?? useWorkspace.getState().language;
  const { readsCode = false } = LANGUAGES[language];
  await readLooseFiles(files, readsCode, reading);
  for (const folder of folders) await readFolder(folder, readsCode, wishes, reading);
  return reading;
}

async function readLooseFiles(
  files: readonly File[],
  readsCode: boolean,
  { openers, batches, offers }: Reading,
): Promise<void> {
  const code = new Map(files.filter(({ name }) => isAnalysable(name)).map((file) => [file.name, file]));
  for (const [i, file] of files.filter(({ name }) => !code.has(name)).entries()) {
    const read = await readFile(file.name, file, files.length > 1 ? i / files.length : undefined);
    const language = languageOfFile(read.name);
    if (formatOf(read.text)) openers.push(await documentOpener(read.name, read.text));
    else if (language) openers.push(() => openProgram({ name: read.name, text: read.text }, language));
    else batches.push(batchOf(read));
  }
  if (code.size > 0) batches.push(await readCode(code));
  if (!readsCode && [...code.keys()].filter(isCode).length > 1)
    offers.push({
      label: 'Show their imports',
      run: () => void openFiles([], [{ name: 'sources', files: code, readAs: 'model' }]),
    });
}

async function readFolder(
  folder: Folder,
  readsCode: boolean,
  wishes: Wishes,
  { batches, offers }: Reading,
): Promise<void> {
  const paths = [...folder.files.keys()];
  const code = readsCode && !folder.readAs ? codeIn(folder) : new Map<string, Blob>();
  if (code.size > 0) {
    batches.push(await readCode(code, folder.name));
  } else if (folder.readAs === 'tables' || isTableFolder(paths)) {
    batches.push(await readTables(folder));
  } else {
    batches.push(await readModel(folder, prefixFor(folder, wishes, batches)));
    // A script or two among many tables are most likely there to load them.
    const tableCount = tablesIn(paths).names.size;
    if (tableCount >= paths.filter(isCode).length && tableCount > 0)
      offers.push({
        label: `Open its ${counted(tableCount, 'data file')} instead`,
        run: () => void openFiles([], [{ ...folder, readAs: 'tables' }]),
      });
  }
}

/** A folder or a ZIP that may be one program, if that is all that was picked. */
function wholeProgramAmong({ files, folders }: Picked): { language: LanguageId; folder: Folder } | undefined {
  if (files.length + folders.length !== 1) return undefined;
  const [folder = { name: files[0].name, files: new Map([[files[0].name, files[0]]]) }] = folders;
  const isArchive = files.length > 0 && /\.zip$/i.test(folder.name);
  const language = isArchive ? FOLDER_LANGUAGE : folders.at(0) && languageOfProgramFolder(folder);
  return language && { language, folder };
}

/** Other projects have a file of the marker's name too, so it takes a second part of a program. */
function languageOfProgramFolder({ name, files }: Folder): LanguageId | undefined {
  const marked = languageOfFolder(name, (marker) => files.has(marker));
  const parts = [...files.keys()].filter((path) => marked && usageOf(marked).folder?.holds(path));
  return parts.length > 1 ? marked : languageOfFolder(name);
}

function allOf({ files, folders }: Picked): Map<string, Blob> {
  return new Map<string, Blob>([
    ...files.map((file) => [file.name, file] as const),
    ...folders.flatMap(({ name, files }) =>
      [...files].map(([path, blob]) => [folders.length > 1 ? `${name}/${path}` : path, blob] as const),
    ),
  ]);
}

/** Answers, loose or in an archive, among files that are no source code. And anything while a class is on show. */
async function areForGrading(files: ReadonlyMap<string, Blob>, folders: readonly Folder[]): Promise<boolean> {
  if (usePanels.getState().dialog === 'grading') return true;
  const paths = [...files.keys()];
  if (paths.some((path) => isCode(path) || isAnalysable(path))) return false;
  for (const [path, blob] of files) {
    if (/\.answers\.json$/i.test(path)) return true;
    if (/\.json$/i.test(path) && (await blob.slice(0, 500).text()).includes('"caiman-answers"')) return true;
  }
  // A folder of tables often has the archive that they came in.
  const tableCount = folders.length > 0 ? tablesIn(paths).names.size : 0;
  const archiveCount = paths.filter((path) => /\.zip$/i.test(path)).length;
  return archiveCount > 0 && archiveCount >= tableCount;
}

/** The folder's name, to put before its paths, if another model that it is to join has one of them already. */
function prefixFor({ name, files }: Folder, wishes: Wishes, batches: readonly Batch[]): string | undefined {
  const { data } = useWorkspace.getState();
  const isOwn = (file: DataFile): boolean => file.folder === name || file.name === `${name}.rsf`;
  const joinsOpenWorkspace = wishes.isForOpenWorkspace ?? wishes.keepsBoth ?? data.some(isOwn);
  const others = [...(joinsOpenWorkspace ? data : []), ...batches.flatMap((batch) => batch.files)].filter(
    (file) => !isOwn(file),
  );
  const known = others.flatMap((file) =>
    'text' in file ? Array.from(file.text.matchAll(/^Lines\t"?(.*?)"?\t\d+$/gm), ([, path]) => path) : [],
  );
  return known.some((path) => files.has(path)) ? name : undefined;
}
