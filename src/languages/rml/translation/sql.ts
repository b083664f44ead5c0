// A query in SQL.

import { sqlName, sqlText } from '../../../formats/sql/spelling';
import { EQUAL } from '../../../relation/order';
import { getOrMake } from '../../../text/maps';
import { definitionsAmong, tablesIn, type Query, type Table } from './goal';
import { groupingOf, hasNoRepeats } from './sql-shapes';
import {
  arithmetic,
  asNumber,
  asText,
  constantOf,
  isNumber,
  numberComparison,
  operand,
  termComparison,
  textOrNull,
  typeOfValues,
  widest,
  type SqlExpression,
  type SqlType,
} from './sql-types';
import {
  partsOfSelect,
  selectsOf,
  subqueriesOf,
  type Condition,
  type Select,
  type Value,
  type ValueOf,
} from './tuple-form';

/** SQL has no table without columns, so a truth value has this one, and a row if it is true. */
export const TRUTH_COLUMN = 'holds';
export const TRUTH_VALUE = "'true'";

/** A subquery stays on one line up to this length. */
const SHORT_SUBQUERY = 50;
/** Stands for a line break until the end, so that no indenting touches one inside a value. */
const BREAK = '\0';

/** `names` are those of the result's columns. */
export function sqlOf(query: Query, names: readonly string[]): string {
  const writer = new SqlWriter();
  const tables = definitionsAmong(tablesIn(query.goal));
  const definitions = tables.map(
    (table) =>
      `${sqlName(table.name)}(${columnList(table)}) AS (${indented(writer.definition(table))}${BREAK})`,
  );
  const recursive = tables.some(({ kind }) => kind === 'closure') ? 'RECURSIVE ' : '';
  const lead = definitions.length > 0 ? `WITH ${recursive}${definitions.join(`,${BREAK}`)}${BREAK}` : '';
  return `${lead}${writer.outermost(selectsOf(query), names)};`.replaceAll(BREAK, '\n');
}

function columnList({ columns }: Table): string {
  return columns.map(sqlName).join(', ') || TRUTH_COLUMN;
}

function indented(text: string): string {
  return (BREAK + text).replaceAll(BREAK, `${BREAK}  `);
}

function bracketed(query: string): string {
  const line = query.replace(new RegExp(`${BREAK} *`, 'g'), ' ');
  return line.length <= SHORT_SUBQUERY ? `(${line})` : `(${indented(query)})`;
}

class SqlWriter {
  private readonly types = new Map<Table, readonly SqlType[]>();
  /** Set within a query that has one table and no subquery, and so needs no aliases. */
  private isSingle = false;

  definition(table: Table): string {
    if (table.kind === 'view') return this.outermost(selectsOf(table.query), table.columns, false);
    if (table.kind === 'stored') throw new Error('A stored table has no definition.');
    const step = sqlName(table.step.name);
    const [from, to] = table.columns.map(sqlName);
    const [fromType, toType] = this.typesOf(table);
    const link = termComparison(EQUAL, { ...fromType, sql: `s.${from}` }, { ...toType, sql: `p.${to}` });
    return [
      `SELECT ${from}, ${to} FROM ${step}`,
      'UNION',
      `SELECT p.${from}, s.${to}`,
      `FROM ${sqlName(table.name)} p JOIN ${step} s ON ${link}`,
    ].join(BREAK);
  }

  /** Computed values and constants are given their `names`, unless the columns are named elsewhere. */
  outermost(selects: readonly Select[], names: readonly string[], namesColumns = true): string {
    return this.union(selects, names, (value) => namesColumns && value.kind !== 'column', true);
  }

