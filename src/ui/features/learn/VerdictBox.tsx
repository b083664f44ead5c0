import { CircleCheck, CircleX, Import } from 'lucide-react';
import type { Counterexample, Verdict } from '../../../exercises/checking/verdict';
import { describeDifference } from '../../../exercises/checking/wording';
import { placeOf } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import { Button } from '../../foundations/widgets/Button';
import { withCounterexample } from '../../state/documents/answers';
import { changeWithUndo } from '../../state/documents/undo';
import { run } from '../../state/running/runner';
import { useWorkspace } from '../../state/stores/workspace';

/** It speaks to the answer's author, unless it is `forTeacher`. */
export function VerdictBox({
  verdict,
  forTeacher = false,
}: {
  readonly verdict: Verdict;
  readonly forTeacher?: boolean;
}) {
  if (verdict.kind === 'wrong') return <Wrong counterexample={verdict} forTeacher={forTeacher} />;
  if (verdict.kind === 'pass' && verdict.weakness)
    return (
      <div className="callout warning">
        <p>
          <strong>No difference found, but that says little.</strong> {verdict.weakness}
        </p>
      </div>
    );
  if (verdict.kind === 'pass')
    return (
      <div className="callout">
        <p className="verdict">
          <CircleCheck aria-hidden />
          <span>
            <strong>Right.</strong> {forTeacher ? 'The' : 'Your'} answer agrees with the solution on{' '}
            {counted(verdict.tried, 'data set')}.
          </span>
        </p>
      </div>
    );
  const place = verdict.kind === 'invalid' && verdict.diagnostic && `${placeOf(verdict.diagnostic)}: `;
  return (
    <div className="callout warning">
      <p>
        <strong>{verdict.kind === 'broken' ? 'The exercise has a fault.' : 'Not checked.'}</strong> {place}
        {verdict.message}
      </p>
    </div>
  );
}

function Wrong({
  counterexample,
  forTeacher,
}: {
  readonly counterexample: Counterexample;
  readonly forTeacher: boolean;
}) {
  const { data, rightOnGiven, failure } = counterexample;
  const hasData = data.trim() !== '';
  const whose = forTeacher ? 'The' : 'Your';
  function load(): void {
    changeWithUndo(withCounterexample(useWorkspace.getState(), counterexample), {
      topic: 'exercise data',
      text: 'This data has taken the place of the workspace’s.',
    });
    void run();
  }
  return (
    <div className="callout error">
      <p className="verdict">
        <CircleX aria-hidden />
        <span>
          <strong>{forTeacher ? 'Wrong.' : 'Not yet.'}</strong>{' '}
          {hasData &&
            (rightOnGiven
              ? `${whose} answer fits the given data, but not this:`
              : `This is the smallest data found on which ${whose.toLowerCase()} answer goes wrong:`)}
        </span>
      </p>
      {hasData && (
        <div className="code-block">
          <pre>{data}</pre>
        </div>
      )}
      {failure && <p>{failure}</p>}
      {describeDifference(counterexample).map(({ title, tuples }) => (
        <p key={title}>
          <strong>{title}</strong> {tuples && <code>{tuples}</code>}
        </p>
      ))}
      {!forTeacher && hasData && (
        <div className="button-row">
          <Button tone="outlined" icon={Import} onClick={load}>
            Load this data
          </Button>
        </div>
      )}
    </div>
  );
}
