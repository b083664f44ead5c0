// The class that is being graded. It lasts as long as the page, whether or not its dialog is open.

import type { Answers } from '../../../exercises/documents';
import type { Exercise, Sheet } from '../../../exercises/exercise';
import {
  gradeAnswers,
  gradedRow,
  headerRow,
  remembering,
  ungradedRow,
  weakCheck,
  whySolutionFails,
  type AnswerChecker,
  type Graded,
} from '../../../exercises/grading';
import { csvLine } from '../../../formats/csv';
import { groupedBy } from '../../../text/groups';
import { sortedNaturally } from '../../../text/natural-order';
import { DocumentError } from '../../../workspace/document';
import { pageStore } from '../../foundations/lifetimes';
import { notifyFailure } from '../../foundations/notices';
import { useCourse } from '../../state/documents/sheets';
import { showDialog } from '../../state/stores/panels';
import { Checker } from '../../state/workers/checker';
import { takeIn, type HandedIn } from './intake';

/** A file that has neither `graded` nor a problem is waiting for its turn. */
export type Submission = HandedIn & { readonly graded?: Graded | undefined };

interface Grades {
  readonly sheet: Sheet | undefined;
  /** Sorted by their paths. */
  readonly submissions: readonly Submission[];
  /** About exercises whose check is weak, or impossible. */
  readonly warnings: readonly string[];
  readonly isGrading: boolean;
}

const NO_GRADES: Grades = { sheet: undefined, submissions: [], warnings: [], isGrading: false };
const MOST_WORKERS = 6;

export const useGrades = pageStore<Grades>(() => NO_GRADES);

/** The workers of the grading that is under way. */
let checkers: readonly Checker[] = [];

export function isWaiting(submission: Submission): submission is Submission & { readonly answers: Answers } {
  return submission.answers !== undefined && !submission.graded && !submission.problem;
}

/** Adds a sheet, answers or both, and grades what is waiting. A file of the same path replaces the earlier one. */
export async function addToGrading(files: ReadonlyMap<string, Blob>): Promise<void> {
  try {
    const { sheets, handedIn } = await takeIn(files);
    if (sheets.length + handedIn.length === 0)
      throw new Error('There is no sheet and no answers file among these.');
    const before = useGrades.getState();
    const dropped = sheets.at(0);
    const earlier = dropped
      ? before.submissions.map(({ path, answers, problem }) =>
          answers ? { path, answers } : { path, problem },
        )
      : before.submissions;
    const byPath = new Map([...earlier, ...handedIn].map((submission) => [submission.path, submission]));
    const submissions = sortedNaturally([...byPath.values()], ({ path }) => path);
    useGrades.setState({ sheet: dropped ?? before.sheet ?? storedSheetFor(submissions), submissions });
  } catch (error) {
    notifyFailure('open', 'Nothing was added.', error);
    return;
  }
  showDialog('grading');
  await gradeWaiting();
}

/** The one that most of them answer, if this browser has it. */
function storedSheetFor(submissions: readonly Submission[]): Sheet | undefined {
  const { own, received } = useCourse.getState();
  const ids = submissions.flatMap(({ answers }) => answers?.sheet ?? []);
  const commonest = [...groupedBy(ids, (id) => id).values()].sort((a, b) => b.length - a.length).at(0)?.[0];
  return [...own, ...received].find(({ id }) => id === commonest);
}

export function stopGrading(): void {
  for (const checker of checkers) checker.stop();
  checkers = [];
  useGrades.setState({ isGrading: false });
}

export function clearGrades(): void {
  stopGrading();
  useGrades.setState(NO_GRADES);
}

class Stopped extends Error {}

export async function gradeWaiting(): Promise<void> {
  stopGrading();
  const { sheet, submissions } = useGrades.getState();
  const waiting = submissions.filter(isWaiting);
  if (!sheet || waiting.length === 0) return;
  // One processor is left for the page.
  const own = Array.from(
    { length: Math.max(1, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1)) },
    () => new Checker(),
  );
  checkers = own;
  useGrades.setState({ isGrading: true });

  // There are as many students under way as there are checkers, so one is always idle.
  const idle = [...own];
  const check = remembering(async (exercise, answer) => {
    const [checker] = idle.splice(0, 1);
    const verdict = await checker.check(exercise, answer);
    idle.push(checker);
    if (checkers !== own) throw new Stopped();
    return verdict;
  });
  const gradeInTurn = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) await grade(sheet, next, check);
  };
  try {
    const warnings: string[] = [];
    for (const exercise of sheet.exercises) warnings.push(...(await warningsAbout(exercise, check)));
    useGrades.setState({ warnings });
    await Promise.all(own.map(gradeInTurn));
    if (checkers === own) stopGrading();
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    for (const checker of own) checker.stop();
  }
}

async function warningsAbout(exercise: Exercise, check: AnswerChecker): Promise<string[]> {
  const verdict = await check(exercise, exercise.solution);
  if (verdict.kind !== 'pass') return [`"${exercise.title}" cannot be graded. ${whySolutionFails(verdict)}`];
  return verdict.weakness ? [weakCheck(exercise, verdict.weakness)] : [];
}

async function grade(
  sheet: Sheet,
  submission: Submission & { readonly answers: Answers },
  check: AnswerChecker,
): Promise<void> {
  let done: Submission;
  try {
    done = { ...submission, graded: await gradeAnswers(sheet, submission.answers, check) };
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    done = { ...submission, problem: error.message };
  }
  useGrades.setState(({ submissions }) => ({
    submissions: submissions.map((each) => (each === submission ? done : each)),
  }));
  // Remembered verdicts come at once, and would otherwise leave the page no time to draw.
  await new Promise((resolve) => setTimeout(resolve));
}

/** As the command line writes it. */
export function gradesAsCsv(sheet: Sheet, submissions: readonly Submission[]): string {
  const rows = submissions.map(({ path, graded, problem = 'The grading was stopped.' }) =>
    graded ? gradedRow(sheet, path, graded) : ungradedRow(sheet, path, problem),
  );
  return [headerRow(sheet), ...rows].map((row) => csvLine(row)).join('');
}

export function studentOf({ answers, path }: Submission): string {
  return answers?.student.trim() || path;
}

export function answerIn({ answers }: Submission, { id }: Exercise): string | undefined {
  return answers?.answers.find(({ exercise }) => exercise === id)?.program;
}
