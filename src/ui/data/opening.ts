import type { Extraction } from '../../formats/model-writer';
import { isAnalysable, isCode, isGrammarFolder, selectPaths } from '../../formats/sources/selection';
import type { TextFile } from '../../language/service';
import { languageOfFile, LANGUAGES, type LanguageId } from '../../languages';
import type { Imported, Importer, Progress } from '../../session/importer';
import { shorten } from '../../text/source';
import { counted, listed } from '../../text/words';
import type { ViewSettings } from '../../views/settings';
import { formatOf, parseJson } from '../../workspace/document';
import { loadExample, WELCOME } from '../../workspace/examples';
import { mainTextOf, withMainText, withOpenedData } from '../../workspace/files';
import { createWorkspace, sameProgram, type DataFile, type Workspace } from '../../workspace/workspace';
import { readWorkspace } from '../../workspace/workspace-document';
import { openNew, openStored } from '../documents/navigation';
import { useSaving } from '../documents/saving';
import { Interrupted, WorkerClient } from '../engine/worker-client';
import { run } from '../running/runner';
import { dismiss, messageOf, notify } from '../state/notices';
import { usePanels } from '../state/panels';
import { goTo } from '../state/places';
import { useWorkspace } from '../state/workspace';

/** The files of a source folder, by their paths inside it. */
export interface Folder {
  readonly name: string;
  readonly files: ReadonlyMap<string, Blob>;
}

const importer = new WorkerClient<Importer, Progress>(
  () =>
    new Worker(new URL('../../../workers/importer.ts', import.meta.url), {
      type: 'module',
      name: 'importer',
    }),
  { event: showProgress },
);

function showProgress({ what, share }: Progress): void {
  notify({
    topic: 'open',
    tone: 'info',
    text: what,
    sticky: true,
    progress: share ?? 'unknown',
    actions: [{ label: 'Cancel', run: () => importer.stop() }],
  });
}

/** Opens whatever the person picked or dropped. If one file is bad, or they cancel, nothing changes. */
export async function openFiles(files: readonly File[], folders: readonly Folder[] = []): Promise<void> {
  if (files.length + folders.length === 1 && (await openedAsGrammar(files.at(0), folders.at(0)))) return;
  const all = new Map<string, Blob>([
    ...files.map((file) => [file.name, file] as const),
    ...folders.flatMap(({ name, files }) =>
      [...files].map(([path, blob]) => [folders.length > 1 ? `${name}/${path}` : path, blob] as const),
    ),
  ]);
  const language =
    files.map(({ name }) => languageOfFile(name)).findLast(Boolean) ?? useWorkspace.getState().language;
  const codeFiles = LANGUAGES[language].readsCode ? codeAmong(files, folders) : new Map<string, Blob>();
  if (codeFiles.size === 0 && (await areForGrading(all, folders)))
    return (await import('../grading/grades')).addToGrading(all);

  const actions: (() => void)[] = [];
  let code: Awaited<ReturnType<Importer['code']>> | undefined;
  const data: Exclude<Imported, { failure: string }>[] = [];
  const accept = async (imported: Imported): Promise<void> => {
    if ('failure' in imported) throw new Error(imported.failure);
    const { name, text } = imported;
    const language = languageOfFile(name);
    if (formatOf(text)) actions.push(await documentOpener(name, text));
    else if (language) actions.push(() => openProgram(name, text, language));
    else data.push(imported);
  };
  try {
    if (codeFiles.size > 0) code = await importer.call((worker) => worker.code(codeFiles));
    for (const [i, file] of files.filter(({ name }) => !codeFiles.has(name)).entries())
      await accept(
        await importer.call<Imported>((worker) =>
          worker.file(file, files.length > 1 ? i / files.length : undefined),
        ),
      );
    for (const folder of folders.filter((each) => codeFiles.size === 0 || codeAmong([], [each]).size === 0)) {
      const prefix = prefixFor(folder, data);
      await accept(
        await importer.call<Imported>((worker) => worker.folder(folder.name, folder.files, prefix)),
      );
    }
  } catch (error) {
    if (!(error instanceof Interrupted))
      notify({ topic: 'open', tone: 'error', text: `Nothing was opened. ${messageOf(error)}` });
    return;
  }
  dismiss('open');
  for (const action of actions) action();
  const summary = data.flatMap((file) => file.summary ?? []).join('\n');
  await addData(
    data.map(({ name, text }) => ({ name, text })),
    data.find(({ kind }) => kind)?.kind,
  );
  if (summary) notify({ topic: 'open', tone: 'info', text: summary });
  if (code) addCode(code.files, code.skipped);
}

/** Opens a .gps folder, or a ZIP of one, as text. Returns false if it is neither. */
async function openedAsGrammar(file: File | undefined, folder: Folder | undefined): Promise<boolean> {
  const archive =
    file && /\.zip$/i.test(file.name) ? { name: file.name, files: new Map([[file.name, file]]) } : undefined;
  const isFolder =
    folder &&
    (isGrammarFolder(folder.name) ||
      (folder.files.has('system.properties') &&
        [...folder.files.keys()].some((path) => path.endsWith('.gpr'))));
  const source = isFolder ? folder : archive;
  if (!source) return false;
  try {
    const imported = await importer.call<Imported | undefined>((worker) =>
      worker.grammar(source.name, source.files),
    );
    dismiss('open');
    if (imported && 'failure' in imported) throw new Error(imported.failure);
    if (imported) openProgram(imported.name, imported.text, 'rewrite');
    return imported !== undefined;
  } catch (error) {
    if (!(error instanceof Interrupted))
      notify({ topic: 'open', tone: 'error', text: `Nothing was opened. ${messageOf(error)}` });
    return true;
  }
}

