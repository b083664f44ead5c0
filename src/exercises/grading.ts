// A class's answers to a sheet, as a table.

import { DocumentError } from '../workspace/document';
import type { Verdict } from './checking/verdict';
import type { Answers } from './documents';
import type { Exercise, Sheet } from './exercise';

export type Grade = Verdict['kind'] | 'missing';

/** What became of one file of answers. */
export interface Graded {
  readonly student: string;
  /** One for each exercise of the sheet. Undefined where the student gave no answer. */
  readonly verdicts: readonly (Verdict | undefined)[];
}

export type AnswerChecker = (exercise: Exercise, answer: string) => Promise<Verdict>;

/** Throws a DocumentError if the answers belong to another sheet. */
export async function gradeAnswers(
  sheet: Sheet,
  { sheet: id, student, answers }: Answers,
  check: AnswerChecker,
): Promise<Graded> {
  if (id !== sheet.id) throw new DocumentError('It answers another sheet.');
  const verdicts: (Verdict | undefined)[] = [];
  for (const exercise of sheet.exercises) {
    const answer = answers.find((each) => each.exercise === exercise.id);
    verdicts.push(answer && (await check(exercise, answer.program)));
  }
  return { student, verdicts };
}

export function headerRow({ exercises }: Sheet): string[] {
  return ['file', 'student', 'passed', 'of', ...exercises.map(({ title }) => title), 'note'];
}

export function gradedRow({ exercises }: Sheet, file: string, { student, verdicts }: Graded): string[] {
  const grades = verdicts.map((verdict): Grade => verdict?.kind ?? 'missing');
  const notes = verdicts.flatMap((verdict, i) =>
    verdict?.kind === 'pass' && verdict.weakness ? weakCheck(exercises[i], verdict.weakness) : [],
  );
  const passed = grades.filter((grade) => grade === 'pass').length;
  return [file, student, String(passed), String(exercises.length), ...grades, notes.join(' ')];
}

export function ungradedRow({ exercises }: Sheet, file: string, reason: string): string[] {
  return [file, '', '', String(exercises.length), ...exercises.map(() => ''), `Not graded. ${reason}`];
}

export function weakCheck({ title }: Exercise, weakness: string): string {
  return `The check of "${title}" is weak. ${weakness}`;
}

/** The same for two verdicts that show the same fault. Undefined for a pass. */
export function faultKeyOf(verdict: Verdict): string | undefined {
  if (verdict.kind === 'pass') return undefined;
  if (verdict.kind !== 'wrong') return JSON.stringify([verdict.kind, verdict.message]);
  return JSON.stringify([verdict.data, verdict.missing, verdict.extra, verdict.failure]);
}

/** Checks each different text once for each exercise. In a class, many answers are the same. */
export function remembering(check: AnswerChecker): AnswerChecker {
  const verdicts = new Map<string, Promise<Verdict>>();
  return (exercise, answer) => {
    const key = JSON.stringify([exercise.id, answer]);
    const verdict = verdicts.get(key) ?? check(exercise, answer);
    verdicts.set(key, verdict);
    return verdict;
  };
}

/** Why an exercise cannot be graded, given the verdict on its own solution. */
export function whySolutionFails(verdict: Verdict): string {
  if (verdict.kind === 'timeout') return 'Its own solution does not pass within the time limit.';
  return 'message' in verdict ? verdict.message : 'Its solution gives different results from run to run.';
}
