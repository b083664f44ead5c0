/** Some columns of a relation, by their places from 0. */
export interface Columns {
  readonly relation: string;
  readonly columns: readonly number[];
}

/**
 * Without `references`, a key: no two tuples agree in these columns. With it, a foreign key: their values are those
 * of a tuple there. As in SQL, a tuple with NULL in one of the columns is exempt.
 */
export interface Key extends Columns {
  readonly references?: Columns | undefined;
}

export function sameKey(one: Key, other: Key): boolean {
  return sameColumns(one, other) && sameColumns(one.references, other.references);
}

export function sameColumns(one: Columns | undefined, other: Columns | undefined): boolean {
  return one?.relation === other?.relation && String(one?.columns) === String(other?.columns);
}

/** As `Reserves(sid) → Sailors(sid)`. A column without a name goes by its number. */
export function describeKey(key: Key, namesOf: (relation: string) => readonly string[] | undefined): string {
  const side = ({ relation, columns }: Columns): string =>
    `${relation}(${columns.map((index) => namesOf(relation)?.[index] ?? index + 1).join(', ')})`;
  return key.references ? `${side(key)} → ${side(key.references)}` : side(key);
}
