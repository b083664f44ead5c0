// The names in a control program.

import type { Source } from '../../../text/source';
import { partsOf } from '../control/check-programs';
import type { AssignmentSyntax, CallSyntax, Name, ProgramSyntax, Statement } from '../syntax/control-tree';
import type { Expression } from '../syntax/expressions';
import { calleeNamed, type Callee } from './callees';
import { globalName, spanAt, spanBefore, type Occurrence } from './occurrences';

export function calleeKey({ name, program }: Callee): string {
  return `callee ${name} ${program ?? ''}`;
}

/** It covers the last part of the name, since the packages are not the callee's own. */
export function calleeOccurrence(source: Source, callee: Callee, { span }: Pick<Name, 'span'>): Occurrence {
  const name = callee.name.slice(callee.name.lastIndexOf('.') + 1);
  const written = source.slice(span);
  const own = [`\`${name}\``, name].find((spelling) => written.endsWith(spelling)) ?? written;
  return {
    ...spanBefore(span.end, own),
    kind: callee.kind === 'rule' ? 'rule' : 'procedure',
    name,
    key: calleeKey(callee),
    isDeclaration: span.start === callee.nameSpan.start,
    code: callee.heading,
    description: callee.remark,
  };
}

export function namesInProgram(
  source: Source,
  name: string,
  syntax: ProgramSyntax,
  callees: readonly Callee[],
): Occurrence[] {
  const imports = syntax.imports.map(({ text }) => text);
  return new ProgramNames(source, (called) => calleeNamed(callees, called, name, imports)).all(syntax);
}

class ProgramNames {
  private readonly found: Occurrence[] = [];
  /** The declarations of each open block. */
  private readonly blocks: Map<string, Occurrence>[] = [];

  constructor(
    private readonly source: Source,
    private readonly calleeOf: (name: string) => Callee | undefined,
  ) {}

  all({ imports, procedures, statements }: ProgramSyntax): Occurrence[] {
    for (const name of imports) this.callee(name);
    for (const { name: procedure, parameters, body } of procedures)
      this.block([body], () => {
        for (const { name, type, isOut } of parameters)
          this.declare(
            name,
            isOut ? `out ${type}` : type,
            `An ${isOut ? 'output' : 'input'} of ${procedure.text}.`,
          );
      });
    this.block(statements);
    return this.found;
  }

  private block(statements: readonly Statement[], declareFirst?: () => void): void {
    this.blocks.push(new Map());
    declareFirst?.();
    for (const statement of statements) this.statement(statement);
    this.blocks.pop();
  }

  private statement(statement: Statement): void {
    if (statement.kind === 'block') this.block(statement.parts);
    else if (statement.kind === 'call') this.call(statement);
    else if (statement.kind === 'test') this.expression(statement.value);
    else if (statement.kind === 'assignment') this.assignment(statement);
    else if (statement.kind === 'declaration')
      for (const name of statement.variables) this.declare(name, statement.type);
    else for (const part of partsOf(statement)) this.block([part]);
  }

  private assignment({ type, variables, call, value }: AssignmentSyntax): void {
    const isVariable = call && !call.args && this.declarationOf(call.name.text);
    if (call && !isVariable && (this.calleeOf(call.name.text) ?? !value)) this.call(call);
    else if (value) this.expression(value);
    for (const name of variables) {
      if (type) this.declare(name, type);
      else this.use(name);
    }
  }

  private call({ name, args = [] }: CallSyntax): void {
    this.callee(name);
    for (const argument of args) {
      if (argument.kind === 'out') this.use(argument.variable);
      if (argument.kind === 'in') this.expression(argument.value);
    }
  }

  private callee(name: Name): void {
    const callee = this.calleeOf(name.text);
    if (callee) this.found.push(calleeOccurrence(this.source, callee, name));
  }

  private expression(expression: Expression): void {
    const { span } = expression;
    if (expression.kind === 'name' && expression.owner === undefined)
      this.use({ text: expression.name, span });
    if (expression.kind !== 'operation') return;
    const { operator, operands, isCall } = expression;
    if (isCall) this.found.push(globalName('operator', operator, spanAt(span.start, operator)));
    for (const operand of operands) this.expression(operand);
  }

  private declare({ text, span }: Name, type: string, description = 'A variable of the program.'): void {
    const declaration: Occurrence = {
      ...span,
      kind: 'variable',
      name: text,
      key: `variable ${span.start}`,
      isDeclaration: true,
      code: `${type} ${text}`,
      description,
    };
    // To declare a name again is an error. As one variable, the two keep a renaming from making that error.
    const key = this.declarationOf(text)?.key ?? declaration.key;
    this.found.push({ ...declaration, key });
    this.blocks.at(-1)?.set(text, { ...declaration, key });
  }

  private use({ text, span }: Name): void {
    const declaration = this.declarationOf(text);
    if (declaration) this.found.push({ ...declaration, ...span, isDeclaration: false });
  }

  private declarationOf(name: string): Occurrence | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name);
  }
}
