// A query in tuple calculus.

import { sqlText } from '../../../formats/sql/spelling';
import { asksLessOrGreater } from '../../../relation/order';
import { PLAIN } from '../inspection/notation';
import { definitionsAmong, tablesIn, type Query, type Table } from './goal';
import { aggregateName, arithmeticSign, constantText } from './signs';
import {
  partsOfSelect,
  selectsOf,
  subqueriesOf,
  type Condition,
  type RowVariable,
  type Select,
  type Value,
} from './tuple-form';

/** One line for each relation that the query rests on, and then its own. */
export function tupleCalculusOf(query: Query): string[] {
  const definitions = definitionsAmong(tablesIn(query.goal)).flatMap((table) =>
    table.kind === 'view'
      ? `${table.name}(${table.columns.join(', ')}) = ${unionText(selectsOf(table.query))}`
      : [],
  );
  return [...definitions, unionText(selectsOf(query))];
}

function unionText(selects: readonly Select[]): string {
  if (selects.length === 0) return '∅';
  return selects.map(setText).join(selects[0].values.length === 0 ? ' ∨ ' : ' ∪ ');
}

/** Rows that give the result no value are bound by ∃, around the conditions that speak of them. */
function setText(select: Select): string {
  const { values, rows, conditions } = select;
  const shown = rows.filter((row) => rowsIn({ values, rows: [], conditions: [] }).includes(row));
  const hidden = rows.filter((row) => !shown.includes(row));
  const inner = conditions.filter((condition) =>
    rowsIn({ values: [], rows: [], conditions: [condition] }).some((row) => hidden.includes(row)),
  );
  const parts = [
    ...shown.map(rangeText),
    ...conjunctsText(conditions.filter((condition) => !inner.includes(condition))),
    ...(hidden.length > 0 ? [quantified('∃', hidden, conjunctsText(inner).join(' ∧ '))] : []),
  ];
  if (values.length === 0) return parts.join(' ∧ ') || '⊤';
  const head = values.length === 1 ? valueText(values[0]) : `(${values.map(valueText).join(', ')})`;
  return parts.length === 0 ? `{ ${head} }` : `{ ${head} | ${parts.join(' ∧ ')} }`;
}

function rowsIn(select: Select): RowVariable[] {
  const own = partsOfSelect(select).flatMap((part) => (part.kind === 'column' ? [part.row] : []));
  return [...own, ...subqueriesOf(select).flatMap(rowsIn)];
}

function rangeText({ alias, table }: RowVariable): string {
  return `${alias} ∈ ${tableText(table)}`;
}

function tableText(table: Table): string {
  return table.kind === 'closure' ? `${tableText(table.step)}⁺` : table.name;
}

function quantified(sign: '∃' | '∀', rows: readonly RowVariable[], body: string): string {
  return [
    ...rows.map((row) => sign + rangeText(row)),
    ...(body === '' && rows.length > 0 ? [] : [`(${body || '⊤'})`]),
  ].join(' ');
}

function conjunctsText(conditions: readonly Condition[]): string[] {
  return conditions.filter(({ kind }) => kind !== 'defined').map(conditionText);
}

function conditionText(condition: Condition): string {
  switch (condition.kind) {
    case 'order': {
      const sideText = (side: Value): string =>
        side.kind === 'text' && asksLessOrGreater(condition.order) ? sqlText(side.value) : valueText(side);
      return `${sideText(condition.left)} ${PLAIN.orders[condition.order]} ${sideText(condition.right)}`;
    }
    case 'numbers': {
      const text = `${valueText(condition.left)} ${PLAIN.orders[condition.order]} ${valueText(condition.right)}`;
      return condition.negated ? `¬(${text})` : text;
    }
    case 'match':
      return `${condition.negated ? '¬' : ''}matches(${valueText(condition.operand)}, ${sqlText(condition.pattern)})`;
    case 'and':
      return conjunctsText(condition.conditions).join(' ∧ ') || '⊤';
    case 'or':
      return condition.conditions.length === 0 ? '⊥' : `(${conjunctsText(condition.conditions).join(' ∨ ')})`;
    case 'exists':
      return existenceText(condition.select, condition.negated);
    case 'defined':
      return '⊤';
  }
}

/** "There is none that lacks it" reads better as "all have it". */
function existenceText({ rows, conditions }: Select, negated: boolean): string {
  const last = conditions.at(-1);
  if (negated && rows.length > 0 && last && 'negated' in last && last.negated) {
    const premise = conjunctsText(conditions.slice(0, -1)).join(' ∧ ');
    return quantified('∀', rows, (premise && `${premise} → `) + conditionText({ ...last, negated: false }));
  }
  return (negated ? '¬' : '') + quantified('∃', rows, conjunctsText(conditions).join(' ∧ '));
}

function valueText(value: Value): string {
  const operandText = (operand: Value): string =>
    operand.kind === 'arithmetic' ? `(${valueText(operand)})` : valueText(operand);
  switch (value.kind) {
    case 'column':
      return `${value.row.alias}.${value.row.table.columns[value.index]}`;
    case 'text':
      return constantText(value.value);
    case 'number':
      return String(value.value);
    case 'numeral':
      return operandText(value.operand);
    case 'negate':
      return `−${operandText(value.operand)}`;
    case 'round':
      return `round(${valueText(value.operand)})`;
    case 'arithmetic':
      return `${operandText(value.left)} ${arithmeticSign(value.sign)} ${operandText(value.right)}`;
    case 'aggregate':
      return `${aggregateName(value.aggregate)}(${unionText(value.selects)})`;
  }
}
