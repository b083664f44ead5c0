import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { create } from 'zustand';
import type { QueryAnswer } from '../../language/engine';
import type { Completion } from '../../language/service';
import { recall, remember } from '../../workspace/storage/local';
import { services, subjectOf } from '../engine/editor-services';
import { query } from '../engine/questions';
import { Interrupted } from '../engine/worker-client';
import { addToProgram } from '../program/append';
import { describeSize } from '../results/size';
import { messageOf } from '../state/notices';
import { useRun } from '../state/run';
import { changeView, useLanguage, useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Combobox } from '../widgets/Combobox';

const HISTORY = 50;

const useLog = create<{ entries: readonly { text: string; answer: QueryAnswer }[] }>(() => ({ entries: [] }));

function history(): string[] {
  const stored = recall('queries');
  return Array.isArray(stored)
    ? stored.filter((text) => typeof text === 'string')
    : useLog.getState().entries.map(({ text }) => text);
}

async function ask(text: string): Promise<void> {
  remember('queries', [...history().filter((earlier) => earlier !== text), text].slice(-HISTORY));
  const { phase } = useRun.getState();
  const asked =
    phase === 'running' ? Promise.reject(new Error('The program is still running.')) : query(text);
  const answer = await asked.catch((error: unknown): QueryAnswer => {
    const message = error instanceof Interrupted ? 'Stopped.' : messageOf(error);
    return { diagnostics: [{ severity: 'error', code: 'console', file: 'console', message }] };
  });
  useLog.setState(({ entries }) => ({ entries: [...entries, { text, answer }].slice(-HISTORY) }));
  const { relation } = answer;
  if (!relation) return;
  useRun.setState(({ queries }) => ({ queries: [...queries, relation].slice(-HISTORY) }));
  const { tab, graph } = useWorkspace.getState().view;
  changeView({
    relation: relation.key,
    tab: tab === 'graph' || tab === 'matrix' ? tab : 'table',
    table: undefined,
    graph: { layout: graph?.layout },
  });
}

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
export default function Console() {
  const { hints, simulates } = useLanguage();
  const entries = useLog((log) => log.entries);
  const log = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [offers, setOffers] = useState<Offer[]>([]);
  /** How far back in the history the text is from. */
  const [back, setBack] = useState(0);
  useEffect(() => void log.current?.scrollTo(0, log.current.scrollHeight), [log, entries]);

  function onKeyDown(event: KeyboardEvent): void {
    const earlier = history();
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
        {entries.map(({ text, answer: { relation, value, addition, diagnostics } }, i) => (
          <div key={i} className="console-entry">
            <code>{text}</code>
            <span className="muted">{relation ? describeSize(relation) : value}</span>
            {addition && (
              <Button onClick={() => addToProgram(addition)}>
                Add to {simulates ? 'checks' : 'program'}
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
