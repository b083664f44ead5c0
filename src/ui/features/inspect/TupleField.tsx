import { useState } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { Button } from '../../foundations/widgets/Button';
import { Combobox } from '../../foundations/widgets/Combobox';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';

interface TupleFieldProps {
  readonly relation: RelationInfo;
  readonly initial: readonly string[] | undefined;
  readonly action: string;
  readonly onSubmit: (tuple: readonly string[]) => void;
}

/** A field for each column, with the universe's values as suggestions. */
export function TupleField({ relation, initial, action, onSubmit }: TupleFieldProps) {
  const { columns } = relation;
  const [edit, setEdit] = useState<{ of: typeof initial; tuple: readonly string[] }>();
  const tuple = columns.map((_, i) => (edit && edit.of === initial ? edit.tuple : initial)?.[i] ?? '');
  const setTuple = (tuple: readonly string[]): void => setEdit({ of: initial, tuple });
  const [typed, setTyped] = useState('');
  const { value: found = [] } = useAnswer(typed, async () =>
    typed === '' ? [] : views.findValues(relation, typed),
  );
  return (
    <form
      className="tool-row tuple-field"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(tuple);
      }}
    >
      {columns.map((column, i) => (
        <Combobox
          key={i}
          className="field"
          aria-label={`Value of ${column}`}
          placeholder={column}
          value={tuple[i]}
          firstBy="Tab"
          suggestions={found.includes(typed) ? [] : found.map((label) => ({ label }))}
          onChoose={({ label }) => setTuple(tuple.with(i, label))}
          onChange={({ target }) => {
            setTuple(tuple.with(i, target.value));
            setTyped(target.value);
          }}
        />
      ))}
      <Button type="submit" tone="outlined">
        {action}
      </Button>
    </form>
  );
}
