import type { FileSummary } from '../../formats/load';
import { counted, listed } from '../../text/words';
import { useLanguage } from '../state/workspace';

/** What was read from a file, and how. */
export function FileNote({
  summary,
  onHeader,
}: {
  readonly summary: FileSummary;
  readonly onHeader: (header: boolean) => void;
}) {
  const language = useLanguage();
  const { format, relations, header, remarks = [] } = summary;
  if (relations.length === 0) return null;
  const tuples = relations.reduce((sum, [, count]) => sum + count, 0);
  const names =
    relations.length <= 3
      ? listed(relations.map(([name]) => language.spell(name)))
      : counted(relations.length, 'relation');
  const unresolved = relations.find(([name]) => name === 'Unresolved')?.[1];
  return (
    <div className="note">
      <span className="note-text">
        {format}: {counted(tuples, 'tuple')} in {names}.{' '}
        {unresolved && `${counted(unresolved, 'unresolved import')}. `}
        {remarks.join(' ')}
      </span>
      {header !== undefined && (
        <label className="labelled">
          <input type="checkbox" checked={header} onChange={({ target }) => onHeader(target.checked)} />
          First row names the columns
        </label>
      )}
    </div>
  );
}
