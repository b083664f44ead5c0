import { useEffect } from 'react';
import type { Range } from '../../../text/diagnostic';
import { useInspection } from '../../state/stores/inspection';
import { useStale } from '../../state/stores/run';

/** Highlights a part of the program that ran, for as long as the editor still has that text. */
export function useHighlight(file: string | undefined, range: Range | undefined): void {
  const stale = useStale();
  useEffect(() => {
    useInspection.setState({
      highlight: file !== undefined && range && !stale ? { file, range } : undefined,
    });
    return () => useInspection.setState({ highlight: undefined });
  }, [file, range, stale]);
}
