// Where the cursor stands, told from the tokens alone: while someone types, the tree is mostly broken.

import type { Token } from '../syntax/tokens';

export interface OpenCall {
  /** The token before the opening bracket. */
  readonly callee: Token | undefined;
  /** The tokens of each argument so far, without those in inner brackets. */
  readonly args: Token[][];
}

export interface Context {
  /** The statement's tokens before the cursor. */
  readonly before: readonly Token[];
  readonly after: readonly Token[];
  /** The brackets that are open at the cursor, outermost first. */
  readonly calls: readonly OpenCall[];
}

const BOUNDARIES = new Set([';', '{', '}', 'end']);

export function contextAt(tokens: readonly Token[], offset: number): Context {
  const next = tokens.findIndex(({ kind, end }) => end > offset || kind === 'end');
  const first = tokens.findLastIndex(({ kind }, i) => i < next && BOUNDARIES.has(kind)) + 1;
  const last = tokens.findIndex(({ kind }, i) => i >= next && BOUNDARIES.has(kind));
  const before = tokens.slice(first, next);
  const calls: OpenCall[] = [];
  before.forEach((token, i) => {
    if (token.kind === '(') calls.push({ callee: before[i - 1], args: [[]] });
    else if (token.kind === ')') calls.pop();
    else if (token.kind === ',') calls.at(-1)?.args.push([]);
    else calls.at(-1)?.args.at(-1)?.push(token);
  });
  return { before, after: tokens.slice(next, last), calls };
}
