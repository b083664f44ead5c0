import { useMemo, useState } from 'react';
import type { TableText } from '../../../formats/reading';
import { tablesOf, withRows } from '../../../formats/table-editing';
import { grouped } from '../../../text/words';
import { inputFileOf } from '../../../workspace/data-file';
import { withChoices, withText } from '../../../workspace/files';
import { reverted } from '../../../workspace/reverting';
import type { DataFile, Workspace } from '../../../workspace/workspace';
import { workspaceStore } from '../../foundations/lifetimes';
import { messageOf, notify } from '../../foundations/notices';
import { Empty } from '../../foundations/widgets/Empty';
import { FileTabs } from '../../foundations/widgets/FileTabs';
import { changeWithUndo } from '../../state/documents/undo';
import { useWorkspace } from '../../state/stores/workspace';
import { Grid, type Row } from './Grid';

const MOST_ROWS = 300;
const MOST_CELLS = 3000;

/** By file and table. A new row that its file cannot take stays here, whatever is looked at meanwhile. */
const useDrafts = workspaceStore<Record<string, Row | undefined>>(() => ({}));

interface GridViewProps {
  /** Undefined if it is too large to edit. */
  readonly file: (DataFile & { readonly text: string }) | undefined;
  /** As it was guessed. An edit must not change the guess. */
  readonly header: boolean | undefined;
}

export default function GridView({ file, header }: GridViewProps) {
  const tables = useMemo(() => (file ? tablesOf(inputFileOf(file, file.text)) : []), [file]);
  const [chosen, setChosen] = useState<string>();
  const drafts = useDrafts();
  const table = tables.find(({ name }) => name === chosen) ?? tables.at(0);
  if (!file || !table)
    return (
      <Empty title="No table to edit">
        The grid takes small files of RSF, CSV, SQL or RelaX that have no error.
      </Empty>
    );

  /** Undefined, with a notice, if the file cannot take the rows. */
  const edited = (rows: readonly Row[]): Workspace | undefined => {
    try {
      const workspace = withText(useWorkspace.getState(), file.name, withRows(file.text, table, rows));
      return header === undefined ? workspace : withChoices(workspace, file.name, { header });
    } catch (error) {
      notify({
        topic: 'grid',
        ofWorkspace: true,
        tone: 'error',
        text: `The table is as it was. ${messageOf(error)}`,
      });
      return undefined;
    }
  };
  const save = (rows: readonly Row[]): boolean => {
    const workspace = edited(rows);
    if (workspace) useWorkspace.setState(workspace);
    return workspace !== undefined;
  };
  const remove = (rank: number): void => {
    const before = useWorkspace.getState();
    const after = edited(table.rows.toSpliced(rank, 1));
    if (!after) return;
    changeWithUndo(after, {
      topic: 'row',
      text: `Removed a row of ${table.name}.`,
      revert: (now) => reverted(before, after, now) ?? withRowBack(now, file.name, table, rank),
    });
  };
  const draftKey = `${file.name}\n${table.name}`;
  const isSmall = table.rows.length <= MOST_ROWS && table.rows.length * table.columns.length <= MOST_CELLS;
  return (
    <>
      {tables.length > 1 && (
        <div className="grid-tables">
          <FileTabs label="Tables" files={tables} current={table.name} onChoose={setChosen} />
        </div>
      )}
      {isSmall ? (
        <Grid
          key={table.name}
          table={table}
          draft={drafts[draftKey]}
          onDraft={(draft) => useDrafts.setState({ [draftKey]: draft })}
          onSave={save}
          onRemove={remove}
        />
      ) : (
        <Empty title={`${grouped(table.rows.length)} rows are too many for the grid`}>
          Edit them under Source.
        </Empty>
      )}
    </>
  );
}

/** Puts one row of the `earlier` table into that table as it is now. Undefined if there is no such table any more. */
function withRowBack(
  now: Workspace,
  fileName: string,
  earlier: TableText,
  rank: number,
): Workspace | undefined {
  const file = now.data.find(({ name }) => name === fileName);
  if (!file || !('text' in file)) return undefined;
  const table = tablesOf(inputFileOf(file, file.text)).find(
    ({ name, columns }) => name === earlier.name && columns.length === earlier.columns.length,
  );
  const rows = table?.rows.toSpliced(rank, 0, earlier.rows[rank]);
  return table && rows && withText(now, fileName, withRows(file.text, table, rows));
}
