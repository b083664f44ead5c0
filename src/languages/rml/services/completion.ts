import type { Completion, Completions } from '../../../seam/service';
import { argumentFields, escaped } from '../../../seam/snippets';
import { counted } from '../../../text/words';
import { FUNCTIONS } from '../syntax/ast';
import { isComparison, isKeyword, spell, type Keyword, type Token } from '../syntax/tokens';
import { relationColumns, type Document } from './analysis';
import { contextAt, type Context } from './context';
import { VOCABULARY } from './vocabulary';

const MOST_VALUES = 200;

// prettier-ignore
const STATEMENTS: readonly (readonly [label: string, insert: string, detail?: string])[] = [
  ['PRINT', 'PRINT $1;'],
  ['IF', 'IF ($1) {\n\t$0\n}'],
  ['WHILE', 'WHILE ($1) {\n\t$0\n}'],
  ['FOR', 'FOR ${1:s} IN $2 {\n\t$0\n}'],
  ['PROCEDURE', 'PROCEDURE ${1:name} {\n\t$0\n}'],
  ['EXEC', 'EXEC "$1";'],
  ['EXIT', 'EXIT ${1:0};'],
  ['compose', '${1:Two}(x, z) := EX(y, ${2:R}(x, y) & ${3:R}(y, z));', 'one step, then another'],
  ['divide', '${1:All}(x) := ${2:R}(x, _) & FA(y, ${3:S}(y) -> ${2:R}(x, y));', 'related to every member of a set'],
  ['fixpoint', '${1:Seen}(x) := x = "$2";\nNew(x) := ${1:Seen}(x);\nWHILE (New(_)) {\n\tNew(y) := EX(x, New(x) & ${3:R}(x, y)) & !${1:Seen}(y);\n\t${1:Seen}(x) := ${1:Seen}(x) | New(x);\n}', 'grow a set until nothing is new'],
];

export function complete(document: Document, offset: number): Completions {
  const { source, tokens, comments } = document.file;
  const result = (start: number, end: number, items: Completion[]): Completions => ({
    range: source.range({ start, end }),
    items,
  });
  const inComment = comments.some(
    ({ start, end }) =>
      start < offset && (offset < end || (offset === end && source.text[start + 1] !== '*')),
  );
  if (inComment) return result(offset, offset, []);

  const token = tokens.find(({ start, end }) => start < offset && offset <= end);
  const isOpen = token?.kind === 'invalid' && token.text.startsWith('"');
  if (token && (isOpen || token.kind === 'string')) {
    const wanted = (isOpen || offset < token.end) && expectsTerm(contextAt(tokens, token.start));
    const items = wanted ? values(document, source.text.slice(token.start + 1, offset), isOpen) : [];
    return result(token.start + 1, isOpen ? offset : token.end - 1, items);
  }
  if (token?.kind === 'number') return result(offset, offset, []);
  const word =
    token && (token.kind === 'name' || token.kind === '_' || isKeyword(token.kind))
      ? token
      : { start: offset, end: offset };
  return result(
    word.start,
    word.end,
    words(document, contextAt(tokens, word.start), word.start, source.text[word.end] === '('),
  );
}

function expectsTerm({ before, calls }: Context): boolean {
  const previous = before.at(-1);
  if (!previous) return false;
  if (isComparison(previous.kind)) return true;
  const callee = calls.at(-1)?.callee?.kind;
  return (
    (previous.kind === '(' || previous.kind === ',') &&
    ['name', 'TRUE', 'FALSE', 'string'].includes(callee ?? '')
  );
}

function values({ schema, program }: Document, typed: string, close: boolean): Completion[] {
  const lower = typed.toLowerCase();
  const all = [...new Set([...(schema.values ?? []), ...program.literals])].filter(
    (value) => value !== '' && !value.includes('"'),
  );
  const place = (value: string): number => value.toLowerCase().indexOf(lower);
  return [...all.filter((value) => place(value) === 0), ...all.filter((value) => place(value) > 0)]
    .slice(0, MOST_VALUES)
    .map((value) => ({ label: value, kind: 'value', insert: escaped(value) + (close ? '"' : '') }));
}

