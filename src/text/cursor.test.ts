import { describe, expect, test } from 'vitest';
import { CharacterCursor } from './character-cursor';
import { TokenCursor } from './cursor';
import { Reporter, Source } from './source';

class Tokens extends TokenCursor {
  maxDepth = 2;

  constructor(text) {
    const tokens = [...text.matchAll(/\w+|\S|$/g)].map(({ 0: word, index }) => ({
      kind: /\w/.test(word) ? 'name' : word || 'end',
      start: index,
      end: index + word.length,
    }));
    super(tokens, new Reporter(new Source('test', text)));
  }

  sees(kind) {
    return this.current.kind === kind;
  }

  expected(wanted) {
    return this.fail(this.current, { code: 'expected', message: `Expected ${wanted}` });
  }

  tooDeep() {
    return this.fail(this.current, { code: 'too-deep', message: 'Too deep' });
  }
}

/** Reads statements such as `[a, [b]];`. A broken one is `undefined`. */
function readLists(text) {
  const cursor = new Tokens(text);
  const term = () => {
    if (cursor.accept('[')) return cursor.nested(() => cursor.listUpTo(']', term, 'a comma or ]'));
    cursor.expect('name');
    return cursor.reporter.source.slice(cursor.previous);
  };
  const skip = () => {
    while (!cursor.isAtEnd && !cursor.sees(';')) cursor.next();
  };
  const terms = cursor.separated(';', () => cursor.recovering(term, skip));
  return { terms, errors: cursor.reporter.diagnostics.map(({ message, range }) => [message, range.column]) };
}

describe('a cursor over tokens', () => {
  test('reads lists, which may be empty', () => {
    expect(readLists('[a, [b, c], []]; d')).toEqual({ terms: [['a', ['b', 'c'], []], 'd'], errors: [] });
  });

  test('goes on after each error, at the depth that it had before', () => {
    expect(readLists('[a b]; [[[c]]]; [[d]]; [e,')).toEqual({
      terms: [undefined, undefined, [['d']], undefined],
      errors: [
        ['Expected a comma or ]', 4],
        ['Too deep', 11],
        ['Expected name', 27],
      ],
    });
  });

  test('recovers the depth that a failed reading has counted itself', () => {
    const cursor = new Tokens('a');
    const descendForever = () => {
      for (;;) cursor.descend();
    };
    expect(cursor.recovering(descendForever, () => cursor.depth)).toBe(0);
  });

  test('does not take a bug in the parser for an error in the text', () => {
    const bug = () => null.length;
    expect(() => new Tokens('a').recovering(bug, () => 0)).toThrow(TypeError);
  });

  test('stays at the end, and leaves blanks out of its spans', () => {
    const cursor = new Tokens(' a b\n');
    const first = cursor.next();
    expect(cursor.onNewLine).toBe(false);
    expect([cursor.peek(9), cursor.next(), cursor.next(), cursor.next()].map(({ kind }) => kind)).toEqual([
      'end',
      'name',
      'end',
      'end',
    ]);
    expect(cursor.spanFrom(first)).toEqual({ start: 1, end: 4 });
    expect(cursor.gap).toEqual({ start: 4, end: 4 });
    expect(cursor.onNewLine).toBe(true);
  });
});

test('a cursor over characters passes blanks and comments, and leaves them out of its spans', () => {
  const cursor = new (class extends CharacterCursor {})(' 12 # twelve\n , 3 # three', /\s+|#.*/y);
  const start = cursor.at;
  expect(cursor.peek(/\d+/y)).toBe('12');
  expect(cursor.match(/[a-z]+/y)).toBeUndefined();
  expect(cursor.separated(',', () => cursor.match(/\d+/y))).toEqual(['12', '3']);
  expect(cursor.spanFrom(start)).toEqual({ start: 1, end: 17 });
  expect(cursor.isAtEnd).toBe(true);
});
