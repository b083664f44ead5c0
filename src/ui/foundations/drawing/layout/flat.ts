import { force } from './force';
import { inRows, layersOf, routed } from './layered';
import { MOST_PACKED, packed } from './packing';
import { LEGIBLE_ZOOM, type Layout, type LayoutRequest } from './request';

const MOST_EDGES_ROUTED = 300;

/** In layers if that leaves the labels legible, or was asked for. Otherwise by forces. */
export function flat(request: LayoutRequest): Layout {
  const { kind, nodes, edges } = request;
  const byForces = (): Layout =>
    nodes.length <= MOST_PACKED ? packed(request, force(request).points) : force(request);
  if (kind === 'force') return byForces();
  if (edges.length === 0 && nodes.every(({ height }) => height === nodes[0].height))
    return inRows(request, [nodes.map((_, i) => i)]);
  if (edges.length > MOST_EDGES_ROUTED)
    return kind === 'layered' ? inRows(request, layersOf(request)) : byForces();
  const down = routed(request, 'TB');
  const across = routed(request, 'LR');
  const layered = down.zoom >= Math.min(1, across.zoom) ? down : across;
  return kind === 'layered' || layered.zoom >= LEGIBLE_ZOOM ? layered : byForces();
}
