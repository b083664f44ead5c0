// Positions for a graph's nodes. This runs in a worker of its own.

import { flat } from './flat';
import { force } from './force';
import { nested, type NestedRequest } from './nested';
import { measured, type Layout } from './request';

export function layOut(request: NestedRequest): Layout {
  const places = request.nodes.flatMap(({ place }) => place ?? []);
  if (places.length === request.nodes.length) return measured(request, places);
  if (places.length > 0) return force(request);
  return request.boxes.length > 0 ? nested(request) : flat(request);
}
