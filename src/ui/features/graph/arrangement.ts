// A graph as it was arranged by hand, in the form that a workspace keeps.

import type { Arrangement, GraphSettings } from '../../../views/settings';
import type { Point } from '../../foundations/drawing/geometry';
import type { PlacedPicture } from './placed-picture';

/** The same for settings that draw the same picture, give or take a few expanded nodes. */
export function pictureKeyOf(relation: string, settings: GraphSettings): string {
  const chosen = Object.entries(settings).filter(
    ([name, value]) => value !== undefined && name !== 'expanded' && name !== 'cycleList',
  );
  return JSON.stringify([relation, chosen.sort(([one], [other]) => one.localeCompare(other))]);
}

/** Whole numbers keep a link short. */
export function arrangementOf(
  { nodes, edges, zoom }: PlacedPicture,
  round = Math.round,
): Pick<Arrangement, 'zoom' | 'nodes' | 'bends'> {
  const rounded = ({ x, y }: Point): [number, number] => [round(x), round(y)];
  return {
    zoom,
    nodes: nodes.map(({ name, place }) => [name, ...rounded(place)]),
    bends: edges
      .filter(({ bends }) => bends.length > 0)
      .map(({ source, target, bends }) => [nodes[source].name, nodes[target].name, bends.map(rounded)]),
  };
}
