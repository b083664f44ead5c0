// The items of completion that several places share.

import type { Completion } from '../../../seam/service';
import { argumentFields, escaped } from '../../../seam/snippets';
import { FOLDS } from '../values/operators';
import { OPERATORS } from './glossary';

export function named(kind: Completion['kind'], label: string, detail?: string): Completion {
  return { label, kind, detail, insert: escaped(label) };
}

export function snippet(label: string, insert: string, documentation?: string): Completion {
  return { label, kind: 'snippet', documentation, insert };
}

export function keywords(meanings: ReadonlyMap<string, string>, ...words: readonly string[]): Completion[] {
  return words.map((word) => ({ ...named('keyword', word), documentation: meanings.get(word) }));
}

export function callSnippet(name: string, fields: readonly string[]): string {
  return escaped(name) + (fields.length > 0 ? argumentFields(fields) : '');
}

/** Only a rule has quantifiers to fold over. */
export function operators(withFolds: boolean): Completion[] {
  const functions = [...OPERATORS]
    .filter(([name]) => withFolds || !FOLDS.has(name))
    .map(([name, { parameters, meaning }]): Completion => ({
      label: name,
      kind: 'procedure',
      detail: `${name}(${parameters.join(', ')})`,
      documentation: meaning,
      insert: callSnippet(name, parameters),
    }));
  return [...functions, named('keyword', 'true'), named('keyword', 'false')];
}
