// Applying a relation to terms: R(x, "a", _, x).

import { substitute, substitution, TO_FALSE, TO_TRUE } from '../bdd/rename';
import { arrange, DROP, isArranged, moveBlocks } from './arrange';
import { BDD_STEP, ROW } from './cost';
import { follow } from './encoding';
import { Relation, truthValue, type Attribute, type LabelledRelation } from './relation';
import { sequence } from './space';
import type { Code } from './universe';

/** What a column must match: an attribute (from 0), ANY, or a `constant`. */
export type Pattern = number;

export const ANY: Pattern = -1;

export function constant(code: Code): Pattern {
  return -2 - code;
}

export function isConstant(pattern: Pattern): boolean {
  return pattern < ANY;
}

export function codeOf(pattern: Pattern): Code {
  return -2 - pattern;
}

/** How often a BDD is searched from top to bottom before a copy with the constant columns first is made. */
const SEARCHES_PER_COPY = 8;

/** The assignments to the attributes in `patterns` under which column `i` matches `patterns[i]`. */
export function select(relation: Relation, patterns: readonly Pattern[]): LabelledRelation {
  const prefix: Code[] = [];
  const attributes: Attribute[] = [];
  for (const pattern of patterns) {
    if (isConstant(pattern)) prefix.push(codeOf(pattern));
    else if (pattern !== ANY && !attributes.includes(pattern)) attributes.push(pattern);
  }
  let constants = 0;
  const targets = patterns.map((pattern) => {
    if (isConstant(pattern)) return constants++;
    return pattern === ANY ? DROP : prefix.length + attributes.indexOf(pattern);
  });
  if (prefix.length === 0) return { relation: arrange(relation, targets), attributes };

  if (relation.hasMatrix && !relation.hasRows) return selectInMatrix(relation, patterns);

  const indexed =
    relation.hasRows || isArranged(relation, targets) || relation.extraWork >= relation.count * ROW;
  if (indexed) return { relation: after(arrange(relation, targets), prefix), attributes };

  const { store } = relation.space;
  const start = store.steps;
  const slice = fixColumns(relation, patterns);
  const spent = (store.steps - start) * BDD_STEP;
  const leading = patterns.every((pattern, column) => isConstant(pattern) === column < prefix.length);
  if (!leading) {
    relation.extraWork += spent;
    if (spent > relation.space.tuning.headStart && relation.extraWork > spent * SEARCHES_PER_COPY)
      arrange(relation, targets);
  }
  return select(
    slice,
    patterns.filter((pattern) => !isConstant(pattern)),
  );
}

function selectInMatrix({ space, matrix }: Relation, [first, second]: readonly Pattern[]): LabelledRelation {
  if (isConstant(first) && isConstant(second))
    return truthValue(space, matrix.has(codeOf(first), codeOf(second)));
  const values = isConstant(first) ? matrix.beside(0, codeOf(first)) : matrix.beside(1, codeOf(second));
  return select(Relation.fromRows(space, values), [isConstant(first) ? second : first]);
}

/** What follows `prefix` in the tuples that start with it. */
function after(relation: Relation, prefix: readonly Code[]): Relation {
  const { space } = relation;
  if (relation.hasRows && relation.listable) return Relation.fromRows(space, relation.rows.after(prefix));
  const rest = prefix.reduce((node, code, block) => follow(space, node, block, code), relation.root);
  const targets = sequence(relation.arity).map((column) => Math.max(DROP, column - prefix.length));
  return Relation.fromRoot(space, relation.arity - prefix.length, moveBlocks(space, rest, targets));
}

/** The tuples that match the constants in `patterns`, without those columns. */
function fixColumns(relation: Relation, patterns: readonly Pattern[]): Relation {
  const { space } = relation;
  const { store, bits } = space;
  let arity = 0;
  const targets = patterns.flatMap((pattern) =>
    isConstant(pattern)
      ? sequence(bits).map((bit) => ((codeOf(pattern) >> (bits - 1 - bit)) & 1 ? TO_TRUE : TO_FALSE))
      : sequence(bits, arity++ * bits),
  );
  return Relation.fromRoot(space, arity, substitute(store, relation.root, substitution(store, targets)));
}
