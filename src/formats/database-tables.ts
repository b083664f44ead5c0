// Tables that come from a database, with its NULLs and repeated rows, as relations.

import { counted } from '../text/words';
import type { DatasetBuilder } from './dataset';
import { NULL } from './null';
import type { Table } from './reading';

export interface DatabaseTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
}

export function withoutNulls({ name, columns, rows }: DatabaseTable): Table {
  return { name, columns, rows: rows.map((row) => row.map((value) => value ?? NULL)) };
}

/** Returns remarks on what a relation cannot hold as the database did. */
export function addTables(tables: readonly DatabaseTable[], data: DatasetBuilder): string[] {
  let nulls = 0;
  let repeats = 0;
  let hasNullAsText = false;
  for (const table of tables) {
    const { name, columns, rows } = withoutNulls(table);
    data.list(name, columns.length);
    data.columns.set(name, columns);
    for (const row of rows) data.add(name, row);
    repeats += rows.length - new Set(rows.map((row) => row.join('\0'))).size;
    for (const row of table.rows) {
      nulls += row.filter((value) => value === null).length;
      hasNullAsText ||= row.includes(NULL);
    }
  }
  const remarks: string[] = [];
  if (nulls > 0)
    remarks.push(
      `NULL (${counted(nulls, 'cell')}) is read as the value "NULL", which equals itself and is no number.`,
    );
  if (nulls > 0 && hasNullAsText) remarks.push(`The text 'NULL' also occurs, and becomes the same value.`);
  if (repeats > 0)
    remarks.push(`A relation is a set, so ${counted(repeats, 'repeated row')} will not be counted.`);
  return remarks;
}

/** A numeral without the signs and zeros that do not change its number, so that equal numbers are equal values. */
export function plainNumeral(numeral: string): string {
  if (/e/i.test(numeral)) return String(Number(numeral));
  const [whole, fraction = ''] = numeral.replace(/^[+-]?0*/, '').split('.');
  const digits = [whole || '0', fraction.replace(/0+$/, '')].filter(Boolean).join('.');
  return numeral.startsWith('-') && digits !== '0' ? `-${digits}` : digits;
}
