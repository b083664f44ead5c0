import { createElement, Fragment, lazy, type ReactNode } from 'react';
import { DataPane } from '../features/data/DataPane';
import { Dock } from '../features/dock/Dock';
import { ProgramPane } from '../features/program/ProgramPane';
import { ResultsPane } from '../features/results/ResultsPane';
import { useAppearance } from '../foundations/appearance';
import { useOpening } from '../foundations/lifetimes';
import { notifyUnloaded } from '../foundations/notices';
import { LazyBoundary } from '../foundations/widgets/LazyBoundary';
import { Split } from '../foundations/widgets/Split';
import { EMBEDDED } from '../state/documents/navigation';
import { useFilledClass, usePanels } from '../state/stores/panels';
import { useLanguage } from '../state/stores/workspace';
import { DropZone } from './DropZone';
import { Notices } from './Notices';
import { TopBar } from './TopBar';

const DIALOGS = {
  workspaces: lazy(() => import('../features/workspaces/WorkspacesDialog')),
  examples: lazy(() => import('../features/workspaces/ExamplesDialog')),
  share: lazy(() => import('../features/share/ShareDialog')),
  grading: lazy(() => import('../features/grading/GradingDialog')),
  shortcuts: lazy(() => import('./ShortcutsDialog')),
};

const PicturePane = lazy(() => import('../features/figure/PicturePane'));

const SIDES = {
  learn: lazy(() => import('../features/learn/Learn')),
  reference: lazy(() => import('../features/guide/Reference')),
};

export function App() {
  const opened = useOpening(({ count }) => count > 0);
  const dialog = usePanels((panels) => panels.dialog);
  return (
    <>
      {opened && <TopBar />}
      <main className="work-area">{opened && <Panes />}</main>
      <LazyBoundary key={dialog} onFailure={notifyUnloaded}>
        {dialog && createElement(DIALOGS[dialog])}
      </LazyBoundary>
      <DropZone />
      <Notices />
    </>
  );
}

/** The components in it start afresh in each workspace, so none of their state is carried into the next. */
function OfWorkspace({ children }: { readonly children: ReactNode }) {
  return <Fragment key={useOpening(({ count }) => count)}>{children}</Fragment>;
}

function Panes() {
  const stacked = useAppearance((appearance) => appearance.narrow) && !(EMBEDDED && innerWidth >= 560);
  const filled = useFilledClass('results');
  const name = usePanels((panels) => panels.side);
  const side = name && (
    <LazyBoundary key={name} fallback={<div className="pane side" />}>
      {createElement(SIDES[name])}
    </LazyBoundary>
  );
  const program = (
    <OfWorkspace>
      <ProgramPane />
    </OfWorkspace>
  );
  const data = (
    <OfWorkspace>
      <DataPane />
    </OfWorkspace>
  );
  const picture = useLanguage().isPictured && (
    <OfWorkspace>
      <LazyBoundary>
        <PicturePane />
      </LazyBoundary>
    </OfWorkspace>
  );
  const results = (
    <div className={`column results ${filled}`}>
      <OfWorkspace>
        <ResultsPane />
        <Dock />
      </OfWorkspace>
    </div>
  );
  if (stacked) {
    return (
      <div className="stack">
        {side}
        {program}
        {picture}
        {results}
        {data}
      </div>
    );
  }
  const editors = (
    <Split
      orientation="vertical"
      label="Resize program and data"
      key={picture ? 'three' : 'two'}
      share={picture ? 76 : 60}
      least={picture ? ['15rem', '12%'] : undefined}
      first={
        picture ? (
          <Split
            orientation="vertical"
            label="Resize program and picture"
            share={62}
            least={['5rem', '9rem']}
            first={program}
            second={picture}
          />
        ) : (
          program
        )
      }
      second={data}
    />
  );
  const panes = (
    <Split
      orientation="horizontal"
      label="Resize editors and results"
      share={48}
      first={editors}
      second={results}
    />
  );
  return <Split orientation="horizontal" label="Resize the guide" share={29} first={side} second={panes} />;
}
