import { as } from '../../relation/graph';
import { joinAll } from '../../relation/join/join';
import { Relation, type LabelledRelation } from '../../relation/relation';
import { RowBuffer } from '../../relation/rows';
import { setOf } from '../../relation/set';
import { sequence, type Space } from '../../relation/space';
import type { Code } from '../../relation/universe';
import { contentOf } from './draw';
import type { FilteredGraph } from './filtered-graph';

/**
 * The tuples of the chosen relation that its picture shows: those behind the drawn edges, or for a set, those in the
 * drawn nodes. A pair inside a closed group has no edge, so it is not among them.
 */
export function drawnTuples(graph: FilteredGraph): LabelledRelation {
  const { space } = graph;
  const { labelled } = graph.layers[0].entry;
  const { arity } = labelled.relation;
  const { nodes, edges } = contentOf(graph, graph.grouping());
  if (arity === 1) {
    const drawn = nodes.flatMap(({ members }) => members);
    return as(setOf(space, drawn), 0);
  }

  // A drawn node goes by the code of its first member.
  const codes = nodes.map(({ members }) => members[0]);
  const drawnIn = relationOf(
    space,
    nodes.flatMap(({ members }, i) => members.map((member) => [member, codes[i]])),
  );
  const links = relationOf(
    space,
    edges.map(({ source, target }) => [codes[source], codes[target]]),
  );
  const [source, target] = graph.layers[0].ends;
  const sourceNode = arity;
  const targetNode = arity + 1;
  return joinAll(
    space,
    [
      labelled,
      as(graph.edges, source, target),
      as(drawnIn, source, sourceNode),
      as(drawnIn, target, targetNode),
      as(links, sourceNode, targetNode),
    ],
    sequence(arity),
  );
}

function relationOf(space: Space, pairs: readonly Code[][]): Relation {
  const rows = new RowBuffer(2);
  for (const pair of pairs) rows.add(pair);
  return Relation.fromRows(space, rows.sort(space.bits));
}
