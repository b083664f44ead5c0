import { ArrowLeft, FileOutput } from 'lucide-react';
import type { Exercise } from '../../../exercises/exercise';
import { LANGUAGES } from '../../../languages';
import { shorten } from '../../../text/source';
import { Button } from '../../foundations/widgets/Button';
import { withCounterexample, workspaceFor } from '../../state/documents/answers';
import { openDraft } from '../../state/documents/navigation';
import { closeDialog } from '../../state/stores/panels';
import { VerdictBox } from '../learn/VerdictBox';
import { Code } from '../parts/Code';
import { answerIn, studentOf, type Submission } from './grades';

const MOST_CHARACTERS = 5000;

interface AnswerDetailProps {
  readonly exercise: Exercise;
  /** Of the exercise in its sheet. */
  readonly index: number;
  readonly submission: Submission;
  readonly onBack: () => void;
}

export function AnswerDetail({ exercise, index, submission, onBack }: AnswerDetailProps) {
  const answer = answerIn(submission, exercise);
  const verdict = submission.graded?.verdicts[index];

  function open(): void {
    const workspace = {
      ...workspaceFor(exercise, answer),
      name: `${exercise.title} (${studentOf(submission)})`,
    };
    openDraft(verdict?.kind === 'wrong' ? withCounterexample(workspace, verdict) : workspace);
    closeDialog();
  }

  return (
    <>
      <div className="button-row unwrapped">
        <strong className="clipped spacer">{studentOf(submission)}</strong>
        <Button icon={ArrowLeft} onClick={onBack}>
          All students
        </Button>
      </div>
      {answer === undefined ? (
        <p className="muted">The student never opened this exercise.</p>
      ) : (
        <AnswerCode exercise={exercise} answer={answer} />
      )}
      {verdict && <VerdictBox verdict={verdict} forTeacher />}
      {answer !== undefined && (
        <div className="button-row">
          <Button tone="outlined" icon={FileOutput} onClick={open}>
            {verdict?.kind === 'wrong' ? 'Open with this data' : 'Open in the editor'}
          </Button>
        </div>
      )}
    </>
  );
}

export function AnswerCode({ exercise, answer }: { readonly exercise: Exercise; readonly answer: string }) {
  return (
    <div className="code-block">
      <pre>
        <Code text={shorten(answer.trim(), MOST_CHARACTERS)} language={LANGUAGES[exercise.language]} />
      </pre>
    </div>
  );
}
