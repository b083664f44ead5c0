// What people write who know Prolog, Datalog or RML, and the RSL for it.

import { replaceWith, shorten, type Problem } from '../../../text/source';
import type { Token } from './lexer';

const CONNECTIVES = new Map(
  Object.entries({ '&': 'and', '&&': 'and', '||': 'or', '!': 'not', '\\+': 'not', '~': 'not' }),
);

const COMPARISONS = new Map(
  Object.entries({
    '=': 'eq',
    '==': 'eq',
    '!=': 'ne',
    '\\=': 'ne',
    '\\==': 'ne',
    '<': 'lt',
    '<=': 'le',
    '=<': 'le',
    '>': 'gt',
    '>=': 'ge',
  }),
);

const ARITHMETIC = new Map(Object.entries({ '+': 'plus', '-': 'minus', '*': 'times' }));

/** For a token that cannot stand where it does. */
export function habitAt(token: Token): Problem | undefined {
  const { text } = token;
  const connective = CONNECTIVES.get(text) ?? /^(AND|OR|NOT)$/.exec(text)?.[0].toLowerCase();
  if (connective)
    return {
      code: 'foreign-connective',
      message: `RSL writes ${connective} for ${text}.`,
      fixes: replaceWith(token, connective === 'not' ? 'not ' : connective, `Change to ${connective}`),
    };
  const builtIn = COMPARISONS.get(text) ?? ARITHMETIC.get(text);
  if (builtIn)
    return { code: 'foreign-operator', message: `RSL has no operator ${text}. Write ${builtIn}(.a, .b).` };
  if (text === '|')
    return {
      code: 'foreign-connective',
      message: 'The sign | only follows match(…).',
      hint: 'Between conditions, write or. A list has no tail: nest it, as in [.head, .rest].',
    };
  if (text === "'") return { code: 'foreign-quote', message: 'A string stands in double quotes.' };
  if (text === '?-')
    return {
      code: 'foreign-query',
      message: 'RSL has no queries. A run prints the relations that its first transcript declares with rel.',
    };
  return undefined;
}

export function isComparison({ text }: Token): boolean {
  return COMPARISONS.has(text);
}

/** `head` is the tokens before `:-`, and `body` those after it, without the final stop. A fact has no body. */
export function prologClause(head: readonly Token[], body: readonly Token[], end: number): Problem {
  const isFact = body.length === 0;
  const rule = `${isFact ? 'true' : conditionsInRsl(body)} -> ${termsInRsl(head, !isFact)};`;
  return {
    code: isFact ? 'bare-fact' : 'prolog-clause',
    message: isFact
      ? 'A fact is a rule whose left side is true.'
      : 'RSL has no :-. The conditions stand on the left of ->, and a variable starts with a dot.',
    hint: `Write ${shorten(rule, 200)}`,
    fixes: replaceWith({ start: head[0].start, end }, rule, 'Rewrite as an RSL rule'),
  };
}

function conditionsInRsl(tokens: readonly Token[]): string {
  const conjuncts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (/^[([]$/.test(token.text)) depth++;
    if (/^[)\]]$/.test(token.text)) depth--;
    if (token.text === ',' && depth === 0) conjuncts.push([]);
    else conjuncts[conjuncts.length - 1].push(token);
  }
  return conjuncts.map(conjunctInRsl).join(' and ');
}

function conjunctInRsl(tokens: readonly Token[]): string {
  const at = tokens.findIndex(isComparison);
  if (at < 0) return termsInRsl(tokens, true);
  const sides = [tokens.slice(0, at), tokens.slice(at + 1)].map((side) => termsInRsl(side, true));
  return `${COMPARISONS.get(tokens[at].text)}(${sides.join(', ')})`;
}

function termsInRsl(tokens: readonly Token[], hasVariables: boolean): string {
  const words = tokens.map(({ kind, text }, i) => {
    if (text === ',') return ', ';
    if (text === 'not' || CONNECTIVES.get(text) === 'not') return 'not ';
    if (text === 'and' || text === 'or') return ` ${text} `;
    const isVariable = hasVariables && kind === 'word' && isCapitalized(text) && tokens[i + 1]?.text !== '(';
    return isVariable ? asVariable(text) : text;
  });
  return words.join('');
}

export function isCapitalized(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

export function asVariable(word: string): string {
  return `.${word.toLowerCase()}`;
}
