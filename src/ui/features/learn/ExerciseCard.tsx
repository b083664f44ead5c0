import { CircleCheck, Lightbulb, RotateCcw } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { Verdict } from '../../../exercises/checking/verdict';
import type { Exercise, Sheet } from '../../../exercises/exercise';
import { mainTextOf } from '../../../workspace/files';
import { Button } from '../../foundations/widgets/Button';
import { answerTo, workspaceFor } from '../../state/documents/answers';
import { openStored } from '../../state/documents/navigation';
import { useSaving } from '../../state/documents/saving';
import { answerId } from '../../state/documents/sheets';
import { changeWithUndo } from '../../state/documents/undo';
import { run } from '../../state/running/runner';
import { usePanels } from '../../state/stores/panels';
import { setPassed, useProgress } from '../../state/stores/progress';
import { useWorkspace } from '../../state/stores/workspace';
import { checker } from '../../state/workers/checker';
import { Prose } from '../guide/Prose';
import { VerdictBox } from './VerdictBox';

interface CardProps {
  readonly sheet: Sheet;
  readonly exercise: Exercise;
}

async function openAnswer(sheet: Sheet, exercise: Exercise): Promise<void> {
  usePanels.setState({ filled: undefined });
  openStored(await answerTo(sheet, exercise));
}

export function ExerciseCard({ sheet, exercise }: CardProps) {
  const id = answerId(sheet, exercise);
  const isOpen = useSaving(({ current }) => current?.id === id);
  const passed = useProgress((progress) => progress.passed.includes(id));
  return (
    <section className="exercise" aria-label={`Exercise: ${exercise.title}`} aria-current={isOpen}>
      <h3>
        {sheet.exercises.indexOf(exercise) + 1}. {exercise.title}
        {passed && <CircleCheck role="img" aria-label="(passed)" />}
      </h3>
      <Prose markdown={exercise.task} />
      {isOpen ? (
        <Answering sheet={sheet} exercise={exercise} />
      ) : (
        <div className="button-row">
          <Button tone="outlined" onClick={() => void openAnswer(sheet, exercise)}>
            {passed ? 'Open my answer' : 'Work on this'}
          </Button>
        </div>
      )}
    </section>
  );
}

function Answering({ sheet, exercise }: CardProps) {
  const [hints, setHints] = useState(0);
  const [checked, setChecked] = useState<{ program: string; verdict?: Verdict }>();
  const program = useWorkspace(mainTextOf);
  const data = useWorkspace((workspace) => workspace.data);
  const given = exercise.hints.filter((hint) => hint.trim() !== '');
  const box = useRef<HTMLDivElement>(null);
  const checking = checked !== undefined && !checked.verdict;
  const hasGivenData =
    data.length === exercise.data.length &&
    data.every((file, i) =>
      Object.entries(file).every(([key, value]) => value === Reflect.get(exercise.data[i], key)),
    );
  useEffect(() => void (checked?.verdict && box.current?.scrollIntoView({ block: 'nearest' })), [checked]);

  async function check(): Promise<void> {
    const { current } = useSaving.getState();
    setChecked({ program });
    const verdict = await checker.check(exercise, program);
    setChecked({ program, verdict });
    const isUnchanged = current !== undefined && mainTextOf(current.workspace) === program;
    if (isUnchanged && verdict.kind !== 'timeout')
      setPassed(answerId(sheet, exercise), verdict.kind === 'pass' && !verdict.weakness);
  }

  function startAgain(): void {
    changeWithUndo(workspaceFor(exercise), { topic: 'starter', text: 'The starter is back.' });
  }

  function restoreData(): void {
    const workspace = { ...useWorkspace.getState(), data: exercise.data };
    changeWithUndo(workspace, { topic: 'exercise data', text: 'The exercise’s data is back.' });
    void run();
  }

  return (
    <>
      <div className="button-row">
        <Button tone="primary" aria-disabled={checking} onClick={() => checking || void check()}>
          {checking ? 'Checking…' : 'Check'}
        </Button>
        {given.length > 0 && (
          <Button icon={Lightbulb} disabled={hints === given.length} onClick={() => setHints(hints + 1)}>
            Hint
          </Button>
        )}
        {!hasGivenData && <Button onClick={restoreData}> Restore the data</Button>}
        <span className="spacer" />
        <Button icon={RotateCcw} label="Start again" onClick={startAgain} />
      </div>
      <div className="feedback" role="status" ref={box}>
        {given.slice(0, hints).map((hint, i) => (
          <div key={i} className="callout hint">
            <Prose markdown={hint} />
          </div>
        ))}
        {checked?.verdict && (checked.verdict.kind === 'wrong' || checked.program === program) && (
          <>
            {checked.program !== program && <p className="muted">Before your last change:</p>}
            <VerdictBox verdict={checked.verdict} />
          </>
        )}
      </div>
    </>
  );
}
