// The keys and foreign keys that a data set satisfies, and which of them are more than chance.

import { sequence } from '../relation/space';
import { spellsNumber } from '../text/numerals';
import type { Dataset, InputRelation } from './dataset';
import { sameColumns, sameKey, type Columns, type Key } from './keys';
import { isBlank, NULL } from './null';

export interface FoundKey {
  readonly key: Key;
  /**
   * A file has `declared` it; or the columns are `named` like a key; or it is `likely`, as where all the words of one
   * column are in a list of their own; or it may well hold `by chance`.
   */
  readonly evidence: 'declared' | 'named' | 'likely' | 'by chance';
}

/** Names such as id, sid, boat_id, PersNr and code. */
const IDENTIFIER = /^(\w?id|\w?no|nr|key|code|ssn|isbn)$|(_id|_no|_key|_code|[a-z]I[dD]|[nN]r|[nN]umber)$/;
/** Larger data is searched only for what it declares. */
const MOST_CELLS_SEARCHED = 1_000_000;
const MOST_COLUMNS_SEARCHED = 400;

/** Whether it is declared or named like a key. It would be perverse to ask a question of data that breaks such a one. */
export function isEvident({ evidence }: FoundKey): boolean {
  return evidence === 'declared' || evidence === 'named';
}

export function evidentKeys(dataset: Dataset): Key[] {
  return findKeys(dataset)
    .filter(isEvident)
    .map(({ key }) => key);
}

export function findKeys(dataset: Dataset): FoundKey[] {
  const data = new KeyTester(dataset);
  const declared = dataset.keys
    .filter((key) => data.satisfies(key))
    .map((key): FoundKey => ({ key, evidence: 'declared' }));
  // Whoever has declared keys for a relation has said all there is to say about it.
  const open = dataset.relations.filter(
    ({ name, lists }) =>
      lists.length === 1 && lists[0].length > 0 && !dataset.keys.some(({ relation }) => relation === name),
  );
  const cells = open.reduce((sum, { lists: [rows] }) => sum + rows.length * rows.arity, 0);
  const columns = open.flatMap(({ name, lists }) =>
    sequence(lists[0].arity).map((index) => ({ relation: name, columns: [index] })),
  );
  if (cells > MOST_CELLS_SEARCHED || columns.length > MOST_COLUMNS_SEARCHED) return declared;

  const unique = columns.filter((column) => data.satisfies(column) && !data.valuesIn(column).some(isBlank));
  const keys = unique.filter((column) => data.arityOf(column) > 1).map((key) => data.judgeKey(key));
  const targets = [
    ...unique,
    ...declared.flatMap(({ key }) => (!key.references && key.columns.length === 1 ? [key] : [])),
  ];
  const isNamedKey = (column: Columns): boolean =>
    keys.some(({ key, evidence }) => evidence === 'named' && sameKey(key, column));
  const filled = columns.filter((column) => data.valuesIn(column).some((value) => value !== NULL));
  const foreignKeys = filled.flatMap((column) =>
    targets
      .filter((target) => !sameColumns(column, target))
      .map((references) => ({ ...column, references }))
      .filter((key) => data.satisfies(key))
      .flatMap((key) => data.judgeForeignKey(key, isNamedKey)),
  );
  return [...declared, ...keys, ...foreignKeys];
}

/** Whether the data has such columns, and they are as the key says. */
export function satisfies(dataset: Dataset, key: Key): boolean {
  return new KeyTester(dataset).satisfies(key);
}

class KeyTester {
  private readonly projections = new Map<
    string,
    { readonly all: ReadonlySet<string>; readonly count: number }
  >();

  constructor(private readonly dataset: Dataset) {}

  satisfies(key: Key): boolean {
    const { references } = key;
    if (![key, references ?? key].every((side) => side.columns.every((index) => index < this.arityOf(side))))
      return false;
    const { all, count } = this.projection(key);
    if (!references) return all.size === count;
    const allowed = this.projection(references).all;
    return all.size <= allowed.size && [...all].every((values) => allowed.has(values));
  }

  arityOf(columns: Columns): number {
    return this.relationOf(columns)?.lists.at(-1)?.arity ?? 0;
  }

  /** Of a single column. */
  valuesIn(column: Columns): string[] {
    const { all, count } = this.projection(column);
    const hasNull = count < (this.relationOf(column)?.lists[0].length ?? 0);
    return hasNull ? [...all, NULL] : [...all];
  }

  judgeKey(key: Columns): FoundKey {
    const isIdentifier = (index: number): boolean => this.isIdentifier({ ...key, columns: [index] });
    // In a table of pairs of identifiers, neither is likely to be a key.
    const isOwn =
      key.columns[0] === 0 && isIdentifier(0) && (!isIdentifier(1) || this.namesRelation(key, key.relation));
    return { key, evidence: isOwn ? 'named' : 'by chance' };
  }

  judgeForeignKey(
    key: Key & { readonly references: Columns },
    isNamedKey: (column: Columns) => boolean,
  ): FoundKey[] {
    const { references } = key;
    const isTarget =
      isNamedKey(references) ||
      this.arityOf(references) === 1 ||
      this.dataset.keys.some((each) => sameKey(each, references));
    const hasSameName = this.nameOf(key) !== '' && this.nameOf(key) === this.nameOf(references);
    if (
      isTarget &&
      !isNamedKey(key) &&
      ((hasSameName && this.isIdentifier(key)) || this.namesRelation(key, references.relation))
    )
      return [{ key, evidence: 'named' }];
    // Small numbers are among the identifiers of any table.
    if (!hasSameName && this.valuesIn(key).every((value) => isBlank(value) || spellsNumber(value)))
      return isTarget && this.isIdentifier(key) && !isNamedKey(key) ? [{ key, evidence: 'by chance' }] : [];
    return [{ key, evidence: isTarget && this.arityOf(key) > 1 ? 'likely' : 'by chance' }];
  }

  private isIdentifier(column: Columns): boolean {
    const name = this.nameOf(column);
    return IDENTIFIER.test(name) || (name === name.toUpperCase() && IDENTIFIER.test(name.toLowerCase()));
  }

  /** As boat and boat_id name Boats, and as id names any relation that has it. */
  private namesRelation(column: Columns, relation: string): boolean {
    const stem = this.nameOf(column).toLowerCase().replace(/_?id$/, '');
    if (stem === '') return column.relation === relation && this.nameOf(column) !== '';
    return stem.length > 1 && [stem, `${stem}s`].includes(relation.toLowerCase());
  }

  private nameOf(column: Columns): string {
    return this.relationOf(column)?.columns[column.columns[0]] ?? '';
  }

  private relationOf({ relation }: Columns): InputRelation | undefined {
    return this.dataset.relations.find(({ name }) => name === relation);
  }

  /** The different values of these columns, and the number of tuples that have no NULL there. */
  private projection(side: Columns): { readonly all: ReadonlySet<string>; readonly count: number } {
    const id = `${side.columns.join()} ${side.relation}`;
    const known = this.projections.get(id);
    if (known) return known;
    const all = new Set<string>();
    let count = 0;
    for (const { arity, length, cells } of this.relationOf(side)?.lists ?? []) {
      for (let row = 0; row < length; row++) {
        const values = side.columns.map((index) => this.dataset.universe.values[cells[row * arity + index]]);
        if (values.includes(NULL)) continue;
        all.add(values.join('\0'));
        count++;
      }
    }
    this.projections.set(id, { all, count });
    return { all, count };
  }
}
