import { TokenCursor } from '../../../text/cursor';
import { shorten, type Reporter } from '../../../text/source';
import type { Name } from './ast';
import { habitAt } from './habits';
import { tokenize, type Token } from './lexer';

/** RSL's keywords may also be names, so a token is asked for by its text. */
export class TokenReader extends TokenCursor<Token> {
  protected readonly maxDepth = 200;

  constructor(reporter: Reporter) {
    const tokens = tokenize(reporter).filter(({ kind }) => kind !== 'comment');
    super(tokens, reporter);
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  name(wanted: string): Name {
    if (this.current.kind !== 'word') this.expected(wanted);
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  expected(wanted: string, hint?: string): never {
    const token = this.current;
    const found = this.isAtEnd ? 'the file ends' : `found ${shorten(token.text)}`;
    const message = `Expected ${wanted}, but ${found}.`;
    return this.fail(token, habitAt(token) ?? { code: 'syntax', message, hint });
  }

  protected tooDeep(): never {
    const message = `This is nested more than ${this.maxDepth} deep.`;
    return this.fail(this.current, { code: 'too-deep', message });
  }
}
