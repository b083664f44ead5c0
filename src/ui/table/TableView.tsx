import type { RelationInfo } from '../../session/catalog';
import { counted, grouped } from '../../text/words';
import { useAnswer } from '../engine/use-answer';
import { useAppearance } from '../state/appearance';
import { Empty } from '../widgets/Empty';
import { VirtualRows, type RowWindow } from '../widgets/VirtualRows';

const ROW_HEIGHT = 26;
const PAGE = 100;

export function TableView({ relation }: { readonly relation: RelationInfo }) {
  const rowHeight = Math.round(ROW_HEIGHT * useAppearance((state) => state.scale));
  if (relation.columns.length === 0)
    return (
      <Empty title={relation.count > 0 ? 'True' : 'False'}>
        A relation without columns is a truth value.
      </Empty>
    );
  return (
    <>
      <VirtualRows
        label="Rows"
        total={Math.min(relation.count, Number.MAX_SAFE_INTEGER)}
        rowHeight={rowHeight}
        headerHeight={rowHeight}
      >
        {(window) => <Rows relation={relation} window={window} rowHeight={rowHeight} />}
      </VirtualRows>
      <p className="note">{counted(relation.count, 'tuple')}</p>
    </>
  );
}

function Rows({
  relation,
  window,
  rowHeight,
}: {
  readonly relation: RelationInfo;
  readonly window: RowWindow;
  readonly rowHeight: number;
}) {
  const { key, columns, count } = relation;
  const from = Math.max(0, window.first - (window.first % PAGE) - PAGE);
  const { value } = useAnswer([key, from], async (bench) => ({
    from,
    rows: await bench.rows(key, from, 3 * PAGE),
  }));
  const ranks = Array.from({ length: window.count }, (_, i) => window.first + i);
  return (
    <table className="rows" aria-label={relation.name} aria-rowcount={count + 1}>
      <thead>
        <tr style={{ height: rowHeight }}>
          <td className="rank" style={{ width: `${grouped(count).length + 3}ch` }} />
          {columns.map((column, i) => (
            <th key={i} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody style={{ translate: `0 ${-window.offset}px` }}>
        {ranks.map((rank) => (
          <tr key={rank} style={{ height: rowHeight }} aria-rowindex={rank + 2}>
            <td className="rank">{grouped(rank + 1)}</td>
            {columns.map((_, i) => (
              <td key={i}>{value?.rows[rank - value.from]?.[i]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
