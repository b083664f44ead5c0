import { tabulate } from '../../../seam/first-rows';
import type { RelationFacts } from '../../../seam/schema';
import type { Hover } from '../../../seam/service';
import { counted } from '../../../text/words';
import { spell } from '../syntax/tokens';
import { occurrenceAt, relationColumns, type Document } from './analysis';
import { wordFor } from './vocabulary';

/** `results` are relations as the last run left them. */
export function hoverAt(
  document: Document,
  offset: number,
  results: readonly RelationFacts[] = [],
): Hover | undefined {
  const { source, tokens } = document.file;
  const token = tokens.find(({ start, end }) => start <= offset && offset < end);
  if (!token) return undefined;
  const range = source.range(token);
  const word = wordFor(token.kind);
  if (word) {
    const { perGroup } = word;
    return {
      range,
      code: word.form,
      text: perGroup ? `${word.meaning} ${perGroup.form}: ${perGroup.meaning}` : word.meaning,
    };
  }

  const occurrence = token.kind === 'name' ? occurrenceAt(document, offset) : undefined;
  if (!occurrence) return undefined;
  const { name, kind, symbol } = occurrence;
  const defined = document.occurrences.some((other) => other.symbol === symbol && other.defines);
  if (kind === 'attribute') {
    return {
      range,
      code: spell(name),
      text: defined
        ? 'An attribute, bound by its quantifier.'
        : 'An attribute: it ranges over the universe, in this statement only.',
    };
  }
  if (kind !== 'relation')
    return { range, code: spell(name), text: kind === 'procedure' ? 'A procedure.' : `A ${kind} variable.` };

  const result = results.find((relation) => relation.name === name);
  const facts = defined ? result : document.schema.relations.find((relation) => relation.name === name);
  const columns = facts?.columns ?? relationColumns(document).get(name);
  if (!columns)
    return { range, code: spell(name), text: 'A relation that is never defined, and so is empty.' };
  const size = facts
    ? `, with ${counted(facts.count, 'tuple')} ${defined ? 'at the end of the last run' : 'in the data'}`
    : '';
  return {
    range,
    code: `${spell(name)}(${columns.map((column) => (/^\d+$/.test(column) ? '_' : column)).join(', ')})`,
    text: `A relation of ${counted(columns.length, 'column')}${size}.`,
    rows: facts && tabulate(result ?? facts),
    assigned: defined ? name : undefined,
    given: defined ? undefined : name,
  };
}
