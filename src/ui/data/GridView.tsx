import { Plus, X } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import type { TableText } from '../../formats/reading';
import { tablesOf, withRows } from '../../formats/table-editing';
import { grouped } from '../../text/words';
import { inputFileOf } from '../../workspace/data-file';
import { textOfFile } from '../../workspace/files';
import type { DataFile } from '../../workspace/workspace';
import { changeDataFile } from '../state/file-actions';
import { messageOf, notify } from '../state/notices';
import { setText, useWorkspace } from '../state/workspace';
import { blankLook } from '../widgets/blank';
import { Button } from '../widgets/Button';
import { Empty } from '../widgets/Empty';
import { FileTabs } from '../widgets/FileTabs';

const MOST_ROWS = 300;
const MOST_CELLS = 3000;

type Row = readonly string[];

interface GridViewProps {
  /** Undefined if it is too large to edit. */
  readonly file: (DataFile & { readonly text: string }) | undefined;
  /** As it was guessed. An edit must not change the guess. */
  readonly header: boolean | undefined;
}

export default function GridView({ file, header }: GridViewProps) {
  const tables = useMemo(() => (file ? tablesOf(inputFileOf(file, file.text)) : []), [file]);
  const [chosen, setChosen] = useState<string>();
  const table = tables.find(({ name }) => name === chosen) ?? tables.at(0);
  if (!file || !table)
    return (
      <Empty title="No table to edit">
        The grid takes small files of RSF, CSV, SQL or RelaX that have no error.
      </Empty>
    );
  const { name, text } = file;

  /** Returns whether the file could take the rows. */
  const save = (rows: readonly Row[]): boolean => {
    try {
      const edited = withRows(text, table, rows);
      if (header !== undefined) changeDataFile(name, { header });
      setText(name, edited);
      if (rows.length < table.rows.length) offerUndo(name, text, edited);
      return true;
    } catch (error) {
      notify({ topic: 'grid', tone: 'error', text: `The table is as it was. ${messageOf(error)}` });
      return false;
    }
  };
  const isSmall = table.rows.length <= MOST_ROWS && table.rows.length * table.columns.length <= MOST_CELLS;
  return (
    <>
      {tables.length > 1 && (
        <div className="grid-tables">
          <FileTabs label="Tables" files={tables} current={table.name} onChoose={setChosen} />
        </div>
      )}
      {isSmall ? (
        <Grid key={table.name} table={table} onSave={save} />
      ) : (
        <Empty title={`${grouped(table.rows.length)} rows are too many for the grid`}>
          Edit them under Source.
        </Empty>
      )}
    </>
  );
}

function offerUndo(file: string, before: string, after: string): void {
  const undo = (): void =>
    void (textOfFile(useWorkspace.getState(), file) === after && setText(file, before));
  notify({ topic: 'grid', tone: 'info', text: 'Removed a row.', action: { label: 'Undo', run: undo } });
}

function Grid({
  table: { name, columns, rows },
  onSave,
}: {
  readonly table: TableText;
  readonly onSave: (rows: readonly Row[]) => boolean;
}) {
  const blank = columns.map(() => '');
  const [draft, setDraft] = useState<Row>(blank);
  const widths = columns.map((column, i) =>
    Math.min(40, Math.max(8, column.length, ...rows.map((row) => row[i].length))),
  );

  function add(): void {
    if (draft.some((value) => value !== '') && onSave([...rows, draft])) setDraft(blank);
  }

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
                <Button
                  icon={X}
                  label={`Remove row ${rank + 1}`}
                  onClick={() => onSave(rows.toSpliced(rank, 1))}
                />
              </td>
            </tr>
          ))}
          <tr key="new">
            {draft.map((value, i) => (
              <td key={i}>
                <input
                  aria-label={`${columns[i]} of a new row`}
                  placeholder={i === 0 ? 'New row' : undefined}
                  value={value}
                  onChange={({ target }) => setDraft(draft.with(i, target.value))}
                  onKeyDown={({ key }) => key === 'Enter' && add()}
                />
              </td>
            ))}
            <td className="filler">
              <Button icon={Plus} label="Add the new row" onClick={add} />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  );
}

/** Enter, or leaving the cell, keeps what was typed. Escape drops it. */
function Cell({
  label,
  value,
  onCommit,
}: {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (typed: string) => void;
}) {
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    if (typed !== undefined && typed !== value) onCommit(typed);
    setTyped(undefined);
  }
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