  private union(
    selects: readonly Select[],
    names: readonly string[],
    isNamed: (value: Value) => boolean,
    isOutermost = false,
  ): string {
    if (selects.length === 0)
      return `SELECT ${(names.length > 0 ? names : [TRUTH_COLUMN]).map((name) => `NULL AS ${sqlName(name)}`).join(', ')} WHERE FALSE`;
    const types = this.typesOfUnion(selects, names.length);
    const written = selects.map((select) => {
      const grouping = isOutermost ? this.grouping(select) : undefined;
      this.isSingle =
        isOutermost &&
        select.rows.length === 1 &&
        (grouping !== undefined || subqueriesOf(select).length === 0);
      const values = select.values.map(
        (value, i) =>
          this.fitted(this.value(value), types[i]) + (isNamed(value) ? ` AS ${sqlName(names[i])}` : ''),
      );
      const isSet = grouping
        ? grouping.every((index) =>
            select.values.some((value) => value.kind === 'column' && value.index === index),
          )
        : hasNoRepeats(select);
      const list = values.join(', ') || `${TRUTH_VALUE} AS ${TRUTH_COLUMN}`;
      const sql = this.select(`${isSet || selects.length > 1 ? '' : 'DISTINCT '}${list}`, select, grouping);
      this.isSingle = false;
      return sql;
    });
    return written.join(`${BREAK}UNION${BREAK}`);
  }

  private grouping(select: Select): number[] | undefined {
    const isDirect = partsOfSelect(select).every(
      (part) => part.kind !== 'aggregate' || this.directAggregate(part) !== undefined,
    );
    return isDirect ? groupingOf(select) : undefined;
  }

  private select(list: string, { rows, conditions }: Select, grouping?: readonly number[]): string {
    const tables = rows.map(({ alias, table }) => sqlName(table.name) + (this.isSingle ? '' : ` ${alias}`));
    const clause = (keyword: string, items: readonly string[], separator: string): string[] =>
      items.length > 0 ? [`${keyword} ${items.join(separator)}`] : [];
    const tests = conditions
      .flatMap((condition) => this.condition(condition) ?? [])
      .map((sql, i) => (i > 0 ? sql.replaceAll(BREAK, `${BREAK}  `) : sql));
    return [
      `SELECT ${list}`,
      ...clause('FROM', tables, ', '),
      ...clause('GROUP BY', grouping?.map((index) => sqlName(rows[0].table.columns[index])) ?? [], ', '),
      ...clause(grouping ? 'HAVING' : 'WHERE', tests, `${BREAK}  AND `),
    ].join(BREAK);
  }

  /** Undefined for one that always holds. No condition is under a NOT, so an unknown truth value counts as false. */
  private condition(condition: Condition): string | undefined {
    switch (condition.kind) {
      case 'order':
        return termComparison(condition.order, this.value(condition.left), this.value(condition.right));
      case 'numbers':
        return numberComparison(
          condition.order,
          this.value(condition.left),
          this.value(condition.right),
          condition.negated,
        );
      case 'match':
        return `${textOrNull(this.value(condition.operand))} ${condition.negated ? 'NOT ' : ''}REGEXP ${sqlText(condition.pattern)}`;
      case 'defined': {
        const value = this.value(condition.operand);
        return value.mayBeNull ? `${operand(value)} IS NOT NULL` : undefined;
      }
      case 'exists':
        return `${condition.negated ? 'NOT ' : ''}EXISTS ${bracketed(this.select(condition.select.rows.length > 0 ? '*' : '1', condition.select))}`;
      default: {
        const parts = condition.conditions.map((each) => this.condition(each) ?? 'TRUE');
        if (parts.length === 0) return condition.kind === 'and' ? undefined : 'FALSE';
        const sign = condition.kind.toUpperCase();
        const line = parts.join(` ${sign} `);
        return line.length <= SHORT_SUBQUERY ? `(${line})` : `(${indented(parts.join(`${BREAK}${sign} `))})`;
      }
    }
  }

