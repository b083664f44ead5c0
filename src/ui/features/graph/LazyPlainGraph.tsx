import { lazy, type ComponentProps } from 'react';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';

const PlainGraph = lazy(() => import('./PlainGraph'));

/** For views that seldom draw, and so should not wait for the code that does. */
export function LazyPlainGraph(props: ComponentProps<typeof PlainGraph>) {
  return (
    <LazyBoundary>
      <PlainGraph {...props} />
    </LazyBoundary>
  );
}
