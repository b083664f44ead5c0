import type { ReactNode } from 'react';
import { lex } from '../../languages/rml/syntax/lexer';
import { isKeyword, type Token } from '../../languages/rml/syntax/tokens';
import { Reporter, Source } from '../../text/source';

/** RML in the editor's colours. */
export function Code({ text }: { readonly text: string }) {
  const { tokens, comments } = lex(new Reporter(new Source('', text)));
  const spans = [
    ...tokens.map((token, i) => ({ ...token, colour: colourOf(token, tokens.at(i + 1)) })),
    ...comments.map((comment) => ({ ...comment, colour: 'comment' })),
  ].sort((a, b) => a.start - b.start);
  const parts = spans.flatMap(({ start, end, colour }, i): ReactNode[] => [
    text.slice(i > 0 ? spans[i - 1].end : 0, start),
    <span key={i} style={colour ? { color: `var(--${colour})` } : undefined}>
      {text.slice(start, end)}
    </span>,
  ]);
  return <code>{parts}</code>;
}

function colourOf({ kind }: Token, next: Token | undefined): string | undefined {
  if (kind === 'name') return next?.kind === '(' ? 'relation' : undefined;
  if (kind === 'string' || kind === 'number') return 'string';
  return isKeyword(kind) || !'()[]{},;_'.includes(kind) ? 'keyword' : undefined;
}
