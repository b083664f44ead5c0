import type { KnownData } from '../../../seam/known-data';
import type { Diagnostic } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import type { Statement, StatementOf } from '../check/program';
import { textOrderWarnings } from '../check/text-order';
import { unknownValue } from '../check/unknown-value';
import { allCheckedStatements, allParts, expressionsOf, termsOf, type Part } from '../check/walk';
import { spell } from '../syntax/tokens';
import type { Analysis } from './analysis';
import { likelyMistakes } from './mistakes';

const MOST_UNKNOWN_VALUES = 20;

/** The checker's diagnostics, those that a run would give and the schema already shows, and likely mistakes. */
export function diagnose(analysis: Analysis): Diagnostic[] {
  const { diagnostics, program, schema } = analysis;
  const statements = allCheckedStatements(program);
  const values = new Set(schema.values);
  const data: Omit<KnownData, 'code'> = {
    arities: new Map(schema.relations.map(({ name, columns }) => [name, [columns.length]])),
    valuesIn: ({ relation, index }) =>
      schema.relations.find(({ name }) => name === relation)?.columnValues[index],
    has: (value) => values.has(value),
  };
  return [
    ...diagnostics,
    ...(schema.values ? unknownValues(statements, [...schema.values, ...program.literals]) : []),
    ...wrongArities(statements, fixedArities(statements, schema.relations)),
    ...textOrderWarnings(program, data),
    ...likelyMistakes(analysis),
  ];
}

function partsIn(statement: Statement): Part[] {
  return expressionsOf(statement).flatMap((expression) => allParts(expression));
}

function unknownValues(statements: readonly Statement[], values: readonly string[]): Diagnostic[] {
  const universe = new Set(values);
  const found: Diagnostic[] = [];
  for (const statement of statements) {
    const { source } = statement;
    for (const part of partsIn(statement)) {
      const comparison = part.kind === 'order' ? part : undefined;
      for (const term of termsOf(part)) {
        // An empty literal with no quotes in the text stands in for a term that had an error.
        if (term.kind !== 'literal' || universe.has(term.value) || source.text[term.start] !== '"') continue;
        const problem = unknownValue(term.value, { term, comparison, source }, values);
        if (problem) found.push(source.diagnose('warning', term, problem));
        if (found.length === MOST_UNKNOWN_VALUES) return found;
      }
    }
  }
  return found;
}

function wrongArities(
  statements: readonly Statement[],
  arities: ReadonlyMap<string, number | undefined>,
): Diagnostic[] {
  return statements.flatMap((statement) =>
    partsIn(statement).flatMap((part) => {
      if (part.kind !== 'atom') return [];
      const { name } = part.relation.variable;
      const arity = arities.get(name);
      if (arity === undefined || arity === part.terms.length) return [];
      return statement.source.diagnose('warning', part, {
        code: 'arity',
        message: `${spell(name)} has ${counted(arity, 'column')}, but is given ${counted(part.terms.length, 'term')}.`,
        hint: 'Give one term for each column; _ matches any value.',
      });
    }),
  );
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
