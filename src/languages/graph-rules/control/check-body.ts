// Checks the statements of one procedure, and makes terms of them.

import type { Diagnostic, Span } from '../../../text/diagnostic';
import { groupedBy } from '../../../text/groups';
import { didYouMean } from '../../../text/hints';
import type { Source } from '../../../text/source';
import { counted } from '../../../text/words';
import { refuse, unlessRefused, type Origin } from '../grammar/grammar';
import type { Parameter } from '../rules/rule';
import type {
  Argument,
  AssignmentSyntax,
  CallSyntax,
  Name,
  ParameterSyntax,
  Statement,
} from '../syntax/control-tree';
import type { Expression } from '../syntax/expressions';
import { withArticle, type VariableType } from '../syntax/sorts';
import type { Algebra } from '../values/algebra';
import type { ProgramScope } from './names';
import {
  TermPool,
  type Block,
  type CallArgument,
  type Callee,
  type Operand,
  type Procedure,
  type TermShape,
  type Variable,
} from './terms';

export interface BodyContext {
  readonly source: Source;
  readonly scope: ProgramScope;
  readonly algebra: Algebra;
  readonly diagnostics: Diagnostic[];
}

interface Declared {
  readonly variable: Variable;
  readonly type: VariableType;
}

export class BodyChecker {
  private readonly pool = new TermPool();
  /** Declarations of one name and type share a variable, so that equal remainders are equal wherever they are written. */
  private readonly variables = new Map<string, Variable>();
  private inScope = new Map<string, Declared>();
  /** The variables that every way to this place has set. Undefined where there is no way, as after `halt`. */
  private set: ReadonlySet<Variable> | undefined = new Set();

  constructor(
    private readonly context: BodyContext,
    private readonly procedure: Procedure,
  ) {}

  check(parameters: readonly ParameterSyntax[], body: Statement): Block {
    for (const { name, type, isOut } of parameters) {
      const { variable } = this.declare(name, type);
      if (!isOut) this.noteSet(variable);
    }
    const block = this.blockOf(body);
    parameters.forEach(({ name }, variable) => {
      if (this.set && !this.set.has(variable))
        refuse(
          this.originOf(name.span),
          'unset',
          `${this.procedure.name} may end without setting ${name.text}.`,
        );
    });
    return block;
  }

  private blockOf(statement: Statement): Block {
    const term = (shape: TermShape): Block => [this.pool.termOf(shape, this.originOf(statement.span))];
    switch (statement.kind) {
      case 'block':
        return this.scoped(() => statement.parts.flatMap((part) => this.unlessFaulty(part)));
      case 'declaration':
        for (const name of statement.variables) this.declare(name, statement.type);
        return [];
      case 'call':
        return term(
          this.call(
            this.context.scope.resolve(statement.name.text, this.originOf(statement.name.span)),
            statement,
          ),
        );
      case 'assignment':
        return term(this.assignment(statement));
      case 'test':
        return term({ kind: 'test', value: this.operand(statement.value, 'bool', 'A condition') });
      case 'halt':
        this.set = undefined;
        return term({ kind: 'choice', branches: [] });
      case 'any':
      case 'other':
        return this.group(
          this.context.scope.group(statement.kind, statement.scope, statement.isDeep),
          statement.span,
        );
      case 'choice': {
        const branches = this.eitherOf(statement.parts.map((part) => () => this.inner(part)));
        return branches.length === 1 ? branches[0] : term({ kind: 'choice', branches });
      }
      case 'try':
      case 'if': {
        const test = statement.kind === 'if' ? statement.condition : statement.body;
        let body: Block = [];
        const taken = (): Block => {
          const condition = this.inner(test);
          if (statement.kind === 'if') body = this.inner(statement.body);
          return condition;
        };
        const [condition, otherwise] = this.eitherOf([
          taken,
          () => (statement.otherwise ? this.inner(statement.otherwise) : []),
        ]);
        return term({ kind: 'if', condition, body, otherwise });
      }
      case 'alap':
        return term({ kind: 'while', condition: this.perhaps(() => this.inner(statement.body)), body: [] });
      case 'star':
        return term({ kind: 'star', body: this.perhaps(() => this.inner(statement.body)) });
      case 'plus': {
        const body = this.inner(statement.body);
        return [...body, ...term({ kind: 'star', body })];
      }
      case 'atomic':
        return term({ kind: 'atomic', body: this.inner(statement.body) });
      case 'while':
      case 'until': {
        const { kind, isBodyFirst } = statement;
        const first = isBodyFirst ? this.inner(statement.body) : undefined;
        const checkBody = (): Block => first ?? this.inner(statement.body);
        // `while` ends when its condition fails, and `until` when it has run.
        const loop =
          kind === 'while'
            ? this.perhaps(() => ({ condition: this.inner(statement.condition), body: checkBody() }))
            : { body: this.perhaps(checkBody), condition: this.inner(statement.condition) };
        return [...(first ?? []), ...term({ kind, ...loop })];
      }
    }
  }

