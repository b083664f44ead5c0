import { Download, FileUp, FolderOpen } from 'lucide-react';
import { useState } from 'react';
import type { Sheet } from '../../../exercises/exercise';
import { counted } from '../../../text/words';
import { Button } from '../../foundations/widgets/Button';
import { Dialog } from '../../foundations/widgets/Dialog';
import { download } from '../../foundations/widgets/download';
import { Empty } from '../../foundations/widgets/Empty';
import { folderOfFiles, pickFiles } from '../../foundations/widgets/file-picker';
import { closeDialog } from '../../state/stores/panels';
import { AnswerDetail } from './AnswerDetail';
import { FaultGroups } from './FaultGroups';
import {
  addToGrading,
  clearGrades,
  gradesAsCsv,
  gradeWaiting,
  isWaiting,
  stopGrading,
  useGrades,
} from './grades';
import { GradeTable, type ChosenCell } from './GradeTable';
import './grading.css';

export default function GradingDialog() {
  const { sheet, submissions, warnings } = useGrades();
  return (
    <Dialog
      title={sheet ? `Grades: ${sheet.title}` : 'Grade answers'}
      size={submissions.length > 0 && sheet ? 'full' : 'usual'}
      onClose={closeDialog}
    >
      <Tools />
      {warnings.length > 0 && (
        <div className="callout warning">
          {warnings.map((warning, i) => (
            <p key={i}>{warning}</p>
          ))}
        </div>
      )}
      {sheet && submissions.length > 0 ? (
        <Results sheet={sheet} />
      ) : (
        <Wanted hasSheet={sheet !== undefined} count={submissions.length} />
      )}
    </Dialog>
  );
}

function Wanted({ hasSheet, count }: { readonly hasSheet: boolean; readonly count: number }) {
  if (count > 0)
    return (
      <Empty title="Now drop the sheet">
        This browser does not have the sheet for{' '}
        {count === 1 ? 'this file' : `these ${counted(count, 'file')}`}.
      </Empty>
    );
  return (
    <Empty title="Drop the students’ answers here">
      As files, a folder or a ZIP{hasSheet ? '' : ', with the sheet if this browser does not have it'}.
      Nothing leaves your machine.
    </Empty>
  );
}

function Tools() {
  const { sheet, submissions, isGrading } = useGrades();
  const waiting = submissions.filter(isWaiting).length;
  const done = submissions.length - waiting;
  return (
    <div className="button-row">
      <Button
        tone="outlined"
        icon={FileUp}
        onClick={() =>
          pickFiles((files) => void addToGrading(new Map(files.map((file) => [file.name, file]))))
        }
      >
        Add files
      </Button>
      <Button
        tone="outlined"
        icon={FolderOpen}
        onClick={() => pickFiles((files) => void addToGrading(folderOfFiles(files).files), true)}
      >
        Add a folder
      </Button>
      {(sheet !== undefined || submissions.length > 0) && <Button onClick={clearGrades}>Clear</Button>}
      <span className="spacer" />
      {sheet && submissions.length > 0 && (
        <>
          {isGrading && <progress aria-label="Grading" value={done} max={submissions.length} />}
          <span className="muted" role="status">
            {waiting > 0
              ? `${done} of ${counted(submissions.length, 'file')}`
              : `${counted(submissions.length, 'file')}, all done`}
          </span>
          {waiting > 0 && (
            <Button onClick={isGrading ? stopGrading : () => void gradeWaiting()}>
              {isGrading ? 'Stop' : 'Go on'}
            </Button>
          )}
          <Button
            tone="primary"
            icon={Download}
            disabled={isGrading}
            onClick={() => download(`${sheet.title}.csv`, gradesAsCsv(sheet, submissions), 'text/csv')}
          >
            Download CSV
          </Button>
        </>
      )}
    </div>
  );
}

function Results({ sheet }: { readonly sheet: Sheet }) {
  const submissions = useGrades((grades) => grades.submissions);
  const [choice, choose] = useState<ChosenCell>({ exercise: 0 });
  const index = Math.min(choice.exercise, sheet.exercises.length - 1);
  const exercise = sheet.exercises.at(index);
  const chosen = submissions.find(({ path }) => path === choice.path);
  return (
    <div className="grading">
      <GradeTable sheet={sheet} submissions={submissions} choice={choice} onChoose={choose} />
      {exercise && (
        <section
          className="grade-detail"
          aria-label="Answers to one exercise"
          key={`${index} ${choice.path}`}
        >
          <h3>
            {index + 1}. {exercise.title}
          </h3>
          {chosen ? (
            <AnswerDetail
              exercise={exercise}
              index={index}
              submission={chosen}
              onBack={() => choose({ exercise: index })}
            />
          ) : (
            <FaultGroups
              exercise={exercise}
              index={index}
              submissions={submissions}
              onChoose={(path) => choose({ exercise: index, path })}
            />
          )}
        </section>
      )}
    </div>
  );
}
