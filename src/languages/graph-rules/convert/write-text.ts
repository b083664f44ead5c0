// A grammar as a .rules file. Groove's layouts are left out.

import { isEngineLimit } from '../../../text/recursion';
import { Source } from '../../../text/source';
import { Refusal, type Drawing, type Grammar, type ProgramText } from '../grammar/grammar';
import { wordsOf } from '../grammar/settings';
import { bareVocabulary } from '../graphs/vocabulary';
import { readRule } from '../rules/read-rule';
import { AttributeSorts } from '../text/attribute-sorts';
import { closingBraceOf, parseText, USUAL_NAMES } from '../text/parser';
import { readText, usualSettings } from '../text/read-text';
import { isWhole, MODIFIERS, PART_NAME, stringText } from '../text/words';
import { block, Inexpressible } from './chains';
import { programText } from './write-folder';
import { graphBody, typesBody, verbatimBody } from './write-graphs';
import { writeRule, type IsEvident } from './write-rule';

/** An attribute with one of these values says nothing. */
const USUAL_ATTRIBUTES: Readonly<Record<string, string>> = {
  priority: '0',
  enabled: 'true',
  injective: 'false',
};

/** Throws a Refusal if a file of the grammar cannot be read at all. A part with a lesser fault keeps it. */
export function writeText(grammar: Grammar): string {
  const drawings = (kind: 'types' | 'graphs' | 'rules'): [string, Drawing][] =>
    [...grammar[kind]].map(([name, read]) => [name, read()]);
  const before = [settingLines(grammar), ...drawings('types').map((each) => typesLines(...each))];
  // The graphs come last, since they may be long.
  const after = [
    ...[...grammar.programs].map(([name, read]) => controlLines(name, read())),
    ...drawings('graphs').map((each) => graphLines(...each)),
  ];
  const rules = drawings('rules');
  const textOf = (written: readonly string[][]): string =>
    [...before, ...written, ...after]
      .flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : []))
      .join('\n');
  const rulesWith = (isEvident: IsEvident): string[][] =>
    rules.map(([name, drawing]) => ruleLines(name, drawing, grammar, isEvident));
  // Sorts are stated at first. Those that a reader of that text would find anyway can then go.
  const sorts = new AttributeSorts(parseText(textOf(rulesWith(() => false))).items);
  const written = rulesWith((name, type, sort) => sorts.of(name, type).join() === sort);
  const copy = readText(new Source('', textOf(written)), []);
  return textOf(
    rules.map(([name, drawing], i) =>
      readable(() => copy.rules.get(name)?.())
        ? written[i]
        : itemLines(`rule ${nameText(name)}`, drawing, undefined),
    ),
  );
}

function settingLines(grammar: Grammar): string[] {
  const usual = usualSettings(grammar);
  const values = new Map([...grammar.settings].map(([key, { value }]) => [key, value]));
  // A folder uses no program and no types unless it says so, and a text must then say that it does not.
  for (const key of ['controlProgram', 'typeGraph'])
    values.set(key, wordsOf(grammar.settings.get(key)).join(' '));
  return [...values]
    .filter(([key, value]) => value !== '' || (key !== 'startGraph' && Boolean(usual.get(key))))
    .map(
      ([key, value]) =>
        `set ${isWhole(PART_NAME, key) ? key : stringText(key)} = ${/^[\w.+-]+( [\w.+-]+){0,5}$/.test(value) ? value : stringText(value)};`,
    );
}

function nameText(name: string): string {
  return isWhole(PART_NAME, name) && !['priority', 'with'].includes(name)
    ? name
    : `\`${name.replace(/[`\r\n]/g, '_')}\``;
}

function commentLines(text: string): string[] {
  return text.trim() === ''
    ? []
    : text
        .trim()
        .split(/\r\n?|\n/)
        .map((line) => `// ${line}`.trimEnd());
}

/** `body` is readable, and gets the drawing's remarks as comments. Without one, the drawing is written label by label. */
function itemLines(head: string, drawing: Drawing, body: readonly string[] | undefined): string[] {
  const modifiers: string[] = [];
  const properties: string[] = [];
  for (const [key, value] of drawing.attributes) {
    const modifier = [...MODIFIERS].find(
      ([, [name, meant]]) => name === key && meant === value.toLowerCase(),
    )?.[0];
    if (value === '' || value === USUAL_ATTRIBUTES[key] || key === 'remark' || key === '$version') continue;
    if (modifier) modifiers.push(modifier);
    else if (key === 'priority' && /^\d{1,9}$/.test(value)) properties.unshift(`priority ${value}`);
    else properties.push(`with ${nameText(key)} = ${stringText(value)}`);
  }
  const remarks = drawing.edges.flatMap(({ text }) =>
    text.startsWith('rem:') ? commentLines(text.slice('rem:'.length)) : [],
  );
  return [
    ...commentLines(drawing.attributes.get('remark') ?? ''),
    ...block(
      [...modifiers, head, ...properties].join(' '),
      body ? [...remarks, ...body] : verbatimBody(drawing),
    ),
  ];
}

/** Undefined if it cannot be written so. */
function readable<Result>(write: () => Result): Result | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof Inexpressible || error instanceof Refusal || isEngineLimit(error)) return undefined;
    throw error;
  }
}

/** The lines, if they can be read again. */
function checked(lines: string[]): string[] {
  if (parseText(lines.join('\n')).faults.length > 0) throw new Inexpressible();
  return lines;
}

function typesLines(name: string, drawing: Drawing): string[] {
  const head = name === USUAL_NAMES.types ? 'types' : `types ${nameText(name)}`;
  return (
    readable(() => checked(itemLines(head, drawing, typesBody(drawing)))) ??
    itemLines(head, drawing, undefined)
  );
}

function graphLines(name: string, drawing: Drawing): string[] {
  const head = `graph ${nameText(name)}`;
  return (
    readable(() => checked(itemLines(head, drawing, graphBody(drawing)))) ??
    itemLines(head, drawing, undefined)
  );
}

function ruleLines(name: string, drawing: Drawing, grammar: Grammar, isEvident: IsEvident): string[] {
  const head = `rule ${nameText(name)}`;
  const lines = readable(() => {
    const vocabulary = bareVocabulary(grammar);
    readRule(name, drawing, vocabulary);
    const { parameters, body } = writeRule(drawing, vocabulary, isEvident);
    return checked(
      itemLines(parameters.length > 0 ? `${head}(${parameters.join(', ')})` : head, drawing, body),
    );
  });
  return lines ?? itemLines(head, drawing, undefined);
}

function controlLines(name: string, program: ProgramText): string[] {
  const head = `control ${nameText(name)}`;
  const text = programText(program);
  const lines = block(
    head,
    text.trim() === ''
      ? []
      : text
          .replace(/^\s*\n/, '')
          .trimEnd()
          .split(/\r\n?|\n/)
          .map((line) => line.trimEnd()),
  );
  const whole = lines.join('\n');
  const hasLongString = [...text.matchAll(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|"/g)].some(([found]) =>
    /^"([^]*\n[^]*)?$/.test(found),
  );
  return closingBraceOf(whole, head.length) === whole.length - 1 && !hasLongString
    ? lines
    : [`${head} ${stringText(text)};`];
}
