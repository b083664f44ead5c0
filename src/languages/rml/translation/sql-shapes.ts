// What a select's shape lets SQL say more briefly.

import { EQUAL } from '../../../relation/order';
import { sequence } from '../../../relation/space';
import {
  partsOfSelect,
  type Condition,
  type RowVariable,
  type Select,
  type Value,
  type ValueOf,
} from './tuple-form';

/** Whether its values decide all of its rows, so that it needs no DISTINCT. */
export function hasNoRepeats({ values, rows, conditions }: Select): boolean {
  const decided = new Map(rows.map((row) => [row, new Set<number>()]));
  const isWhole = (row: RowVariable): boolean => {
    const { table } = row;
    const keys = [sequence(table.columns.length), ...(table.kind === 'stored' ? table.content.keys : [])];
    return keys.some((key) => key.every((index) => decided.get(row)?.has(index)));
  };
  // The rows of outer queries are fixed.
  const isDecided = (value: Value): boolean =>
    value.kind === 'text' ||
    (value.kind === 'column' && (decided.get(value.row)?.has(value.index) !== false || isWhole(value.row)));
  const decide = (value: Value): void =>
    void (value.kind === 'column' && decided.get(value.row)?.add(value.index));

  values.forEach(decide);
  const equalities = conditions.flatMap((each) =>
    each.kind === 'order' && each.order === EQUAL ? [[each.left, each.right]] : [],
  );
  // Each round that changes anything uses up one equality.
  for (let rounds = equalities.length; rounds > 0; rounds--)
    for (const sides of equalities) if (sides.some(isDecided)) sides.forEach(decide);
  return rows.every(isWhole);
}

/**
 * The columns to group by, if the select runs over one table and each of its aggregates over the rows of the same table
 * that agree with the current one in these columns.
 */
export function groupingOf(select: Select): number[] | undefined {
  const parts = partsOfSelect(select);
  const aggregates = parts.filter((part) => part.kind === 'aggregate');
  if (select.rows.length !== 1 || aggregates.length === 0 || parts.some(({ kind }) => kind === 'exists'))
    return undefined;
  const [columns, ...others] = aggregates.map((aggregate) => correlationOf(aggregate, select.rows[0]));
  if (!columns?.length || others.some((each) => String(each) !== String(columns))) return undefined;
  return parts.every((part) => part.kind !== 'column' || columns.includes(part.index)) ? columns : undefined;
}

function correlationOf({ selects }: ValueOf<'aggregate'>, outer: RowVariable): number[] | undefined {
  const select = selects.at(0);
  if (selects.length !== 1 || select?.rows.length !== 1 || select.rows[0].table !== outer.table)
    return undefined;
  const [inner] = select.rows;
  const columnOf = (condition: Condition): number[] => {
    if (condition.kind !== 'order' || condition.order !== EQUAL) return [];
    const { left, right } = condition;
    const isSame = left.kind === 'column' && right.kind === 'column' && left.index === right.index;
    return isSame && left.row === inner && right.row === outer ? [left.index] : [];
  };
  const columns = select.conditions.flatMap(columnOf);
  const hasOwnValues = select.values.every((value) => value.kind === 'column' && value.row === inner);
  return hasOwnValues && columns.length === select.conditions.length ? columns : undefined;
}
