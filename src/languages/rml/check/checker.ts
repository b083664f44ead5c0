import type { Diagnostic } from '../../../text/diagnostic';
import { deeper, runDeep, type Deep } from '../../../text/recursion';
import { Reporter } from '../../../text/source';
import { listed } from '../../../text/words';
import * as ast from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import { spell } from '../syntax/tokens';
import { checkAssignment } from './assignments';
import { FormulaChecker } from './formulas';
import type { Named, PrintItem, Procedure, Program, Statement, Variable } from './program';
import { suggest, Symbols, type Occurrence } from './symbols';

export interface CheckOptions {
  /** Gives its procedures, and the kinds and strings of its other statements, which do not run. */
  readonly libraries?: readonly Parsed[];
  /** The names of the relations in the data. */
  readonly inputs?: Iterable<string>;
  /** In place of `inputs`: the variables of a program that has run, which keep their numbers. */
  readonly known?: readonly Variable[];
  /** Is filled with every place where something is named. */
  readonly occurrences?: Occurrence[];
}

export interface Checked {
  /** Must not run if there is an error. */
  readonly program: Program;
  /** The parser's too, in the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds every mistake that needs no data values, and resolves names and types for the interpreter. */
export function check(
  main: Parsed,
  { libraries = [], inputs = [], known, occurrences }: CheckOptions = {},
): Checked {
  const symbols = new Symbols(known ?? predefined(inputs), occurrences);
  const literals = new Set<string>();
  const files = [...libraries, main].map((parsed) => {
    const reporter = new Reporter(parsed.source, [...parsed.diagnostics]);
    const checker = new StatementChecker(symbols, reporter, literals);
    checker.declare(parsed.statements);
    return { parsed, reporter, checker };
  });
  let statements: Statement[] = [];
  for (const { parsed, checker } of files) statements = runDeep(checker.sequence(parsed.statements));
  symbols.reportEarlyReads();
  return {
    program: {
      statements,
      procedures: [...symbols.procedures.values()],
      variables: symbols.variables,
      literals,
    },
    diagnostics: files.flatMap(({ reporter }) => reporter.diagnostics.sort(byPlace)),
  };
}

function predefined(inputs: Iterable<string>): Pick<Variable, 'name' | 'kind'>[] {
  const numbers = ['argCount', 'exitStatus'].map((name) => ({ name, kind: 'number' as const }));
  return [...numbers, ...Array.from(inputs, (name) => ({ name, kind: 'relation' as const }))];
}

function byPlace({ range: a }: Diagnostic, { range: b }: Diagnostic): number {
  return a && b ? a.line - b.line || a.column - b.column : 0;
}

type Compound = Extract<ast.Statement, { kind: 'IF' | 'WHILE' | 'FOR' | 'PROCEDURE' }>;

class StatementChecker {
  private readonly declared = new Map<ast.Procedure, Procedure>();

  constructor(
    private readonly symbols: Symbols,
    private readonly reporter: Reporter,
    private readonly literals: Set<string>,
  ) {}

  /** Makes procedures known wherever they stand, so that a call may come before the definition. */
  declare(statements: readonly ast.Statement[]): void {
    const { symbols } = this;
    for (const statement of ast.allStatements(statements)) {
      if (statement.kind === 'set') symbols.assignedSomewhere.add(statement.name.text);
      if (statement.kind === 'PROCEDURE') {
        const { name } = statement;
        const procedure = { name: name.text, body: [] };
        this.declared.set(statement, procedure);
        if (symbols.procedures.has(name.text)) {
          const message = `The procedure ${spell(name.text)} is defined twice.`;
          this.reporter.error(name, { code: 'duplicate-procedure', message, hint: 'Rename one of them.' });
        } else {
          symbols.procedures.set(name.text, procedure);
        }
      }
    }
  }

  *sequence(statements: readonly ast.Statement[], checked: Statement[] = []): Deep<Statement[]> {
    for (const statement of statements) {
      if (statement.kind === 'block') {
        yield* deeper(this.sequence(statement.body, checked));
      } else {
        const result =
          'body' in statement || 'then' in statement
            ? yield* this.compound(statement)
            : this.simple(statement);
        if (result) checked.push(result);
      }
    }
    return checked;
  }

  private block(block: ast.Block | undefined): Deep<Statement[]> {
    return deeper(this.sequence(block?.body ?? []));
  }

  private *compound(statement: Compound): Deep<Statement | undefined> {
    const { symbols, reporter } = this;
    const place = { source: reporter.source, start: statement.start, end: statement.end };
    switch (statement.kind) {
      case 'IF': {
        const condition = this.condition(statement.condition, 'IF');
        const then = yield* this.block(statement.then);
        const otherwise = yield* this.block(statement.otherwise);
        return { kind: 'if', ...condition, then, otherwise, ...place };
      }
      case 'WHILE': {
        const condition = this.condition(statement.condition, 'WHILE');
        return { kind: 'while', ...condition, body: yield* this.block(statement.body), ...place };
      }
      case 'FOR': {
        const variable = symbols.resolve(statement.variable, 'string', true, reporter);
        const checker = this.expressions();
        const formula = checker.formulaOfArity(statement.values, 1, 'FOR');
        const body = yield* this.block(statement.body);
        return variable && { kind: 'for', variable, formula, names: checker.scope.names, body, ...place };
      }
      case 'PROCEDURE':
        yield* this.procedure(statement);
        return undefined;
    }
  }

