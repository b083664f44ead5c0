import { Lexer, type MarkedToken, type Token } from 'marked';
import { Fragment, useMemo, type ReactNode } from 'react';
import { counted } from '../../text/words';
import { Code } from './Code';

interface ProseProps {
  readonly markdown: string;
  /** Blocks of RSF start closed. */
  readonly foldsData?: boolean;
  /** Adds something under each block of RML. It is given the nearest RSF above. */
  readonly example?: (program: string, data: string | undefined) => ReactNode;
}

/** Markdown as elements. Teachers' texts come here too, so HTML stays text, and links and images show only their words. */
export function Prose({ markdown, example, foldsData = false }: ProseProps) {
  const tokens = useMemo(() => new Lexer().lex(markdown), [markdown]);

  function render(token: MarkedToken): ReactNode {
    switch (token.type) {
      case 'heading':
        return token.depth === 1 ? null : <h3>{all(token.tokens)}</h3>;
      case 'paragraph':
        return <p>{all(token.tokens)}</p>;
      case 'strong':
        return <strong>{all(token.tokens)}</strong>;
      case 'em':
        return <em>{all(token.tokens)}</em>;
      case 'codespan':
        return <code>{token.text}</code>;
      case 'list': {
        const List = token.ordered ? 'ol' : 'ul';
        return (
          <List>
            {token.items.map((item, i) => (
              <li key={i}>{all(item.tokens)}</li>
            ))}
          </List>
        );
      }
      case 'table':
        return (
          <table>
            <thead>
              <tr>
                {token.header.map((cell, i) => (
                  <th key={i}>{all(cell.tokens)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {token.rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, i) => (
                    <td key={i}>{all(cell.tokens)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        );
      case 'code': {
        const lines = token.text.split('\n').length;
        if (foldsData && token.lang === 'rsf')
          return (
            <details className="code-block folded">
              <summary>The data: {counted(lines, 'line')}</summary>
              <pre>{token.text}</pre>
            </details>
          );
        const above = (tokens as MarkedToken[]).slice(0, tokens.indexOf(token));
        const data = above.findLast((other) => other.type === 'code' && other.lang === 'rsf');
        return (
          <div className="code-block" data-language={token.lang}>
            <pre>{token.lang === 'rml' ? <Code text={token.text} /> : token.text}</pre>
            {token.lang === 'rml' &&
              example?.(`${token.text}\n`, data && 'text' in data ? `${data.text}\n` : undefined)}
          </div>
        );
      }
      case 'space':
        return null;
      default:
        if (token.type !== 'image' && 'tokens' in token && token.tokens) return all(token.tokens);
        return token.type === 'escape' ? token.text : token.raw;
    }
  }

  const all = (inner: readonly Token[]): ReactNode =>
    inner.map((token, i) => <Fragment key={i}>{render(token as MarkedToken)}</Fragment>);
  return <div className="prose">{all(tokens)}</div>;
}
