// The groups that a node lies in, by its name or by a relation.

import type { Relation } from '../../relation/relation';
import type { Code } from '../../relation/universe';

/** The names of a node's groups, outermost first. */
export type Ancestry = (code: Code) => string[];

const MOST_DEPTH = 64;
/** Marks a group of names that merely begin alike, as in "Abstract…". */
const ETC = '…';

/** By a relation from containers to members. A member of several containers goes into the first. */
export function byContainment(contains: Relation): Ancestry {
  const { values } = contains.space.universe;
  const parents = new Map<Code, Code>();
  const { cells } = contains.page(0, 1 << 22);
  for (let at = cells.length - 2; at >= 0; at -= 2) parents.set(cells[at + 1], cells[at]);
  return (code) => {
    const chain = [code];
    for (
      let parent = parents.get(code);
      parent !== undefined && !chain.includes(parent) && chain.length < MOST_DEPTH;
      parent = parents.get(parent)
    ) {
      chain.push(parent);
    }
    return chain
      .slice(1)
      .reverse()
      .map((group) => values[group]);
  };
}

/** By folders or packages; names without those go by their first letter, and then their first word. */
export function byPrefix(values: readonly string[], separator: string | undefined): Ancestry {
  return (code) => {
    const name = values[code];
    if (separator) {
      const parts = name.split(separator, MOST_DEPTH).slice(0, -1);
      return parts.map((_, i) => parts.slice(0, i + 1).join(separator) + separator);
    }
    const [letter = ''] = name;
    const word = /^(\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}+)/u.exec(name)?.[0];
    return word && word !== letter && word !== name ? [letter + ETC, word + ETC] : [letter + ETC];
  };
}
