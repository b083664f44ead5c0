import { useState } from 'react';
import type { Cursor } from '../../../seam/inspector';
import { useInspection } from '../../state/stores/inspection';

export interface FormulaPlace {
  readonly cursor: Cursor | undefined;
  /** Undefined for the last. */
  readonly round: number | undefined;
  readonly setRound: (round: number) => void;
}

/** The formula to look at. A round that was chosen holds for as long as the cursor stays on its line. */
export function useFormulaPlace(): FormulaPlace {
  const cursor = useInspection((inspection) => inspection.cursor);
  const [chosen, setChosen] = useState<{ line: number | undefined; round: number }>();
  return {
    cursor,
    round: chosen?.line === cursor?.line ? chosen?.round : undefined,
    setRound: (round) => setChosen({ line: cursor?.line, round }),
  };
}
