// Java's properties format, in which a grammar's settings are saved.

import type { Source } from '../../../text/source';
import { refuse, type Origin, type Setting } from './grammar';

/** A comment, or else a line with those that a backslash joins to it. */
const LINE = /[ \t\f]*(?:[#!][^\r\n]*|((?:[^\\\r\n]|\\\r\n|\\[^]?)*))(?:\r\n?|\n|$)/y;
const KEY_AND_VALUE = /^((?:[^\\=: \t\f]|\\[^])*)[ \t\f]*[=:]?[ \t\f]*([^]*)$/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

export function readProperties(source: Source): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (let start = 0; start < source.text.length; start = LINE.lastIndex) {
    LINE.lastIndex = start;
    const line = LINE.exec(source.text)?.[1];
    if (!line) continue;
    const origin = { source, span: { start, end: start + line.length } };
    const joined = line.replace(/\\(?:\r\n?|\n)[ \t\f]*|(\\[^])/g, '$1');
    const [, key = '', value = ''] = KEY_AND_VALUE.exec(joined) ?? [];
    settings.set(unescaped(key, origin), { value: unescaped(value, origin), origin });
  }
  return settings;
}

function unescaped(text: string, origin: Origin): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^]|$)/g, (_, escape: string) => {
    if (escape === 'u')
      refuse(origin, 'bad-setting', '\\u needs four hexadecimal digits.', 'Write a backslash as \\\\.');
    return escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES[escape] ?? escape);
  });
}
