import type { Code } from '../../relation/universe';
import type { Ancestry } from './ancestry';

export interface Group {
  readonly name: string;
  readonly groups: readonly Group[];
  /** The nodes that are in none of its groups. */
  readonly loose: readonly Code[];
}

interface GrowingGroup {
  readonly name: string;
  readonly groups: Map<string, GrowingGroup>;
  readonly loose: Code[];
}

/** More loose nodes than this would crowd out the groups beside them. */
const MOST_LOOSE = 6;
/** How many groups and nodes a first look should have. */
const TELLING_LEVEL = { fewest: 5, most: 32 };

/**
 * The root, which has no name. A folder that holds nothing but one other is left out. With `looseMark`, the loose nodes
 * of a group that has groups too are folded into one more, whose name ends in that mark.
 */
export function groupTree(codes: Iterable<Code>, ancestry: Ancestry, looseMark: string | undefined): Group {
  const root: GrowingGroup = { name: '', groups: new Map(), loose: [] };
  for (const code of codes) {
    let group = root;
    for (const name of ancestry(code)) {
      const inner = group.groups.get(name) ?? { name, groups: new Map(), loose: [] };
      group.groups.set(name, inner);
      group = inner;
    }
    group.loose.push(code);
  }

  function finished(group: GrowingGroup): Group {
    const { name, loose } = group;
    const groups = Array.from(group.groups.values(), finished);
    const isPassage = group !== root && groups.length === 1 && loose.length === 0;
    if (isPassage && groups[0].name.startsWith(name)) return groups[0];
    if (looseMark === undefined || groups.length === 0 || loose.length <= MOST_LOOSE)
      return { name, groups, loose };
    return { name, groups: [...groups, { name: (name + looseMark).trim(), groups: [], loose }], loose: [] };
  }
  return finished(root);
}

export function membersOf(group: Group): Code[] {
  return [...group.loose, ...group.groups.flatMap(membersOf)];
}

export function findGroup(within: Group, name: string): Group | undefined {
  for (const group of within.groups) {
    const found = group.name === name ? group : findGroup(group, name);
    if (found) return found;
  }
  return undefined;
}

/** The tree with only those nodes that pass the test, and without the groups that this leaves empty. */
export function restricted({ name, groups, loose }: Group, keeps: (code: Code) => boolean): Group {
  return {
    name,
    groups: groups.map((group) => restricted(group, keeps)).filter((group) => widthOf(group) > 0),
    loose: loose.filter(keeps),
  };
}

/** The innermost group that holds everything. It says nothing, so it is always open and has no box. */
export function outermost(group: Group): Group {
  return group.groups.length === 1 && group.loose.length === 0 ? outermost(group.groups[0]) : group;
}

/** The groups to open so that the picture says something: the largest is opened for as long as it hides too much. */
export function tellingLevel(top: Group): string[] {
  const sized = (group: Group) => ({ group, size: membersOf(group).length });
  const total = membersOf(top).length;
  if (total <= TELLING_LEVEL.most) return [];
  const closed = top.groups.map(sized);
  const open: string[] = [];
  let shown = widthOf(top);
  for (;;) {
    const largest = closed.sort((a, b) => a.size - b.size).pop();
    if (!largest) return open;
    const { group, size } = largest;
    const shownAfter = shown - 1 + widthOf(group);
    const fits = shownAfter <= TELLING_LEVEL.most;
    const hidesMuch = group.groups.length > 0 && (size > total / 3 || shown < TELLING_LEVEL.fewest);
    const hidesMost = size > total / 2 && group.groups.length > 1;
    if (!hidesMost && !(fits && hidesMuch)) continue;
    open.push(group.name);
    closed.push(...group.groups.map(sized));
    shown = shownAfter;
  }
}

function widthOf({ groups, loose }: Group): number {
  return groups.length + loose.length;
}
