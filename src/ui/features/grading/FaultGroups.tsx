import type { Exercise } from '../../../exercises/exercise';
import { faultKeyOf } from '../../../exercises/grading';
import { groupedBy } from '../../../text/groups';
import { counted } from '../../../text/words';
import { VerdictBox } from '../learn/VerdictBox';
import { AnswerCode } from './AnswerDetail';
import { answerIn, studentOf, type Submission } from './grades';

const MOST_GROUPS = 40;

interface FaultGroupsProps {
  readonly exercise: Exercise;
  /** Of the exercise in its sheet. */
  readonly index: number;
  readonly submissions: readonly Submission[];
  readonly onChoose: (path: string) => void;
}

/** The answers to one exercise that fail alike, the commonest fault first. */
export function FaultGroups({ exercise, index, submissions, onChoose }: FaultGroupsProps) {
  const failures = submissions.flatMap((submission) => {
    const verdict = submission.graded?.verdicts[index];
    const key = verdict && faultKeyOf(verdict);
    return verdict && key ? [{ submission, verdict, key }] : [];
  });
  const groups = [...groupedBy(failures, ({ key }) => key).values()].sort((a, b) => b.length - a.length);
  if (groups.length === 0) return <p className="muted">No answer to this exercise has failed.</p>;
  return (
    <>
      <p className="muted">
        {counted(failures.length, 'answer')} failed, in {counted(groups.length, 'way')}.
      </p>
      {groups.slice(0, MOST_GROUPS).map((group, i) => {
        const [{ submission: first, verdict, key }] = group;
        return (
          <details key={key} className="fault" open={i === 0}>
            <summary>
              <strong>{counted(group.length, 'student')}</strong>{' '}
              <code className="muted">{answerIn(first, exercise)?.slice(0, 200)}</code>
            </summary>
            <div className="feedback">
              <AnswerCode exercise={exercise} answer={answerIn(first, exercise) ?? ''} />
              <VerdictBox verdict={verdict} forTeacher />
              <p className="students">
                {group.map(({ submission }) => (
                  <button key={submission.path} type="button" onClick={() => onChoose(submission.path)}>
                    {studentOf(submission)}
                  </button>
                ))}
              </p>
            </div>
          </details>
        );
      })}
      {groups.length > MOST_GROUPS && <p className="muted">The rarer ones are in the table only.</p>}
    </>
  );
}
