import { ArrowUp, Ellipsis, FileInput, FileOutput, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { Exercise } from '../../../exercises/exercise';
import { placeOf } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import { Button } from '../../foundations/widgets/Button';
import { Menu, MenuItem } from '../../foundations/widgets/Menu';
import { TextField } from '../../foundations/widgets/TextField';
import { solutionIn, workspaceFor } from '../../state/documents/answers';
import { openDraft } from '../../state/documents/navigation';
import { useWorkspace } from '../../state/stores/workspace';
import { checker } from '../../state/workers/checker';
import { KeysField } from './KeysField';

interface FormProps {
  readonly number: number;
  readonly exercise: Exercise;
  readonly onChange: (changed: Partial<Exercise>) => void;
  readonly onRaise: (() => void) | undefined;
  readonly onRemove: () => void;
}

/** Whether the solution passes a check that can tell much, and the starter does not. */
async function test(exercise: Exercise): Promise<{ sound: boolean; text: string }> {
  const verdict = await checker.check(exercise, exercise.solution);
  if (verdict.kind !== 'pass')
    return {
      sound: false,
      text: 'message' in verdict ? verdict.message : 'The solution gives different results from run to run.',
    };
  if ((await checker.check(exercise, exercise.starter)).kind === 'pass')
    return { sound: false, text: 'The starter passes as it is.' };
  if (verdict.warning)
    return {
      sound: false,
      text: `The solution has a warning at ${placeOf(verdict.warning)}: ${verdict.warning.message}`,
    };
  if (verdict.weakness)
    return { sound: false, text: `The check is weak, and a wrong answer may pass. ${verdict.weakness}` };
  return { sound: true, text: `Answers are checked on ${counted(verdict.tried, 'data set')}.` };
}

export function ExerciseForm({ number, exercise, onChange, onRaise, onRemove }: FormProps) {
  const [tested, setTested] = useState<{ of: Exercise; sound: boolean; text: string }>();
  const field = (key: 'title' | 'task' | 'relation' | 'starter' | 'solution' | 'constraints') => ({
    value: exercise[key],
    onChange: (value: string) => onChange({ [key]: value }),
  });

  async function runTest(): Promise<void> {
    setTested({ of: exercise, sound: true, text: 'Testing…' });
    setTested({ of: exercise, ...(await test(exercise)) });
  }

  return (
    <section className="exercise form" aria-label={`Exercise ${number}`}>
      <TextField label={`Title of exercise ${number}`} {...field('title')} />
      <TextField label="Task" rows={2} {...field('task')} />
      <details>
        <summary>Starter, solution, constraints and hints</summary>
        <div className="form">
          <TextField label="Relation to check" code {...field('relation')} />
          <TextField label="Starter" code rows={3} {...field('starter')} />
          <TextField label="Solution" code rows={3} {...field('solution')} />
          <TextField
            label="Constraints on the data"
            placeholder="Optional, such as !EX(x, Boss(x,x))"
            code
            rows={2}
            {...field('constraints')}
          />
          <TextField
            label="Hints, one per line"
            rows={2}
            value={exercise.hints.join('\n')}
            onChange={(text) => onChange({ hints: text === '' ? [] : text.split('\n') })}
          />
        </div>
      </details>
      <KeysField exercise={exercise} onChange={(keys) => onChange({ keys })} />
      <div className="button-row unwrapped">
        <Button tone="outlined" onClick={() => void runTest()}>
          Test
        </Button>
        <span className="muted clipped spacer">Data: {exercise.data.map(({ name }) => name).join(', ')}</span>
        <Menu icon={Ellipsis} label={`More for exercise ${number}`}>
          <MenuItem icon={FileOutput} onSelect={() => openDraft(workspaceFor(exercise, exercise.solution))}>
            Open solution and data
          </MenuItem>
          <MenuItem icon={FileInput} onSelect={() => void solutionIn(useWorkspace.getState()).then(onChange)}>
            Replace them with the open workspace
          </MenuItem>
          {onRaise && (
            <MenuItem icon={ArrowUp} onSelect={onRaise}>
              Move up
            </MenuItem>
          )}
          <MenuItem icon={Trash2} onSelect={onRemove}>
            Remove
          </MenuItem>
        </Menu>
      </div>
      <div className="feedback" role="status">
        {tested?.of === exercise && (
          <p className={`callout ${tested.sound ? '' : 'warning'}`}>{tested.text}</p>
        )}
      </div>
    </section>
  );
}
