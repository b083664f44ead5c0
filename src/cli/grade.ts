import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Pass } from '../exercises/checking/verdict';
import { readAnswers, readSheet } from '../exercises/documents';
import type { Exercise, Sheet } from '../exercises/exercise';
import {
  gradeAnswers,
  gradedRow,
  headerRow,
  remembering,
  ungradedRow,
  weakCheck,
  whySolutionFails,
  type AnswerChecker,
} from '../exercises/grading';
import { csvLine } from '../formats/csv';
import type { InputFile } from '../formats/input-file';
import { HostError } from '../seam/host';
import { UsageError } from '../seam/options';
import { formatDiagnostic, placeOf } from '../text/diagnostic';
import { inputFileOf } from '../workspace/data-file';
import { DocumentError, parseJson } from '../workspace/document';
import { MODELS } from '../workspace/models';
import type { DataFile } from '../workspace/workspace';
import { CheckThread } from './check-thread';
import { readFile, reading, textOf } from './files';
import { type Options } from './option-table';
import { SITE } from './site';
import { print, tell } from './streams';

/** Checks every answers file below a folder against a sheet, and prints a CSV with a row for each. */
export async function grade({ operands, timeLimit, quiet }: Options): Promise<number> {
  if (operands.length !== 2) throw new UsageError('--grade takes a sheet and a folder of answers.');
  const [sheetPath, folder] = operands;
  const sheet = openSheet(sheetPath);
  const files = new Map(sheet.exercises.map((exercise) => [exercise, exercise.data.map(inputOf)]));
  const thread = new CheckThread(join(__dirname, 'checker.cjs'), timeLimit);
  const check = remembering((exercise, answer) =>
    thread.check({ exercise, files: files.get(exercise) ?? [], answer }),
  );
  try {
    for (const exercise of sheet.exercises) {
      const verdict = await check(exercise, exercise.solution);
      if (verdict.kind !== 'pass')
        throw new HostError(
          `${sheetPath}: "${exercise.title}" cannot be graded. ${whySolutionFails(verdict)}${verdict.kind === 'timeout' ? ' --time-limit raises that.' : ''}`,
        );
      if (!quiet) warnOfExercise(sheetPath, exercise, verdict);
    }
    const paths = answerFiles(folder).filter((path) => relative(path, sheetPath) !== '');
    print(csvLine(headerRow(sheet)));
    for (const path of paths) print(csvLine(await rowFor(sheet, path, relative(folder, path), check)));
  } finally {
    await thread.close();
  }
  return 0;
}

async function rowFor(sheet: Sheet, path: string, shownAs: string, check: AnswerChecker): Promise<string[]> {
  try {
    const answers = readAnswers(parseJson(textOf(readFile(path, 'answers'))));
    return gradedRow(sheet, shownAs, await gradeAnswers(sheet, answers, check));
  } catch (error) {
    if (!(error instanceof DocumentError || error instanceof HostError)) throw error;
    return ungradedRow(sheet, shownAs, error.message);
  }
}

function warnOfExercise(file: string, exercise: Exercise, { weakness, warning }: Pass): void {
  const warn = (code: string, message: string): void =>
    tell(formatDiagnostic({ severity: 'warning', file, code, message }));
  if (warning)
    warn(
      'solution-warns',
      `The solution of "${exercise.title}" has a warning at ${placeOf(warning)}: ${warning.message}`,
    );
  if (weakness) warn('weak-check', weakCheck(exercise, weakness));
}

function openSheet(path: string): Sheet {
  try {
    return readSheet(parseJson(textOf(readFile(path, 'sheet'))));
  } catch (error) {
    throw error instanceof DocumentError ? new HostError(`${path}: ${error.message}`) : error;
  }
}

function inputOf(file: DataFile): InputFile {
  if ('text' in file) return inputFileOf(file, file.text);
  if (!MODELS.some(({ name }) => name === file.model))
    throw new HostError(`This release of Caiman has no model called ${file.model}.`);
  return { ...readFile(join(SITE, 'models', `${file.model}.rsf`), 'model'), name: file.name };
}

function answerFiles(folder: string): string[] {
  return reading(`the answers in ${folder}`, () => {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && /\.json$/i.test(entry.name),
    );
    if (entries.length === 0) throw new Error('it holds no .json file');
    return entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  });
}
