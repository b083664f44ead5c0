import { Plus, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type FocusEvent, type KeyboardEvent } from 'react';
import type { Table } from '../../../formats/reading';
import { blankLook } from '../../foundations/widgets/blank';
import { Button } from '../../foundations/widgets/Button';
import { holdsTyping } from '../../state/stores/typing';

export type Row = readonly string[];

interface GridProps {
  readonly table: Table;
  /** What is typed in the last row, and is not yet in the table. */
  readonly draft: Row | undefined;
  readonly onDraft: (draft: Row | undefined) => void;
  /** Returns whether the file could take the rows. */
  readonly onSave: (rows: readonly Row[]) => boolean;
  readonly onRemove: (rank: number) => void;
}

export function Grid({ table: { name, columns, rows }, draft, onDraft, onSave, onRemove }: GridProps) {
  const widths = columns.map((column, i) =>
    Math.min(40, Math.max(8, column.length, ...rows.map((row) => row[i].length))),
  );
  return (
    <div className="scrolled">
      <table className="rows plain grid" aria-label={`Grid of ${name}`} onKeyDown={moveByArrows}>
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th key={i} style={{ minWidth: `calc(${widths[i]}ch + 1.75rem)` }}>
                {column}
              </th>
            ))}
            <td className="filler" />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rank) => (
            <tr key={rank}>
              {row.map((value, i) => (
                <td key={i}>
                  <Cell
                    label={`${columns[i]} of row ${rank + 1}`}
                    value={value}
                    onCommit={(typed) => onSave(rows.with(rank, row.with(i, typed)))}
                  />
                </td>
              ))}
              <td className="filler">
                <Button icon={X} label={`Remove row ${rank + 1}`} onClick={() => onRemove(rank)} />
              </td>
            </tr>
          ))}
          <NewRow
            columns={columns}
            draft={columns.map((_, i) => draft?.[i] ?? '')}
            onDraft={onDraft}
            onAdd={(row) => onSave([...rows, row]) && onDraft(undefined)}
          />
        </tbody>
      </table>
    </div>
  );
}

interface NewRowProps extends Pick<GridProps, 'onDraft'> {
  readonly columns: Row;
  readonly draft: Row;
  readonly onAdd: (row: Row) => void;
}

/** Enter, or leaving the row, adds what was typed. Escape drops it. */
function NewRow({ columns, draft, onDraft, onAdd }: NewRowProps) {
  function add(): void {
    if (draft.some((value) => value !== '')) onAdd(draft);
  }
  function addIfLeft({ target, currentTarget, relatedTarget }: FocusEvent): void {
    // The field stays the active one while the person fetches a value from another window.
    if (target !== document.activeElement && !currentTarget.contains(relatedTarget)) add();
  }
  useFinishedTyping(add);
  return (
    <tr onBlur={addIfLeft}>
      {draft.map((value, i) => (
        <td key={i}>
          <input
            aria-label={`${columns[i]} of a new row`}
            placeholder={i === 0 ? 'New row' : undefined}
            value={value}
            onChange={({ target }) => onDraft(draft.with(i, target.value))}
            onKeyDown={({ key }) => {
              if (key === 'Enter') add();
              if (key === 'Escape') onDraft(undefined);
            }}
          />
        </td>
      ))}
      <td className="filler">
        <Button icon={Plus} label="Add the new row" onClick={add} />
      </td>
    </tr>
  );
}

interface CellProps {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (typed: string) => void;
}

/** Enter, or leaving the cell, keeps what was typed. Escape drops it. */
function Cell({ label, value, onCommit }: CellProps) {
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    if (typed === undefined) return;
    if (typed !== value) onCommit(typed);
    setTyped(undefined);
  }
  useFinishedTyping(commit);
  return (
    <input
      aria-label={label}
      value={typed ?? value.replace(/\r\n?|\n/g, '↵')}
      // A field of one line would drop the line breaks.
      readOnly={/[\r\n]/.test(value)}
      spellCheck={false}
      {...blankLook(typed ?? value)}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') setTyped(undefined);
      }}
    />
  );
}

function useFinishedTyping(finish: () => void): void {
  const onFinish = useEffectEvent(finish);
  useEffect(() => holdsTyping(() => onFinish()), []);
}

function moveByArrows(event: KeyboardEvent<HTMLTableElement>): void {
  const cell = event.target instanceof Element ? event.target.closest('td') : null;
  if (!cell || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
  const row =
    event.key === 'ArrowUp'
      ? cell.parentElement?.previousElementSibling
      : cell.parentElement?.nextElementSibling;
  row?.children[cell.cellIndex].querySelector<HTMLElement>('input, button')?.focus();
  event.preventDefault();
}
