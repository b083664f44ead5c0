import { ABANDON } from '../../../text/cursor';
import type { Diagnostic, Span } from '../../../text/diagnostic';
import { deeper, runDeep, type Deep } from '../../../text/recursion';
import { replaceWith, Reporter, type Source } from '../../../text/source';
import { closest, grouped } from '../../../text/words';
import type { Block, Expression, Name, PrintItem, Statement } from './ast';
import { ExpressionParser, nameOf, relationOf } from './expressions';
import { refuseForeignQuery } from './foreign';
import { lex } from './lexer';
import { describe, TokenReader } from './reader';
import { isKeyword, type Token, type TokenKind } from './tokens';

const STATEMENT_KEYWORDS = ['PRINT', 'IF', 'WHILE', 'FOR', 'PROCEDURE', 'EXEC', 'EXIT'] as const;
type StatementKeyword = (typeof STATEMENT_KEYWORDS)[number];
type BlockKeyword = Exclude<StatementKeyword, 'PRINT' | 'EXEC' | 'EXIT'>;

/** Blocks inside one another. No stage recurses on them, since a long `ELSE { IF` chain is a deep nest. */
const MAX_BLOCK_DEPTH = 10_000;

export interface Parsed {
  readonly source: Source;
  /** Statements with errors are here as far as they could be read. */
  readonly statements: readonly Statement[];
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
}

export function parse(source: Source): Parsed {
  const reporter = new Reporter(source);
  const { tokens, comments } = lex(reporter);
  const statements = new StatementParser(new TokenReader(tokens, reporter)).program();
  return { source, statements, tokens, comments, diagnostics: reporter.diagnostics };
}

class StatementParser {
  private readonly expressions: ExpressionParser;
  private blockDepth = 0;

  constructor(private readonly reader: TokenReader) {
    this.expressions = new ExpressionParser(reader);
  }

  program(): Statement[] {
    const { reader } = this;
    const statements: Statement[] = [];
    runDeep(this.sequence(statements));
    while (!reader.isAtEnd) {
      reader.complain(reader.current, { code: 'stray-brace', message: 'This } closes nothing.' });
      reader.next();
      runDeep(this.sequence(statements));
    }
    return statements;
  }

  /** Reads statements up to a closing brace or the end. */
  private *sequence(statements: Statement[]): Deep<void> {
    const { reader } = this;
    while (!reader.sees('}') && !reader.isAtEnd) {
      if (reader.accept(';')) continue;
      const { at, depth } = reader;
      try {
        const statement = this.statement();
        statements.push('kind' in statement ? statement : yield* statement);
      } catch (error) {
        if (error !== ABANDON) throw error;
        reader.depth = depth;
        if (reader.at === at && !reader.sees('{')) reader.next();
        else if (reader.at === at) this.skipBlock();
        this.skip();
      }
    }
  }

  /** Skips to the end of the statement, or to a token that surely starts another. */
  private skip(): void {
    const { reader } = this;
    for (; !ENDS_SKIPPING.has(reader.current.kind); reader.next()) {
      const startsAssignment = reader.sees('name') && reader.onNewLine && this.assignmentSign().kind === ':=';
      if (startsAssignment) return;
    }
  }

  private skipBlock(): void {
    for (let depth = 0; !this.reader.isAtEnd;) {
      const { kind } = this.reader.next();
      if (kind === '{') depth++;
      else if (kind === '}' && --depth === 0) return;
    }
  }

  /** The token that would be `:=` if an assignment began at this name. */
  private assignmentSign(): Token {
    const next = this.reader.peek(1);
    return next.kind === '(' ? this.reader.afterBrackets(1) : next;
  }

  /** A statement with blocks is yet to be read. The others, of which there may be millions, need no generator. */
  private statement(): Statement | Deep<Statement> {
    const { reader } = this;
    const token = reader.current;
    refuseForeignQuery(reader);
    if (token.kind === '{') return this.block();
    if (isStatementKeyword(token.kind)) return this.keywordStatement(token.kind, reader.next());
    if (token.kind === 'name' || token.kind === 'TRUE' || token.kind === 'FALSE')
      return this.namedStatement();
    if (token.kind === 'ELSE') {
      const hint = 'ELSE must follow the } of an IF directly, with no semicolon between them.';
      reader.fail(token, { code: 'stray-else', message: 'This ELSE belongs to no IF.', hint });
    }
    const named = isKeyword(token.kind) && this.assignmentSign().kind === ':=';
    return reader.expected(
      'a statement',
      named
        ? `${token.text} is reserved. Choose another name, or write '${token.text}'.`
        : 'To see the value of an expression, write PRINT before it.',
    );
  }

