import { KeyRound } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { FoundKey } from '../../../formats/key-finding';
import type { Columns } from '../../../formats/keys';
import { NULL } from '../../../formats/null';
import type { DataRelation } from '../../../seam/schema';
import { counted, grouped } from '../../../text/words';
import { Empty } from '../../foundations/widgets/Empty';
import { useLanguage } from '../../state/stores/workspace';
import { engine, loadData, useLoadedData } from '../../state/workers/engine';

const MOST_RELATIONS = 200;
const MOST_COLUMNS = 100;

/** Those that are more than chance. They come when the engine is free. */
function useKeys(): readonly FoundKey[] {
  const files = useLoadedData((state) => state.files);
  const [found, setFound] = useState<{ readonly files: unknown; readonly keys: readonly FoundKey[] }>();
  useEffect(() => {
    if (!files) return;
    loadData(files)
      .then(() => engine.call((workbench) => workbench.keys()))
      .then((keys) => setFound({ files, keys: keys.filter(({ evidence }) => evidence !== 'by chance') }))
      // A stopped engine leaves the columns without their keys.
      .catch(() => undefined);
  }, [files]);
  return found && found.files === files ? found.keys : [];
}

export default function SchemaView() {
  const relations = useLoadedData((state) => state.summary?.schema.relations);
  const keys = useKeys();
  if (!relations) return <Empty title="Reading…" />;
  if (relations.length === 0) return <Empty title="No relations">The data has no tuple and no table.</Empty>;
  return (
    <div className="overview" tabIndex={0} role="group" aria-label="Schema">
      <ul className="schema">
        {relations.slice(0, MOST_RELATIONS).map((relation) => (
          <RelationCard
            key={relation.name}
            relation={relation}
            relations={relations}
            keys={keys.filter(({ key }) => key.relation === relation.name)}
          />
        ))}
      </ul>
      {relations.length > MOST_RELATIONS && (
        <p className="muted">And {counted(relations.length - MOST_RELATIONS, 'more relation')}.</p>
      )}
      {keys.some(({ evidence }) => evidence !== 'declared') && (
        <p className="muted">
          A key with ? is not declared. The data satisfies it, and its names or values suggest it.
        </p>
      )}
    </div>
  );
}

interface CardProps {
  readonly relation: DataRelation;
  readonly relations: readonly DataRelation[];
  readonly keys: readonly FoundKey[];
}

function RelationCard({ relation: { name, columns, count, columnValues }, relations, keys }: CardProps) {
  const language = useLanguage();
  const namesOf = ({ relation, columns: indexes }: Columns): string =>
    indexes.map((index) => relations.find((each) => each.name === relation)?.columns[index]).join(', ');
  const mark = ({ key, evidence }: FoundKey, i: number) => (
    <span key={i} className="key">
      {!key.references && <KeyRound aria-hidden />}
      {key.columns.length > 1 && `(${namesOf(key)}) `}
      {key.references ? `→ ${key.references.relation}(${namesOf(key.references)})` : 'key'}
      {evidence !== 'declared' && '?'}
    </span>
  );
  return (
    <li aria-label={name}>
      <h3>
        <code>{language.spell(name)}</code> <span className="muted">{grouped(count)}</span>
      </h3>
      <ul>
        {columns.slice(0, MOST_COLUMNS).map((column, index) => (
          <li key={index}>
            <code>{column}</code>
            {columnValues[index]?.includes(NULL) && <span data-blank="null">has NULL</span>}
            {keys.filter(({ key }) => key.columns.length === 1 && key.columns[0] === index).map(mark)}
          </li>
        ))}
        {columns.length > MOST_COLUMNS && <li className="muted">…</li>}
        {keys
          .filter(({ key }) => key.columns.length > 1)
          .map((found, i) => (
            <li key={`key ${i}`}>{mark(found, i)}</li>
          ))}
      </ul>
    </li>
  );
}
