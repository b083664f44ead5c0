import { ArrowDown, ArrowUp } from 'lucide-react';
import type { MouseEvent } from 'react';
import type { ValuePlace, RelationInfo } from '../../../seam/catalog';
import { isQualified } from '../../../text/short-names';
import { shorten } from '../../../text/source';
import { grouped } from '../../../text/words';
import type { TableSettings } from '../../../views/settings';
import { blankLook } from '../../foundations/widgets/blank';
import type { RowWindow } from '../../foundations/widgets/VirtualRows';
import { goTo } from '../../state/stores/places';
import { select } from '../../state/stores/selection';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';

const PAGE = 100;
/** The width of a character, in heights of a row. */
const CHARACTER = 0.29;
const MOST_CHARACTERS = 500;
const CAPTION_CHARACTERS = 48;

/** What a click on a row does, besides selecting the value under the pointer. */
export interface RowAction {
  readonly label: string;
  /** The tuple that it was last done to. */
  readonly current?: readonly string[] | undefined;
  run(tuple: readonly string[]): void;
}

interface RowsProps {
  readonly relation: RelationInfo;
  readonly settings: TableSettings;
  readonly window: RowWindow;
  readonly rowHeight: number;
  readonly count: number;
  /** Rows by which the columns get their widths. */
  readonly sample: readonly (readonly string[])[];
  readonly filtering: boolean;
  readonly selected: string | undefined;
  readonly marked: number | undefined;
  readonly action: RowAction | undefined;
  readonly onChange: (settings: TableSettings) => void;
}

export function Rows({
  relation,
  settings,
  window,
  rowHeight,
  count,
  sample,
  filtering,
  selected,
  marked,
  action,
  onChange,
}: RowsProps) {
  const { columns } = relation;
  const { sortBy, descending = false, filters = [] } = settings;
  const direction = descending ? 'descending' : 'ascending';
  const from = Math.max(0, window.first - (window.first % PAGE) - PAGE);
  const { value: page } = useAnswer([relation, settings, from], () =>
    views.rows(relation, from, 3 * PAGE, settings),
  );
  const ranks = Array.from({ length: window.count }, (_, i) => window.first + i);
  const hasCaptions = (i: number): boolean => page?.origins?.at(0)?.[i]?.caption !== undefined;
  const longest = (i: number): number =>
    hasCaptions(i) ? CAPTION_CHARACTERS : Math.max(...sample.map((row) => row[i]?.length ?? 0));
  const natural = columns.map((column, i) => Math.min(64, Math.max(10, column.length + 3, longest(i))) + 4);
  const rankWidth = grouped(count).length + (page?.marked ? 6 : 4);
  const spare = action ? 9 : 4;
  // In characters. Long values give way, down to a point, before the table scrolls sideways.
  const room = window.width / (rowHeight * CHARACTER) - rankWidth - spare;
  const squeeze = Math.min(1, room / natural.reduce((a, b) => a + b));
  const widths = [
    rankWidth,
    ...natural.map((width) => Math.max(Math.min(width, 18), Math.floor(width * squeeze))),
  ];

  return (
    <table
      className="rows"
      aria-label={relation.name}
      aria-rowcount={count + 1}
      style={{ minWidth: `${widths.reduce((a, b) => a + b, spare - 1)}ch` }}
    >
      <colgroup>
        {widths.map((width, i) => (
          <col key={i} style={{ width: `${width}ch` }} />
        ))}
      </colgroup>
      <thead>
        <tr style={{ height: rowHeight }} aria-rowindex={1}>
          <td className="rank" />
          {columns.map((column, i) => (
            <th key={i} scope="col" aria-sort={sortBy === i ? direction : undefined}>
              <button
                type="button"
                title="Sort"
                data-repeats
                onClick={() => onChange({ sortBy: i, descending: sortBy === i && !descending })}
              >
                {column}
                {sortBy === i && (descending ? <ArrowDown aria-hidden /> : <ArrowUp aria-hidden />)}
              </button>
            </th>
          ))}
          <td className="filler" />
        </tr>
        {filtering && (
          <tr style={{ height: rowHeight }}>
            <td className="rank" />
            {columns.map((column, i) => (
              <td key={i} className="filter">
                <input
                  aria-label={`Filter ${column}`}
                  placeholder="contains, or =exact"
                  spellCheck={false}
                  value={filters[i] ?? ''}
                  onChange={({ target }) =>
                    onChange({
                      filters: columns.map((_, j) => (j === i ? target.value : (filters[j] ?? ''))),
                    })
                  }
                />
              </td>
            ))}
            <td className="filler" />
          </tr>
        )}
      </thead>
      <tbody style={{ translate: `0 ${-window.offset}px` }}>
        {ranks.map((rank) => {
          const tuple = page?.rows[rank - page.from];
          const isNew = page?.marked?.[rank - page.from];
          const current =
            rank === marked ||
            (tuple !== undefined &&
              action?.current?.length === tuple.length &&
              action.current.every((value, i) => value === tuple[i]));
          return (
            <tr
              key={rank}
              style={{ height: rowHeight }}
              className={isNew ? 'new' : undefined}
              aria-rowindex={rank + 2}
              aria-current={current || undefined}
              onClick={() => tuple && getSelection()?.isCollapsed && action?.run(tuple)}
            >
              <td className="rank">
                {isNew && '+ '}
                {grouped(rank + 1)}
              </td>
              {columns.map((_, i) => {
                const value = tuple?.[i];
                const origin = page?.origins?.[rank - page.from]?.[i];
                if (origin && value) return <SourceCell key={i} value={value} origin={origin} />;
                return (
                  <td
                    key={i}
                    className={value !== undefined && value === selected ? 'selected' : undefined}
                    title={
                      value && value.length > widths[i + 1] - 4 ? shorten(value, MOST_CHARACTERS) : undefined
                    }
                    {...blankLook(value)}
                    onClick={() =>
                      value !== undefined && select(value === selected ? undefined : { node: value })
                    }
                  >
                    {value && <CellText value={value} />}
                  </td>
                );
              })}
              <td className="filler">
                {action && tuple && (
                  <button
                    type="button"
                    className="row-action"
                    onClick={(event) => {
                      event.stopPropagation();
                      action.run(tuple);
                    }}
                  >
                    {action.label}
                  </button>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** A piece of code. A click shows it in its file. */
function SourceCell({
  value,
  origin: { file, range, caption },
}: {
  readonly value: string;
  readonly origin: ValuePlace;
}) {
  function show(event: MouseEvent): void {
    event.stopPropagation();
    goTo(file, range);
  }
  return (
    <td>
      <button type="button" className="source-cell" title={shorten(value, MOST_CHARACTERS)} onClick={show}>
        <span className="clipped">{caption ?? value}</span>{' '}
        {caption !== undefined && (
          <span className="place">
            {file.replace(/.*\//, '')}:{range.line}
          </span>
        )}
      </button>
    </td>
  );
}

function CellText({ value }: { readonly value: string }) {
  const text = shorten(value, MOST_CHARACTERS).replace(/[\r\n]/g, '↵');
  return isQualified(text) ? <bdi dir="ltr">{text}</bdi> : text;
}