/** The source files, by their paths with their folder's name. */
function codeAmong(files: readonly File[], folders: readonly Folder[]): Map<string, Blob> {
  const inFolders = folders.flatMap(({ name, files }) =>
    [...selectPaths([...files.keys()])]
      .sort()
      .map((path) => [`${name}/${path}`, files.get(path) ?? new Blob()] as const),
  );
  return new Map(
    [...files.map((file) => [file.name, file] as const), ...inFolders].filter(([path]) => isAnalysable(path)),
  );
}

function addCode(files: readonly TextFile[], skipped: readonly string[]): void {
  const before = useWorkspace.getState();
  const workspace = withOpenedData(
    before,
    files.map((file) => ({ ...file, code: true })),
  );
  useWorkspace.setState(workspace);
  const first = workspace.data.find((file) => !before.data.includes(file));
  if (first) goTo(first.name);
  const left = skipped.length > 0 ? ` Left out, as they are not text: ${shorten(listed(skipped), 300)}.` : '';
  notify({ topic: 'open', tone: 'info', text: `Opened ${counted(files.length, 'source file')}.${left}` });
  void run();
}

/** A name to put before the folder's paths, if the workspace or the files opened with it have one of them already. */
function prefixFor({ name, files }: Folder, opened: readonly DataFile[]): string | undefined {
  const workspace = withOpenedData(useWorkspace.getState(), [...opened, { name: `${name}.rsf`, text: '' }]);
  const texts = workspace.data.flatMap((file) => ('text' in file ? [file.text] : []));
  const known = texts.flatMap((text) =>
    Array.from(text.matchAll(/^Lines\t"?(.*?)"?\t\d+$/gm), ([, path]) => path),
  );
  return known.some((path) => files.has(path))
    ? workspace.data.at(-1)?.name.replace(/\.rsf$/, '')
    : undefined;
}

/** Answers, loose or in an archive, or in a folder that holds no source code. And anything while a class is on show. */
async function areForGrading(files: ReadonlyMap<string, Blob>, folders: readonly Folder[]): Promise<boolean> {
  if (usePanels.getState().dialog === 'grading') return true;
  if (folders.some((folder) => [...folder.files.keys()].some(isCode))) return false;
  for (const [path, blob] of files) {
    if (/\.(zip|answers\.json)$/i.test(path)) return true;
    if (/\.json$/i.test(path) && (await blob.slice(0, 500).text()).includes('"caiman-answers"')) return true;
  }
  return false;
}

async function documentOpener(name: string, text: string): Promise<() => void> {
  try {
    if (formatOf(text) === 'answers')
      throw new Error('It holds answers to a sheet. To grade them, give it the ending .json.');
    if (formatOf(text) === 'sheet') {
      const open = (await import('../learn/receive')).sheetOpener(parseJson(text));
      return () => void open().then((answer) => answer && openStored(answer));
    }
    if (formatOf(text) === 'backup') {
      const backup = (await import('../../workspace/backup')).readBackup(parseJson(text));
      const { importBackup } = await import('../documents/backup');
      return () => void importBackup(backup);
    }
    const workspace = readWorkspace(parseJson(text));
    return () => openNew(workspace);
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
}

/** A program of the person's own is never replaced: the new one gets a workspace with the same data. */
function openProgram(fileName: string, text: string, language: LanguageId): void {
  const workspace = useWorkspace.getState();
  const name = fileName.replace(/\.\w+$/, '');
  const isOwnProgram = useSaving.getState().current && mainTextOf(workspace).trim() !== '';
  // Data would take the place of the program's own start graph.
  if (LANGUAGES[language].simulates) openNew(createWorkspace(name, text, '', language));
  else if (language !== workspace.language)
    openNew({ ...createWorkspace(name, text, '', language), data: workspace.data });
  else if (isOwnProgram) openNew({ ...withMainText(workspace, text), name });
  else useWorkspace.setState({ ...withMainText(workspace, text), name });
}

/** The example whose program suits the model of any source folder. */
const EXAMPLE_FOR_SOURCES = 'source-cycles';
const PROGRAM_FOR_JAVA =
  '// The classes that depend on themselves, by way of others.\nOnCycle(a, b) := Depends(a, b) & TC(Depends(b, a));\nPRINT ["OnCycle"] OnCycle(a, b);\n';

/** The first example has nothing to say about the person's data, so it makes way for a fresh start. */
export async function addData(files: readonly DataFile[], kind?: Extraction['kind']): Promise<void> {
  if (files.length === 0) return;
  const [welcome, forSources] = await Promise.all(
    [WELCOME, EXAMPLE_FOR_SOURCES].map((id) => loadExample(id).catch(() => undefined)),
  );
  const before = useWorkspace.getState();
  const isUntouched = !useSaving.getState().current && welcome !== undefined && sameProgram(before, welcome);
  const named = { ...before, name: files[0].name.replace(/\.\w+$/, '') };
  const starts: Record<Extraction['kind'], Workspace> = {
    sources: { ...named, program: forSources?.program ?? named.program, view: cyclesOf('input:Imports') },
    java: { ...withMainText(named, PROGRAM_FOR_JAVA), view: cyclesOf('input:Depends') },
  };
  const view: ViewSettings = /\.(dot|gv)$/i.test(files[0].name)
    ? { tab: 'graph', relation: 'input:Edge' }
    : named.view;
  const fresh = kind ? starts[kind] : { ...withMainText(named, ''), view };
  const workspace = withOpenedData(isUntouched ? fresh : before, files);
  useWorkspace.setState(workspace);
  goTo(workspace.data[workspace.data.length - 1].name);
  if (isUntouched) void run();
}

function cyclesOf(relation: string): ViewSettings {
  return { tab: 'graph', relation, graph: { cycleList: true } };
}
