import { ListFilter } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { counted, grouped } from '../../../text/words';
import type { TableSettings } from '../../../views/settings';
import { useAppearance } from '../../foundations/appearance';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { VirtualRows, type VirtualRowsHandle } from '../../foundations/widgets/VirtualRows';
import { useSelectedValue } from '../../state/stores/selection';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { ExportMenu } from '../parts/ExportMenu';
import { Rows, type RowAction } from './Rows';

const ROW_HEIGHT = 26;

interface TableViewProps {
  readonly relation: RelationInfo;
  readonly settings: TableSettings | undefined;
  readonly onChange: (settings: TableSettings) => void;
  readonly action?: RowAction | undefined;
  readonly tools?: ReactNode;
}

export function TableView({ relation, settings = {}, onChange, action, tools }: TableViewProps) {
  const rowHeight = Math.round(ROW_HEIGHT * useAppearance((state) => state.scale));
  const selected = useSelectedValue();
  const scroller = useRef<VirtualRowsHandle>(null);
  const [asked, setAsked] = useState(false);
  const [marked, setMarked] = useState<number>();
  const { value: first, error } = useAnswer([relation, settings], () =>
    views.rows(relation, 0, 100, settings),
  );
  const { columns } = relation;

  if (columns.length === 0) {
    return (
      <Empty title={relation.count > 0 ? 'True' : 'False'}>
        A relation without columns is a truth value.
        {tools}
      </Empty>
    );
  }
  const filtered = settings.filters?.some(Boolean) ?? false;
  const count = filtered && first ? first.count : relation.count;
  const filtering = asked || filtered;

  function change(changed: TableSettings): void {
    onChange({ ...settings, ...changed });
    setMarked(undefined);
    scroller.current?.scrollToRow(0);
  }

  function goToRow(typed: string): void {
    const row = Math.min(count, Number(typed.replace(/\D/g, ''))) - 1;
    if (row < 0) return;
    scroller.current?.scrollToRow(row);
    setMarked(row);
  }

  return (
    <>
      {error && <p className="note warning">{error}</p>}
      <VirtualRows
        label="Rows"
        ref={scroller}
        total={Math.min(count, Number.MAX_SAFE_INTEGER)}
        rowHeight={rowHeight}
        headerHeight={rowHeight * (filtering ? 2 : 1)}
      >
        {(window) => (
          <Rows
            {...{ relation, settings, window, rowHeight, count, filtering, selected, marked, action }}
            sample={first?.rows ?? []}
            onChange={change}
          />
        )}
      </VirtualRows>
      {count === 0 && (
        <p className="no-rows">
          {filtered ? 'No tuple passes the filters.' : 'This relation has no tuples.'}
        </p>
      )}
      <div className="note">
        <span role="status">
          {filtered && `${grouped(count)} of `}
          {counted(relation.count, 'tuple')}
          {first?.unsorted && ', in the order in which they are stored: this order would take too long'}
        </span>
        <span className="spacer" />
        {tools}
        {count > 20 && (
          <input
            className="field row-number"
            aria-label="Go to row"
            placeholder="Go to row"
            inputMode="numeric"
            onChange={(event) => goToRow(event.target.value)}
          />
        )}
        <Button
          icon={ListFilter}
          aria-label="Filter"
          aria-pressed={filtering}
          onClick={() => {
            setAsked(!filtering);
            if (filtered) change({ filters: undefined });
          }}
        >
          Filter
        </Button>
        <ExportMenu relation={relation} settings={settings} />
      </div>
    </>
  );
}
