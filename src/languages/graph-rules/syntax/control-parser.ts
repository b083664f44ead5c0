// The control language, in today's spelling and in that of Keijsers' thesis.

import type {
  Argument,
  CallSyntax,
  Name,
  ParameterSyntax,
  ProcedureSyntax,
  ProgramSyntax,
  Statement,
} from './control-tree';
import { GrammarCursor, SyntaxFault } from './cursor';
import { HYPHENATED, readExpression, type Expression } from './expressions';
import type { VariableType } from './sorts';

export const CONTROL_KEYWORDS: readonly string[] = (
  'alap any choice do else function halt if import or other out package priority recipe try until while ' +
  'true false node bool boolean int real string'
).split(' ');

const TYPES: ReadonlyMap<string, VariableType> = new Map([
  ['node', 'node'],
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['int', 'int'],
  ['real', 'real'],
  ['string', 'string'],
]);

/** The words that are keywords only where a statement starts, and so may name a rule. */
const NAMEABLE = ['boolean', 'priority'];
const TRUTH_OPERATORS = ['eq', 'neq', 'lt', 'le', 'gt', 'ge', 'and', 'or', 'not'];
const GROUP = /((?:[\p{L}_$][\p{L}\p{M}\p{N}_$-]*\.)*)(\*\.)?(any|other)(?![\p{L}\p{M}\p{N}_$-])/uy;

/** Reads `text` from `start` to its end. Throws a SyntaxFault. */
export function parseControl(text: string, start = 0): ProgramSyntax {
  // The thesis has a `do` after a loop's condition, which today starts a loop of its own.
  const faults: SyntaxFault[] = [];
  for (const skipsDo of [false, true]) {
    try {
      return new ControlParser(new GrammarCursor(text, start), skipsDo).program();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      faults.push(error);
    }
  }
  throw faults[0].span.start > faults[1].span.start ? faults[0] : faults[1];
}

class ControlParser {
  /** Those declared so far. They tell a name with a hyphen from a difference, and a test from a call. */
  private readonly variables = new Map<string, VariableType>();

  constructor(
    private readonly cursor: GrammarCursor,
    private readonly skipsDo: boolean,
  ) {}

  program(): ProgramSyntax {
    const { cursor } = this;
    const ended = (name: Name): Name => {
      cursor.semicolon();
      return name;
    };
    const home = cursor.accept('package') ? ended(this.qualifiedName()) : undefined;
    const imports: Name[] = [];
    while (cursor.accept('import')) imports.push(ended(this.qualifiedName()));
    const procedures: ProcedureSyntax[] = [];
    const statements: Statement[] = [];
    while (!cursor.isAtEnd) {
      if (cursor.accept('function')) procedures.push(this.procedure('function'));
      else if (cursor.accept('recipe')) procedures.push(this.procedure('recipe'));
      else if (!cursor.accept(';')) statements.push(this.statement());
    }
    return { package: home, imports, procedures, statements };
  }

  private procedure(kind: ProcedureSyntax['kind']): ProcedureSyntax {
    const { cursor } = this;
    const name = this.name(`the name of the ${kind}`);
    cursor.expect('(');
    const parameters = cursor.listUpTo(')', () => this.parameter());
    const priority =
      kind === 'recipe' && cursor.accept('priority')
        ? Number(cursor.match(/\d{1,9}\b/y) ?? cursor.expected('a number'))
        : 0;
    if (!cursor.sees('{')) cursor.expected('"{"');
    return { kind, name, parameters, priority, body: this.statement() };
  }

  private parameter(): ParameterSyntax {
    const isOut = this.cursor.accept('out');
    const type = this.type() ?? this.cursor.expected('a type: node, bool, int, real or string');
    return { name: this.declared(type), type, isOut };
  }

  private statement(): Statement {
    return this.cursor.nested(() => {
      const start = this.cursor.at;
      return this.compound(start) ?? this.simple(start);
    });
  }

