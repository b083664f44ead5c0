import { CircleCheck, CircleX, Import } from 'lucide-react';
import type { Counterexample, Verdict } from '../../exercises/checking/verdict';
import { placeOf } from '../../text/diagnostic';
import { counted } from '../../text/words';
import { run } from '../running/runner';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';

export function VerdictBox({ verdict }: { readonly verdict: Verdict }) {
  if (verdict.kind === 'wrong') return <Wrong {...verdict} />;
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
            <strong>Right.</strong> Your answer agrees with the solution on{' '}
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

function Wrong({ data, rightOnGiven, missing, extra, failure }: Counterexample) {
  function load(): void {
    useWorkspace.setState({ data: [{ name: 'counterexample.rsf', text: data }] });
    void run();
  }
  return (
    <div className="callout error">
      <p className="verdict">
        <CircleX aria-hidden />
        <span>
          <strong>Not yet.</strong>{' '}
          {rightOnGiven
            ? 'Your answer fits the given data, but not this:'
            : 'This is the smallest data found on which your answer goes wrong:'}
        </span>
      </p>
      <div className="code-block">
        <pre>{data}</pre>
      </div>
      {failure && <p>{failure}</p>}
      {Object.entries({ Missing: missing, Extra: extra }).map(
        ([title, tuples]) =>
          tuples.length > 0 && (
            <p key={title}>
              <strong>{title}:</strong>{' '}
              <code>{tuples.map((tuple) => `(${tuple.join(', ')})`).join(' ')}</code>
            </p>
          ),
      )}
      <div className="button-row">
        <Button tone="outlined" icon={Import} onClick={load}>
          Load this data
        </Button>
      </div>
    </div>
  );
}
