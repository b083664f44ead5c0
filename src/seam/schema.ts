import { valuesInColumn, type Dataset } from '../formats/dataset';
import { sequence } from '../relation/space';

/** What the services know of the data. */
export interface Schema {
  readonly relations: readonly DataRelation[];
  /** Sorted. Undefined where there are too many to pass around, or the data is not read yet. */
  readonly values: readonly string[] | undefined;
}

export interface RelationFacts {
  readonly name: string;
  readonly columns: readonly string[];
  readonly count: number;
  readonly firstRows: readonly (readonly string[])[];
}

export interface DataRelation extends RelationFacts {
  /** The different values of each column. Undefined for one that has very many. */
  readonly columnValues: readonly (readonly string[] | undefined)[];
}

/** Past this, the editor does without completing and checking values. */
const MOST_VALUES_SHARED = 100_000;
const MOST_COLUMN_VALUES = 2000;
const FIRST_ROWS = 5;

export function schemaOf(dataset: Dataset): Schema {
  const { universe, relations } = dataset;
  const { values } = universe;
  return {
    values: values.length <= MOST_VALUES_SHARED ? values : undefined,
    relations: relations.map((relation) => {
      const { name, columns, lists } = relation;
      const [{ arity }] = lists;
      return {
        name,
        columns: sequence(arity).map((column) => columns[column] ?? String(column + 1)),
        count: lists.reduce((count, rows) => count + rows.length, 0),
        firstRows: universe.tuples(lists[0], FIRST_ROWS),
        columnValues: sequence(arity).map((column) =>
          valuesInColumn(dataset, relation, column, MOST_COLUMN_VALUES),
        ),
      };
    }),
  };
}
