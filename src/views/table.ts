import { ordered } from '../relation/arrange';
import { joinAll } from '../relation/join/join';
import { Relation, type LabelledRelation } from '../relation/relation';
import { constant, select } from '../relation/select';
import { setOf } from '../relation/set';
import { sequence, type Space } from '../relation/space';
import type { TableSettings } from './settings';

/** BDD steps that putting the columns in another order may take. Some orders make a BDD explode. */
const REORDER_STEPS = 2e7;
const NUMBER = /^-?\d+(\.\d+)?$/;

/** A relation, filtered and sorted, from which any rows can be had by rank. */
export class Table {
  readonly count: number;
  /** The order that was asked for is too costly, and rows come in the order in which they are stored. */
  readonly unsorted: boolean;

  private readonly relation: Relation;
  /** The table's column for each column of `relation`. */
  private readonly columns: readonly number[];
  /** For a column of numbers: its values by size, each with its rank in `relation` and in the table. */
  private readonly groups: { stored: number; shown: number; size: number }[] | undefined;

  /** The attributes of `labelled` are its column numbers. The table must be released. */
  constructor(
    private readonly space: Space,
    labelled: LabelledRelation,
    private readonly settings: TableSettings = {},
  ) {
    const all = sequence(labelled.relation.arity);
    const filters = all.flatMap((column) => {
      const filter = settings.filters?.[column];
      return filter ? [{ relation: matching(space, filter), attributes: [column] }] : [];
    });
    const filtered = filters.length > 0 ? joinAll(space, [labelled, ...filters], all) : labelled;
    const sortBy = all.find((column) => column === settings.sortBy);
    const wanted = sortBy === undefined ? all : [sortBy, ...all.filter((column) => column !== sortBy)];
    const sorted = space.store.attempt(REORDER_STEPS, () => ordered(filtered, wanted));

    this.unsorted = !sorted;
    this.relation = sorted ?? filtered.relation;
    this.columns = sorted ? wanted : filtered.attributes;
    this.count = this.relation.count;
    this.groups = sorted && sortBy !== undefined ? numericGroups(sorted) : undefined;
    space.retain(this.relation);
  }

  release(): void {
    this.space.release(this.relation);
  }

  rows(from: number, count: number): string[][] {
    const length = Math.max(0, Math.min(count, this.count - from));
    return this.settings.descending
      ? this.ascending(this.count - from - length, length).reverse()
      : this.ascending(from, length);
  }

  private ascending(from: number, length: number): string[][] {
    if (!this.groups) return this.read(from, length);
    return this.groups
      .filter(({ shown, size }) => shown < from + length && shown + size > from)
      .flatMap(({ stored, shown, size }) => {
        const first = Math.max(from, shown);
        return this.read(stored + first - shown, Math.min(from + length, shown + size) - first);
      });
  }

  private read(from: number, count: number): string[][] {
    const { cells, arity, length } = this.relation.page(from, count);
    const { values } = this.space.universe;
    const places = sequence(arity).map((column) => this.columns.indexOf(column));
    return sequence(length).map((row) => places.map((place) => values[cells[row * arity + place]]));
  }
}

/** The values that contain `filter`, whatever their case; for `=text`, just that value. */
export function matching(space: Space, filter: string): Relation {
  const lower = filter.toLowerCase();
  const test = filter.startsWith('=')
    ? (value: string) => value === filter.slice(1)
    : (value: string) => value.toLowerCase().includes(lower);
  return setOf(
    space,
    sequence(space.size).filter((code) => test(space.universe.values[code])),
  );
}

function numericGroups(relation: Relation): Table['groups'] {
  const { values } = relation.space.universe;
  const codes = [...ordered({ relation, attributes: sequence(relation.arity) }, [0]).rows.cells];
  if (!codes.every((code) => NUMBER.test(values[code]))) return undefined;
  let stored = 0;
  const groups = codes.map((code) => {
    const size = select(relation, [constant(code), ...sequence(relation.arity - 1)]).relation.count;
    const group = { number: Number(values[code]), stored, shown: 0, size };
    stored += size;
    return group;
  });
  groups.sort((a, b) => a.number - b.number);
  for (let i = 1; i < groups.length; i++) groups[i].shown = groups[i - 1].shown + groups[i - 1].size;
  return groups;
}
