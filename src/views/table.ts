import { ordered } from '../relation/arrange';
import { joinAll } from '../relation/join/join';
import { Relation, type LabelledRelation } from '../relation/relation';
import { setOf } from '../relation/set';
import { sequence, type Space } from '../relation/space';
import { NaturalRows } from './order/natural-rows';
import type { TableSettings } from './settings';

/** BDD steps that putting the columns in another order may take. Some orders make a BDD explode. */
const REORDER_STEPS = 2e7;

/** A relation, filtered and in natural order, from which any rows can be had by rank. */
export class Table {
  readonly count: number;
  /** The order that was asked for is too costly, and rows come in the order in which they are stored. */
  readonly unsorted: boolean;

  private readonly relation: Relation;
  /** The table's column for each column of `relation`. */
  private readonly columns: readonly number[];
  private readonly pages: Pick<NaturalRows, 'page'>;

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
    const natural = sorted && new NaturalRows(sorted);

    this.unsorted = !natural || natural.isTooCostly;
    this.relation = sorted ?? filtered.relation;
    this.columns = sorted ? wanted : filtered.attributes;
    this.count = this.relation.count;
    this.pages = natural ?? this.relation;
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

  private ascending(from: number, count: number): string[][] {
    const { cells, arity, length } = this.pages.page(from, count);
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