  /** After a fault, no variable is reported as unset: the faulty statement may have been meant to set it. */
  private unlessFaulty(statement: Statement): Block {
    const block = unlessRefused(this.context.diagnostics, () => this.blockOf(statement));
    if (!block) this.set = undefined;
    return block ?? [];
  }

  private inner(statement: Statement): Block {
    return this.scoped(() => this.blockOf(statement));
  }

  private scoped(check: () => Block): Block {
    const outer = this.inScope;
    this.inScope = new Map(outer);
    try {
      return check();
    } finally {
      this.inScope = outer;
    }
  }

  /** Checks what may not run at all. */
  private perhaps<Result>(check: () => Result): Result {
    const before = this.set;
    const result = check();
    this.set = before;
    return result;
  }

  /** Checks branches of which one runs. */
  private eitherOf(checks: readonly (() => Block)[]): Block[] {
    const before = this.set;
    const ends: ReadonlySet<Variable>[] = [];
    const blocks = checks.map((check) => {
      this.set = before;
      const block = check();
      if (this.set) ends.push(this.set);
      return block;
    });
    this.set =
      ends.length > 0
        ? new Set([...ends[0]].filter((variable) => ends.every((end) => end.has(variable))))
        : undefined;
    return blocks;
  }

  /** Tries the highest priority first. */
  private group(callees: readonly Callee[], span: Span): Block {
    const origin = this.originOf(span);
    const needy = callees.find(({ parameters }) => parameters.some(({ direction }) => direction === 'in'));
    if (needy) {
      const isWritten = span.end > span.start;
      const message = isWritten
        ? `This may call ${needy.name}, which needs an input.`
        : `${needy.name} needs an input, and no control program gives it one.`;
      refuse(isWritten ? origin : needy.origin, 'missing-input', message);
    }
    const choiceOf = (some: readonly Callee[]): Block => {
      const branches = some.map((callee) => [
        this.pool.termOf(
          { kind: 'call', callee, args: callee.parameters.map(() => undefined), outputs: [] },
          origin,
        ),
      ]);
      return branches.length === 1 ? branches[0] : [this.pool.termOf({ kind: 'choice', branches }, origin)];
    };
    const [lowest = [], ...higher] = groupedBy(
      callees.toSorted((a, b) => a.priority - b.priority),
      ({ priority }) => priority,
    ).values();
    return higher.reduce<Block>(
      (otherwise, some) => [
        this.pool.termOf({ kind: 'if', condition: choiceOf(some), body: [], otherwise }, origin),
      ],
      choiceOf(lowest),
    );
  }

  private call(
    callee: Callee,
    { args, span }: Pick<CallSyntax, 'args' | 'span'>,
    declare?: () => void,
  ): TermShape {
    const { name, parameters } = callee;
    const given = args ?? parameters.map((): Argument => ({ kind: 'wild', span }));
    if (given.length !== parameters.length)
      refuse(
        this.originOf(span),
        'arity',
        `${name} has ${counted(parameters.length, 'parameter')}, and is given ${given.length}.`,
      );
    const whatOf = (i: number): string => `Parameter ${i + 1} of ${name}`;
    const inputs = given.map((arg, i) => this.input(arg, parameters[i], whatOf(i)));
    declare?.();
    const outputs = given.map((arg, i) =>
      arg.kind === 'out' ? this.assigned(arg.variable, parameters[i].type, whatOf(i)) : undefined,
    );
    const repeated = given.find((arg, i) => arg.kind === 'out' && outputs.indexOf(outputs[i]) < i);
    if (repeated) refuse(this.originOf(repeated.span), 'set-twice', 'One call cannot set a variable twice.');
    return {
      kind: 'call',
      callee,
      args: outputs.map((output, i) => (output === undefined ? inputs[i] : { output })),
      outputs: outputs.filter((each) => each !== undefined).sort((a, b) => a - b),
    };
  }

  private input(arg: Argument, { type, direction }: Parameter, what: string): CallArgument {
    const origin = this.originOf(arg.span);
    if (arg.kind !== 'in' && direction === 'in') refuse(origin, 'missing-input', `${what} needs an input.`);
    if (arg.kind !== 'in') return undefined;
    if (direction === 'out')
      refuse(origin, 'wrong-direction', `${what} is only an output.`, 'Write out before a variable, or _.');
    return { input: this.operand(arg.value, type, what) };
  }

