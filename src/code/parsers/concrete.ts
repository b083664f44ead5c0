// Reads tree-sitter's tree from the leaves up, as far as its first fault.

import { isEngineLimit } from '../../text/recursion';
import { TOO_DEEP, type ConcreteNode, type ConcreteParser, type Sign } from '../parser';
import { TreeSitter, type Cursor } from './tree-sitter';

class Unreadable extends Error {
  constructor(
    readonly offset: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** The parser starts when it is first used. */
export function parserFor(grammarBytes: () => Uint8Array<ArrayBuffer>, name: string): ConcreteParser {
  let parser: TreeSitter | undefined;
  return <Part>(text: string, convert: (node: ConcreteNode<Part>) => Part) => {
    parser ??= new TreeSitter(grammarBytes(), name);
    try {
      return parser.read(text, (cursor) => read(cursor, text, convert) as Part);
    } catch (error) {
      if (isEngineLimit(error)) return TOO_DEEP;
      if (!(error instanceof Unreadable)) throw error;
      return { offset: error.offset, reason: error.message };
    }
  };
}

function read<Part>(
  cursor: Cursor,
  text: string,
  convert: (node: ConcreteNode<Part>) => Part,
): Part | Sign | undefined {
  const type = cursor.type();
  const start = cursor.start();
  const end = cursor.end();
  if (type === 'ERROR')
    throw new Unreadable(start, `The parser cannot read ${extentOf(text.slice(start, end))}`);
  if (start === end && cursor.isMissing()) throw new Unreadable(start, `Missing ${type}`);
  if (type.endsWith('comment') || type === 'line_continuation') return undefined;
  if (!cursor.isNamed()) return { sign: type, start, end };
  const parts: (Part | Sign)[] = [];
  if (cursor.toFirstChild()) {
    do {
      const part = read(cursor, text, convert);
      if (part !== undefined) parts.push(part);
    } while (cursor.toNextSibling());
    cursor.toParent();
  }
  return convert({ type, field: cursor.field(), start, end, parts, text });
}

/** The parser tells where it had to give up, which may be far from the fault. */
function extentOf(text: string): string {
  const lines = text.trimEnd().split('\n').length;
  return lines === 1 ? 'what starts here' : `something in the ${lines} lines from here`;
}
