// RELINFO, GRAPH, NODESPERVAR and BDT: a relation's BDD as text.

import { innerNodes, nodesByLevel } from '../../../bdd/inspect';
import { FALSE, TRUE, type Node } from '../../../bdd/node';
import type { Relation } from '../../../relation/relation';
import { formatNumber } from '../numbers';
import type { Report } from '../syntax/ast';

export function writeReport(
  report: Report,
  relation: Relation,
  columns: readonly string[],
  write: (text: string) => void,
): void {
  const { root, space, arity } = relation;
  const { store, bits } = space;
  const label = (level: number): string => `${columns[Math.floor(level / bits)]}_${level % bits}`;

  switch (report) {
    case 'RELINFO': {
      const { freeNodes, capacity } = store;
      write(`Number of tuples in the relation: ${formatNumber(relation.count, false)}\n`);
      write(`Number of values (universe): ${space.size}\n`);
      write(`Number of BDD nodes: ${innerNodes(store, root).length}\n`);
      write(
        `Percentage of free nodes in BDD package: ${freeNodes} / ${capacity} = ${Math.floor((100 * freeNodes) / capacity)} %\n`,
      );
      write(`Attribute order: ${columns.join(' ')}\n`);
      return;
    }
    case 'NODESPERVAR':
      nodesByLevel(store, root, arity * bits).forEach((nodes, level) =>
        write(`${label(level)}(${level})\n${nodes.length}\n`),
      );
      return;
    case 'BDT': {
      const tree = (node: Node): void => {
        if (node <= TRUE) return write(node === TRUE ? 'T' : 'F');
        write('(');
        tree(store.low(node));
        write(` ${store.level(node)} `);
        tree(store.high(node));
        write(')');
      };
      tree(root);
      write('\n');
      return;
    }
    case 'GRAPH': {
      const levels = nodesByLevel(store, root, arity * bits);
      const inner = levels.flat();
      // Handles depend on what ran before, so the nodes get numbers of their own.
      const ids = new Map([FALSE, TRUE, ...inner].map((node, id) => [node, id]));
      write('digraph BDD {\n');
      levels.forEach((nodes, level) => {
        const text = label(level).replace(/["\\]/g, '\\$&');
        if (nodes.length > 0)
          write(`  { rank=same; ${nodes.map((node) => `${ids.get(node)} [label="${text}"];`).join(' ')} }\n`);
      });
      for (const leaf of root > TRUE ? [FALSE, TRUE] : [root])
        write(`  ${leaf} [label="${leaf}",shape=box];\n`);
      for (const node of inner) {
        write(`  ${ids.get(node)} -> ${ids.get(store.low(node))} [label="0",style=dotted];\n`);
        write(`  ${ids.get(node)} -> ${ids.get(store.high(node))} [label="1",style=solid];\n`);
      }
      write('}\n');
    }
  }
}