  private assignment({ type, variables, call, value, span }: AssignmentSyntax): TermShape {
    const origin = this.originOf(span);
    const declare = (): void => {
      if (type) for (const name of variables) this.declare(name, type);
    };
    const isVariable = call && !call.args && this.inScope.has(call.name.text);
    const callee = call && !isVariable ? this.context.scope.find(call.name.text) : undefined;
    if (call && (callee || !value)) {
      const known = callee ?? this.context.scope.resolve(call.name.text, this.originOf(call.name.span));
      return this.call(known, { args: this.withOutputs(known, call, variables), span }, declare);
    }
    if (!value || variables.length > 1)
      refuse(origin, 'arity', 'Only a call can set several variables at once.');
    const [name] = variables;
    const operand = this.operand(value, type ?? this.lookUp(name).type, name.text);
    declare();
    return {
      kind: 'assignment',
      variable: this.assigned(name, operand.formula.type, name.text),
      value: operand,
    };
  }

  /** The arguments of `x := r(…)`, with the variables in the places of the outputs. */
  private withOutputs(
    { name, parameters }: Callee,
    { args, span }: CallSyntax,
    variables: readonly Name[],
  ): Argument[] {
    const strict = parameters.filter(({ direction }) => direction === 'out');
    // If the outputs are too few, the last parameters that may be outputs make up the number.
    const spare = parameters.filter(({ direction }) => direction === 'either');
    const outputs = [
      ...strict,
      ...spare.slice(Math.max(0, spare.length - (variables.length - strict.length))),
    ];
    if (outputs.length !== variables.length)
      refuse(
        this.originOf(span),
        'arity',
        `${name} has ${counted(outputs.length, 'output')}, for ${counted(variables.length, 'variable')}.`,
      );
    const others = parameters.length - outputs.length;
    if (args && args.length !== others)
      refuse(
        this.originOf(span),
        'arity',
        `Beside its outputs, ${name} has ${counted(others, 'parameter')}, and is given ${args.length}.`,
      );
    const names = [...variables];
    const rest = [...(args ?? [])];
    return parameters.map((parameter): Argument => {
      const variable = outputs.includes(parameter) ? names.shift() : undefined;
      return variable
        ? { kind: 'out', variable, span: variable.span }
        : (rest.shift() ?? { kind: 'wild', span });
    });
  }

  private operand(expression: Expression, wanted: VariableType, what: string): Operand {
    const reads: Variable[] = [];
    const formula = this.context.algebra.formulaOf(expression, {
      originOf: ({ span }) => this.originOf(span),
      variable: ({ owner, name, span }) => {
        if (owner !== undefined)
          refuse(
            this.originOf(span),
            'unknown-name',
            'A control program cannot read an attribute.',
            'Let a rule pass it out.',
          );
        const { variable, type } = this.lookUp({ text: name, span });
        if (this.set && !this.set.has(variable))
          refuse(this.originOf(span), 'unset', `${name} may have no value yet.`);
        reads.push(variable);
        return { type, evaluate: (values) => values[variable] };
      },
    });
    this.checkType(expression.span, formula.type, wanted, what);
    return {
      formula,
      reads,
      text: `${reads.join()} ${JSON.stringify(expression, (key, part: unknown) => (key === 'span' ? undefined : part))}`,
    };
  }

  private assigned(name: Name, given: VariableType, what: string): Variable {
    const { variable, type } = this.lookUp(name);
    this.checkType(name.span, type, given, what);
    this.noteSet(variable);
    return variable;
  }

  private checkType(span: Span, type: VariableType, wanted: VariableType, what: string): void {
    if (type !== wanted)
      refuse(
        this.originOf(span),
        'wrong-sort',
        `${what} is ${withArticle(wanted)}, and this is ${withArticle(type)}.`,
      );
  }

  private declare({ text, span }: Name, type: VariableType): Declared {
    if (this.inScope.has(text)) refuse(this.originOf(span), 'redeclared', `${text} is already declared.`);
    const key = `${type} ${text}`;
    const variable = this.variables.get(key) ?? this.procedure.variables.push(text) - 1;
    this.variables.set(key, variable);
    this.inScope.set(text, { variable, type });
    if (this.set) this.set = new Set([...this.set].filter((each) => each !== variable));
    return { variable, type };
  }

  private lookUp({ text, span }: Name): Declared {
    const found = this.inScope.get(text);
    if (found) return found;
    const message = this.procedure.variables.includes(text)
      ? `${text} is used outside its block.`
      : `${text} is not declared.`;
    return refuse(this.originOf(span), 'undeclared', message, didYouMean(text, this.inScope.keys()));
  }

  private noteSet(variable: Variable): void {
    if (this.set) this.set = new Set([...this.set, variable]);
  }

  private originOf(span: Span): Origin {
    return { source: this.context.source, span };
  }
}
