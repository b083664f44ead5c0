// Names and values as SQL writes them.

import { NULL } from '../null';

/** Words that SQLite or PostgreSQL will not take for a name, or will take for something else. */
const RESERVED = new Set(
  `add all alter analyse analyze and any array as asc asymmetric authorization autoincrement between binary both case cast
  check collate collation column commit concurrently constraint create cross current_catalog current_date current_role
  current_schema current_time current_timestamp current_user default deferrable delete desc distinct do drop else end
  escape except exists false fetch for foreign freeze from full grant group having if ilike in index initially inner insert
  intersect into is isnull join lateral leading left like limit localtime localtimestamp natural not nothing notnull null
  offset on only or order outer overlaps placing primary raise recursive references returning right select session_user set
  similar some symmetric system_user table tablesample then to trailing transaction true union unique update user using
  values variadic verbose when where window with`.split(/\s+/),
);

export function sqlName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && !RESERVED.has(name.toLowerCase())
    ? name
    : `"${name.replaceAll('"', '""')}"`;
}

export function sqlText(value: string): string {
  return `'${value.replaceAll("'", "''")}'`;
}

/** Whether a database would give the value back as it is, if it were stored as a number. */
export function isPlainNumber(value: string): boolean {
  return /^-?[\d.]{1,15}$/.test(value) && String(Number(value)) === value;
}

export function sqlValue(value: string, asNumber: boolean): string {
  return value === NULL || (asNumber && isPlainNumber(value)) ? value : sqlText(value);
}