  private value(value: Value): SqlExpression {
    switch (value.kind) {
      case 'column': {
        const { alias, table } = value.row;
        return {
          ...this.typesOf(table)[value.index],
          sql: (this.isSingle ? '' : `${alias}.`) + sqlName(table.columns[value.index]),
        };
      }
      case 'text':
        return constantOf(value.value);
      case 'number': {
        const sql = String(value.value);
        return {
          sql,
          constant: sql,
          holds: Number.isSafeInteger(value.value) ? 'integers' : 'numbers',
          mayBeNull: false,
        };
      }
      case 'numeral':
        return asNumber(this.value(value.operand));
      case 'negate':
      case 'round': {
        const inner = this.value(value.operand);
        const sql = value.kind === 'negate' ? `-${operand(inner)}` : `FLOOR(${inner.sql} + 0.5)`;
        return { holds: inner.holds, mayBeNull: inner.mayBeNull, sql };
      }
      case 'arithmetic':
        return arithmetic(value.sign, this.value(value.left), this.value(value.right));
      case 'aggregate':
        return this.aggregate(value);
    }
  }

  private aggregate(value: ValueOf<'aggregate'>): SqlExpression {
    const { aggregate, selects } = value;
    const direct = this.directAggregate(value);
    // In a query without aliases, an aggregate is one of GROUP BY.
    if (direct)
      return this.isSingle ? direct : { ...direct, sql: bracketed(this.select(direct.sql, selects[0])) };

    const names = (selects.at(0)?.values ?? [undefined]).map((_, i) => `v${i + 1}`);
    const [type] = this.typesOfUnion(selects, 1);
    const call = this.call(aggregate, { ...type, sql: names[0] });
    const members = this.union(selects, names, () => aggregate !== '#' || names.length > 1);
    return { ...call, sql: bracketed(`SELECT ${call.sql}${BREAK}FROM ${bracketed(members)} AS members`) };
  }

  /** The aggregate as a function of the rows of its own select, if repeats among them do no harm. */
  private directAggregate({ aggregate, selects }: ValueOf<'aggregate'>): SqlExpression | undefined {
    const select = selects.at(0);
    const first = select?.values.at(0);
    // SQL gives an aggregate of an outer query's column to that query.
    if (selects.length !== 1 || first?.kind !== 'column' || !select?.rows.includes(first.row))
      return undefined;
    const column = this.value(first);
    if (aggregate === 'MIN' || aggregate === 'MAX' || hasNoRepeats(select))
      return this.call(aggregate, column);
    const isCountable = aggregate === '#' ? !column.mayBeNull : isNumber(column);
    return select.values.length === 1 && isCountable ? this.call(aggregate, column, 'DISTINCT ') : undefined;
  }

  private call(
    aggregate: ValueOf<'aggregate'>['aggregate'],
    column: SqlExpression,
    distinct = '',
  ): SqlExpression {
    if (aggregate === '#')
      return { sql: `COUNT(${distinct ? distinct + column.sql : '*'})`, holds: 'integers', mayBeNull: false };
    const number = asNumber(column);
    const sql = `${aggregate}(${distinct}${number.sql})`;
    const holds = aggregate === 'AVG' ? 'numbers' : number.holds;
    // A group of GROUP BY is never empty.
    const mayBeNull = !this.isSingle || number.mayBeNull;
    return aggregate === 'SUM' && mayBeNull
      ? { sql: `COALESCE(${sql}, 0)`, holds, mayBeNull: false }
      : { sql, holds, mayBeNull };
  }

  private fitted(expression: SqlExpression, type: SqlType): string {
    return isNumber(type) ? expression.sql : asText(expression);
  }

  private typesOfUnion(selects: readonly Select[], arity: number): SqlType[] {
    return Array.from({ length: arity }, (_, i) =>
      widest(selects.flatMap(({ values }) => values.slice(i, i + 1).map((value) => this.value(value)))),
    );
  }

  private typesOf(table: Table): readonly SqlType[] {
    return getOrMake(this.types, table, () => this.findTypes(table));
  }

  private findTypes(table: Table): readonly SqlType[] {
    if (table.kind === 'stored')
      return table.columns.map((_, column) => typeOfValues(table.content.valuesIn(column)));
    if (table.kind === 'closure') return this.typesOf(table.step);
    const { isSingle } = this;
    this.isSingle = false;
    const types = this.typesOfUnion(selectsOf(table.query), table.columns.length);
    this.isSingle = isSingle;
    return types;
  }
}
