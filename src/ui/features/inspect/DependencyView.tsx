import { Empty } from '../../foundations/widgets/Empty';
import { inspector } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { LazyPlainGraph } from '../graph/LazyPlainGraph';

/** Which relation is made from which. */
export function DependencyView() {
  const { value: relations, error, outdated } = useAnswer('dependencies', () => inspector.dependencies());
  if (error) return <Empty title="This cannot be shown">{error}</Empty>;
  if (!relations || outdated) return <Empty title="Working…" />;
  if (relations[0].count === 0) return <Empty title="Nothing to draw">No rule reads a relation.</Empty>;
  return <LazyPlainGraph relations={relations} />;
}
