// What Python and Java share: from tree-sitter's concrete trees to syntax nodes.

import type { Span } from '../../../../text/diagnostic';
import { OPTIONAL, type Grammar, type SyntaxNode } from '../grammar';
import { TreeSitter, type Cursor } from './tree-sitter';

/** A keyword or a sign. */
export interface Sign {
  readonly sign: string;
  readonly start: number;
  readonly end: number;
}

export type Part = (SyntaxNode | Sign) & { readonly withBrackets?: Span };

/** A named node of tree-sitter's tree, whose children have been converted. */
export interface Concrete extends Span {
  readonly type: string;
  /** Its role in its parent, or nothing. */
  readonly field: string;
  readonly parts: readonly Part[];
  /** Of the whole file. */
  readonly text: string;
}

class Unreadable extends Error {
  constructor(
    readonly offset: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** `convert` gives what takes a node's place among the parts of its parent. The parser starts when it is first used. */
export function parserFor(
  grammarBytes: () => Uint8Array<ArrayBuffer>,
  name: string,
  convert: (node: Concrete) => Part,
): Grammar['parse'] {
  let parser: TreeSitter | undefined;

  function read(cursor: Cursor, text: string): Part | undefined {
    const type = cursor.type();
    const start = cursor.start();
    const end = cursor.end();
    if (type === 'ERROR')
      throw new Unreadable(start, `The parser cannot read ${extentOf(text.slice(start, end))}`);
    if (start === end && cursor.isMissing()) throw new Unreadable(start, `Missing ${type}`);
    if (type.endsWith('comment') || type === 'line_continuation') return undefined;
    if (!cursor.isNamed()) return { sign: type, start, end };
    const parts: Part[] = [];
    if (cursor.toFirstChild()) {
      do {
        const part = read(cursor, text);
        if (part) parts.push(part);
      } while (cursor.toNextSibling());
      cursor.toParent();
    }
    return convert({ type, field: cursor.field(), start, end, parts, text });
  }

  return (text) => {
    parser ??= new TreeSitter(grammarBytes(), name);
    try {
      return parser.read(text, (cursor) => read(cursor, text) as SyntaxNode);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return { offset: error.offset, reason: error.message };
    }
  };
}

/** The parser tells where it had to give up, which may be far from the fault. */
function extentOf(text: string): string {
  const lines = text.trimEnd().split('\n').length;
  return lines === 1 ? 'what starts here' : `something in the ${lines} lines from here`;
}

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
