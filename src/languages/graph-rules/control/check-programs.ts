// The chosen control programs, checked together against the rules.

import type { Diagnostic } from '../../../text/diagnostic';
import { preorder } from '../../../text/recursion';
import { diagnosticAt, refuse, unlessRefused, type Origin, type ProgramText } from '../grammar/grammar';
import type { Rule } from '../rules/rule';
import { parseControl } from '../syntax/control-parser';
import type { ProcedureSyntax, ProgramSyntax, Statement } from '../syntax/control-tree';
import { SyntaxFault } from '../syntax/cursor';
import type { Algebra } from '../values/algebra';
import { recipesThatMayDoNothing } from './silence';
import { BodyChecker, type BodyContext } from './check-body';
import { Callees, packageOf, ProgramScope, qualified } from './names';
import type { Callee, Procedure } from './terms';

export interface Control {
  readonly main: Procedure;
  /** The functions and recipes. */
  readonly procedures: readonly Procedure[];
}

export interface ControlInput {
  /** By their full names. */
  readonly programs: ReadonlyMap<string, ProgramText>;
  readonly rules: readonly Rule[];
  readonly disabled: ReadonlySet<string>;
  readonly algebra: Algebra;
  /** The grammar's. */
  readonly origin: Origin;
}

interface Unit {
  readonly procedure: Procedure;
  readonly syntax: Pick<ProcedureSyntax, 'parameters' | 'body'>;
  readonly context: BodyContext;
}

const NOWHERE = { start: 0, end: 0 };

/** What runs when no program has statements: `#*.any`. */
const USUAL_BODY: Statement = {
  kind: 'alap',
  span: NOWHERE,
  body: { kind: 'any', scope: undefined, isDeep: true, span: NOWHERE },
};

/** The result is of use only if no error has joined `diagnostics`. */
export function checkPrograms(
  { programs, rules, disabled, algebra, origin }: ControlInput,
  diagnostics: Diagnostic[],
): Control {
  const callees = new Callees(disabled);
  for (const rule of rules) callees.all.set(rule.name, rule);
  const units: Unit[] = [];
  const imports: (() => void)[] = [];
  let main: Unit | undefined;
  const faults = diagnostics.length;

  for (const [name, text] of programs) {
    unlessRefused(diagnostics, () => {
      const { source } = text;
      const syntax = parse(text);
      const home = homeOf(name, syntax, text);
      const context = { source, scope: new ProgramScope(callees, home), algebra, diagnostics };
      for (const each of syntax.imports)
        imports.push(() => context.scope.import(each.text, { source, span: each.span }));
      for (const each of syntax.procedures) {
        const procedure = declare(
          each,
          qualified(home, each.name.text),
          { source, span: each.name.span },
          callees,
        );
        units.push({ procedure, syntax: each, context });
      }
      if (syntax.statements.length === 0) return;
      const start = { source, span: syntax.statements[0].span };
      if (main)
        refuse(
          start,
          'two-mains',
          `Only one program can have statements outside its functions and recipes, and ${main.procedure.name} has some.`,
        );
      main = mainUnit(name, start, { kind: 'block', parts: syntax.statements, span: text.span }, context);
    });
  }
  main ??= mainUnit('main', origin, USUAL_BODY, {
    source: origin.source,
    scope: new ProgramScope(callees, ''),
    algebra,
    diagnostics,
  });
  // A program that could not be read may be the one that has the names which the others use.
  if (diagnostics.length === faults) {
    for (const add of imports) unlessRefused(diagnostics, add);
    noteCalls([...units, main], callees);
    for (const { procedure, syntax, context } of [...units, main])
      procedure.body =
        unlessRefused(diagnostics, () =>
          new BodyChecker(context, procedure).check(syntax.parameters, syntax.body),
        ) ?? [];
  }
  if (diagnostics.length === faults)
    for (const { name, origin } of recipesThatMayDoNothing(units.map(({ procedure }) => procedure))) {
      const message = `The recipe ${name} may end without applying a rule, and would then be no step.`;
      diagnostics.push(
        diagnosticAt(origin, {
          code: 'empty-recipe',
          message,
          hint: 'Start it with a plain call, or make it a function.',
        }),
      );
    }
  return { main: main.procedure, procedures: units.map(({ procedure }) => procedure) };
}

function parse({ source, span }: ProgramText): ProgramSyntax {
  try {
    return parseControl(source.text.slice(0, span.end), span.start);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return refuse({ source, span: error.span }, 'syntax', error.message, error.hint);
  }
}

function homeOf(name: string, syntax: ProgramSyntax, { source }: ProgramText): string {
  const home = packageOf(name);
  if (syntax.package && syntax.package.text !== home)
    refuse(
      { source, span: syntax.package.span },
      'wrong-package',
      `This program is in ${home ? `the package ${home}` : 'no package'}.`,
    );
  return home;
}

function declare(
  { kind, parameters, priority }: ProcedureSyntax,
  name: string,
  origin: Origin,
  { all }: Callees,
): Procedure {
  const earlier = all.get(name);
  if (earlier) refuse(origin, 'same-name', `There is already a ${earlier.kind} ${name}.`);
  const procedure: Procedure = {
    ...{ kind, name, origin, priority, variables: [], body: [] },
    parameters: parameters.map(({ type, isOut }) => ({ type, direction: isOut ? 'out' : 'in' })),
  };
  all.set(name, procedure);
  return procedure;
}

function mainUnit(name: string, origin: Origin, body: Statement, context: BodyContext): Unit {
  const procedure: Procedure = {
    kind: 'main',
    name,
    origin,
    priority: 0,
    parameters: [],
    variables: [],
    body: [],
  };
  return { procedure, syntax: { parameters: [], body }, context };
}

function noteCalls(units: readonly Unit[], { calledByName, ingredients }: Callees): void {
  const calls = new Map<Callee, Callee[]>(
    units.map(({ procedure, syntax, context }) => [
      procedure,
      preorder([syntax.body], partsOf).flatMap((part) =>
        part.kind === 'call' ? (context.scope.find(part.name.text) ?? []) : [],
      ),
    ]),
  );
  for (const [caller, called] of calls) {
    for (const callee of called) calledByName.add(callee);
    if (caller.kind === 'recipe') for (const callee of called) ingredients.add(callee);
  }
  for (const ingredient of ingredients)
    for (const callee of calls.get(ingredient) ?? []) ingredients.add(callee);
}

export function partsOf(statement: Statement): readonly Statement[] {
  if ('parts' in statement) return statement.parts;
  if (statement.kind === 'assignment') return statement.call ? [statement.call] : [];
  return [
    ...('condition' in statement ? [statement.condition] : []),
    ...('body' in statement ? [statement.body] : []),
    ...('otherwise' in statement && statement.otherwise ? [statement.otherwise] : []),
  ];
}
