// A state's graph as a figure.

import type { Figure, FigureEdge, FigureLine } from '../../../seam/figure';
import { counted, grouped } from '../../../text/words';
import type { Graph } from '../graphs/graph';
import type { StartGraph } from '../graphs/start-graph';
import type { Vocabulary } from '../graphs/vocabulary';
import { sortedNodes } from '../results/relations';
import { isValue, type Vertex } from '../values/vertex';

const MOST_NODES = 80;
/** Of a larger graph, so many are drawn, around no more than so many centres. */
const NODES_IN_PART = 40;
const MOST_CENTRES = 8;
const MOST_EDGES = 240;
const MOST_LINES = 8;

/** Of a large graph, it shows what is nearest to `centres`. */
export function graphFigure(
  title: string,
  graph: Graph,
  start: StartGraph,
  { labels, algebra }: Vocabulary,
  centres: readonly Vertex[] = [],
): Figure {
  const shown =
    graph.nodes.length <= MOST_NODES
      ? new Set(sortedNodes(graph))
      : around(graph, centres.length > 0 ? centres : sortedNodes(graph));
  const edges: FigureEdge[] = [];
  const nodes = [...shown].map((node) => {
    const id = start.nameOf(node);
    const types: string[] = [];
    const lines: FigureLine[] = [];
    for (const edge of graph
      .edgesFrom(node)
      .sort((a, b) => graph.label[a] - graph.label[b] || graph.target[a] - graph.target[b])) {
      const label = graph.label[edge];
      const text = labels.texts[label];
      const target = graph.target[edge];
      if (labels.kinds[label] === 'type') types.push(text);
      else if (isValue(target)) lines.push({ text: `${text} = ${algebra.literalOf(target)}` });
      else if (target === node && !labels.binary.has(label)) lines.push({ text });
      else if (shown.has(target)) edges.push({ from: id, to: start.nameOf(target), text });
    }
    const rest = lines.length > MOST_LINES ? [{ text: `${lines.length - MOST_LINES} more` }] : [];
    return {
      id,
      lines: [
        { text: types.length > 0 ? `${id}: ${types.join(', ')}` : id },
        ...lines.slice(0, MOST_LINES),
        ...rest,
      ],
    };
  });
  const isCut = shown.size < graph.nodes.length || edges.length > MOST_EDGES;
  const remark = isCut
    ? `A part: ${grouped(shown.size)} of ${counted(graph.nodes.length, 'node')}, with up to ${MOST_EDGES} edges.`
    : undefined;
  return { title, nodes, edges: edges.slice(0, MOST_EDGES), remark };
}

/** The first centres themselves, then their neighbours, until there are enough. */
function around(graph: Graph, centres: readonly Vertex[]): Set<Vertex> {
  const found = new Set(centres.filter((node) => graph.hasNode(node)).slice(0, MOST_CENTRES));
  for (const node of found)
    for (const edge of graph.edgesAt(node))
      for (const end of [graph.source[edge], graph.target[edge]])
        if (!isValue(end) && found.size < NODES_IN_PART) found.add(end);
  return found;
}
