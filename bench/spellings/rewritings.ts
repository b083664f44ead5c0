// Ways to say the same. Each is applied to every part of a formula, from the inside out.

import { all, freeIn, not, type Tree } from './trees';

/** `name` moves a part into a statement of its own, and returns the atom that stands for it. */
export type Rewriting = (tree: Tree, name: (part: Tree) => Tree) => Tree;

const implies = (premise: Tree, conclusion: Tree): Tree => ({ sign: '->', parts: [premise, conclusion] });
const any = (parts: readonly Tree[]): Tree => (parts.length === 1 ? parts[0] : { sign: '|', parts });

export const REWRITINGS: Record<string, Rewriting> = {
  'De Morgan'(tree) {
    if (tree.sign === '&' || tree.sign === '|')
      return not({ sign: tree.sign === '&' ? '|' : '&', parts: tree.parts.map(not) });
    if (tree.sign === '<->') return any([all(tree.parts), all(tree.parts.map(not))]);
    if (tree.sign === '->') return not(all([tree.parts[0], not(tree.parts[1])]));
    return 'bound' in tree
      ? not({ ...tree, sign: tree.sign === 'EX' ? 'FA' : 'EX', parts: tree.parts.map(not) })
      : tree;
  },

  implications(tree) {
    if (tree.sign === 'leaf') return tree;
    const [first, ...rest] = tree.parts;
    if (tree.sign === '&') return not(implies(first, not(all(rest))));
    if (tree.sign === '|') return implies(not(first), any(rest));
    return tree.sign === '<->' ? all([implies(first, rest[0]), implies(rest[0], first)]) : tree;
  },

  'reversed operands': (tree) =>
    tree.sign === '&' || tree.sign === '|' || tree.sign === '<->'
      ? { ...tree, parts: tree.parts.toReversed() }
      : tree,

  'quantifiers outward'(tree) {
    if (tree.sign !== '&' && tree.sign !== '|') return tree;
    const opened = tree.parts.map((part) => (part.sign === '!' ? (dual(part.parts[0]) ?? part) : part));
    const at = opened.findIndex(
      (part) => 'bound' in part && !part.bound.some((name) => freeIn(tree).includes(name)),
    );
    const quantifier = opened.at(at);
    if (at < 0 || !quantifier || !('bound' in quantifier)) return tree;
    return { ...quantifier, parts: [{ ...tree, parts: tree.parts.with(at, quantifier.parts[0]) }] };
  },

  'quantifiers inward'(tree) {
    if (tree.sign !== 'EX' || tree.parts[0].sign !== '&') return tree;
    let { parts } = tree.parts[0];
    for (const name of tree.bound) {
      const inside = parts.filter((part) => freeIn(part).includes(name));
      parts = [
        { sign: 'EX', bound: [name], parts: [all(inside)] },
        ...parts.filter((part) => !inside.includes(part)),
      ];
    }
    return all(parts);
  },

  'a statement for each operand': (tree, name) =>
    tree.sign === 'leaf'
      ? tree
      : { ...tree, parts: tree.parts.map((part) => (isLiteral(part) ? part : name(part))) },

  'one conjunct at a time': (tree, name) =>
    tree.sign === '&'
      ? tree.parts.reduce((soFar, part, i) => all([i > 1 ? name(soFar) : soFar, part]))
      : tree,
};

/** The negation of a quantifier, as a quantifier. */
function dual(tree: Tree): Tree | undefined {
  return 'bound' in tree
    ? { ...tree, sign: tree.sign === 'EX' ? 'FA' : 'EX', parts: tree.parts.map(not) }
    : undefined;
}

function isLiteral(tree: Tree): boolean {
  return tree.sign === 'leaf' || (tree.sign === '!' && tree.parts[0].sign === 'leaf');
}
