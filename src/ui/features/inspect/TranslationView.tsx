import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Translation } from '../../../seam/inspector';
import { notifyFailure } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { copyText } from '../../foundations/widgets/clipboard';
import { download } from '../../foundations/widgets/download';
import { Empty } from '../../foundations/widgets/Empty';
import { useWorkspace } from '../../state/stores/workspace';
import { inspector } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { AlgebraTree } from './AlgebraTree';
import { SqlCode } from './SqlCode';
import type { FormulaPlace } from './use-formula-place';

interface TranslationViewProps {
  readonly mode: 'calculus' | 'algebra' | 'sql';
  readonly place: FormulaPlace;
  readonly domainCalculus: ReactNode;
}

const ABSENT = { algebra: 'No algebra for this formula', sql: 'No SQL for this formula' };

export function TranslationView({ mode, place, domainCalculus }: TranslationViewProps) {
  const { cursor, round } = place;
  const { value: translation, error } = useAnswer([cursor, round], () =>
    inspector.translation(cursor, round),
  );
  if (error) return <Empty title="This cannot be shown">{error}</Empty>;
  if (!translation) return <Empty title="Working…" />;
  if (mode === 'calculus') return <Calculi translation={translation}>{domainCalculus}</Calculi>;
  if (translation.kind === 'none') return <Empty title={ABSENT[mode]}>{translation.reason}</Empty>;
  if (mode === 'sql') return <Sql sql={translation.sql} place={place} />;
  if (!translation.algebra) return <Empty title={ABSENT.algebra}>Its tree would be too large to read.</Empty>;
  return <AlgebraTree key={translation.sql} nodes={translation.algebra} />;
}

function Calculi({
  translation,
  children,
}: {
  readonly translation: Translation;
  readonly children: ReactNode;
}) {
  const text = translation.kind === 'translated' ? translation.tupleCalculus.join('\n') : undefined;
  return (
    <div className="scrolled calculi">
      <h3 className="section-title">Domain calculus</h3>
      {children}
      <h3 className="section-title">Tuple calculus</h3>
      {translation.kind === 'none' && <p className="muted">There is none. {translation.reason}</p>}
      {text !== undefined && (
        <div className="notation">
          <p role="math" aria-label={text}>
            {text}
          </p>
          <Button icon={Copy} onClick={() => void copyText(text, 'the tuple calculus')}>
            Copy
          </Button>
        </div>
      )}
    </div>
  );
}

function Sql({ sql, place: { cursor, round } }: { readonly sql: string; readonly place: FormulaPlace }) {
  async function save(): Promise<void> {
    try {
      download(
        `${useWorkspace.getState().name}.sql`,
        await inspector.sqlFile(cursor, round),
        'application/sql',
      );
    } catch (error) {
      notifyFailure('export', 'The SQL was not saved.', error);
    }
  }
  return (
    <>
      <pre className="scrolled sql" tabIndex={0} role="group" aria-label="The query in SQL">
        <SqlCode sql={sql} />
      </pre>
      <div className="note">
        <span className="spacer" />
        <Button icon={Copy} onClick={() => void copyText(sql, 'the SQL')}>
          Copy
        </Button>
        <Button icon={Download} onClick={() => void save()}>
          Download with the data
        </Button>
      </div>
    </>
  );
}
