// A picture for Graphviz, which lays it out anew and draws it on white.

import { dotEdge, dotLabel, dotName, dotNode } from '../../../formats/dot-writer';
import type { Picture, PictureEdge, PictureNode } from '../../../views/graph/picture';
import { paletteFor } from '../../foundations/palette';
import { edgeLook, layerStroke } from './looks';
import { nodeLabel } from './node-label';

const COLOURS = paletteFor(false);

export function toDot(picture: Picture): string {
  const edges = picture.edges.map((edge) => edgeStatement(edge, picture.nodes));
  return `${block('digraph', [...boxContent(picture, undefined), ...edges]).join('\n')}\n`;
}

/** The lines for all that lies in an open group, or in none. Each open group is a cluster. */
function boxContent(picture: Picture, box: number | undefined): string[] {
  const clusters = picture.boxes.flatMap((inner, i) =>
    inner.box === box
      ? block(`subgraph ${dotName(`cluster_${inner.name}`)}`, [
          `graph ${dotLabel(inner.label)};`,
          ...boxContent(picture, i),
        ])
      : [],
  );
  return [...clusters, ...picture.nodes.filter((node) => node.box === box).map(nodeStatement)];
}

function nodeStatement(node: PictureNode): string {
  const look = node.marks.length > 0 ? ` [color="${layerStroke(node.marks[0], COLOURS).colour}"]` : '';
  return `${dotNode(node.name, nodeLabel(node))}${look};`;
}

function edgeStatement(edge: PictureEdge, nodes: readonly PictureNode[]): string {
  const { source, target, label, count } = edge;
  const { colour, dashes } = edgeLook(edge, COLOURS);
  const look = dashes.length > 0 ? ` [color="${colour}", style=dashed]` : '';
  return `${dotEdge(nodes[source].name, nodes[target].name, label ?? count?.toString())}${look};`;
}

function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
}
