import { dotEdge, dotNode } from '../../formats/dot-writer';
import type { Picture } from '../../views/graph/picture';

export function toDot({ nodes, edges }: Picture): string {
  const statements = [
    ...nodes.map(({ name }) => dotNode(name)),
    ...edges.map(({ source, target, label, count }) =>
      dotEdge(nodes[source].name, nodes[target].name, label ?? count?.toString()),
    ),
  ];
  return `digraph {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
}