  private simple(statement: Exclude<ast.Statement, ast.Block | Compound>): Statement | undefined {
    const { symbols, reporter } = this;
    if (statement.kind === 'assign') return checkAssignment(statement, symbols, reporter, this.literals);
    const place = { source: reporter.source, start: statement.start, end: statement.end };
    switch (statement.kind) {
      case 'set':
        return this.set(statement.name, statement.value, place);
      case 'PRINT': {
        const items = statement.items.map((item) => this.printItem(item));
        const { to = 'STDOUT' } = statement;
        const streams = { STDOUT: 'stdout', STDERR: 'stderr' } as const;
        return {
          kind: 'print',
          items,
          to: typeof to === 'string' ? streams[to] : this.expressions().string(to),
          ...place,
        };
      }
      case 'EXEC':
        return { kind: 'exec', command: this.expressions().string(statement.value), ...place };
      case 'EXIT':
        return { kind: 'exit', status: this.expressions().number(statement.value), ...place };
      case 'invoke': {
        const procedure = this.callee(statement.name);
        return procedure && { kind: 'invoke', procedure, ...place };
      }
    }
  }

  private expressions(): FormulaChecker {
    return new FormulaChecker(this.symbols, this.reporter);
  }

  private set(
    name: ast.Name,
    value: ast.Expression,
    place: Pick<Statement, 'source' | 'start' | 'end'>,
  ): Statement | undefined {
    const { symbols, reporter } = this;
    const checker = this.expressions();
    const type = checker.typeOf(value);
    if (type === 'string') {
      const checked = checker.string(value);
      const variable = symbols.resolve(name, type, true, reporter);
      return variable && { kind: 'setString', variable, value: checked, ...place };
    }
    if (type === 'number') {
      const checked = checker.number(value);
      const variable = symbols.resolve(name, type, true, reporter);
      return variable && { kind: 'setNumber', variable, value: checked, ...place };
    }
    if (ast.isRelational(value)) {
      const terms = `(${checker.namesOf(checker.formula(value).free).join(',')})`;
      const written = reporter.source.slice(name);
      reporter.error(name, {
        code: 'bare-relation',
        message: `A relation is assigned to ${written}, so the left side needs terms in brackets.`,
        hint: `Write ${written}${terms} := …`,
        fixes: [
          { title: `Change to ${written}${terms}`, edits: [{ start: name.end, end: name.end, text: terms }] },
        ],
      });
    } else {
      checker.mismatch(value, 'value');
    }
    symbols.broken.add(name.text);
    return undefined;
  }

  private condition(expression: ast.Expression, owner: string): Named {
    const checker = this.expressions();
    const formula = checker.formula(expression);
    if (formula.free.length > 0 && checker.faults === 0) {
      const names = listed(checker.namesOf(formula.free));
      this.reporter.warning(expression, {
        code: 'free-condition',
        message: `The condition of ${owner} leaves ${names} free, so it counts as true only if it holds for all values.`,
        hint: 'To ask whether it holds for some value, use _ or EX. To ask for all, use FA.',
      });
    }
    return { formula, names: checker.scope.names };
  }

  private printItem({ prefix, value, start, end }: ast.PrintItem): PrintItem {
    const checker = this.expressions();
    const { names } = checker.scope;
    checker.namesNewColumns = true;
    if (prefix || ast.isRelational(value)) {
      const checkedPrefix = prefix && checker.string(prefix);
      return { kind: 'relation', prefix: checkedPrefix, formula: checker.formula(value), names, start, end };
    }
    if (value.kind === 'ENDL')
      return { kind: 'string', value: { kind: 'literal', value: '\n', start, end }, start, end };
    const report = value.kind === 'call' && ast.REPORTS.find((name) => name === value.name);
    if (report)
      return { kind: 'report', report, formula: checker.formula(value.argument), names, start, end };
    return checker.typeOf(value) === 'number'
      ? { kind: 'number', value: checker.number(value), start, end }
      : { kind: 'string', value: checker.string(value), start, end };
  }

  private *procedure(statement: ast.Procedure): Deep<void> {
    const { symbols } = this;
    const outer = symbols.owner;
    const procedure = this.declared.get(statement);
    symbols.owner = procedure;
    symbols.note(statement.name, 'procedure', procedure, true, this.reporter.source);
    if (procedure) procedure.body = yield* this.block(statement.body);
    symbols.owner = outer;
  }

  private callee(name: ast.Name): Procedure | undefined {
    const { symbols, reporter } = this;
    const procedure = symbols.procedures.get(name.text);
    if (procedure) {
      symbols.note(name, 'procedure', procedure, false, reporter.source);
      return procedure;
    }
    const shown = spell(name.text);
    const hint = symbols.get(name.text)
      ? `To see a value, use PRINT.`
      : `Define it with PROCEDURE ${shown} { … }.`;
    const problem = suggest(name, `There is no procedure ${shown}`, symbols.procedures.keys(), hint);
    reporter.error(name, { code: 'unknown-procedure', ...problem });
    return undefined;
  }
}
