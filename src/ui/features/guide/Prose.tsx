import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createElement, Fragment, useMemo, type ReactNode } from 'react';
import { isLanguage, languageOfFile, LANGUAGES, type LanguageId } from '../../../languages';
import { counted } from '../../../text/words';
import { fileOfBlock, holdsData } from '../../../workspace/blocks';
import type { DataFile } from '../../../workspace/workspace';
import { Code } from '../parts/Code';

export interface CodeExample {
  readonly language: LanguageId;
  readonly program: string;
  readonly data: DataFile;
}

interface ProseProps {
  readonly markdown: string;
  /** The level that the text's highest headings get in the page. */
  readonly headingLevel?: number;
  /** Blocks of data start closed. */
  readonly foldsData?: boolean;
  /** Adds something under each block in one of the languages. It is given the nearest data above. */
  readonly example?: (example: CodeExample) => ReactNode;
}

/** Markdown as elements. Teachers' texts come here too, so HTML stays text, and nothing is loaded from elsewhere. */
export function Prose({ markdown, example, headingLevel = 4, foldsData = false }: ProseProps) {
  const tokens = useMemo(() => new Lexer().lex(markdown) as MarkedToken[], [markdown]);
  const highest = Math.min(...tokens.map((token) => (token.type === 'heading' ? token.depth : 6)));

  function render(token: MarkedToken): ReactNode {
    switch (token.type) {
      case 'heading': {
        const below = Math.max(0, token.depth - highest);
        const className = below === 0 ? 'heading' : 'subheading';
        return createElement(`h${Math.min(6, headingLevel + below)}`, { className }, all(token.tokens));
      }
      case 'paragraph':
        return <p>{all(token.tokens)}</p>;
      case 'strong':
      case 'em':
      case 'del':
      case 'blockquote':
        return createElement(token.type, null, all(token.tokens));
      case 'br':
      case 'hr':
        return createElement(token.type);
      case 'codespan':
        return <code>{token.text}</code>;
      case 'code':
        return renderCode(token);
      case 'link':
        return token.autolink ? (
          <Link address={token.href}>{token.text}</Link>
        ) : (
          <Link address={decodeEntities(token.href)}>{all(token.tokens)}</Link>
        );
      case 'image':
        return <Link address={decodeEntities(token.href)}>{decodeEntities(token.text) || 'Image'}</Link>;
      case 'list':
        return renderList(token);
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'table':
        return renderTable(token);
      case 'text':
        return token.tokens ? all(token.tokens) : decodeEntities(token.raw);
      case 'escape':
        return token.text;
      case 'space':
      case 'def':
        return null;
      default:
        return token.raw;
    }
  }

  function all(inner: readonly Token[]): ReactNode {
    return inner.map((token, i) => <Fragment key={i}>{render(token as MarkedToken)}</Fragment>);
  }

  function renderList({ ordered, start, items }: Tokens.List): ReactNode {
    const entries = items.map((item, i) => <li key={i}>{all(item.tokens)}</li>);
    return ordered ? <ol start={Number(start)}>{entries}</ol> : <ul>{entries}</ul>;
  }

  function renderTable({ header, rows }: Tokens.Table): ReactNode {
    const renderRow = (Cell: 'th' | 'td', cells: readonly Tokens.TableCell[], key = 0): ReactNode => (
      <tr key={key}>
        {cells.map(({ tokens, align }, i) => (
          <Cell key={i} style={align ? { textAlign: align } : undefined}>
            {all(tokens)}
          </Cell>
        ))}
      </tr>
    );
    return (
      <table>
        <thead>{renderRow('th', header)}</thead>
        <tbody>{rows.map((cells, i) => renderRow('td', cells, i))}</tbody>
      </table>
    );
  }

  function renderCode(token: Tokens.Code): ReactNode {
    const { lang, text } = token;
    if (foldsData && holdsData(lang) && lang !== 'js')
      return (
        <details className="code-block folded">
          <summary>The data: {counted(text.split('\n').length, 'line')}</summary>
          <pre>{text}</pre>
        </details>
      );
    const language = isLanguage(lang) ? lang : languageOfFile(`.${lang}`);
    const readsCode = language && LANGUAGES[language].readsCode;
    const above = tokens.slice(0, tokens.indexOf(token));
    const data = above.findLast(
      (other): other is Tokens.Code =>
        other.type === 'code' && holdsData(other.lang) && (other.lang !== 'js' || readsCode === true),
    );
    return (
      <div className="code-block" data-language={lang}>
        <pre>{language ? <Code text={text} language={LANGUAGES[language]} /> : text}</pre>
        {language &&
          example?.({
            language,
            program: `${text}\n`,
            data: fileOfBlock(data?.lang, data ? `${data.text}\n` : ''),
          })}
      </div>
    );
  }

  return <div className="prose">{all(tokens)}</div>;
}

/** Only an address on the web or for mail can be followed. Any other is shown as text. */
function Link({ address, children }: { readonly address: string; readonly children: ReactNode }) {
  if (/^(https?:\/\/|mailto:)/i.test(address))
    return (
      <a href={address} title={address} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  return (
    <>
      {children}
      {address !== '' && address !== children && ` (${address})`}
    </>
  );
}

/** The browser knows all the names. It is given one entity at a time, and so no markup. */
function decodeEntities(text: string): string {
  return text.replace(/&(#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi, (entity) => {
    const parsed = new DOMParser().parseFromString(`<p>${entity}`, 'text/html');
    return parsed.body.textContent;
  });
}