function words(document: Document, context: Context, start: number, bracketFollows: boolean): Completion[] {
  const { before, calls } = context;
  const variables = document.program.variables
    .filter(({ kind }) => kind !== 'relation')
    .map(({ name, kind }) => ({ ...named('variable', name), detail: kind }));
  const relations = [...relationColumns(document)].map(([name, columns]): Completion => {
    const names = columns.map((column, i) =>
      /^[a-z]\w*$/i.test(column) ? column : ('xyzuvw'[i] ?? `x${i}`),
    );
    const fields = bracketFollows ? '' : argumentFields(names);
    return { ...named('relation', name, fields), detail: counted(columns.length, 'column') };
  });

  if (before.length === 0) {
    const procedures = document.program.procedures.map(({ name }) => named('procedure', name, ';'));
    const afterBlock = document.file.tokens.findLast((token) => token.start < start)?.kind === '}';
    const statements = STATEMENTS.map(([label, insert, detail]): Completion =>
      isKeyword(label) ? keyword(label, insert) : { label, kind: 'snippet', insert, detail },
    );
    return [
      ...(afterBlock ? [keyword('ELSE', 'ELSE {\n\t$0\n}')] : []),
      ...statements,
      ...relations,
      ...procedures,
      ...variables,
    ];
  }
  const previous = before[before.length - 1].kind;
  if (previous === 'FOR' || previous === 'PROCEDURE') return [];
  if (previous === 'TO') return [keyword('STDERR'), ...variables];
  if (['name', 'string', 'number', ')', 'ENDL'].includes(previous)) {
    if (before[0].kind === 'FOR' && before.length === 2) return [keyword('IN')];
    const operators: Keyword[] = before[0].kind === 'PRINT' ? ['TO', 'DIV', 'MOD'] : ['DIV', 'MOD'];
    return operators.map((word) => keyword(word));
  }

  const attributes = attributesInScope(document, context, start).map((name) => named('attribute', name));
  if (!isComparison(previous) && expectsTerm(context))
    return [...attributes, ...variables.filter(({ detail }) => detail === 'string')];
  const call = (name: Keyword, inside: string): Completion =>
    keyword(name, bracketFollows ? name : `${name}(${inside})`);
  return [
    ...attributes,
    ...relations,
    ...variables,
    ...(['EX', 'FA'] as const).map((name) => call(name, '${1:y}, $2')),
    ...[...FUNCTIONS, 'TRUE', 'FALSE'].filter(isKeyword).map((name) => call(name, '$1')),
    keyword('ELAPSED'),
    ...(before[0].kind === 'PRINT' && calls.length === 0 ? [keyword('ENDL')] : []),
  ];
}

/** The names in this statement that are not variables, less those bound by a quantifier that is closed here. */
function attributesInScope(
  { program }: Document,
  { before, after, calls }: Context,
  start: number,
): string[] {
  const tokens = [...before, ...after];
  const open = new Set(calls.map(({ callee }) => callee));
  const taken = new Set(program.variables.map(({ name }) => name));
  const hidden: { name: string; depth: number }[] = [];
  const names = new Set<string>();
  const isBare = (token: Token | undefined, next: Token | undefined): token is Token =>
    token?.kind === 'name' && next?.kind !== '(';
  let depth = 0;
  tokens.forEach((token, i) => {
    if (token.kind === '(') depth++;
    if (token.kind === ')') depth--;
    while (token.kind === ')' && (hidden.at(-1)?.depth ?? -Infinity) >= depth) hidden.pop();
    if ((token.kind === 'EX' || token.kind === 'FA') && !open.has(token)) {
      for (let at = i + 2; tokens[at]?.kind === 'name' && tokens[at + 1]?.kind === ','; at += 2)
        hidden.push({ name: tokens[at].text, depth });
    }
    const { text } = token;
    if (
      isBare(token, tokens[i + 1]) &&
      token.start !== start &&
      !taken.has(text) &&
      !hidden.some(({ name }) => name === text)
    )
      names.add(text);
  });
  return [...names];
}

/** `ending` is inserted after the name. */
function named(kind: Completion['kind'], name: string, ending = ''): Completion {
  const label = spell(name);
  return { label, kind, insert: escaped(label) + ending };
}

function keyword(word: Keyword, insert: string = word): Completion {
  return {
    label: word,
    kind: 'keyword',
    insert,
    detail: VOCABULARY[word].form,
    documentation: VOCABULARY[word].meaning,
  };
}
