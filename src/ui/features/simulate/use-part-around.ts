import { useEffect, useState } from 'react';
import type { Figure, Marked } from '../../../seam/figure';
import type { Situation } from '../../../seam/simulator';
import type { PlayedPath } from '../../../views/settings';
import { simulator } from '../../state/running/simulator';
import type { Memory } from '../figure/use-places';

/** The pointer may be only passing over. */
const DELAY_MS = 250;

interface Part {
  readonly within: Situation;
  readonly figure: Figure;
  /** It has little in common with the last part, and is laid out anew. */
  readonly memory: Memory;
}

/** Where only a part of the graph is drawn, and the match that is pointed at lies outside it: the part around that match. */
export function usePartAround(
  situation: Situation | undefined,
  { moves, descriptions }: PlayedPath,
  match: Marked | undefined,
): Part | undefined {
  const [last, setLast] = useState<Part>();
  const part = last?.within === situation ? last : undefined;
  const figure = part?.figure ?? situation?.graph;
  // A match starts with its nodes.
  const isOutside =
    figure?.remark !== undefined &&
    match?.[0] !== undefined &&
    !figure.nodes.some(({ id }) => id === match[0]);
  useEffect(() => {
    if (!situation || !match || !isOutside) return undefined;
    let isCurrent = true;
    const timer = setTimeout(() => {
      simulator.graphAround(moves, situation.step, match, descriptions).then(
        (found) => isCurrent && setLast({ within: situation, figure: found, memory: new Map() }),
        // The run is gone, and this situation with it.
        () => undefined,
      );
    }, DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [situation, moves, descriptions, match, isOutside]);
  return part;
}
