import { SquareTerminal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy, useState, type ReactNode } from 'react';
import { hasErrors } from '../../text/diagnostic';
import { grouped } from '../../text/words';
import { TextView } from '../results/TextView';
import { useDiagnostics } from '../state/checking';
import { useAbility, useRun } from '../state/run';
import { Button } from '../widgets/Button';
import { LazyBoundary } from '../widgets/LazyBoundary';
import { LongRun } from './LongRun';
import { RunStatus } from './RunStatus';

const Problems = lazy(() => import('./Problems'));
const Files = lazy(() => import('./Files'));
const Console = lazy(() => import('../console/Console'));

interface Section {
  readonly title: string;
  readonly count?: number;
  readonly tone?: string;
  readonly content: ReactNode;
}

/** All that a run yields besides its output, and the console. It takes room only when there is something in it. */
export function Dock() {
  const diagnostics = useDiagnostics();
  const { stderr, files } = useRun((state) => state.written);
  const [chosen, setChosen] = useState<string>();
  const [querying, setQuerying] = useState(false);
  const canQuery = useAbility('query');

  function toggleConsole(): void {
    setQuerying(!querying);
    setChosen('Queries');
  }

  const sections: Section[] = [
    {
      title: 'Problems',
      count: diagnostics.length,
      tone: hasErrors(diagnostics) ? 'error' : 'warning',
      content: <Problems diagnostics={diagnostics} />,
    },
    {
      title: 'Standard error',
      count: stderr.rowCount,
      content: <TextView buffer={stderr} length={stderr.length} label="Standard error" />,
    },
    { title: 'Files', count: files.size, content: <Files files={[...files]} /> },
    { title: 'Queries', count: querying ? undefined : 0, content: <Console /> },
  ].filter(({ count }) => count !== 0);
  const open = sections.find(({ title }) => title === chosen) ?? sections.at(0);

  return (
    <Tabs.Root asChild value={open?.title ?? ''} onValueChange={setChosen}>
      <section className={`pane dock ${open ? 'open' : ''}`} aria-label="Messages">
        <LongRun />
        <div className="pane-bar">
          {open && (
            <Tabs.List className="tabs" aria-label="Messages">
              {sections.map(({ title, count, tone = '' }) => (
                <Tabs.Trigger key={title} value={title}>
                  {title} {count && <span className={`badge ${tone}`}>{grouped(count)}</span>}
                </Tabs.Trigger>
              ))}
            </Tabs.List>
          )}
          <span className="spacer" />
          <RunStatus />
          <Button icon={SquareTerminal} aria-pressed={querying} disabled={!canQuery} onClick={toggleConsole}>
            Console
          </Button>
        </div>
        {sections.map(({ title, content }) => (
          <Tabs.Content key={title} value={title} className="pane-body" tabIndex={-1}>
            <LazyBoundary>{content}</LazyBoundary>
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