  private namedStatement(): Statement | Deep<Statement> {
    const { reader } = this;
    const token = reader.current;
    const next = reader.peek(1).kind;
    const keyword = this.mistypedKeyword(token);
    if (keyword) return this.keywordStatement(keyword, reader.next());
    reader.next();
    if (next === '(') {
      const target = this.expressions.atom(relationOf(token));
      const value = this.acceptAssignmentSign() ? this.value() : undefined;
      if (!value && !this.atStatementEnd()) {
        reader.expected(':= or ;', 'To see the value of an expression, write PRINT before it.');
      }
      return { kind: 'assign', target, value, start: token.start, end: this.finish(value) };
    }
    const name = nameOf(token);
    if (this.acceptAssignmentSign()) {
      const value = this.value();
      return { kind: 'set', name, value, start: token.start, end: this.finish(value) };
    }
    if (!this.atStatementEnd()) reader.expected(`:=, ( or ; after ${token.text}`);
    return { kind: 'invoke', name, start: token.start, end: this.finish() };
  }

  /** Reports a name that stands where only a keyword makes sense, and returns that keyword. */
  private mistypedKeyword(token: Token): StatementKeyword | undefined {
    const upper = token.text.toUpperCase();
    const bracket = this.reader.peek(1).kind === '(';
    if (token.kind !== 'name' || (bracket && !isStatementKeyword(upper))) return undefined;
    const sign = this.assignmentSign().kind;
    if (sign === ':=' || sign === ';' || (sign === '=' && !bracket)) return undefined;
    const keyword = (isStatementKeyword(upper) ? upper : closest(upper, STATEMENT_KEYWORDS)) as
      StatementKeyword | undefined;
    if (keyword) this.reader.reportCase(token, keyword);
    return keyword;
  }

  private acceptAssignmentSign(): boolean {
    const { reader } = this;
    if (!reader.sees('=')) return reader.accept(':=');
    const token = reader.next();
    reader.reporter.error(token, {
      code: 'equals-for-assignment',
      message: 'An assignment is written with :=, while = compares.',
      fixes: replaceWith(token, ':='),
    });
    return true;
  }

  private keywordStatement(keyword: StatementKeyword, { start }: Token): Statement | Deep<Statement> {
    if (keyword === 'PRINT') return this.print(start);
    if (keyword !== 'EXEC' && keyword !== 'EXIT') return this.blockStatement(keyword, start);
    const value = this.value();
    return { kind: keyword, value, start, end: this.finish(value) };
  }

  private *blockStatement(keyword: BlockKeyword, start: number): Deep<Statement> {
    const { reader } = this;
    switch (keyword) {
      case 'IF':
        return yield* this.conditional(start);
      case 'WHILE': {
        const condition = this.value();
        const body = yield* this.body('WHILE');
        return { kind: keyword, condition, body, start, end: body.end };
      }
      case 'FOR': {
        const hint = 'For example: FOR s IN R(x) { PRINT s; }';
        const variable = this.name('a variable after FOR', hint);
        if (!reader.acceptKeyword('IN')) reader.expected('IN', hint);
        const values = this.value();
        const body = yield* this.body('FOR');
        return { kind: keyword, variable, values, body, start, end: body.end };
      }
      case 'PROCEDURE': {
        const name = this.name('a name after PROCEDURE');
        if (reader.sees('(')) {
          const hint = 'All variables are global: assign them before the call.';
          reader.complain(reader.current, {
            code: 'parameters',
            message: 'A procedure has no parameters.',
            hint,
          });
          this.skip();
        }
        const body = yield* this.body('PROCEDURE');
        return { kind: keyword, name, body, start, end: body.end };
      }
    }
  }

  private name(wanted: string, hint?: string): Name {
    this.reader.expect('name', wanted, hint);
    return nameOf(this.reader.previous);
  }

  private *conditional(start: number): Deep<Statement> {
    const { reader } = this;
    const condition = this.value();
    const then = yield* this.body('IF');
    const hasElse =
      reader.sees('ELSE') ||
      (reader.isName('ELSE') && this.assignmentSign().kind !== ':=' && this.assignmentSign().kind !== ';');
    const otherwise = hasElse && reader.acceptKeyword('ELSE') ? yield* this.body('ELSE') : undefined;
    return { kind: 'IF', condition, then, otherwise, start, end: (otherwise ?? then).end };
  }

  private print(start: number): Statement {
    const { reader } = this;
    const items: PrintItem[] = [];
    do {
      const open = reader.current;
      const prefix = reader.accept('[') ? this.expressions.parse() : undefined;
      if (prefix) reader.close(open, ']');
      const value = this.value(true);
      items.push({ prefix, value, start: open.start, end: value.end });
    } while (reader.accept(',') || this.missingComma());
    const mistyped = !reader.onNewLine && reader.isName('TO');
    let to: Expression | 'STDERR' | undefined;
    if ((mistyped || reader.sees('TO')) && reader.acceptKeyword('TO'))
      to = reader.accept('STDERR') ? 'STDERR' : this.value();
    const last = typeof to === 'object' ? to : items[items.length - 1].value;
    return { kind: 'PRINT', items, to, start, end: this.finish(last) };
  }

