import { BookOpen, ChevronDown, GraduationCap, LayoutGrid, Link, Settings2 } from 'lucide-react';
import { lazy } from 'react';
import { isLarge } from '../../workspace/storage/workspace-store';
import { Button } from '../foundations/widgets/Button';
import { LazyBoundary } from '../foundations/widgets/LazyBoundary';
import { LoadingMenu } from '../foundations/widgets/Menu';
import { EMBEDDED } from '../state/documents/navigation';
import { useSaveStatus } from '../state/documents/save-status';
import { useSaving } from '../state/documents/saving';
import { setRunsAsTyped, useRunsAsTyped } from '../state/running/as-typed';
import { showDialog, toggleSide, usePanels } from '../state/stores/panels';
import { useRun } from '../state/stores/run';
import { useWorkspace } from '../state/stores/workspace';
import { Logo } from './Logo';
import { RunButtons } from './RunButtons';

const OpenInPlayground = lazy(() => import('../features/share/OpenInPlayground'));

export function TopBar() {
  const name = useWorkspace((workspace) => workspace.name);
  const side = usePanels((panels) => panels.side);
  return (
    <header className="top-bar">
      <title>{`${name} · Caiman`}</title>
      <Logo />
      {!EMBEDDED && (
        <>
          <button
            type="button"
            className="button workspace-name"
            aria-label={`Workspaces: ${name}`}
            onClick={() => showDialog('workspaces')}
          >
            <span className="clipped">{name}</span>
            <ChevronDown aria-hidden />
          </button>
          <SaveStatus />
          <nav className="top-links" aria-label="Help">
            <Button
              icon={GraduationCap}
              aria-label="Learn"
              aria-pressed={side === 'learn'}
              onClick={() => toggleSide('learn')}
            >
              Learn
            </Button>
            <Button icon={LayoutGrid} aria-label="Examples" onClick={() => showDialog('examples')}>
              Examples
            </Button>
            <Button
              icon={BookOpen}
              aria-label="Reference"
              aria-pressed={side === 'reference'}
              onClick={() => toggleSide('reference')}
            >
              Reference
            </Button>
          </nav>
        </>
      )}
      <div className="top-actions">
        {!EMBEDDED && <RunsAsTyped />}
        <RunButtons />
        {EMBEDDED ? (
          <LazyBoundary>
            <OpenInPlayground />
          </LazyBoundary>
        ) : (
          <>
            <Button tone="outlined" icon={Link} onClick={() => showDialog('share')}>
              Share
            </Button>
            <LoadingMenu
              icon={Settings2}
              label="Settings"
              load={() => import('./Settings')}
              render={({ Settings }) => <Settings />}
            />
          </>
        )}
      </div>
    </header>
  );
}

function SaveStatus() {
  const { current, isDeleted } = useSaving();
  const { failing } = useSaveStatus();
  // Only a large file takes long enough to be worth showing. For each keystroke, the word would flicker.
  const data = useWorkspace((workspace) => workspace.data);
  if (!current) return null;
  if (isDeleted || failing.has(current)) return <span className="badge error">Not saved</span>;
  const stored = new Set(current.saved?.workspace.data);
  const isSaving = data.some((file) => isLarge(file) && !stored.has(file));
  return <span className="save-status roomy">{isSaving ? 'Saving…' : 'Saved'}</span>;
}

function RunsAsTyped() {
  const on = useRunsAsTyped();
  const paused = !useRun((state) => state.quick) && on;
  return (
    <label className="labelled as-typed" title={paused ? 'It goes on after the next quick run.' : undefined}>
      <input type="checkbox" checked={on} onChange={(event) => setRunsAsTyped(event.target.checked)} />
      Run as I type
      {paused && <span className="badge">paused</span>}
    </label>
  );
}
