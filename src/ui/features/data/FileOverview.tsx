import type { FileSummary } from '../../../formats/load';
import { counted, formatBytes, grouped } from '../../../text/words';
import { Empty } from '../../foundations/widgets/Empty';

/** Stands in for the editor where a file is too large to edit, or is a bundled model. */
export default function FileOverview({ summary }: { readonly summary: FileSummary | undefined }) {
  if (!summary) return <Empty title="Reading…" />;
  const { relations, length, preview } = summary;
  return (
    <div className="overview" tabIndex={0} role="group" aria-label={`Summary of ${summary.name}`}>
      <dl className="tallies">
        {relations.slice(0, 100).map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{grouped(count)}</dd>
          </div>
        ))}
      </dl>
      <h3 className="section-title">
        The first {counted(preview.split('\n').length, 'line')} of {formatBytes(length)}
      </h3>
      <pre className="muted">{preview}</pre>
    </div>
  );
}
