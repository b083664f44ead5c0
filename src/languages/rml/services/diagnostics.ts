import type { Diagnostic } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import type { Statement, StatementOf } from '../check/program';
import { allParts, allCheckedStatements, expressionsOf, termsOf } from '../check/walk';
import { unknownValue } from '../run/atoms';
import { spell } from '../syntax/tokens';
import type { Analysis } from './analysis';

const MOST_UNKNOWN_VALUES = 20;

/** The checker's diagnostics, and those that a run would give and the schema already shows. */
export function diagnose({ diagnostics, program, schema }: Analysis): Diagnostic[] {
  const statements = allCheckedStatements(program);
  const arities = fixedArities(statements, schema.relations);
  const values = schema.values && [...schema.values, ...program.literals];
  const universe = new Set(values);
  const found: Diagnostic[] = [];

  for (const statement of statements) {
    for (const part of expressionsOf(statement).flatMap((expression) => allParts(expression))) {
      const terms = termsOf(part);
      for (const term of terms) {
        if (
          !values ||
          term.kind !== 'literal' ||
          universe.has(term.value) ||
          found.length >= MOST_UNKNOWN_VALUES
        )
          continue;
        // An empty literal with no quotes in the text stands in for a term that had an error.
        if (statement.source.text[term.start] === '"')
          found.push(statement.source.diagnose('warning', term, unknownValue(term.value, term, values)));
      }
      if (part.kind !== 'atom') continue;
      const { name } = part.relation.variable;
      const arity = arities.get(name);
      if (arity === undefined || arity === terms.length) continue;
      const message = `${spell(name)} has ${counted(arity, 'column')}, but is given ${counted(terms.length, 'term')}.`;
      found.push(
        statement.source.diagnose('warning', part, {
          code: 'arity',
          message,
          hint: 'Give one term for each column; _ matches any value.',
        }),
      );
    }
  }
  return [...diagnostics, ...found];
}

/** The arity of each relation that has only one. */
function fixedArities(
  statements: readonly Statement[],
  inputs: Analysis['schema']['relations'],
): Map<string, number | undefined> {
  const arities = new Map<string, number | undefined>(
    inputs.map(({ name, columns }) => [name, columns.length]),
  );
  for (const statement of statements.filter(
    (s): s is StatementOf<'fact' | 'assign'> => s.kind === 'fact' || s.kind === 'assign',
  )) {
    const { name } = statement.relation;
    const { length } = statement.kind === 'fact' ? statement.values : statement.terms;
    arities.set(name, !arities.has(name) || arities.get(name) === length ? length : undefined);
  }
  return arities;
}
