// The rules and procedures of a text. They come from the tokens, so that one whose body is being typed is among them.

import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { packageOf, qualified } from '../control/names';
import { USUAL_NAMES } from '../text/parser';
import { MODIFIERS } from '../text/words';
import { isSymbol, withoutBackquotes, type Token } from './tokens';

export interface Callee {
  readonly kind: 'rule' | 'function' | 'recipe';
  /** With its package. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The program that declares it. Undefined for a rule. */
  readonly program: string | undefined;
  /** As they are written. */
  readonly parameters: readonly string[];
  /** All that stands before its body. */
  readonly heading: string;
  readonly remark: string | undefined;
}

/** No heading has nearly as many tokens. It keeps a text without braces from being read over and over. */
const LONGEST_HEADING = 500;

export function calleesIn(source: Source, code: readonly Token[]): Callee[] {
  const callees: Callee[] = [];
  let program = '';
  code.forEach(({ text, part, depth }, i) => {
    if (text === 'control' && part === 'control' && depth === 0)
      program = nameAt(code, i + 1)?.text ?? USUAL_NAMES.control;
    const isRule = text === 'rule' && part === 'rule' && depth === 0;
    const isProcedure = (text === 'function' || text === 'recipe') && part === 'control';
    const name = (isRule || isProcedure) && nameAt(code, i + 1);
    if (!name) return;
    let first = i;
    while (first > 0 && MODIFIERS.has(code[first - 1].text)) first--;
    const rest = code.slice(name.next - 1, name.next + LONGEST_HEADING);
    const body = rest.findIndex((token) => isSymbol(token, '{', '}', ';'));
    const heading = body < 0 ? rest : rest.slice(0, body);
    callees.push({
      kind: text,
      name: isRule ? name.text : qualified(packageOf(program), name.text),
      nameSpan: name.span,
      program: isRule ? undefined : program,
      parameters: parametersIn(heading.slice(1)),
      heading: source.text.slice(code[first].start, heading[heading.length - 1].end).replace(/\s+/g, ' '),
      remark: remarkAbove(source, code[first].start),
    });
  });
  return callees;
}

/** A name with its packages, from the token at `index` on. */
export function nameAt(
  code: readonly Token[],
  index: number,
): { text: string; span: Span; next: number } | undefined {
  if (code.at(index)?.kind !== 'word') return undefined;
  let next = index + 1;
  while (isSymbol(code.at(next), '.') && code.at(next + 1)?.kind === 'word') next += 2;
  const text = code
    .slice(index, next)
    .map((token) => withoutBackquotes(token.text))
    .join('');
  return { text, span: { start: code[index].start, end: code[next - 1].end }, next };
}

function parametersIn(tokens: readonly Token[]): string[] {
  if (!isSymbol(tokens.at(0), '(')) return [];
  const close = tokens.findIndex((token) => isSymbol(token, ')'));
  const words = tokens.slice(1, close < 0 ? undefined : close).map(({ text }) => text);
  return words.length === 0 ? [] : words.join(' ').split(' , ');
}

function remarkAbove(source: Source, offset: number): string | undefined {
  const { lineStarts, text } = source;
  const lines: string[] = [];
  for (let line = source.lineOf(offset) - 1; line > 0; line--) {
    const written = text.slice(lineStarts[line - 1], lineStarts[line]).trim();
    if (!written.startsWith('//')) break;
    lines.push(written.slice(2).trim());
  }
  return lines.reverse().join(' ') || undefined;
}

/** What `name` means in a program. Programs that are never run together may each have a procedure of one name. */
export function calleeNamed(
  callees: readonly Callee[],
  name: string,
  program: string,
  imports: readonly string[] = [],
): Callee | undefined {
  const imported = imports.filter((each) => each.endsWith(`.${name}`));
  for (const fullName of [...imported, qualified(packageOf(program), name), name]) {
    const candidates = callees.filter((callee) => callee.name === fullName);
    if (candidates.length > 0) return candidates.find((each) => each.program === program) ?? candidates[0];
  }
  return undefined;
}
