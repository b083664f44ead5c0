import { SquareTerminal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy, useState, type ReactNode } from 'react';
import { LONG_RUN_MS } from '../../../seam/activity';
import { hasErrors } from '../../../text/diagnostic';
import { grouped } from '../../../text/words';
import { notifyUnloaded } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { useDiagnostics } from '../../state/stores/checking';
import { useRun } from '../../state/stores/run';
import { useLanguage } from '../../state/stores/workspace';
import { TextView } from '../parts/TextView';
import { RunStatus } from './RunStatus';

const LongRun = lazy(() => import('./LongRun'));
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
  const isLong = useRun(({ phase, elapsed }) => phase === 'running' && elapsed >= LONG_RUN_MS);
  const [chosen, setChosen] = useState<string>();
  const [querying, setQuerying] = useState(false);
  /** The arrow keys pass through the tabs, so only the button hands the focus to the console. */
  const [byButton, setByButton] = useState(false);
  const hasConsole = useLanguage().hints.emptyQuery !== undefined;

  function toggleConsole(): void {
    // While another section hides the console, the button brings it forward.
    setQuerying(!querying || chosen !== 'Queries');
    setChosen('Queries');
    setByButton(true);
  }

  function choose(title: string): void {
    setChosen(title);
    setByButton(false);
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
    {
      title: 'Queries',
      count: querying && hasConsole ? undefined : 0,
      content: <Console autoFocus={byButton} />,
    },
  ].filter(({ count }) => count !== 0);
  const open = sections.find(({ title }) => title === chosen) ?? sections.at(0);

  return (
    <Tabs.Root asChild value={open?.title ?? ''} onValueChange={choose}>
      <section className={`pane dock ${open ? 'open' : ''}`} aria-label="Messages">
        {isLong && (
          <LazyBoundary onFailure={notifyUnloaded}>
            <LongRun />
          </LazyBoundary>
        )}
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
          {hasConsole && (
            <Button icon={SquareTerminal} aria-pressed={querying} onClick={toggleConsole}>
              Console
            </Button>
          )}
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
