import { memo } from 'react';
import type { Sheet } from '../../../exercises/exercise';
import type { Grade } from '../../../exercises/grading';
import { studentOf, type Submission } from './grades';

/** An exercise by its place in the sheet, and perhaps one student's file. */
export interface ChosenCell {
  readonly exercise: number;
  readonly path?: string;
}

const SIGNS: Record<Grade, string> = {
  pass: '✓',
  wrong: '✗',
  invalid: '!',
  timeout: '…',
  broken: '?',
  missing: '–',
};

interface GradeTableProps {
  readonly sheet: Sheet;
  readonly submissions: readonly Submission[];
  readonly choice: ChosenCell;
  readonly onChoose: (choice: ChosenCell) => void;
}

export function GradeTable({ sheet: { exercises }, submissions, choice, onChoose }: GradeTableProps) {
  const passes = (exercise: number): number =>
    submissions.filter(({ graded }) => graded?.verdicts[exercise]?.kind === 'pass').length;
  return (
    <div className="scrolled">
      <table className="grades" aria-label="Grades">
        <thead>
          <tr>
            <th>Student</th>
            {exercises.map(({ id, title }, exercise) => (
              <th key={id}>
                <button
                  type="button"
                  title={title}
                  aria-label={`${exercise + 1}. ${title}`}
                  aria-current={choice.exercise === exercise}
                  onClick={() => onChoose({ exercise })}
                >
                  {exercise + 1}
                </button>
              </th>
            ))}
            <th>Passed</th>
          </tr>
        </thead>
        <tbody>
          {submissions.map((submission) => (
            <StudentRow
              key={submission.path}
              submission={submission}
              exerciseCount={exercises.length}
              chosen={choice.path === submission.path ? choice.exercise : undefined}
              onChoose={onChoose}
            />
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th>Passed</th>
            {exercises.map(({ id }, exercise) => (
              <td key={id}>{passes(exercise)}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

interface StudentRowProps {
  readonly submission: Submission;
  readonly exerciseCount: number;
  readonly chosen: number | undefined;
  readonly onChoose: (choice: ChosenCell) => void;
}

const StudentRow = memo(function StudentRow({
  submission,
  exerciseCount,
  chosen,
  onChoose,
}: StudentRowProps) {
  const { path, graded, problem } = submission;
  const student = studentOf(submission);
  const grades = graded?.verdicts.map((verdict): Grade => verdict?.kind ?? 'missing');
  return (
    <tr>
      <th scope="row" title={path}>
        {student}
      </th>
      {grades?.map((grade, exercise) => (
        <td key={exercise}>
          <button
            type="button"
            className={`grade-${grade}`}
            title={grade}
            aria-label={`${student}, exercise ${exercise + 1}: ${grade}`}
            aria-current={chosen === exercise}
            onClick={() => onChoose({ exercise, path })}
          >
            {SIGNS[grade]}
          </button>
        </td>
      ))}
      {grades ? (
        <td>{grades.filter((grade) => grade === 'pass').length}</td>
      ) : (
        <td className="ungraded" colSpan={exerciseCount + 1}>
          {problem && `Not graded. ${problem}`}
        </td>
      )}
    </tr>
  );
});
