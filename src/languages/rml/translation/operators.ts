// The operators of relational algebra. Each can list its rows, by plain loops and hashing.

import { groupedBy } from '../../../text/groups';
import type { Content } from './goal';

export type Row = readonly string[];

export interface Operator {
  /** Such as σ or ⋈. Undefined for a table. */
  readonly sign: string | undefined;
  /** Its subscript, or the table's name. */
  readonly detail: string;
  readonly columns: readonly string[];
  readonly operands: readonly Operator[];
  /** Throws TooManyRows. */
  rows(): readonly Row[];
}

export const MOST_ROWS = 300_000;

export class TooManyRows extends Error {}

const keyOf = (values: Row): string => values.join('\0');

export function operator(shape: Omit<Operator, 'rows'>, list: () => Iterable<Row>): Operator {
  let known: Row[] | TooManyRows | undefined;
  const distinctRows = (): Row[] | TooManyRows => {
    const rows = new Map<string, Row>();
    for (const row of list()) if (rows.set(keyOf(row), row).size > MOST_ROWS) return new TooManyRows();
    return [...rows.values()];
  };
  return {
    ...shape,
    rows() {
      known ??= distinctRows();
      if (known instanceof TooManyRows) throw known;
      return known;
    },
  };
}

export function stored(name: string, columns: readonly string[], content: Content): Operator {
  return operator({ sign: undefined, detail: name, columns, operands: [] }, () => {
    if (content.count > MOST_ROWS) throw new TooManyRows();
    return content.rows();
  });
}

/** Reads these columns from a row of `source`. */
export function picker(source: Operator, columns: readonly string[]): (row: Row) => Row {
  const places = columns.map((column) => source.columns.indexOf(column));
  return (row) => places.map((place) => row[place]);
}

export function selection(source: Operator, detail: string, holds: (row: Row) => boolean): Operator {
  return operator({ sign: 'σ', detail, columns: source.columns, operands: [source] }, () =>
    source.rows().filter(holds),
  );
}

/** The source itself, if it has just these columns. A projection of a projection is one. */
export function projection(source: Operator, columns: readonly string[]): Operator {
  if (keyOf(columns) === keyOf(source.columns)) return source;
  const [inner] =
    source.sign === 'π' && source.detail === (source.columns.join(', ') || '∅') ? source.operands : [source];
  return operator({ sign: 'π', detail: columns.join(', ') || '∅', columns, operands: [inner] }, () =>
    inner.rows().map(picker(inner, columns)),
  );
}

export function renaming(source: Operator, columns: readonly string[]): Operator {
  const changes = columns.flatMap((name, i) =>
    name === source.columns[i] ? [] : [`${name} ← ${source.columns[i]}`],
  );
  return changes.length === 0
    ? source
    : operator({ sign: 'ρ', detail: changes.join(', '), columns, operands: [source] }, () => source.rows());
}

/** A projection with one more column. A row for which `valueOf` has no value is dropped. */
export function extension(
  source: Operator,
  name: string,
  formula: string,
  valueOf: (row: Row) => string | undefined,
): Operator {
  const detail = [...source.columns, `${name} ← ${formula}`].join(', ');
  return operator({ sign: 'π', detail, columns: [...source.columns, name], operands: [source] }, () =>
    source.rows().flatMap((row) => {
      const value = valueOf(row);
      return value === undefined ? [] : [[...row, value]];
    }),
  );
}

/** The rows of `source`, by their values in `columns`. */
function indexOf(source: Operator, columns: readonly string[]): Map<string, Row[]> {
  const pick = picker(source, columns);
  return groupedBy(source.rows(), (row) => keyOf(pick(row)));
}

/** With `missing`, a left outer join, in which a row without a partner gets that value. */
export function join(
  left: Operator,
  right: Operator,
  missing?: { readonly value: string; readonly detail: string },
): Operator {
  const shared = left.columns.filter((column) => right.columns.includes(column));
  const added = right.columns.filter((column) => !shared.includes(column));
  const innerSign = shared.length > 0 ? '⋈' : '×';
  const shape = {
    sign: missing ? '⟕' : innerSign,
    detail: missing?.detail ?? '',
    columns: [...left.columns, ...added],
    operands: [left, right],
  };
  return operator(shape, function* () {
    const index = indexOf(right, shared);
    const sharedOf = picker(left, shared);
    const addedOf = picker(right, added);
    for (const row of left.rows()) {
      const partners = index.get(keyOf(sharedOf(row))) ?? [];
      for (const partner of partners) yield [...row, ...addedOf(partner)];
      if (missing && partners.length === 0) yield [...row, ...added.map(() => missing.value)];
    }
  });
}

/** The rows of `left` that have a partner in `right`, or that lack one. All columns of `right` are also in `left`. */
export function matching(left: Operator, right: Operator, negated: boolean): Operator {
  const [withPartner, withoutPartner] =
    left.columns.length === right.columns.length ? ['∩', '−'] : ['⋉', '▷'];
  return operator(
    {
      sign: negated ? withoutPartner : withPartner,
      detail: '',
      columns: left.columns,
      operands: [left, right],
    },
    () => {
      const index = indexOf(right, right.columns);
      const pick = picker(left, right.columns);
      return left.rows().filter((row) => index.has(keyOf(pick(row))) !== negated);
    },
  );
}

export function union(operands: readonly Operator[], columns: readonly string[]): Operator {
  if (operands.length === 1) return operands[0];
  const shape = operands.length === 0 ? { sign: undefined, detail: '∅' } : { sign: '∪', detail: '' };
  return operator({ ...shape, columns, operands }, () =>
    operands.flatMap((each) => each.rows().map(picker(each, columns))),
  );
}

/** One row for each group, with a new column for the value that `valueOf` finds in its members, if it finds one. */
export function grouping(
  source: Operator,
  groupBy: readonly string[],
  result: {
    readonly name: string;
    readonly formula: string;
    valueOf(members: readonly Row[]): string | undefined;
  },
): Operator {
  const detail = `${groupBy.length > 0 ? `${groupBy.join(', ')}; ` : ''}${result.name} ← ${result.formula}`;
  return operator({ sign: 'γ', detail, columns: [...groupBy, result.name], operands: [source] }, () =>
    [...indexOf(source, groupBy).values()].flatMap((members) => {
      const value = result.valueOf(members);
      return value === undefined ? [] : [[...picker(source, groupBy)(members[0]), value]];
    }),
  );
}

export function closure(step: Operator): Operator {
  return operator({ sign: '⁺', detail: '', columns: step.columns, operands: [step] }, function* () {
    const successors = groupedBy(step.rows(), ([from]) => from);
    for (const [from, edges] of successors) {
      const reached = new Set(edges.map(([, to]) => to));
      for (const to of reached) {
        yield [from, to];
        for (const [, next] of successors.get(to) ?? []) reached.add(next);
      }
    }
  });
}