  private compound(start: number): Statement | undefined {
    const { cursor } = this;
    const spanned = <Fields>(fields: Fields) => ({ ...fields, span: cursor.spanFrom(start) });
    const otherwise = (): Statement | undefined => (cursor.accept('else') ? this.statement() : undefined);
    const loopKind = (): 'while' | 'until' | undefined =>
      (['while', 'until'] as const).find((word) => cursor.accept(word));
    if (cursor.accept('{')) return this.blockUntil('}', start);
    if (cursor.accept('<')) return spanned({ kind: 'atomic', body: this.blockUntil('>', start) } as const);
    if (cursor.accept('alap')) return spanned({ kind: 'alap', body: this.statement() } as const);
    if (cursor.accept('halt')) return spanned({ kind: 'halt' } as const);
    if (cursor.accept('choice'))
      return spanned({ kind: 'choice', parts: cursor.separated('or', () => this.statement()) } as const);
    if (cursor.accept('try'))
      return spanned({ kind: 'try', body: this.statement(), otherwise: otherwise() } as const);
    if (cursor.accept('if'))
      return spanned({
        kind: 'if',
        condition: this.condition(),
        body: this.statement(),
        otherwise: otherwise(),
      } as const);
    if (cursor.accept('do')) {
      const body = this.statement();
      const kind = loopKind() ?? cursor.expected('"while" or "until"');
      return spanned({ kind, body, condition: this.condition(), isBodyFirst: true });
    }
    const kind = loopKind();
    if (!kind) return undefined;
    const condition = this.condition();
    if (this.skipsDo) cursor.accept('do');
    return spanned({ kind, condition, body: this.statement(), isBodyFirst: false });
  }

  private blockUntil(closer: string, start: number): Statement {
    const { cursor } = this;
    const parts: Statement[] = [];
    while (!cursor.accept(closer)) {
      if (cursor.isAtEnd) throw new SyntaxFault(`This block has no "${closer}".`, { start, end: start + 1 });
      if (!cursor.accept(';')) parts.push(this.statement());
    }
    return { kind: 'block', parts, span: cursor.spanFrom(start) };
  }

  /** One that ends in a semicolon. */
  private simple(start: number): Statement {
    const { cursor } = this;
    const type = this.type();
    const takeSign = (): boolean => cursor.match(/:=|=(?!=)/y) !== undefined;
    const variables = type
      ? cursor.separated(',', () => this.declared(type))
      : cursor.attempt(() => {
          const names = cursor.separated(',', () => this.name('a variable'));
          return takeSign() ? names : undefined;
        });
    let statement: Statement;
    if (!variables) statement = this.alternatives(() => this.term());
    else if (type && !takeSign())
      statement = { kind: 'declaration', type, variables, span: cursor.spanFrom(start) };
    else
      statement = { kind: 'assignment', type, variables, ...this.rightSide(), span: cursor.spanFrom(start) };
    cursor.semicolon();
    return statement;
  }

  private rightSide(): { call: CallSyntax | undefined; value: Expression | undefined } {
    const { cursor } = this;
    const { lastEnd } = cursor;
    const whole = <Result>(result: Result): Result | undefined => (cursor.sees(';') ? result : undefined);
    const call = cursor.attempt(() => whole(this.call()));
    if (!call) return { call, value: this.expression() };
    cursor.moveTo(lastEnd);
    const value = cursor.attempt(() => whole(this.expression()));
    cursor.moveTo(call.span.end);
    return { call, value };
  }

  private alternatives(read: () => Statement): Statement {
    const { cursor } = this;
    const start = cursor.at;
    const parts = [read()];
    while (cursor.match(/\|\|?/y) ?? cursor.accept('or')) parts.push(read());
    return parts.length > 1 ? { kind: 'choice', parts, span: cursor.spanFrom(start) } : parts[0];
  }

