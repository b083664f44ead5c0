/** An end of an edge: an even number for a node, an odd one for a value. */
export type Vertex = number;

/** What a variable holds before it is set. */
export const UNSET: Vertex = -1;

/** What a variable holds once its node is deleted. */
export const DELETED: Vertex = -2;

export function isValue(vertex: Vertex): boolean {
  return (vertex & 1) === 1;
}
