import type { Components, Digraph } from '../components';
import type { Rows } from '../rows';
import type { Space } from '../space';
import { MatrixBuilder } from './builder';
import type { Matrix } from './matrix';

/**
 * Makes one row for each component, from the finished rows of those that follow it. `sources` has the code of each
 * vertex, and `edges` has the codes of each edge.
 */
export function closeInMatrix(
  space: Space,
  edges: Rows,
  sources: Rows,
  graph: Digraph,
  { of, members }: Components,
): Matrix {
  const builder = new MatrixBuilder(space);
  const { matrix } = builder;
  for (let first = 0, end = 0; first < members.length; first = end) {
    const component = of[members[first]];
    for (; end < members.length && of[members[end]] === component; end++) {
      for (let edge = graph.starts[members[end]]; edge < graph.starts[members[end] + 1]; edge++) {
        const code = edges.cells[edge * 2 + 1];
        if (builder.has(code)) continue;
        builder.addCode(code);
        builder.add(matrix.rows[code]);
      }
    }
    const row = sources.cells[members[first]];
    builder.finish(row);
    for (let i = first + 1; i < end; i++) matrix.share(sources.cells[members[i]], matrix, row);
  }
  return matrix;
}
