import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Worker } from 'node:worker_threads';
import { csvLine } from '../formats/csv';
import type { Verdict } from '../lessons/checking/check';
import { readAnswers, readSheet } from '../lessons/documents';
import type { Exercise, Sheet } from '../lessons/exercise';
import { HostError } from '../rml/run/host';
import type { InputFile } from '../session/data';
import { DocumentError, parseJson } from '../workspace/document';
import { MODELS } from '../workspace/models';
import type { DataFile } from '../workspace/workspace';
import { readFile } from './files';
import { textOf } from './link';
import { UsageError, type Options } from './options';
import { SITE } from './site';
import { toHostError, writeAll } from './system';

export interface Assignment {
  readonly exercise: Exercise;
  readonly files: readonly InputFile[];
  readonly answer: string;
}

type Grade = Verdict['kind'] | 'timeout' | 'missing';

/** Checks every answers file below a folder against a sheet, and prints a CSV with a row for each. */
export async function grade({ operands, timeLimit }: Options): Promise<number> {
  if (operands.length !== 2) throw new UsageError('--grade takes a sheet and a folder of answers.');
  const [sheetPath, folder] = operands;
  const sheet = openSheet(sheetPath);
  const examiner = new Examiner(timeLimit * 1000);
  const files = sheet.exercises.map(({ data }) => data.map(inputOf));
  try {
    for (const [i, exercise] of sheet.exercises.entries()) {
      const verdict = await examiner.check({ exercise, files: files[i], answer: exercise.solution });
      if (verdict?.kind === 'pass') continue;
      const cause =
        verdict && 'message' in verdict
          ? verdict.message
          : 'Its own solution does not pass within the time limit; --time-limit raises that.';
      throw new HostError(`${sheetPath}: "${exercise.title}" cannot be graded. ${cause}`);
    }
    const paths = answerFiles(folder).filter((path) => relative(path, sheetPath) !== '');
    writeAll(
      1,
      csvLine(['file', 'student', 'passed', 'of', ...sheet.exercises.map(({ title }) => title), 'note']),
    );
    for (const path of paths)
      writeAll(1, csvLine([relative(folder, path), ...(await gradeFile(path, sheet, files, examiner))]));
  } finally {
    await examiner.close();
  }
  return 0;
}

async function gradeFile(
  path: string,
  { id, exercises }: Sheet,
  files: readonly InputFile[][],
  examiner: Examiner,
): Promise<string[]> {
  try {
    const { sheet, student, answers } = readAnswers(parseJson(textOf(readFile(path, 'answers'))));
    if (sheet !== id) throw new DocumentError('It answers another sheet.');
    const grades: Grade[] = [];
    for (const [i, exercise] of exercises.entries()) {
      const answer = answers.find((each) => each.exercise === exercise.id)?.program;
      grades.push(
        answer === undefined
          ? 'missing'
          : ((await examiner.check({ exercise, files: files[i], answer }))?.kind ?? 'timeout'),
      );
    }
    return [
      student,
      String(grades.filter((each) => each === 'pass').length),
      String(exercises.length),
      ...grades,
      '',
    ];
  } catch (error) {
    if (!(error instanceof DocumentError || error instanceof HostError)) throw error;
    return ['', '', String(exercises.length), ...exercises.map(() => ''), `Not graded. ${error.message}`];
  }
}

function openSheet(path: string): Sheet {
  try {
    return readSheet(parseJson(textOf(readFile(path, 'sheet'))));
  } catch (error) {
    throw error instanceof DocumentError ? new HostError(`${path}: ${error.message}`) : error;
  }
}

function inputOf(file: DataFile): InputFile {
  if ('text' in file) return { name: file.name, content: file.text, header: file.header };
  if (!MODELS.some(({ name }) => name === file.model))
    throw new HostError(`This release of Caiman has no model called ${file.model}.`);
  return { ...readFile(join(SITE, 'models', `${file.model}.rsf`), 'model'), name: file.name };
}

function answerFiles(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && /\.json$/i.test(entry.name),
    );
    if (entries.length === 0) throw new Error('it holds no .json file');
    return entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  } catch (error) {
    throw new HostError(`Cannot read the answers in ${folder}: ${toHostError(error).message}.`);
  }
}

/** Checks in a thread that can be ended, since a regular expression cannot be interrupted from within. */
class Examiner {
  private worker: Worker | undefined;

  constructor(private readonly milliseconds: number) {}

  /** Undefined if it takes too long, or too much memory. */
  async check(assignment: Assignment): Promise<Verdict | undefined> {
    this.worker ??= new Worker(join(__dirname, 'examiner.cjs'), {
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.worker.postMessage(assignment);
    try {
      const [verdict] = (await once(this.worker, 'message', {
        signal: AbortSignal.timeout(this.milliseconds),
      })) as [Verdict];
      return verdict;
    } catch {
      await this.close();
      return undefined;
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
