// Lays nodes and edges out as statements, joining them into chains where that reads well.

import type { Role } from '../syntax/prefixes';

const LINE_WIDTH = 96;

export interface WrittenNode {
  readonly name: string;
  readonly type?: string | undefined;
  readonly role?: Role | 'shared' | undefined;
  readonly traits: string[];
}

export interface WrittenEdge {
  readonly from: string;
  readonly text: string;
  readonly to: string;
  readonly role?: Role | undefined;
}

/** What a drawing has that the readable form cannot say. It is then written label by label. */
export class Inexpressible extends Error {}

/** For going on from a node, a few of its edges are enough. Keeping all would copy a hub's list once for each. */
const MOST_EDGES_KEPT = 8;

const ROLE_ORDER = [undefined, 'not', 'del', 'new', 'cnew'];

/** The nodes are declared here. An edge may also lead to others. */
export function statementsOf(nodes: readonly WrittenNode[], edges: readonly WrittenEdge[]): string[] {
  const undeclared = new Map(nodes.map((node) => [node.name, node]));
  const lines = new Map<WrittenNode['role'], string[]>(
    ['shared' as const, ...ROLE_ORDER].map((role) => [role as WrittenNode['role'], []]),
  );
  const add = (role: WrittenNode['role'], text: string): void =>
    void lines.get(role)?.push(`${role ? `${role} ` : ''}${text};`);
  const declareAlone = (node: WrittenNode): void => {
    undeclared.delete(node.name);
    // Without a type, only a name that stands alone takes the statement's role.
    if (node.role && node.role !== 'shared' && !node.type && node.traits.length > 0) {
      add(node.role, node.name);
      lines.get(node.role)?.push(`${declarationOf(node)};`);
    } else add(node.role, declarationOf(node));
  };
  const mention = (name: string, role: Role | undefined): string => {
    const node = undeclared.get(name);
    if (!node) return name;
    const fits =
      node.role === role && (!role || node.type !== undefined) && declarationOf(node).length < LINE_WIDTH / 2;
    if (!fits) declareAlone(node);
    undeclared.delete(name);
    return fits ? declarationOf(node) : name;
  };

  for (const role of ROLE_ORDER) {
    const waiting = new Set(edges.filter((edge) => edge.role === role));
    const leaving = new Map<string, WrittenEdge[]>();
    for (const edge of [...waiting].reverse())
      leaving.set(edge.from, [...(leaving.get(edge.from) ?? []).slice(-MOST_EDGES_KEPT), edge]);
    for (const first of waiting) {
      let text = mention(first.from, first.role);
      for (let edge: WrittenEdge | undefined = first; edge;) {
        waiting.delete(edge);
        text += ` -${edge.text}-> ${mention(edge.to, first.role)}`;
        edge =
          text.length < LINE_WIDTH / 2
            ? leaving.get(edge.to)?.findLast((next) => waiting.has(next))
            : undefined;
      }
      add(first.role, text);
    }
  }
  for (const node of [...undeclared.values()]) declareAlone(node);
  return [...lines.values()].flat();
}

function declarationOf({ name, type, traits }: WrittenNode): string {
  return `${name}${type ? `: ${type}` : ''}${traits.length > 0 ? `[${traits.join(', ')}]` : ''}`;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line ? `  ${line}` : line));
}

export function block(head: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [`${head} {}`] : [`${head} {`, ...indented(lines), '}'];
}
