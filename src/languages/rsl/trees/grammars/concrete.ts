// What Python and Java share: from tree-sitter's concrete trees to syntax nodes.

import type { ConcreteNode, Sign } from '../../../../code/parser';
import type { Span } from '../../../../text/diagnostic';
import { OPTIONAL, type SyntaxNode } from '../grammar';

export type Part = (SyntaxNode | Sign) & { readonly withBrackets?: Span };
export type Concrete = ConcreteNode<Part>;

export function isSign(part: Part | undefined, ...signs: string[]): boolean {
  return part !== undefined && 'sign' in part && signs.includes(part.sign);
}

export function nodesAmong(parts: readonly Part[]): SyntaxNode[] {
  return parts.filter((part) => 'label' in part);
}

/** Its label has its signs, and the places of its children among them. */
export function shaped(name: string, parts: readonly Part[], flags: number): SyntaxNode {
  let label = name;
  for (const part of parts) {
    if ('sign' in part) label += ` ${part.sign}`;
    else if (!(part.flags & OPTIONAL)) label += ' _';
  }
  return listing(label, parts, flags);
}

/** Its label is the same for any number of children, so that `..xs` can stand among them. */
export function listing(label: string, parts: readonly Part[], flags: number): SyntaxNode {
  const first = parts.at(0);
  const last = parts.at(-1);
  const start = first ? (first.withBrackets ?? first).start : 0;
  const end = last ? (last.withBrackets ?? last).end : 0;
  return { label, start, end, flags, lexicalType: 'none', children: nodesAmong(parts) };
}

/** For `( node )`. The brackets belong to its parent's text, but not to its own. */
export function withoutBrackets(node: SyntaxNode, { start, end }: Concrete): Part {
  return { ...node, withBrackets: { start, end } };
}
