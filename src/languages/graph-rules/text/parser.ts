// A .rules file to its items.

import type { Span } from '../../../text/diagnostic';
import type { Name } from '../syntax/control-tree';
import { GrammarCursor, SyntaxFault } from '../syntax/cursor';
import { endStatement, readBody, readLabel, readNodeName, readSort, readType } from './clause-parser';
import type {
  ControlItem,
  DrawingItem,
  Item,
  Member,
  RuleParameterSyntax,
  SettingItem,
  TypeSyntax,
} from './tree';
import { MODIFIERS, PART_NAME, readName, readString, unquoted } from './words';

const ITEM_WORDS = ['rule', 'graph', 'type', 'types', 'control', 'set'] as const;

/** What the parts are called that are given no name. */
export const USUAL_NAMES = { graph: 'start', types: 'types', control: 'control' } as const;

/** After a fault, reading goes on at the next line that starts an item. */
const NEXT_ITEM = new RegExp(`^(?:${[...ITEM_WORDS, 'abstract', ...MODIFIERS.keys()].join('|')})\\b`, 'gm');
const BRACE_OR_SKIPPED = /[{}]|"(?:[^"\\]|\\[^])*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const BOUNDS = /(?:\d+\.\.)?(?:\d+|\*)/y;

export interface ParsedText {
  readonly items: readonly Item[];
  readonly faults: readonly SyntaxFault[];
}

export function parseText(text: string): ParsedText {
  const cursor = new GrammarCursor(text);
  const items: Item[] = [];
  const faults: SyntaxFault[] = [];
  while (!cursor.isAtEnd) {
    const start = cursor.at;
    try {
      if (!cursor.accept(';')) items.push(readItem(cursor));
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      faults.push(error);
      NEXT_ITEM.lastIndex = start + 1;
      cursor.moveTo(NEXT_ITEM.exec(text)?.index ?? text.length);
    }
  }
  return { items, faults };
}

/** Where the brace at `start` is closed. Undefined if it never is. */
export function closingBraceOf(text: string, start: number): number | undefined {
  let depth = 0;
  BRACE_OR_SKIPPED.lastIndex = start;
  for (let found = BRACE_OR_SKIPPED.exec(text); found; found = BRACE_OR_SKIPPED.exec(text)) {
    if (found[0] === '{') depth++;
    else if (found[0] === '}' && --depth === 0) return found.index;
  }
  return undefined;
}

function readItem(cursor: GrammarCursor): Item {
  const start = cursor.at;
  const attributes = new Map<string, string>();
  const remark = remarkIn(cursor.text.slice(cursor.lastEnd, start));
  if (remark) attributes.set('remark', remark);
  if (cursor.accept('set')) return readSetting(cursor, start);
  if (cursor.accept('control')) return readControl(cursor, start);
  if (cursor.sees('type') || cursor.sees('abstract')) {
    const type = readTypeDeclaration(cursor);
    const name = { text: USUAL_NAMES.types, span: type.name.span };
    return {
      kind: 'types',
      name,
      attributes: new Map(),
      parameters: [],
      types: [type],
      body: [],
      span: cursor.spanFrom(start),
    };
  }
  for (let word = takeModifier(cursor); word; word = takeModifier(cursor)) attributes.set(...word);
  const kind =
    (['rule', 'graph', 'types'] as const).find((word) => cursor.accept(word)) ??
    cursor.expected('"rule", "graph", "type", "control" or "set"');
  return readDrawing(cursor, kind, attributes, start);
}

function takeModifier(cursor: GrammarCursor): readonly [string, string] | undefined {
  return [...MODIFIERS].find(([word]) => cursor.accept(word))?.[1];
}

/** The lines of comment that stand right above an item. */
function remarkIn(space: string): string {
  const lines = space.split(/\r\n?|\n/).slice(0, -1);
  const first = lines.findLastIndex((line) => !line.startsWith('//')) + 1;
  return lines
    .slice(first)
    .map((line) => line.replace(/^\/\/ ?/, ''))
    .join('\n');
}

function readPartName(cursor: GrammarCursor, usual: string | undefined, start: number): Name {
  const isAbsent = cursor.sees('{') || cursor.sees('"');
  return isAbsent && usual
    ? { text: usual, span: cursor.spanFrom(start) }
    : readName(cursor, PART_NAME, 'a name');
}

function readSetting(cursor: GrammarCursor, start: number): SettingItem {
  const key = readString(cursor);
  const name =
    key === undefined
      ? readName(cursor, PART_NAME, "a setting's name")
      : { text: key, span: cursor.spanFrom(start) };
  cursor.expect('=');
  const value = readString(cursor) ?? cursor.match(/[^;\r\n]*/y)?.trim() ?? '';
  cursor.semicolon();
  return { kind: 'setting', name, value, span: cursor.spanFrom(start) };
}

