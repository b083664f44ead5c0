import { ArrowLeft, CircleHelp } from 'lucide-react';
import { lazy, useState } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { Button } from '../../foundations/widgets/Button';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { openState } from '../../state/running/simulator';
import { useViewOf } from '../../state/stores/chosen-relation';
import { useAbility } from '../../state/stores/run';
import { changeView, useLanguage } from '../../state/stores/workspace';
import { LazyPlainGraph } from '../graph/LazyPlainGraph';
import { TableView } from '../table/TableView';

const WhyPanel = lazy(() => import('../inspect/WhyPanel'));

/** Of a transition, it opens the state that is reached. */
const OPEN_STATE = { label: 'Open', run: (tuple: readonly string[]) => void openState(tuple.toReversed()) };

interface Asking {
  /** Undefined until the person has typed one. */
  readonly tuple: readonly string[] | undefined;
  /** A path that takes the table's place, and the result that it is part of. */
  readonly drawn?: { readonly relations: readonly RelationInfo[]; readonly of: RelationInfo };
}

export default function TableTab({ relation }: { readonly relation: RelationInfo }) {
  const view = useViewOf(relation);
  const [asking, setAsking] = useState<Asking>();
  const tuple = asking?.tuple?.length === relation.columns.length ? asking.tuple : undefined;
  const ask = (tuple: Asking['tuple']): void => setAsking({ tuple });
  const canExplain = useAbility('inspector');
  const why = canExplain ? { label: 'Why?', current: tuple, run: ask } : undefined;
  const { playTab } = useLanguage();
  const isTruth = relation.columns.length === 0;
  return (
    <>
      {asking?.drawn?.of === relation ? (
        <div className="pane-body">
          <LazyPlainGraph relations={asking.drawn.relations} />
          <Button className="floating" tone="outlined" icon={ArrowLeft} onClick={() => ask(tuple)}>
            Back to the table
          </Button>
        </div>
      ) : (
        <TableView
          relation={relation}
          settings={view.table}
          onChange={(table) => changeView({ ...view, table, relation: relation.key })}
          action={playTab ? OPEN_STATE : why}
          tools={
            canExplain && (
              <Button icon={CircleHelp} onClick={() => ask(isTruth ? [] : undefined)}>
                {isTruth ? 'Why?' : 'Why not?'}
              </Button>
            )
          }
        />
      )}
      {asking && (
        <LazyBoundary>
          <WhyPanel
            relation={relation}
            tuple={tuple}
            onAsk={ask}
            onDraw={(relations) => setAsking({ tuple, drawn: { relations, of: relation } })}
            onClose={() => setAsking(undefined)}
          />
        </LazyBoundary>
      )}
    </>
  );
}
