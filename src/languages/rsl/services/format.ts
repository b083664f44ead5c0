// Keeps the author's line breaks and comments. It starts each part on a line of its own, and sets spaces and indentation.

import { Reporter, type Source } from '../../../text/source';
import { tokenize, type Token } from '../syntax/lexer';
import { parse } from '../syntax/parser';

const INDENT = '  ';

/** Undefined if the text has syntax errors. */
export function format(source: Source): string | undefined {
  const { transcripts, diagnostics } = parse(source);
  if (diagnostics.length > 0) return undefined;
  const tokens = tokenize(new Reporter(source)).slice(0, -1);
  const code = tokens.filter(({ kind }) => kind !== 'comment');
  const before = new Map(code.slice(1).map((token, i) => [token.start, code[i]]));

  /** The indentation of the tokens that must start a line, by their offsets. */
  const starts = new Map<number, number>();
  const headings = new Set<number>();
  for (const { start, end, declarations, bodyStart, rules } of transcripts) {
    headings.add(start);
    starts.set(start, 0).set(bodyStart, 0);
    for (const declaration of declarations) {
      const lead = before.get(declaration.start);
      if (lead?.kind === 'word') starts.set(lead.start, 0);
      else starts.set(declaration.start, 1);
    }
    for (const rule of rules) starts.set(rule.start, 1);
    starts.set(before.get(end - 1)?.start ?? end, 0);
  }
  const declarationStarts = new Set(
    transcripts.flatMap(({ declarations }) => declarations.map(({ start }) => start)),
  );
  const levelOf = ({ start, text }: Token): number =>
    starts.get(start) ?? (text === '->' || declarationStarts.has(start) ? 1 : 2);

  let text = '';
  let following: Token | undefined;
  const levels = tokens.map(() => 0);
  for (let i = tokens.length - 1; i >= 0; i--) {
    if (tokens[i].kind !== 'comment') following = tokens[i];
    // A comment is indented as what follows it, but one at the end of the rules stays among them.
    if (following) levels[i] = following !== tokens[i] && following.text === 'end' ? 1 : levelOf(following);
  }
  tokens.forEach((token, i) => {
    const previous = i > 0 ? tokens[i - 1] : undefined;
    const breaks = previous ? source.lineOf(token.start) - source.lineOf(previous.end) : 0;
    const isApart = breaks > 1 || (headings.has(token.start) && previous?.kind !== 'comment');
    if (previous && (breaks > 0 || starts.has(token.start)))
      text += `\n${isApart ? '\n' : ''}${INDENT.repeat(levels[i])}`;
    else if (previous) text += spaceBetween(previous, token);
    text += token.kind === 'comment' ? token.text.trimEnd() : token.text;
  });
  return text === '' ? '' : `${text}\n`;
}

function spaceBetween(left: Token, right: Token): string {
  if (right.kind === 'comment') return '  ';
  const isSign = ({ kind, text }: Token, signs: string): boolean => kind === 'symbol' && signs.includes(text);
  const isCall = isSign(right, '(') && left.kind === 'word' && !/^(and|or|not)$/.test(left.text);
  return isSign(left, '([') || isSign(right, ')],;:') || isCall ? '' : ' ';
}