  private missingComma(): boolean {
    const { reader } = this;
    const { kind } = reader.current;
    if (!STARTS_PRINT_ITEM.has(kind) || (kind === 'name' && (this.atStatementEnd() || reader.isName('TO'))))
      return false;
    reader.complain(reader.current, {
      code: 'missing-comma',
      message: `A comma is missing before ${describe(reader.current)}.`,
      hint: 'The items of a PRINT are separated by commas.',
      fixes: replaceWith(reader.gap, ',', 'Add ,'),
    });
    return true;
  }

  /** An expression, or a stand-in for a broken one, so that the statement around it is still checked. */
  private value(isListed = false): Expression {
    const { reader } = this;
    const { start } = reader.current;
    return reader.recovering(
      () => (isListed ? this.expressions.parse() : this.expressions.parseAlone()),
      () => {
        this.skip();
        reader.excuse();
        return { kind: 'invalid', start, end: Math.max(start, reader.previous.end) };
      },
    );
  }

  private *block(): Deep<Block> {
    const { reader } = this;
    if (this.blockDepth === MAX_BLOCK_DEPTH) {
      reader.fail(reader.current, {
        code: 'too-deep',
        message: `This block is nested more than ${grouped(MAX_BLOCK_DEPTH)} levels deep.`,
        hint: 'Move inner blocks into procedures.',
      });
    }
    const open = reader.next();
    const body: Statement[] = [];
    this.blockDepth++;
    yield* deeper(this.sequence(body));
    this.blockDepth--;
    if (!reader.accept('}')) {
      reader.complain(open, {
        code: 'unclosed-bracket',
        message: 'This { is never closed.',
        hint: 'Add } at the end of the block.',
      });
    }
    return { kind: 'block', body, start: open.start, end: reader.previous.end };
  }

  /** The block of a control statement. One statement without braces is reported and taken for it. */
  private *body(owner: string): Deep<Block> {
    const { reader } = this;
    if (reader.sees('{')) return yield* this.block();
    const token = reader.current;
    const bare =
      isStatementKeyword(token.kind) || (token.kind === 'name' && this.assignmentSign().kind === ':=');
    if (!bare) return reader.expected(`{ to open the block of ${owner}`);
    reader.descend();
    const begun = this.statement();
    const statement = 'kind' in begun ? begun : yield* deeper(begun);
    reader.depth--;
    const edits = [
      { start: statement.start, end: statement.start, text: '{ ' },
      { start: statement.end, end: statement.end, text: ' }' },
    ];
    reader.reporter.error(token, {
      code: 'missing-braces',
      message: `What follows ${owner} needs braces, even if it is one statement.`,
      hint: token.kind === 'IF' ? 'Write ELSE { IF … }.' : undefined,
      fixes: [{ title: 'Add braces', edits }],
    });
    return { kind: 'block', body: [statement], start: statement.start, end: statement.end };
  }

  private atStatementEnd(): boolean {
    const { reader } = this;
    if (ENDS_SKIPPING.has(reader.current.kind) || reader.sees('.')) return true;
    return reader.sees('name') && (reader.onNewLine || this.assignmentSign().kind === ':=');
  }

  /** Takes the semicolon, and returns where the statement ends. */
  private finish(last?: Expression): number {
    const { reader } = this;
    if (reader.accept(';') || last?.kind === 'invalid') return reader.previous.end;
    if (this.atStatementEnd()) {
      const span = reader.sees('.') ? reader.next() : reader.gap;
      const message = 'A ; is missing at the end of this statement.';
      reader.complain(span, { code: 'missing-semicolon', message, fixes: replaceWith(span, ';', 'Add ;') });
    } else {
      const message = reader.sees(')')
        ? 'This ) closes nothing.'
        : `Expected an operator or ;, but found ${describe(reader.current)}.`;
      reader.complain(reader.current, { code: 'expected', message });
      this.skip();
    }
    return reader.previous.end;
  }
}

const ENDS_SKIPPING = new Set<TokenKind>([';', '{', '}', 'end', ...STATEMENT_KEYWORDS]);
const STARTS_PRINT_ITEM = new Set<TokenKind>(['name', 'string', 'number', 'ENDL', '#', '[']);

function isStatementKeyword(word: string): word is StatementKeyword {
  return (STATEMENT_KEYWORDS as readonly string[]).includes(word);
}
