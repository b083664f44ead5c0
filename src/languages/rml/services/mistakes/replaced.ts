// Two assignments to one relation, written like two rules of Datalog: the second replaces the first.

import type { Diagnostic } from '../../../../text/diagnostic';
import { preorder } from '../../../../text/recursion';
import type { Program, Statement, StatementOf, Variable } from '../../check/program';
import { allCheckedStatements, blocksIn, expressionsOf, variablesIn } from '../../check/walk';
import { spell } from '../../syntax/tokens';
import { bindsLooserThanAnd, insertion } from './finding';

export function replacedAssignments(program: Program): Diagnostic[] {
  const blocks = [
    program.statements,
    ...program.procedures.map(({ body }) => body),
    ...allCheckedStatements(program).flatMap(blocksIn),
  ];
  return blocks.flatMap(replacedInBlock);
}

function replacedInBlock(statements: readonly Statement[]): Diagnostic[] {
  /** For each relation, the last statement that gave it tuples which nothing has read since. */
  const unread = new Map<Variable, Statement>();
  const found: Diagnostic[] = [];
  for (const statement of statements) {
    if (unread.size > 0) forgetRead(statement, unread);
    if (statement.kind !== 'assign' && statement.kind !== 'fact') continue;
    const earlier = unread.get(statement.relation);
    if (earlier && statement.kind === 'assign' && statement.terms.every((term) => typeof term === 'number'))
      found.push(replaced(earlier, statement));
    const startsEmpty =
      statement.kind === 'assign' && statement.formula.kind === 'constant' && !statement.formula.holds;
    if (startsEmpty) unread.delete(statement.relation);
    else unread.set(statement.relation, statement);
  }
  return found;
}

function forgetRead(statement: Statement, unread: Map<Variable, Statement>): void {
  for (const inner of preorder([statement], (each) => blocksIn(each).flat())) {
    if (inner.kind === 'invoke' || inner.kind === 'exit') unread.clear();
    for (const variable of expressionsOf(inner).flatMap(variablesIn)) unread.delete(variable);
  }
}

function replaced(
  earlier: Statement,
  { source, relation, terms, names, formula, start }: StatementOf<'assign'>,
): Diagnostic {
  const name = spell(relation.name);
  const target = `${name}(${terms.map((term) => spell(names[Number(term)])).join(',')})`;
  const [open, close] = bindsLooserThanAnd(formula) && formula.kind !== 'or' ? ['(', ')'] : ['', ''];
  return source.diagnose(
    'warning',
    { start, end: start + name.length },
    {
      code: 'replaced-assignment',
      message: `This replaces what line ${source.lineOf(earlier.start)} gave to ${name}, before anything has read it.`,
      hint: `To add to it, write ${target} := ${target} | ….`,
      fixes: [
        {
          title: `Add to ${name} instead`,
          edits: [insertion(formula.start, `${target} | ${open}`), insertion(formula.end, close)],
        },
      ],
    },
  );
}
