import type { LabelledRelation } from '../relation/relation';
import { sequence, type Space } from '../relation/space';
import { transfer } from '../relation/transfer';
import type { Place } from './service';

export type RelationGroup = 'printed' | 'variable' | 'input' | 'query';

/** The handle of the catalog that has a run's results. */
export const RESULTS = 'results';

/** The key of a query's result is this and the query's text, so that a link can ask it again. */
export const QUERY_KEY = 'console:';

/** How the page names a relation that stays in the engine's worker. */
export interface RelationHandle {
  /** The handle of its catalog. */
  readonly catalog: string;
  /** Names the same relation in the next run, as far as there is such a thing. */
  readonly key: string;
}

/** All that the page knows of a relation. */
export interface RelationInfo extends RelationHandle {
  /** For a PRINT, whose key is its text: the key by its place, which stored views of earlier releases have. */
  readonly formerKey?: string;
  readonly group: RelationGroup;
  readonly name: string;
  readonly columns: readonly string[];
  readonly count: number;
  /** Where it was printed or last assigned. */
  readonly line?: number | undefined;
  /** The keys of the relations that its graph shows too, unless the person chooses others. */
  readonly overlays?: readonly string[];
  /** The value to start from, if its graph is too large to draw whole. */
  readonly centre?: string;
  /** Tells apart the relations that have had this key since the run. */
  readonly revision?: number;
}

export interface Entry {
  readonly info: RelationInfo;
  /** Its attributes are its column numbers. */
  readonly labelled: LabelledRelation;
  /** For what was printed or asked for: the text of its formula. */
  readonly formula?: string | undefined;
  /** The key of a relation whose tuples the table marks in this one. */
  readonly marks?: string;
}

/** Where in a source file a value stands. */
export interface ValuePlace extends Place {
  /** What to show for a value that is only a place. */
  readonly caption?: string | undefined;
}

const GONE = 'This relation is gone. Run the program again.';

export function catalogOf(relation: RelationHandle, catalogs: readonly Catalog[]): Catalog {
  const catalog = catalogs.find(({ handle }) => handle === relation.catalog);
  if (!catalog) throw new Error(GONE);
  return catalog;
}

/** Relations over one universe that can be looked at after a run. */
export class Catalog {
  private readonly entries = new Map<string, Entry>();

  constructor(
    /** It may be changed before the page has been told of any relation. */
    public handle: string,
    /** Replaced by `moveTo`. */
    public space: Space,
    readonly originOf?: (value: string) => ValuePlace | undefined,
  ) {}

  /** Goes on in a space whose universe has grown from the present one. Each relation follows when it is next asked for. */
  moveTo(space: Space): void {
    this.space = space;
  }

  /** Adds a relation, or replaces the one with this key. Columns without a name are numbered. */
  add(
    info: Omit<RelationInfo, 'catalog' | 'count' | 'columns'>,
    labelled: LabelledRelation,
    names: readonly (string | undefined)[] = [],
    formula?: string,
  ): RelationInfo {
    const { relation } = labelled;
    const columns = sequence(relation.arity).map((column) => names[column] ?? String(column + 1));
    relation.space.retain(relation);
    const replaced = this.entries.get(info.key)?.info;
    const revision = replaced && { revision: (replaced.revision ?? 0) + 1 };
    this.remove(info.key);
    const entry = {
      info: { ...info, catalog: this.handle, columns, count: relation.count, ...revision },
      labelled,
      formula,
    };
    this.entries.set(info.key, entry);
    return entry.info;
  }

  mark(key: string, marks: string): void {
    this.entries.set(key, { ...this.get(key), marks });
  }

  suggestGraph(key: string, suggestion: Pick<RelationInfo, 'overlays' | 'centre'>): void {
    const entry = this.get(key);
    this.entries.set(key, { ...entry, info: { ...entry.info, ...suggestion } });
  }

  remove(key: string): void {
    const entry = this.entries.get(key);
    entry?.labelled.relation.space.release(entry.labelled.relation);
    this.entries.delete(key);
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  find(key: string): Entry | undefined {
    const entry = this.entries.get(key);
    if (!entry || entry.labelled.relation.space === this.space) return entry;
    const moved = { ...entry, labelled: transfer(entry.labelled, this.space) };
    this.space.retain(moved.labelled.relation);
    entry.labelled.relation.space.release(entry.labelled.relation);
    this.entries.set(key, moved);
    return moved;
  }

  get(key: string): Entry {
    const entry = this.find(key);
    if (!entry) throw new Error(GONE);
    return entry;
  }

  list(): RelationInfo[] {
    return [...this.entries.values()].map(({ info }) => info);
  }
}
