// Completion in a control program.

import type { Completion } from '../../../seam/service';
import { CONTROL_KEYWORDS } from '../syntax/control-parser';
import { HYPHENATED } from '../syntax/expressions';
import { isWhole } from '../text/words';
import type { Analysis } from './analysis';
import { calleeNamed, type Callee } from './callees';
import { openBrackets, programAt, type Caret } from './caret';
import { CONTROL_WORDS } from './glossary';
import { callSnippet, keywords, named, operators, snippet } from './offers';
import { isSymbol, type Token } from './tokens';

const TYPES = ['node', 'int', 'real', 'bool', 'string'];
const CONDITIONALS = ['if', 'while', 'until'];

const snippets = (inserts: Record<string, string>): Completion[] =>
  Object.entries(inserts).map(([word, insert]) => snippet(word, insert, CONTROL_WORDS.get(word)));

const STATEMENTS = snippets({
  alap: 'alap {\n  $0\n}',
  try: 'try {\n  $1\n} else {\n  $0\n}',
  if: 'if ($1) {\n  $0\n}',
  while: 'while ($1) {\n  $0\n}',
  until: 'until ($1) {\n  $0\n}',
  choice: 'choice {\n  $1\n} or {\n  $0\n}',
});
const PROCEDURES = snippets({
  function: 'function ${1:name}($2) {\n  $0\n}',
  recipe: 'recipe ${1:name}($2) {\n  $0\n}',
});

export function completeInControl(analysis: Analysis, caret: Caret): Completion[] {
  const { statement, item, depth } = caret;
  const last = statement.at(-1)?.text ?? '';
  const open = openBrackets(statement);
  const variables = variablesIn(item);
  if (TYPES.includes(last)) return [];
  if (['function', 'recipe'].includes(statement.at(0)?.text ?? ''))
    return open.length > 0 ? keywords(CONTROL_WORDS, ...TYPES, 'out') : [];
  if (last === 'out') return variables;

  const isAssigned = statement.some((token) => isSymbol(token, ':=', '='));
  const calls = callsAt(analysis, caret, isAssigned);
  if (last === '.') return calls;
  const opener = statement.slice(0, open.at(-1)?.index ?? 0).at(-1);
  if (opener?.kind === 'word' && !CONTROL_KEYWORDS.includes(opener.text))
    return [...variables, ...keywords(CONTROL_WORDS, 'out', '_'), ...operators(false)];
  if (isAssigned) return [...variables, ...(/^:?=$/.test(last) ? calls : []), ...operators(false)];
  if (open.length > 0 && statement.some(({ text }) => CONDITIONALS.includes(text)))
    return [...calls, ...variables, ...operators(false)];
  return [
    ...calls,
    ...variables,
    ...STATEMENTS,
    ...(depth === 1 && statement.length === 0 ? PROCEDURES : []),
    ...keywords(CONTROL_WORDS, 'any', 'other', 'do', 'else', 'or', 'halt', ...TYPES),
  ];
}

/** After `p.`, those in the package `p`. */
function callsAt({ callees, source }: Analysis, caret: Caret, isAssigned: boolean): Completion[] {
  const { name: program, imports } = programAt(caret);
  const { start } = caret.typed;
  const typedPackage = /(?:[\p{L}\p{N}\p{M}_$-]+\.)*$/u.exec(
    source.text.slice(Math.max(0, start - 100), start),
  )?.[0];
  const nameOf = (callee: Callee): string | undefined => {
    const { name } = callee;
    if (typedPackage) return name.startsWith(typedPackage) ? name.slice(typedPackage.length) : undefined;
    const short = name.slice(name.lastIndexOf('.') + 1);
    return [short, name].find((each) => calleeNamed(callees, each, program, imports) === callee);
  };
  return callees.flatMap((callee): Completion[] => {
    const label = nameOf(callee);
    if (label === undefined || callee.heading.startsWith('disabled ')) return [];
    const fields = callee.parameters
      .filter((parameter) => !(isAssigned && parameter.startsWith('out ')))
      .map((parameter) => parameter.replace(/^(out )?(?:\S+ )*/, '$1'));
    const insert = callSnippet(label.split('.').map(spelled).join('.'), fields);
    return [{ label, kind: 'procedure', detail: callee.heading, documentation: callee.remark, insert }];
  });
}

function spelled(name: string): string {
  return isWhole(HYPHENATED, name) && !CONTROL_KEYWORDS.includes(name) ? name : `\`${name}\``;
}

/** Those in scope after these tokens. A procedure sees none of the program's own. */
function variablesIn(tokens: readonly Token[]): Completion[] {
  let blocks: Completion[][] = [];
  let outside: Completion[][] | undefined;
  let type: string | undefined;
  for (const token of tokens) {
    const { text, kind, depth } = token;
    if (text === 'function' || text === 'recipe') [outside, blocks] = [outside ?? blocks, [[]]];
    else if (isSymbol(token, '{')) blocks.push([]);
    else if (isSymbol(token, '}') && outside && depth === 1) [outside, blocks] = [undefined, outside];
    else if (isSymbol(token, '}')) blocks.pop();

    if (TYPES.includes(text) || text === 'boolean') type = text;
    else if (type && kind === 'word' && text !== 'out') blocks.at(-1)?.push(named('variable', text, type));
    else if (!isSymbol(token, ',')) type = undefined;
  }
  return blocks.flat().reverse();
}
