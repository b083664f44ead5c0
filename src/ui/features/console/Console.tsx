import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { Completion } from '../../../seam/service';
import { Button } from '../../foundations/widgets/Button';
import { Combobox } from '../../foundations/widgets/Combobox';
import { addToProgram } from '../../state/running/add-to-program';
import { useRun } from '../../state/stores/run';
import { useLanguage, useWorkspace } from '../../state/stores/workspace';
import { services, subjectOf } from '../../state/workers/editor-services';
import { describeSize } from '../parts/size';
import { ask, typedQueries, useLog } from './log';

interface Offer extends Completion {
  /** The part of the query that it replaces. */
  readonly from: number;
  readonly to: number;
}

async function offersFor(text: string, cursor: number): Promise<Offer[]> {
  const subject = subjectOf(useRun.getState().input ?? useWorkspace.getState());
  const found = await services.completeQuery(subject, text, cursor);
  if (!found) return [];
  const { from, to } = found;
  const typed = text.slice(from, cursor).toLowerCase();
  const fits = ({ kind, label }: Completion): boolean =>
    kind === 'value' ||
    (typed !== '' &&
      label.toLowerCase().replace(/^'/, '').startsWith(typed) &&
      label !== text.slice(from, cursor));
  return found.items
    .filter(fits)
    .slice(0, 6)
    .map((item) => ({ ...item, from, to }));
}

/** Evaluates expressions in the state that the last run left. */
export default function Console({ autoFocus }: { readonly autoFocus: boolean }) {
  const { hints, hasChecks } = useLanguage();
  const entries = useLog((log) => log.entries);
  const present = useRun((state) => state.result);
  const log = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [offers, setOffers] = useState<Offer[]>([]);
  /** How far back in the history the text is from. */
  const [back, setBack] = useState(0);
  useEffect(() => void log.current?.scrollTo(0, log.current.scrollHeight), [log, entries]);

  function onKeyDown(event: KeyboardEvent): void {
    const earlier = typedQueries();
    if (event.key === 'Enter' && text.trim() !== '') {
      void ask(text);
      setText('');
      setBack(0);
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const steps = Math.max(0, Math.min(earlier.length, back + (event.key === 'ArrowUp' ? 1 : -1)));
      event.preventDefault();
      setBack(steps);
      setText(steps === 0 ? '' : earlier[earlier.length - steps]);
    }
  }

  function accept({ insert, from, to }: Offer): void {
    const plain = insert.replace(/\\(.)|\$\{\d+:([^}]*)\}|\$\d/g, '$1$2');
    setText(text.slice(0, from) + plain + text.slice(to));
    const cursor = from + plain.length - (/\$\d\)$/.test(insert) ? 1 : 0);
    requestAnimationFrame(() => field.current?.setSelectionRange(cursor, cursor));
  }

  return (
    <div className="console">
      <div className="console-log" ref={log} role="log" aria-label="Queries" tabIndex={0}>
        {entries.length === 0 && (
          <p className="muted">
            Ask about the relations of the last run, without running again. Tab completes, and ↑ recalls.
          </p>
        )}
        {entries.map(({ text, answer: { relation, value, addition, diagnostics }, result }, i) => (
          <div key={i} className="console-entry">
            <code>{text}</code>
            <span className="muted">
              {relation ? describeSize(relation) : value}
              {result !== present && (relation ?? value) !== undefined && ', in an earlier run'}
            </span>
            <span className="spacer" />
            {result !== present && <Button onClick={() => void ask(text)}>Ask again</Button>}
            {addition && (
              <Button onClick={() => addToProgram(addition)}>
                Add to {hasChecks ? 'checks' : 'program'}
              </Button>
            )}
            {diagnostics.map(({ severity, message, hint }, j) => (
              <p key={j} className={severity}>
                {severity === 'error' ? 'Error' : 'Warning'}: {message} {hint}
              </p>
            ))}
          </div>
        ))}
      </div>
      <Combobox
        ref={field}
        autoFocus={autoFocus}
        above
        aria-label="Query"
        placeholder={hints.emptyQuery}
        firstBy="Tab"
        value={text}
        suggestions={offers}
        onChoose={accept}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          const { value, selectionStart } = target;
          setText(value);
          setOffers([]);
          void offersFor(value, selectionStart ?? value.length).then(
            (found) => target.value === value && setOffers(found),
          );
        }}
      />
    </div>
  );
}
