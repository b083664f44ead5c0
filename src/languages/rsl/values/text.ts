// Values as they are printed, and lists as they are read back.

import { shorten } from '../../../text/source';
import { grouped } from '../../../text/words';
import { NO_NODE } from '../trees/forest';
import { Fault } from './fault';
import { MAX_TEXT_LENGTH, type Value, type Values } from './values';

/** With `most`, a longer text ends in an ellipsis. */
export function textOf(values: Values, value: Value, most = Infinity): string {
  const { forest } = values;
  const entry = values.entry(value);
  switch (entry.kind) {
    case 'string':
    case 'unknown':
      return shorten(entry.text, most);
    case 'node':
      return forest.place(entry.node);
    case 'tree': {
      const node = forest.firstNode(entry.tree);
      return shorten(node === NO_NODE ? (entry.built?.text ?? '') : forest.text(node, most), most);
    }
    case 'list':
      return shorten(listText(values, value, most), most);
  }
}

const COMMA = -1;
const CLOSE = -2;

function listText(values: Values, list: Value, most: number): string {
  const pieces: string[] = [];
  const waiting = [list];
  let length = 0;
  for (let next = waiting.pop(); next !== undefined && length <= most; next = waiting.pop()) {
    const items = next < 0 ? undefined : values.listAt(next)?.items;
    let piece = '[';
    if (next < 0) piece = next === COMMA ? ',' : ']';
    else if (!items) piece = textOf(values, next, most);
    else waiting.push(CLOSE);
    for (let i = (items?.length ?? 0) - 1; items && i >= 0; i--) {
      waiting.push(items[i]);
      if (i > 0) waiting.push(COMMA);
    }
    pieces.push(piece);
    length += piece.length;
    if (length > MAX_TEXT_LENGTH)
      throw new Fault('too-long', `A list has more than ${grouped(MAX_TEXT_LENGTH)} characters as text.`);
  }
  return pieces.join('');
}

const SHOWN_IN_MESSAGES = 60;

/** For a message: as a program would write it, with a node as its text. */
export function describe(values: Values, value: Value): string {
  const entry = values.entry(value);
  if (entry.kind === 'node')
    return `‹${shorten(values.forest.text(entry.node, SHOWN_IN_MESSAGES), SHOWN_IN_MESSAGES)}›`;
  const text = textOf(values, value, SHOWN_IN_MESSAGES);
  if (entry.kind === 'tree') return `‹${text}›`;
  return entry.kind === 'string' && !/^-?[\p{L}\p{N}][\p{L}\p{N}_.#]*$/u.test(text)
    ? JSON.stringify(text)
    : text;
}

export function describeTuple(values: Values, name: string, tuple: ArrayLike<Value>): string {
  return `${name}(${Array.from(tuple, (value) => describe(values, value)).join(', ')})`;
}

/** The list that `text` is the printed form of. Any other text is a string. */
export function readList(values: Values, text: string): Value {
  const tokens = text.startsWith('[') ? (text.match(/[[\],]|[^[\],]+/g) ?? []) : [];
  const open: Value[][] = [];
  for (const [i, token] of tokens.entries()) {
    const follows = tokens[i - 1];
    const isAfterItem = i > 0 && follows !== '[' && follows !== ',';
    if (token === '[' && !isAfterItem) {
      open.push([]);
    } else if (token === ']' && follows !== ',') {
      const list = values.list(open.pop() ?? []);
      if (open.length === 0) return i === tokens.length - 1 ? list : values.string(text);
      open[open.length - 1].push(list);
    } else if (!/^[[\],]$/.test(token) && !isAfterItem) {
      open[open.length - 1].push(/^_\w+$/.test(token) ? values.unknown(token) : values.string(token));
    } else if (token !== ',' || !isAfterItem) {
      break;
    }
  }
  return values.string(text);
}