function readControl(cursor: GrammarCursor, start: number): ControlItem {
  const name = readPartName(cursor, USUAL_NAMES.control, start);
  let program: Span | string | undefined = readString(cursor);
  if (program === undefined) {
    const open = cursor.at;
    cursor.expect('{');
    const end = closingBraceOf(cursor.text, open);
    if (end === undefined) throw new SyntaxFault('This block has no "}".', { start: open, end: open + 1 });
    cursor.moveTo(end + 1);
    program = { start: open + 1, end };
  }
  return { kind: 'control', name, program, span: cursor.spanFrom(start) };
}

function readDrawing(
  cursor: GrammarCursor,
  kind: DrawingItem['kind'],
  attributes: Map<string, string>,
  start: number,
): DrawingItem {
  const name = readPartName(cursor, kind === 'rule' ? undefined : USUAL_NAMES[kind], start);
  const parameters =
    kind === 'rule' && cursor.accept('(') ? cursor.listUpTo(')', () => readParameter(cursor)) : [];
  if (cursor.accept('priority'))
    attributes.set('priority', cursor.match(/\d{1,9}\b/y) ?? cursor.expected('a whole number'));
  while (cursor.accept('with')) {
    const key = readName(cursor, PART_NAME, "a property's name").text;
    cursor.expect('=');
    attributes.set(key, readString(cursor) ?? cursor.expected('a string'));
  }
  const types: TypeSyntax[] = [];
  const body = readBody(cursor, () => {
    const isType = kind === 'types' && (cursor.sees('type') || cursor.sees('abstract'));
    if (isType) types.push(readTypeDeclaration(cursor));
    return isType;
  });
  return { kind, name, attributes, parameters, types, body, span: cursor.spanFrom(start) };
}

function readParameter(cursor: GrammarCursor): RuleParameterSyntax {
  const direction = (['in', 'out'] as const).find((word) => cursor.accept(word));
  const sort = readSort(cursor);
  // The control language calls a node's type so, and it may be written here too.
  if (!sort) cursor.attempt(() => (cursor.accept('node') && !cursor.peek(/[,)]/y) ? true : undefined));
  return { direction, sort, name: readNodeName(cursor, "a parameter's name") };
}

function readTypeDeclaration(cursor: GrammarCursor): TypeSyntax {
  const isAbstract = cursor.accept('abstract');
  cursor.expect('type');
  const name = readTypeName(cursor);
  const parents = cursor.accept('extends') ? cursor.separated(',', () => readTypeName(cursor)) : [];
  const members: Member[] = [];
  if (!cursor.accept('{')) endStatement(cursor);
  else while (!cursor.accept('}')) if (!cursor.accept(';')) members.push(...readMembers(cursor));
  return { name, isAbstract, parents, members };
}

function readTypeName(cursor: GrammarCursor): Name {
  const { text, span } = readType(cursor);
  return { text: unquoted(text), span };
}

function readMembers(cursor: GrammarCursor): Member[] {
  const start = cursor.at;
  const verbatim = readString(cursor);
  let members: Member[] =
    verbatim === undefined ? [] : [{ kind: 'verbatim', text: verbatim, span: cursor.spanFrom(start) }];
  if (verbatim === undefined) {
    // An edge may be called `part` or `flag` too.
    const keyword = (word: string): boolean =>
      cursor.attempt(() => (cursor.accept(word) && !cursor.sees('->') ? true : undefined)) ?? false;
    const prefixes = (keyword('abstract') ? 'abs:' : '') + (keyword('part') ? 'part:' : '');
    const isFlag = keyword('flag');
    const sort = isFlag ? undefined : readSort(cursor);
    members = cursor.separated(',', () => {
      const name = unquoted(readLabel(cursor, 'an attribute, a flag or an edge'));
      if (!isFlag && !sort)
        cursor.expect('->', '"->"', 'A member is written int size, flag open, or next -> Cell.');
      const target = isFlag || sort ? sort : readTypeName(cursor);
      return {
        kind: 'declaration',
        name,
        target,
        prefixes: prefixes + readBounds(cursor),
        span: cursor.spanFrom(start),
      };
    });
  }
  endStatement(cursor);
  return members;
}

/** `[1]` bounds the edges from a node, and `from [1]` those to one. */
function readBounds(cursor: GrammarCursor): string {
  const bounds = (prefix: string): string => {
    cursor.expect('[');
    const range = cursor.match(BOUNDS) ?? cursor.expected('a range such as 1, 0..1 or 2..*');
    cursor.expect(']');
    return `${prefix}=${range}:`;
  };
  return (cursor.sees('[') ? bounds('out') : '') + (cursor.accept('from') ? bounds('in') : '');
}
