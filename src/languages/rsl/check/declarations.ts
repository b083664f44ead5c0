import { replaceWith, shorten, type Reporter } from '../../../text/source';
import { closest, counted, listed } from '../../../text/words';
import type * as Syntax from '../syntax/ast';
import { RESERVED_WORDS } from '../syntax/parser';
import { TYPES, UPDATES, type Declared } from './program';

/** The relations that a transcript declares, by name. Until they are linked, all external ones count as data. */
export function declare(transcript: Syntax.Transcript, reporter: Reporter): Map<string, Declared> {
  const scope = new Map<string, Declared>();
  const { declarations } = transcript;
  for (const { keyword, names, details } of declarations) {
    if (keyword !== 'rel' && keyword !== 'external') continue;
    const types = details.map((type) => oneOf(TYPES, type, 'a type', reporter) ?? 'list');
    for (const declaredAt of names) {
      const name = declaredAt.text;
      const origin = keyword === 'rel' ? 'rules' : 'data';
      if (RESERVED_WORDS.includes(name))
        reporter.error(declaredAt, { code: 'keyword-as-name', message: `${name} is a keyword.` });
      else if (scope.has(name))
        reporter.error(declaredAt, { code: 'declared-twice', message: `${name} is declared twice.` });
      else
        scope.set(name, {
          name,
          types,
          origin,
          key: undefined,
          update: 'insert',
          source: reporter.source,
          declaredAt,
        });
    }
  }

  const localsOf = (wanted: Syntax.Declaration['keyword']) =>
    declarations
      .filter(({ keyword }) => keyword === wanted)
      .flatMap(({ names, details }) =>
        names.flatMap((name) => {
          const relation = local(scope, name, wanted, reporter);
          return relation ? [{ relation, name, details }] : [];
        }),
      );
  for (const { relation, name, details } of localsOf('key')) {
    if (relation.key)
      reporter.error(name, { code: 'declared-twice', message: `${name.text} has a key already.` });
    relation.key = [...new Set(details.flatMap((column) => keyColumn(relation, column, reporter)))];
  }
  for (const { relation, name, details } of localsOf('incremental')) {
    if (relation.update !== 'insert')
      reporter.error(name, { code: 'declared-twice', message: `${name.text} is incremental already.` });
    relation.update = oneOf(UPDATES, details[0], 'an incremental operation', reporter) ?? 'insert';
    if (relation.update !== 'insert' && !relation.key)
      reporter.error(name, {
        code: 'missing-key',
        message: `${name.text} needs a key, to tell which tuple to ${relation.update}.`,
        hint: `Declare one, as in key ${name.text}: [1];`,
        fixes: [addDeclaration(transcript, `key ${name.text}: [1];`)],
      });
  }
  return scope;
}

export function addDeclaration({ bodyStart }: Syntax.Transcript, declaration: string) {
  return {
    title: `Add ${declaration}`,
    edits: [{ start: bodyStart, end: bodyStart, text: `${declaration}\n` }],
  };
}

function oneOf<Word extends string>(
  words: readonly Word[],
  name: Syntax.Name,
  what: string,
  reporter: Reporter,
): Word | undefined {
  const word = words.find((each) => each === name.text);
  if (word) return word;
  const isNumeric = words[0] === 'string' && /^(int|integer|number|float|real|symbol)$/.test(name.text);
  const meant = isNumeric ? 'string' : closest(name.text, words);
  reporter.error(name, {
    code: 'unknown-word',
    message: `${shorten(name.text)} is not ${what}. Write ${listed(words, 'or')}.`,
    hint: isNumeric ? 'A number is a string.' : undefined,
    fixes: meant ? replaceWith(name, meant) : undefined,
  });
  return undefined;
}

function local(
  scope: ReadonlyMap<string, Declared>,
  name: Syntax.Name,
  keyword: string,
  reporter: Reporter,
): Declared | undefined {
  const relation = scope.get(name.text);
  if (relation?.origin === 'rules') return relation;
  reporter.error(name, {
    code: 'not-local',
    message: `${keyword} is for a relation that this transcript declares with rel, and ${name.text} is ${relation ? 'external' : 'not declared'}.`,
  });
  return undefined;
}

function keyColumn({ name, types }: Declared, column: Syntax.Name, reporter: Reporter): number[] {
  const number = /^\d+$/.test(column.text) ? Number(column.text) : 0;
  if (number >= 1 && number <= types.length) return [number - 1];
  reporter.error(column, {
    code: 'no-such-column',
    message: `${name} has no column ${shorten(column.text)}. It has ${counted(types.length, 'column')}, counted from 1.`,
  });
  return [];
}