  private term(): Statement {
    const { cursor } = this;
    const start = cursor.at;
    const isRepeated = cursor.accept('#');
    const body = this.atom();
    if (isRepeated) return { kind: 'alap', body, span: cursor.spanFrom(start) };
    if (cursor.accept('*')) return { kind: 'star', body, span: cursor.spanFrom(start) };
    return cursor.accept('+') ? { kind: 'plus', body, span: cursor.spanFrom(start) } : body;
  }

  private atom(): Statement {
    const { cursor } = this;
    const start = cursor.at;
    if (cursor.accept('true')) return { kind: 'block', parts: [], span: cursor.spanFrom(start) };
    if (cursor.accept('(')) {
      const enclosed = cursor.nested(() => this.alternatives(() => this.term()));
      cursor.expect(')');
      return enclosed;
    }
    const group = cursor.match(GROUP);
    if (group === undefined) return this.call();
    const words = group.split('.');
    const kind = words.pop() === 'any' ? 'any' : 'other';
    const scope = words.filter((word) => word !== '*').join('.') || undefined;
    return { kind, scope, isDeep: words.includes('*'), span: cursor.spanFrom(start) };
  }

  private condition(): Statement {
    const { cursor } = this;
    cursor.expect('(');
    const condition = this.alternatives(() => cursor.attempt(() => this.test()) ?? this.atom());
    cursor.expect(')');
    return condition;
  }

  /** Undefined if what stands here is rather a call. */
  private test(): Statement | undefined {
    const value = this.expression(true);
    let isTest = value.kind === 'literal' && value.text !== 'true';
    if (value.kind === 'name') isTest = this.variables.get(value.name) === 'bool';
    // `lt(a, b)` may be a rule's call, so only an operator's sign makes a test.
    if (value.kind === 'operation') isTest = TRUTH_OPERATORS.includes(value.operator) && !value.isCall;
    return isTest ? { kind: 'test', value, span: value.span } : undefined;
  }

  private call(): CallSyntax {
    const { cursor } = this;
    const name = this.qualifiedName();
    const args = cursor.accept('(') ? cursor.listUpTo(')', () => this.argument()) : undefined;
    return { kind: 'call', name, args, span: cursor.spanFrom(name.span.start) };
  }

  private argument(): Argument {
    const { cursor } = this;
    const start = cursor.at;
    if (cursor.accept('_')) return { kind: 'wild', span: cursor.spanFrom(start) };
    if (cursor.accept('out'))
      return { kind: 'out', variable: this.name('a variable'), span: cursor.spanFrom(start) };
    return { kind: 'in', value: this.expression(), span: cursor.spanFrom(start) };
  }

  private expression(endsAtBar = false): Expression {
    return readExpression(this.cursor, { isName: (text) => this.variables.has(text), endsAtBar });
  }

  private type(): VariableType | undefined {
    const { cursor } = this;
    return cursor.attempt(() => {
      const word = cursor.match(HYPHENATED) ?? '';
      return NAMEABLE.includes(word) && !cursor.peek(HYPHENATED) ? undefined : TYPES.get(word);
    });
  }

  private declared(type: VariableType): Name {
    const name = this.name("a variable's name");
    this.variables.set(name.text, type);
    return name;
  }

  private qualifiedName(): Name {
    const start = this.cursor.at;
    const text = this.cursor.separated('.', () => this.name('a statement').text).join('.');
    return { text, span: this.cursor.spanFrom(start) };
  }

  /** Any text may be a name between backquotes. */
  private name(wanted: string): Name {
    const { cursor } = this;
    const start = cursor.at;
    const word = cursor.peek(HYPHENATED);
    if (word !== undefined && CONTROL_KEYWORDS.includes(word) && !NAMEABLE.includes(word))
      cursor.expected(wanted);
    const text =
      cursor.match(HYPHENATED) ?? cursor.match(/`[^`\r\n]+`/y)?.slice(1, -1) ?? cursor.expected(wanted);
    return { text, span: cursor.spanFrom(start) };
  }
}
