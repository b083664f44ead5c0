import { Tabs } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { hasErrors } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import type { Tab } from '../../../views/settings';
import { notifyUnloaded } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { chooseRelation, useChosenRelation, useRelations } from '../../state/stores/chosen-relation';
import { useRun, useStale } from '../../state/stores/run';
import { changeView, useLanguage, useWorkspace } from '../../state/stores/workspace';
import { FillButton } from '../parts/FillButton';
import { TextActions } from '../parts/TextActions';
import { TextView } from '../parts/TextView';

const StandInNote = lazy(() => import('./StandInNote'));
const HandOver = lazy(() => import('./HandOver'));
const RelationPicker = lazy(async () => ({
  default: (await import('../parts/RelationPicker')).RelationPicker,
}));
const TableTab = lazy(() => import('./TableTab'));
const GraphView = lazy(() => import('../graph/GraphView'));
const InspectTab = lazy(() => import('../inspect/InspectTab'));
const SimulateTab = lazy(() => import('../simulate/SimulateTab'));
const SpaceNote = lazy(() => import('../simulate/SpaceNote'));
const MatrixView = lazy(() => import('../matrix/MatrixView'));

interface View {
  readonly tab: Tab;
  readonly title: string;
  readonly render: (relation: RelationInfo) => ReactNode;
}

const RELATION_VIEWS: readonly View[] = [
  {
    tab: 'table',
    title: 'Table',
    render: (relation) => <TableTab key={relation.key} relation={relation} />,
  },
  { tab: 'graph', title: 'Graph', render: (relation) => <GraphView relation={relation} /> },
  {
    tab: 'matrix',
    title: 'Matrix',
    render: (relation) => <MatrixView key={relation.key} relation={relation} />,
  },
];

// A language has one of these two.
const INSPECTOR: View = {
  tab: 'inspect',
  title: 'Inspect',
  render: (relation) => <InspectTab relation={relation} />,
};
const SIMULATOR: View = { tab: 'simulate', title: 'Simulate', render: () => <SimulateTab /> };

export function ResultsPane() {
  const { playTab, handsOver } = useLanguage();
  const own = playTab ? SIMULATOR : INSPECTOR;
  const tab = useWorkspace(({ view }) =>
    view.tab === 'simulate' || view.tab === 'inspect' ? own.tab : view.tab,
  );
  const views = [...RELATION_VIEWS, own];
  const { stdout } = useRun((state) => state.written);
  const unlisted = useRun((state) => state.result?.unlisted ?? 0);
  const relations = useRelations();
  const chosen = useChosenRelation();
  const isStandIn = useWorkspace(({ view }) => (view.relation ?? chosen?.key) !== chosen?.key);
  const stale = useStale();

  return (
    <Tabs.Root asChild value={tab} onValueChange={(value) => changeView({ tab: value as Tab })}>
      <section className={`pane ${stale ? 'stale' : ''}`} aria-label="Results">
        <div className="pane-bar">
          <Tabs.List className="tabs" aria-label="View">
            <Tabs.Trigger value="text">Text</Tabs.Trigger>
            {views.map(({ tab, title }) => (
              <Tabs.Trigger key={tab} value={tab}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <span className="spacer" />
          {stale && (
            <span
              className="badge warning"
              title="The program or its data has changed since this result was made."
            >
              Stale
            </span>
          )}
          {tab === 'text'
            ? stdout.length > 0 && <TextActions buffer={stdout} name="output.rsf" />
            : chosen &&
              tab !== own.tab && (
                <LazyBoundary onFailure={notifyUnloaded}>
                  <RelationPicker
                    label="Relation"
                    relations={relations}
                    value={chosen.key}
                    onChange={chooseRelation}
                  />
                </LazyBoundary>
              )}
          {handsOver && stdout.length > 0 && (
            <LazyBoundary>
              <HandOver />
            </LazyBoundary>
          )}
          <FillButton pane="results" />
        </div>
        <Tabs.Content value="text" className="pane-body" tabIndex={-1}>
          {stdout.length > 0 ? (
            <TextView buffer={stdout} length={stdout.length} label="Output" />
          ) : (
            <Nothing chosen={chosen} />
          )}
        </Tabs.Content>
        {views.map(({ tab, render }) => (
          <Tabs.Content key={tab} value={tab} className="pane-body" tabIndex={-1}>
            <LazyBoundary>{(chosen && render(chosen)) || <Nothing chosen={chosen} />}</LazyBoundary>
            {chosen && isStandIn && tab !== own.tab && (
              <LazyBoundary>
                <StandInNote relation={chosen} />
              </LazyBoundary>
            )}
            {unlisted > 0 && (
              <p className="note">
                The list leaves out {counted(unlisted, 'relation')} printed in later rounds of a loop.
              </p>
            )}
          </Tabs.Content>
        ))}
        {playTab && chosen && (
          <LazyBoundary>
            <SpaceNote />
          </LazyBoundary>
        )}
      </section>
    </Tabs.Root>
  );
}

function Nothing({ chosen }: { readonly chosen: RelationInfo | undefined }) {
  const { hints } = useLanguage();
  const phase = useRun((state) => state.phase);
  const failed = useRun((state) => hasErrors(state.diagnostics));
  if (phase === 'idle')
    return <Empty title="No result yet">Run the program to see its output and its relations here.</Empty>;
  if (phase === 'running') return <Empty title="Running…" />;
  if (phase !== 'finished')
    return (
      <Empty title="The run did not finish">
        Its relations are gone, and what it printed is kept under Text.
      </Empty>
    );
  if (failed) return <Empty title="The program has an error">It is listed under Problems, below.</Empty>;
  if (!chosen) return <Empty title="Nothing to show">{hints.noRelations}</Empty>;
  return (
    <Empty title="Nothing was printed">
      <p>{hints.noOutput}</p>
      <Button tone="outlined" onClick={() => changeView({ tab: 'table' })}>
        Show {chosen.name}: {counted(chosen.count, 'tuple')}
      </Button>
    </Empty>
  );
}
