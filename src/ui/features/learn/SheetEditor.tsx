import { Download, Eye, Link, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { SHEET_EXTENSION, sheetDocument } from '../../../exercises/documents';
import type { Exercise, Sheet } from '../../../exercises/exercise';
import { toFile } from '../../../workspace/document';
import { pack } from '../../../workspace/packing';
import { randomId } from '../../../workspace/random-id';
import { notifyError, offerUndo } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { Dialog } from '../../foundations/widgets/Dialog';
import { download } from '../../foundations/widgets/download';
import { TextField } from '../../foundations/widgets/TextField';
import { solutionIn } from '../../state/documents/answers';
import { bareAddress } from '../../state/documents/navigation';
import { keepSheet, removeSheet, turnTo, useCourse } from '../../state/documents/sheets';
import { useWorkspace } from '../../state/stores/workspace';
import { services, subjectOf } from '../../state/workers/editor-services';
import { LinkDetails } from '../share/LinkDetails';
import { ExerciseForm } from './ExerciseForm';

function downloadSheet(sheet: Sheet, editable: boolean): void {
  const name = `${sheet.title}${editable ? ' (editable)' : ''}${SHEET_EXTENSION}`;
  download(name, toFile('sheet', sheetDocument(sheet, editable)), 'application/json');
}

export function SheetEditor({ sheet }: { readonly sheet: Sheet }) {
  const [sharing, setSharing] = useState(false);
  const { exercises } = sheet;
  const change = (changed: Partial<Sheet>): void => keepSheet('own', { ...sheet, ...changed });
  /** For what happens later than this rendering. */
  const latest = (): Sheet => useCourse.getState().own.find(({ id }) => id === sheet.id) ?? sheet;

  function changeExercise(id: string, changed: Partial<Exercise>): void {
    const now = latest();
    keepSheet('own', {
      ...now,
      exercises: now.exercises.map((each) => (each.id === id ? { ...each, ...changed } : each)),
    });
  }

  async function add(): Promise<void> {
    const workspace = useWorkspace.getState();
    const start = await services.starter(subjectOf(workspace));
    if (!start)
      return notifyError(
        'sheet',
        'Write the solution in the editor first. It must assign a relation with :=, which is what gets checked.',
      );
    const task = `Compute \`${start.relation}\`.`;
    const exercise = {
      id: randomId(),
      title: workspace.name,
      task,
      constraints: '',
      hints: [],
      ...(await solutionIn(workspace)),
      ...start,
    };
    const now = latest();
    keepSheet('own', { ...now, exercises: [...now.exercises, exercise] });
  }

  function remove(exercise: Exercise): void {
    change({ exercises: exercises.filter((other) => other !== exercise) });
    const undo = (): void => {
      const now = latest();
      keepSheet('own', {
        ...now,
        exercises: now.exercises.toSpliced(exercises.indexOf(exercise), 0, exercise),
      });
    };
    offerUndo(`exercise ${exercise.id}`, `Removed “${exercise.title}”.`, undo);
  }

  return (
    <>
      <div className="form">
        <TextField label="Title of the sheet" value={sheet.title} onChange={(title) => change({ title })} />
        <TextField
          label="Introduction"
          placeholder="Optional, in Markdown"
          rows={2}
          value={sheet.text}
          onChange={(text) => change({ text })}
        />
      </div>
      {exercises.map((exercise, i) => (
        <ExerciseForm
          key={exercise.id}
          number={i + 1}
          exercise={exercise}
          onChange={(changed) => changeExercise(exercise.id, changed)}
          onRaise={
            i > 0
              ? () => change({ exercises: exercises.toSpliced(i - 1, 2, exercise, exercises[i - 1]) })
              : undefined
          }
          onRemove={() => remove(exercise)}
        />
      ))}
      <p className="muted">Write a solution and its data in the editors, then add it as an exercise.</p>
      <Button tone="outlined" icon={Plus} onClick={() => void add()}>
        Add the open workspace
      </Button>
      <div className="button-row">
        <Button tone="primary" icon={Link} disabled={exercises.length === 0} onClick={() => setSharing(true)}>
          Share the sheet
        </Button>
        <Button tone="outlined" icon={Eye} onClick={() => turnTo({ kind: 'preview', id: sheet.id })}>
          Preview
        </Button>
        <span className="spacer" />
        <Button
          icon={Download}
          label="Download my editable copy"
          onClick={() => downloadSheet(sheet, true)}
        />
        <Button
          icon={Trash2}
          label="Remove this sheet"
          onClick={() => removeSheet('own', sheet.id, sheet.title)}
        />
      </div>
      {sharing && (
        <Dialog title="Share this sheet" onClose={() => setSharing(false)}>
          <LinkDetails
            makeLink={async () => `${bareAddress()}#sheet=${await pack(sheetDocument(sheet, false))}`}
            onDownload={() => downloadSheet(sheet, false)}
          >
            {() => (
              <p className="muted">
                The page does not show the solutions, but a determined student can find them in the link. To
                grade, drop the students’ files on this page.
              </p>
            )}
          </LinkDetails>
        </Dialog>
      )}
    </>
  );
}
