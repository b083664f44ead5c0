import { lazy } from 'react';
import { inspector } from '../engine/questions';
import { useAnswer } from '../engine/use-answer';
import { Empty } from '../widgets/Empty';
import { LazyBoundary } from '../widgets/LazyBoundary';

const PlainGraph = lazy(() => import('../graph/PlainGraph'));

/** Which relation is made from which. */
export function DependencyView() {
  const { value: relations, error, outdated } = useAnswer('dependencies', () => inspector.dependencies());
  if (error) return <Empty title="This cannot be shown">{error}</Empty>;
  if (!relations || outdated) return <Empty title="Working…" />;
  if (relations[0].count === 0) return <Empty title="Nothing to draw">No rule reads a relation.</Empty>;
  return (
    <LazyBoundary>
      <PlainGraph relations={relations} />
    </LazyBoundary>
  );
}
