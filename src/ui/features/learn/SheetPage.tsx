import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Sheet } from '../../../exercises/exercise';
import { recall, remember } from '../../../workspace/storage/local';
import { Button } from '../../foundations/widgets/Button';
import { downloadAnswers } from '../../state/documents/answers';
import { Prose } from '../guide/Prose';
import { TryIt } from '../guide/TryIt';
import { ExerciseCard } from './ExerciseCard';

/** A lesson or a sheet, as a student sees it. */
export function SheetPage({ sheet, children }: { readonly sheet: Sheet; readonly children: ReactNode }) {
  return (
    <>
      <h3 className="page-title">{sheet.title}</h3>
      <Prose
        markdown={sheet.text}
        foldsData
        example={(example) => <TryIt name={sheet.title} {...example} />}
      />
      {sheet.exercises.map((exercise) => (
        <ExerciseCard key={exercise.id} sheet={sheet} exercise={exercise} />
      ))}
      {children}
    </>
  );
}

export function HandIn({ sheet }: { readonly sheet: Sheet }) {
  const [student, setStudent] = useState(() => {
    const name = recall('student');
    return typeof name === 'string' ? name : '';
  });
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        remember('student', student);
        void downloadAnswers(sheet, student.trim());
      }}
    >
      <label>
        Your name
        <input
          className="field"
          required
          value={student}
          onChange={({ target }) => setStudent(target.value)}
        />
      </label>
      <Button type="submit" tone="outlined" icon={Download}>
        Download my answers
      </Button>
    </form>
  );
}
