import type { Relation } from '../../relation/relation';
import type { Code } from '../../relation/universe';
import { grouped } from '../../text/words';

/** The groups that a node lies in, outermost first. */
export type Ancestry = (code: Code) => string[];

const MOST_PAIRS = 50_000_000;
const MOST_DEPTH = 64;
const PAGE = 1 << 18;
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

/** The separator that more than half of these names contain, if there is one. */
export function separatorOf(names: readonly string[]): string | undefined {
  return ['/', '::', '\\', '.'].find(
    (separator) => names.filter((name) => name.includes(separator)).length * 2 > names.length,
  );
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

/** Which visible node or collapsed group stands for each node. */
export class Grouping {
  readonly visible: { name: string; members: Code[]; isGroup: boolean }[] = [];
  private readonly placeOf: Int32Array;

  constructor(nodes: Relation, ancestry: Ancestry, open: readonly string[]) {
    const { values } = nodes.space.universe;
    const codes = [...nodes.rows.cells];
    const chains = codes.map(ancestry);
    // A group that holds everything says nothing, and is open from the start.
    let common = 0;
    while (
      chains.length > 0 &&
      chains.every((chain) => chain.length > common && chain[common] === chains[0][common])
    )
      common++;

    const opened = new Set(open);
    const places = new Map<string, number>();
    this.placeOf = new Int32Array(values.length);
    codes.forEach((code, i) => {
      const group = chains[i].slice(common).find((name) => !opened.has(name));
      const name = group ?? values[code];
      const place = places.get(name) ?? this.visible.push({ name, members: [], isGroup: false }) - 1;
      places.set(name, place);
      this.placeOf[code] = place;
      this.visible[place].members.push(code);
      this.visible[place].isGroup ||= group !== undefined;
    });
  }

  /** The number of pairs between each two visible nodes. Those inside a group are left out. */
  count(edges: Relation): { source: number; target: number; count: number }[] {
    if (edges.count > MOST_PAIRS)
      throw new Error(`Up to ${grouped(MOST_PAIRS)} edges can be grouped. Focus on a node first.`);
    const { placeOf, visible } = this;
    const counts = new Map<number, number>();
    // Pairs come sorted by source, so each source's are added up in an array before they meet the map.
    const row = new Int32Array(visible.length);
    const touched: number[] = [];
    let source = -1;
    const flush = (): void => {
      for (const target of touched.splice(0)) {
        const key = source * visible.length + target;
        if (source !== target || !visible[source].isGroup)
          counts.set(key, (counts.get(key) ?? 0) + row[target]);
        row[target] = 0;
      }
    };
    for (let from = 0; from < edges.count; from += PAGE) {
      const { cells } = edges.page(from, PAGE);
      for (let at = 0; at < cells.length; at += 2) {
        if (placeOf[cells[at]] !== source) flush();
        source = placeOf[cells[at]];
        if (row[placeOf[cells[at + 1]]]++ === 0) touched.push(placeOf[cells[at + 1]]);
      }
    }
    flush();
    return [...counts].map(([key, count]) => ({
      source: Math.floor(key / visible.length),
      target: key % visible.length,
      count,
    }));
  }
}
