import type { FileSummary } from '../../../formats/load';
import { counted, listed } from '../../../text/words';
import type { DataFile } from '../../../workspace/workspace';
import { Choice } from '../../foundations/widgets/Choice';
import { useLanguage } from '../../state/stores/workspace';

/** What was read from a file, and how. */
export function FileNote({
  summary,
  onChoose,
}: {
  readonly summary: FileSummary;
  readonly onChoose: (choices: Pick<DataFile, 'header' | 'group'>) => void;
}) {
  const language = useLanguage();
  const { format, relations, header, groups, remarks = [] } = summary;
  if (relations.length === 0 && !groups) return null;
  const tuples = relations.reduce((sum, [, count]) => sum + count, 0);
  const names =
    relations.length <= 3
      ? listed(relations.map(([name]) => language.spell(name)))
      : counted(relations.length, 'relation');
  const unresolved = relations.find(([name]) => name === 'Unresolved')?.[1];
  return (
    <>
      <span className="note-text">
        {format}: {counted(tuples, 'tuple')} in {names}.{' '}
        {unresolved && `${counted(unresolved, 'unresolved import')}. `}
        {remarks.join(' ')}
      </span>
      {header !== undefined && (
        <label className="labelled">
          <input
            type="checkbox"
            checked={header}
            onChange={({ target }) => onChoose({ header: target.checked })}
          />
          First row names the columns
        </label>
      )}
      {groups && (
        <Choice
          label="Group"
          value={groups.chosen}
          options={groups.all.map((name) => [name, name])}
          onChange={(group) => onChoose({ group })}
        />
      )}
    </>
  );
}
