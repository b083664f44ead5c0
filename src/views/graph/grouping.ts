import type { Relation } from '../../relation/relation';
import type { Code, Universe } from '../../relation/universe';
import { membersOf, type Group } from './group-tree';
import { graphOfRelation, linksBetween, type Link } from './weighted-graph';

/** A node, or a closed group. */
export interface Unit {
  readonly name: string;
  readonly members: readonly Code[];
  readonly isGroup: boolean;
  /** The place of the innermost box around it. */
  readonly box?: number | undefined;
}

export function unitOfNode({ values }: Universe, code: Code): Unit {
  return { name: values[code], members: [code], isGroup: false };
}

/** An open group. */
export interface Box {
  readonly name: string;
  readonly box?: number | undefined;
}

/** What is to be seen of a tree of groups, some of which are open. */
export class Grouping {
  readonly units: Unit[] = [];
  /** Outer before inner. */
  readonly boxes: Box[] = [];
  private readonly unitOf: Int32Array;

  constructor(
    private readonly universe: Universe,
    readonly top: Group,
    readonly open: readonly string[],
  ) {
    this.addContent(top, undefined, new Set(open));
    this.unitOf = new Int32Array(universe.values.length).fill(-1);
    for (const [place, { members }] of this.units.entries())
      for (const code of members) this.unitOf[code] = place;
  }

  /** The pairs between each two units, counted. Those inside a group are left out. */
  links(edges: Relation): Link[] {
    const { units, unitOf } = this;
    const parts = units.map(({ members }) => members);
    return linksBetween(graphOfRelation(edges), parts, (code) => unitOf[code]).filter(
      ({ source, target }) => source !== target || !units[source].isGroup,
    );
  }

  private addContent(group: Group, box: number | undefined, open: ReadonlySet<string>): void {
    const { values } = this.universe;
    // A container may be a node as well. While it is closed, the two are one unit.
    const namesakes = new Map(group.groups.length > 0 ? group.loose.map((code) => [values[code], code]) : []);
    const absorbed = new Set<Code>();
    for (const inner of group.groups) {
      const { name } = inner;
      if (open.has(name)) {
        this.addContent(inner, this.boxes.push({ name, box }) - 1, open);
        continue;
      }
      const members = membersOf(inner);
      const namesake = namesakes.get(name);
      if (namesake !== undefined) {
        members.push(namesake);
        absorbed.add(namesake);
      }
      this.units.push({ name, members, isGroup: true, box });
    }
    for (const code of group.loose)
      if (!absorbed.has(code)) this.units.push({ ...unitOfNode(this.universe, code), box });
  }
}
