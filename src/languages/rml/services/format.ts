import { hasErrors } from '../../../text/diagnostic';
import { FUNCTIONS } from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import { isComparison, type TokenKind } from '../syntax/tokens';

const INDENT = '  ';

type Kind = TokenKind | 'comment';

const ENDS_OPERAND = new Set<Kind>(['name', 'string', 'number', ')', '_', 'ENDL', 'ELAPSED']);
const CALLED = new Set<Kind>(['name', 'string', 'number', ')', 'EX', 'FA', 'TRUE', 'FALSE', ...FUNCTIONS]);
const NO_SPACE_BEFORE = new Set<Kind>([')', ']', ',', ';']);
const NO_SPACE_AFTER = new Set<Kind>(['(', '[', '!', '#', '$', '@']);

/**
 * One statement on each line, indented, with even spacing. Comments, single blank lines and line breaks inside a
 * statement stay. Undefined for a text with syntax errors, whose structure is only a guess.
 */
export function format({ source, tokens, comments, diagnostics }: Parsed): string | undefined {
  if (hasErrors(diagnostics)) return undefined;
  const newline = /\r\n/.exec(source.text)?.[0] ?? '\n';
  const pieces = [
    ...tokens.slice(0, -1),
    ...comments.map((span) => ({ ...span, kind: 'comment' as const })),
  ].sort((a, b) => a.start - b.start);
  let result = '';
  let blocks = 0;
  let brackets = 0;
  /** The last token, and whether it was an operator with no operand to its left. */
  let last: { kind: Kind; prefix: boolean } = { kind: ';', prefix: false };

  pieces.forEach((piece, i) => {
    const { kind } = piece;
    const text = source.slice(piece);
    const previous = pieces.at(i - 1);
    const breaks =
      i > 0 && previous ? source.text.slice(previous.end, piece.start).split(/\r\n?|\n/).length - 1 : 0;
    const betweenStatements = last.kind === ';' || last.kind === '{' || last.kind === '}';
    const afterComment = i > 0 && previous?.kind === 'comment';
    const clings = staysOnLine(last.kind, kind);
    if (kind === '}') blocks--;
    if (kind === ')') brackets--;

    const startsLine =
      afterComment || kind === 'comment' ? breaks > 0 : !clings && (betweenStatements || breaks > 0);
    if (i > 0 && startsLine) {
      const blank = breaks > 1 && betweenStatements && kind !== '}' && previous?.kind !== '{';
      const depth = blocks + (betweenStatements || kind === '{' ? 0 : 1 + brackets);
      // A # is a comment in the first column, and a count anywhere else.
      result +=
        newline.repeat(blank ? 2 : 1) +
        (kind === 'comment' && text.startsWith('#') ? '' : INDENT.repeat(depth));
    } else if (i > 0 && (afterComment || kind === 'comment' || needsSpace(last, kind))) {
      result += ' ';
    }
    result += kind === 'comment' ? text.trimEnd() : text;

    if (kind === '{') blocks++;
    if (kind === '(') brackets++;
    if (kind !== 'comment') last = { kind, prefix: !ENDS_OPERAND.has(last.kind) };
  });
  return result === '' ? '' : result + newline;
}

/** As in `} ELSE`, `};`, `IF … {` and `{ }`. */
function staysOnLine(last: Kind, kind: Kind): boolean {
  if (last === '}') return kind === 'ELSE' || kind === ';';
  if (kind === '{') return last !== ';' && last !== '{';
  return last === '{' && kind === '}';
}

function needsSpace(last: { kind: Kind; prefix: boolean }, kind: Kind): boolean {
  if (last.kind === '!' && kind === '=') return true;
  if (NO_SPACE_BEFORE.has(kind) || NO_SPACE_AFTER.has(last.kind) || (last.kind === '-' && last.prefix))
    return false;
  return (
    kind !== '(' ||
    !(CALLED.has(last.kind) || (last.prefix && last.kind !== 'comment' && isComparison(last.kind)))
  );
}
