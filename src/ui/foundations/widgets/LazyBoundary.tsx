import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../notices';
import { Button } from './Button';
import { Empty } from './Empty';

interface LazyBoundaryProps {
  /** Shown while the content loads. */
  readonly fallback?: ReactNode;
  /** Shows a failure in place of the usual message. */
  readonly onFailure?: (message: string) => void;
  readonly children: ReactNode;
}

/** Around a part that loads when it is used. If it fails, the rest of the page goes on. */
export class LazyBoundary extends Component<LazyBoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFailure?.(messageOf(error));
  }

  override render(): ReactNode {
    const { fallback, onFailure, children } = this.props;
    if (this.state.failure === undefined) return <Suspense fallback={fallback}>{children}</Suspense>;
    return onFailure ? null : (
      <Empty title="This part could not be shown">
        <p role="alert">
          Your work is safe. Check the connection, and reload the page. ({this.state.failure})
        </p>
        <Button tone="outlined" onClick={() => location.reload()}>
          Reload
        </Button>
      </Empty>
    );
  }
}
