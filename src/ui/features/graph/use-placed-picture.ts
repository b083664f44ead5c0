import type { RefObject } from 'react';
import type { RelationHandle } from '../../../seam/catalog';
import type { GraphSettings } from '../../../views/settings';
import { useAppearance } from '../../foundations/appearance';
import { MARGIN, ZOOM_TOOLS_WIDTH } from '../../foundations/drawing/viewport';
import { useOpening } from '../../foundations/lifetimes';
import { useRun } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';
import { views } from '../../state/workers/questions';
import { useAnswer, type Answer } from '../../state/workers/use-answer';
import { pictureKeyOf } from './arrangement';
import type { PlacedPicture } from './placed-picture';
import { placePicture, type Owner } from './placement';

/** The laid-out graph of a relation, for the room that the drawing in `stage` has. A new `round` asks for it again. */
export function usePlacedPicture(
  owner: Owner,
  relation: RelationHandle,
  settings: GraphSettings,
  stage: RefObject<HTMLElement | null>,
  round: unknown,
): Answer<PlacedPicture> {
  const scale = useAppearance((state) => state.scale);
  const key = `${relation.catalog} ${relation.key}`;
  return useAnswer([key, settings, round], async () => {
    const picture = await views.picture(relation, settings);
    const side = (length = 0): number => Math.max(200, length - 2 * MARGIN) / scale;
    const drawing = stage.current?.querySelector('.drawing');
    const room = {
      width: side(drawing?.clientWidth) - ZOOM_TOOLS_WIDTH,
      height: side(drawing?.clientHeight),
    };
    const { arrangement } = useWorkspace.getState().view;
    const isArranged =
      owner === 'graph' &&
      arrangement &&
      pictureKeyOf(arrangement.relation, arrangement.graph) === pictureKeyOf(relation.key, settings);
    return placePicture(picture, {
      owner,
      relation: `${useOpening.getState().count} ${key}`,
      settings,
      arrangement: isArranged ? arrangement : undefined,
      run: useRun.getState().result,
      room,
    });
  });
}
