// Finds rules that compute a transitive closure, which `relation/` does without any rounds.

import { ordered } from '../../../relation/arrange';
import { closure } from '../../../relation/closure';
import { as, unite } from '../../../relation/graph';
import { join, joinAll, subtract } from '../../../relation/join/join';
import { plain, type Relation } from '../../../relation/relation';
import type { Space } from '../../../relation/space';
import { ANY, atomsAmong, type Branch, type Literal, type Slot } from '../plans/branch';
import type { Store } from '../tables/store';
import { operandsOf } from './queries';

/** How a branch makes a longer path: by a step at its start or its end, or from two paths. */
type Extension =
  | { readonly side: 'both' }
  | {
      readonly side: 'start' | 'end';
      readonly branch: Branch;
      readonly literals: readonly Literal[];
      readonly step: readonly [Slot, Slot];
    };

/** Undefined unless each of these plain branches extends the paths in one binary relation. */
export function extensionsIn(branches: readonly Branch[]): Extension[] | undefined {
  const { store } = branches[0].heads[0];
  const extensions = branches.flatMap((branch) => extensionOf(branch, store) ?? []);
  return store.arity === 2 && extensions.length === branches.length ? extensions : undefined;
}

function extensionOf(branch: Branch, store: Store): Extension | undefined {
  const { heads, literals, constants } = branch;
  const paths = atomsAmong(literals).filter((atom) => atom.store === store);
  const [from, to] = heads[0].slots;
  if (heads.length > 1 || heads[0].store !== store || paths.length === 0 || paths.length > 2)
    return undefined;
  const via = paths[0].slots.find((slot) => slot !== from && slot !== to) ?? ANY;
  if (from === to || via === ANY || [from, to, via].some((slot) => constants.has(slot))) return undefined;

  const has = (a: Slot, b: Slot): boolean => paths.some(({ slots }) => slots[0] === a && slots[1] === b);
  const others = literals.filter((literal) => !paths.some((path) => path === literal));
  if (paths.length === 2)
    return others.length === 0 && has(from, via) && has(via, to) ? { side: 'both' } : undefined;
  const uses = (slot: Slot): boolean => others.some(({ slots }) => slots.includes(slot));
  const binds = (slot: Slot): boolean => atomsAmong(others).some(({ slots }) => slots.includes(slot));
  if (!binds(via)) return undefined;
  if (has(via, to) && !uses(to) && binds(from))
    return { side: 'start', branch, literals: others, step: [from, via] };
  return has(from, via) && !uses(from) && binds(to)
    ? { side: 'end', branch, literals: others, step: [via, to] }
    : undefined;
}

/**
 * What the extensions make of the paths in `base`. Undefined unless every step is such a path: only then is all of the
 * steps' closure needed.
 */
export function closeOver(
  space: Space,
  base: Relation,
  extensions: readonly Extension[],
): Relation | undefined {
  const steps = extensions.flatMap((each) =>
    each.side === 'both'
      ? []
      : ordered(
          join(space, { ...operandsOf(space, each.branch, each.literals), keep: each.step }),
          each.step,
        ),
  );
  const edges = steps.length > 0 ? unite(steps) : base;
  if (!subtract(space, plain(edges), plain(base)).relation.isEmpty) return undefined;
  const sides = new Set(extensions.map(({ side }) => side));
  if (sides.has('both')) return closure(base);
  if (sides.size > 1) return undefined;
  const paths = closure(edges);
  if (edges.count === base.count) return paths;
  const rest = ordered(subtract(space, plain(base), plain(edges)), [0, 1]);
  const [first, second] = sides.has('start') ? [paths, rest] : [rest, paths];
  return unite([paths, rest, ordered(joinAll(space, [as(first, 0, 2), as(second, 2, 1)], [0, 1]), [0, 1])]);
}
