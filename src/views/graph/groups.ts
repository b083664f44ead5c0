import { ordered } from '../../relation/arrange';
import type { Relation } from '../../relation/relation';
import type { Code } from '../../relation/universe';
import type { Catalog } from '../../seam/catalog';
import { separatorOf } from '../../text/short-names';
import { firstRowsOf } from '../order/natural-rows';
import type { GroupSettings } from '../settings';
import { byContainment, byPrefix } from './ancestry';
import {
  findGroup,
  groupTree,
  membersOf,
  outermost,
  restricted,
  tellingLevel,
  type Group,
} from './group-tree';
import { Grouping } from './grouping';

/** An overview is shown unasked only if its groups have this many nodes on average. */
const USEFUL_GROUP_SIZE = 3;

/** The groups of a graph's nodes, as the settings have them. Without a choice, they go by the prefixes of the names. */
export class Groups {
  private readonly isAsked: boolean;
  private made: Group | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly allNodes: Relation,
    private readonly settings: GroupSettings,
  ) {
    this.isAsked =
      settings.groupBy === 'prefix' ||
      this.containment() !== undefined ||
      (settings.groupBy !== 'none' && settings.packagesAlone === true);
  }

  membersOf(name: string): Code[] | undefined {
    const group = this.settings.groupBy === 'none' ? undefined : findGroup(this.tree(), name);
    return group && membersOf(group);
  }

  /** Of some of the nodes. Undefined if the person has not asked for groups, and they are not `wanted` or not useful. */
  grouping(nodes: Relation, wanted: boolean): Grouping | undefined {
    const { settings, isAsked } = this;
    if (!isAsked && !(wanted && settings.groupBy === undefined && this.separator())) return undefined;
    const kept = new Set(nodes.rows.cells);
    const tree = restricted(this.tree(), (code) => kept.has(code));
    const top = settings.packagesAlone ? tree : outermost(tree);
    const open = settings.open ?? (settings.packagesAlone ? [] : tellingLevel(top));
    const grouping = new Grouping(nodes.space.universe, top, open);
    // Names such as a.c and b.c have a separator, and nothing in common.
    const isUseful = grouping.units.length * USEFUL_GROUP_SIZE < nodes.count;
    return isAsked || isUseful || settings.open ? grouping : undefined;
  }

  private tree(): Group {
    if (this.made) return this.made;
    const { packagesAlone, open, foldLoose = open === undefined } = this.settings;
    const containment = this.containment();
    const separator = this.separator();
    const ancestry = containment
      ? byContainment(containment)
      : byPrefix(this.catalog.space.universe.values, separator);
    const looseMark = containment ? `${separator ?? ' '}*` : '*';
    this.made = groupTree(
      firstRowsOf(this.allNodes).cells,
      packagesAlone ? (code) => ancestry(code).slice(-1) : ancestry,
      foldLoose && !packagesAlone ? looseMark : undefined,
    );
    return this.made;
  }

  private containment(): Relation | undefined {
    const entry = this.catalog.find(this.settings.groupBy ?? '');
    return entry && entry.info.columns.length >= 2 ? ordered(entry.labelled, [0, 1]) : undefined;
  }

  private separator(): string | undefined {
    const { values } = this.catalog.space.universe;
    return separatorOf(Array.from(this.allNodes.rows.cells, (code) => values[code]));
  }
}
