import type { ColouredName, Fold, OutlineItem } from '../../../seam/service';
import { preorder } from '../../../text/recursion';
import { allStatements, blocksOf, innerStatements, type Statement } from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import type { Document } from './analysis';

const KINDS = { assign: 'relation', set: 'variable', PROCEDURE: 'procedure' } as const;

/** Of procedures inside procedures. */
const MOST_LEVELS = 20;

/** Procedures, and the first assignment to each name. */
export function outline({ source, statements }: Parsed): OutlineItem[] {
  const itemsOf = (body: readonly Statement[], depth: number): OutlineItem[] => {
    const seen = new Set<string>();
    const statements = preorder(body, (statement) =>
      statement.kind === 'PROCEDURE' ? [] : innerStatements(statement),
    );
    return statements.flatMap((statement) => {
      if (statement.kind !== 'assign' && statement.kind !== 'set' && statement.kind !== 'PROCEDURE')
        return [];
      const named = statement.kind === 'assign' ? statement.target.relation : statement.name;
      const kind = KINDS[statement.kind];
      const key = `${kind} ${source.slice(named)}`;
      if (seen.has(key)) return [];
      seen.add(key);
      const name = source.slice(statement.kind === 'assign' && statement.value ? statement.target : named);
      const children =
        statement.kind === 'PROCEDURE' && depth < MOST_LEVELS ? itemsOf(statement.body.body, depth + 1) : [];
      return [{ name, kind, range: source.range(statement), nameRange: source.range(named), children }];
    });
  };
  return itemsOf(statements, 1);
}

/** Blocks, statements of several lines, comments, and runs of facts. */
export function folds({ source, statements, comments }: Parsed): Fold[] {
  const lines = (span: { start: number; end: number }): Fold => ({
    line: source.lineOf(span.start),
    endLine: source.lineOf(span.end),
  });
  const all = allStatements(statements);
  const isFact = (statement: Statement): boolean => statement.kind === 'assign' && !statement.value;
  const ownLine = comments.filter(
    ({ start }) => source.text.slice(source.lineStarts[source.lineOf(start) - 1], start).trim() === '',
  );
  return [
    // The closing brace stays in sight.
    ...all
      .flatMap(blocksOf)
      .map(lines)
      .map(({ line, endLine }) => ({ line, endLine: endLine - 1 })),
    ...all.filter((statement) => blocksOf(statement).length === 0 && !isFact(statement)).map(lines),
    ...runs(all.filter(isFact).map(lines)),
    ...runs(ownLine.map(lines)),
  ]
    .filter(({ line, endLine }) => endLine > line)
    .sort((a, b) => a.line - b.line);
}

function runs(pieces: readonly Fold[]): Fold[] {
  const merged: Fold[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (last && piece.line <= last.endLine + 1)
      merged[merged.length - 1] = { line: last.line, endLine: piece.endLine };
    else merged.push(piece);
  }
  return merged;
}

/** What each name in the file is, in the order of the text. */
export function colours({ occurrences, file }: Document): ColouredName[] {
  return occurrences
    .filter(({ source }) => source === file.source)
    .sort((a, b) => a.start - b.start)
    .filter(({ start }, i, sorted) => start !== sorted[i - 1]?.start)
    .map((place) => ({
      range: file.source.range(place),
      colour: place.kind === 'string' || place.kind === 'number' ? 'variable' : place.kind,
    }));
}
