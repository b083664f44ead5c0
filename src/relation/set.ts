import { Relation } from './relation';
import { Rows } from './rows';
import { Space } from './space';
import type { Code } from './universe';

export function setOf(space: Space, codes: Iterable<Code>): Relation {
  const cells = Int32Array.from(new Set(codes)).sort();
  return Relation.fromRows(space, new Rows(1, cells.length, cells));
}
