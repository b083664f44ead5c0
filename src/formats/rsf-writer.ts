import { Reporter, Source } from '../text/source';
import { DatasetBuilder, needsQuotes } from './dataset';
import { readRsf } from './rsf';

/** A value as RSF. Undefined if RSF has no way to write it, as with a line break or a quote before a space. */
export function rsfValue(value: string): string | undefined {
  if (!needsQuotes(value)) return value;
  if (!/["\\\r\n]/.test(value)) return `"${value}"`;
  const data = new DatasetBuilder();
  const reporter = new Reporter(new Source('', `R "${value}"`));
  readRsf(reporter, data);
  const { values } = data.build().universe;
  return reporter.diagnostics.length === 0 && values.length === 1 && values[0] === value
    ? `"${value}"`
    : undefined;
}

export function rsfName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `'${name.replace(/['\s]+/g, ' ').trim()}'`;
}

/** RSF cannot hold every text. Such a one gets backslashes, and spaces at its ends if it must, to stay one value. */
export function rsfField(text: string): string {
  const exact = rsfValue(text);
  if (exact !== undefined) return exact;
  const escaped = text.replace(/"/g, '\\"').replace(/\r\n?|\n/g, '\\n');
  return rsfValue(escaped) ?? `" ${escaped} "`;
}
