// Legal programs that rarely mean what their author meant. Only the editor warns of these.

import type { Diagnostic, Span } from '../../../../text/diagnostic';
import type { Source } from '../../../../text/source';
import type { Statement } from '../../check/program';
import { allCheckedStatements, allParts, expressionsOf, type Part } from '../../check/walk';
import { relationColumns, type Analysis } from '../analysis';
import { countsOfEverything, droppedRepeats } from './aggregates';
import type { Examined } from './finding';
import { replacedAssignments } from './replaced';
import { misplacedColumns, unquotedValues } from './terms';
import { unsafeRanges } from './unsafe';

/** These look at single terms, and so also help where a statement has an error, which they often explain. */
const CHECKS_OF_TERMS = [unquotedValues, misplacedColumns];
const CHECKS_OF_MEANING = [unsafeRanges, countsOfEverything, droppedRepeats];
/** A longer expression was not written by hand. */
const MOST_PARTS = 2000;

export function likelyMistakes(analysis: Analysis): Diagnostic[] {
  const { program, schema, diagnostics } = analysis;
  const columns = relationColumns(analysis);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const hasError = (statement: Statement): boolean => errors.some((error) => isWithin(error, statement));
  const variableNames = program.variables.map(({ name }) => name);

  const inExpressions = allCheckedStatements(program).flatMap((statement) =>
    expressionsOf(statement).flatMap((root) => {
      const { source } = statement;
      const parts = allParts(root);
      if (parts.length > MOST_PARTS || !parts.some((part) => 'free' in part)) return [];
      const names = namesIn(parts, source);
      const examined: Examined = {
        root,
        parts,
        targets:
          statement.kind === 'assign' ? statement.terms.filter((term) => typeof term === 'number') : [],
        isCondition: statement.kind === 'if' || statement.kind === 'while',
        names,
        get takenNames() {
          return new Set([...variableNames, ...names]);
        },
        source,
        schema,
        columns,
        literals: program.literals,
      };
      return [...CHECKS_OF_TERMS, ...(hasError(statement) ? [] : CHECKS_OF_MEANING)]
        .flatMap((check) => check(examined))
        .map(({ place, ...problem }) => source.diagnose('warning', place, problem));
    }),
  );
  return [...inExpressions, ...(errors.length > 0 ? [] : replacedAssignments(program))];
}

function namesIn(parts: readonly Part[], source: Source): string[] {
  const names: string[] = [];
  for (const part of parts) if (part.kind === 'attribute') names[part.attribute] = source.slice(part);
  return names;
}

function isWithin(
  { file, range }: Diagnostic,
  { source, start, end }: Span & { readonly source: Source },
): boolean {
  return (
    file === source.name &&
    range !== undefined &&
    range.line >= source.lineOf(start) &&
    range.line <= source.lineOf(end)
  );
}
