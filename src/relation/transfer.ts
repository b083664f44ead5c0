// Moving a relation to a space whose universe has more values.

import { FALSE, TRUE, type Node } from '../bdd/node';
import { blockOf, segmentsOf, type Segment } from './blocks';
import { Relation, type LabelledRelation } from './relation';
import type { Space } from './space';
import type { Universe } from './universe';

/** The same tuples in `space`, whose universe must have every value of the relation's own. */
export function transfer(labelled: LabelledRelation, space: Space): LabelledRelation {
  const { relation, attributes } = labelled;
  if (relation.space === space) return labelled;
  const recode = recoding(relation.space.universe, space.universe);
  const moved =
    relation.hasRows || (relation.listable && !relation.hasRoot)
      ? Relation.fromRows(space, relation.rows.recode(recode))
      : Relation.fromRoot(space, relation.arity, transferRoot(relation, space, recode));
  return { relation: moved, attributes };
}

/** For each code in `from`, the code of that value in `to`. Both are sorted, so the order of tuples stays. */
function recoding(from: Universe, to: Universe): Int32Array {
  const recode = new Int32Array(from.size);
  let code = 0;
  from.values.forEach((value, old) => {
    while (code < to.size && to.values[code] !== value) code++;
    recode[old] = code;
  });
  if (code === to.size && from.size > 0)
    throw new Error('A relation cannot move to a universe that lacks its values.');
  return recode;
}

function transferRoot({ space: from, root, arity }: Relation, to: Space, recode: Int32Array): Node {
  /** The old codes that have new values just before them. A run of old codes is cut there. */
  const gaps = [...recode.keys()].filter((old) => old > 0 && recode[old] !== recode[old - 1] + 1);
  const done = Array.from({ length: arity }, () => new Map<Node, Node>());

  function move(node: Node, block: number): Node {
    if (node === FALSE || block === arity) return node === FALSE ? FALSE : TRUE;
    const known = done[block].get(node);
    if (known !== undefined) return known;
    const segments: Segment[] = [];
    let gap = 0;
    for (const { first, end, then } of segmentsOf(from, node, block)) {
      const moved = move(then, block + 1);
      for (let start = first; start < end;) {
        while (gap < gaps.length && gaps[gap] <= start) gap++;
        const stop = Math.min(end, gaps[gap] ?? end);
        segments.push({ first: recode[start], end: recode[stop - 1] + 1, then: moved });
        start = stop;
      }
    }
    const result = to.hold(blockOf(to, block, segments));
    done[block].set(node, result);
    return result;
  }

  const mark = to.store.mark();
  return to.store.release(mark, move(root, 0));
}
