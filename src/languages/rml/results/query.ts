import { rename } from '../../../relation/relation';
import { QUERY_KEY } from '../../../seam/catalog';
import type { QueryAnswer } from '../../../seam/engine';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { shorten, Source } from '../../../text/source';
import { check } from '../check/checker';
import { columnsOf, type PrintItem, type Program, type Statement } from '../check/program';
import { formatNumber } from '../numbers';
import { parse } from '../syntax/parser';
import { spell } from '../syntax/tokens';
import type { FinishedRun } from './finished-run';
import { freshName } from './fresh-name';

const QUERIES_KEPT = 50;

/** The query stands on a line of its own, and not in the first column, where # would start a comment. */
const LEAD = 'PRINT\n ';

/** The checked query, unless it has errors or is not one expression. */
export function parseQuery(
  program: Program,
  text: string,
): { statement?: Statement; item?: PrintItem; diagnostics: readonly Diagnostic[] } {
  const source = new Source('console', `${LEAD}${text}\n;`);
  const { program: checked, diagnostics } = check(parse(source), { known: program.variables });
  const [statement, ...others] = checked.statements;
  const item =
    statement?.kind === 'print' && statement.to === 'stdout' && others.length + statement.items.length === 1
      ? statement.items[0]
      : undefined;
  const assigns = /:=/.test(text.replace(/"[^"]*"/g, ''));
  if (!assigns && hasErrors(diagnostics)) return { diagnostics };
  if (!assigns && item && item.kind !== 'report') return { statement, item, diagnostics };
  const message = 'The console takes one relation, number or string.';
  return {
    diagnostics: [
      {
        severity: 'error',
        code: 'not-a-query',
        file: source.name,
        message,
        hint: 'Statements go into the program.',
      },
    ],
  };
}

/** Evaluates one expression in the state that the run left. */
export function query({ program, interpreter, catalog }: FinishedRun, typed: string): QueryAnswer {
  const text = typed
    .trim()
    .replace(/^PRINT\b\s*|\s*;$/g, '')
    .trim();
  const key = QUERY_KEY + text;
  const { statement, item, ...checked } = parseQuery(program, text);
  if (!statement || !item) return checked;

  const { source } = statement;
  const written = source.slice('formula' in item ? item.formula : item);
  const { value, diagnostics } = interpreter.inspect(
    statement,
    (evaluator): Omit<QueryAnswer, 'diagnostics'> => {
      if (item.kind === 'string' || item.kind === 'number') {
        const shown =
          item.kind === 'string'
            ? shorten(evaluator.string(item.value), 2000)
            : formatNumber(evaluator.number(item.value), false);
        return { value: shown, addition: { text: `PRINT ${written}, ENDL;\n` } };
      }
      const { formula } = item;
      const labelled = rename(evaluator.evaluate(formula), (attribute) => formula.free.indexOf(attribute));
      const name = freshName('Query', new Set(program.variables.map((variable) => variable.name)));
      const atom = `${name}(${columnsOf(item).map(spell).join(', ')})`;
      return {
        relation: catalog.add(
          { key, group: 'query', name: shorten(text, 48) },
          labelled,
          columnsOf(item),
          written,
        ),
        addition: { text: `${atom} := ${written};\nPRINT ["${name}"] ${atom};\n`, key: `variable:${name}` },
      };
    },
    true,
  );
  catalog.moveTo(interpreter.space);
  const queries = catalog.list().filter(({ group }) => group === 'query');
  for (const old of queries.slice(0, -QUERIES_KEPT)) catalog.remove(old.key);
  return { ...value, diagnostics: [...checked.diagnostics, ...diagnostics] };
}
