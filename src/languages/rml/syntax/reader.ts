import { TokenCursor } from '../../../text/cursor';
import type { Span } from '../../../text/diagnostic';
import { replaceWith, shorten, type Problem } from '../../../text/source';
import { isKeyword, type Keyword, type Token, type TokenKind } from './tokens';

/** The parser's place in the tokens, and its ways of complaining. */
export class TokenReader extends TokenCursor<Token, TokenKind> {
  /** Of brackets and operators. Every later stage recurses this deep. */
  protected readonly maxDepth = 500;
  /** The token at which the last error was reported: one slip should give one message. */
  private blamed = -1;

  sees(kind: TokenKind): boolean {
    return this.tokens[this.at].kind === kind;
  }

  /** Also takes the keyword in the wrong case, and reports that. */
  acceptKeyword(keyword: Keyword): boolean {
    if (!this.isName(keyword)) return this.accept(keyword);
    this.reportCase(this.next(), keyword);
    return true;
  }

  /** Whether a name stands here that is `word` in any case. */
  isName(word: string): boolean {
    const { kind, text, start, end } = this.current;
    return kind === 'name' && end - start === word.length && text.toUpperCase() === word;
  }

  reportCase(token: Token, keyword: Keyword): void {
    this.reporter.error(token, {
      code: 'keyword-case',
      message: `${token.text} is not a keyword: did you mean ${keyword}?`,
      hint: token.text.toUpperCase() === keyword ? 'Keywords are written in capitals.' : undefined,
      fixes: replaceWith(token, keyword),
    });
  }

  /** Takes the bracket that closes `open`. A missing one is reported, and supplied if the statement ends here. */
  close(open: Token, kind: ')' | ']'): void {
    if (this.accept(kind)) return;
    if (!this.sees(';') && !this.sees('{') && !this.sees(':=') && !this.isAtEnd) {
      const { line, column } = this.reporter.source.range(open);
      this.expected(kind, `The ${open.text} at line ${line}, column ${column} is still open.`);
    }
    this.complain(open, {
      code: 'unclosed-bracket',
      message: `This ${open.text} is never closed.`,
      hint: `Add ${kind} before ${describe(this.current)}.`,
      fixes: replaceWith(this.gap, kind, `Add ${kind}`),
    });
  }

  /** The token after the bracket that closes the one `ahead` of here, within this statement. */
  afterBrackets(ahead: number): Token {
    for (let depth = 0; ;) {
      const { kind } = this.peek(ahead++);
      if (kind === ';' || kind === '{' || kind === 'end') return this.peek(ahead - 1);
      if (kind === '(') depth++;
      else if (kind === ')' && --depth === 0) return this.peek(ahead);
    }
  }

  expected(wanted: string, hint?: string): never {
    const token = this.current;
    const message = `Expected ${wanted}, but found ${describe(token)}.`;
    return this.fail(token.kind === 'end' ? this.gap : token, { code: 'expected', message, hint });
  }

  override complain(span: Span, problem: Problem): void {
    if (this.at !== this.blamed && !this.sees('invalid')) this.reporter.error(span, problem);
    this.excuse();
  }

  /** Silences complaints about the current token. */
  excuse(): void {
    this.blamed = this.at;
  }

  protected tooDeep(): never {
    return this.fail(this.current, {
      code: 'too-deep',
      message: `This is nested more than ${this.maxDepth} levels deep.`,
      hint: 'Assign inner parts to variables of their own.',
    });
  }
}

export function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the program';
  if (kind === 'string') return `the string "${shorten(text.replace(/\s+/g, ' '), 24)}"`;
  if (kind === 'name' || kind === 'number') return `the ${kind} ${shorten(text)}`;
  return isKeyword(kind) ? `the keyword ${kind}` : `"${text}"`;
}
