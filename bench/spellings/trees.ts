// Formulas as small trees that can be rewritten and printed.

import type { Formula } from '../../src/languages/rml/check/program';
import type { Source } from '../../src/text/source';

export type Tree =
  | { readonly sign: 'leaf'; readonly text: string; readonly free: readonly string[] }
  | { readonly sign: '!' | '&' | '|' | '->' | '<->' | 'TC'; readonly parts: readonly Tree[] }
  | { readonly sign: 'EX' | 'FA'; readonly bound: readonly string[]; readonly parts: readonly Tree[] };

const SIGNS = { and: '&', or: '|', implies: '->', iff: '<->' } as const;

export function treeOf(formula: Formula, source: Source, nameOf: (attribute: number) => string): Tree {
  const inner = (operand: Formula): Tree => treeOf(operand, source, nameOf);
  switch (formula.kind) {
    case 'not':
      return not(inner(formula.operand));
    case 'closure':
      return { sign: 'TC', parts: [inner(formula.operand)] };
    case 'and':
    case 'or':
      return { sign: SIGNS[formula.kind], parts: formula.operands.map(inner) };
    case 'implies':
    case 'iff':
      return { sign: SIGNS[formula.kind], parts: [formula.left, formula.right].map(inner) };
    case 'exists':
    case 'forall':
      if (formula.bound.length === 0) return inner(formula.operand);
      return {
        sign: formula.kind === 'exists' ? 'EX' : 'FA',
        bound: formula.bound.map(nameOf),
        parts: [inner(formula.operand)],
      };
    default:
      return { sign: 'leaf', text: source.slice(formula), free: formula.free.map(nameOf) };
  }
}

export function not(tree: Tree): Tree {
  return tree.sign === '!' ? tree.parts[0] : { sign: '!', parts: [tree] };
}

export function all(parts: readonly Tree[]): Tree {
  return parts.length === 1 ? parts[0] : { sign: '&', parts };
}

export function freeIn(tree: Tree): string[] {
  if (tree.sign === 'leaf') return [...tree.free];
  return [...new Set(tree.parts.flatMap(freeIn))].filter(
    (name) => !('bound' in tree && tree.bound.includes(name)),
  );
}

export function printed(tree: Tree): string {
  if (tree.sign === 'leaf') return `(${tree.text})`;
  const parts = tree.parts.map(printed);
  if ('bound' in tree) return `${tree.sign}(${[...tree.bound, ...parts].join(', ')})`;
  return tree.sign === '!' || tree.sign === 'TC'
    ? `${tree.sign}(${parts[0]})`
    : `(${parts.join(` ${tree.sign} `)})`;
}
