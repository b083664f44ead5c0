import { expect, test } from 'vitest';
import { dotEdge, dotNode } from './dot-writer';

test.each([
  ['a&lt;b', '"a&lt;b" [label="a&amp;lt;b"]'],
  ['&#65;', '"&#65;" [label="&amp;#65;"]'],
  ['&amp;', '"&amp;" [label="&amp;amp;"]'],
  ['R&D; a & b', '"R&D; a & b" [label="R&amp;D; a & b"]'],
  ['AT&T', '"AT&T"'],
])('the node %s shows as it is written', (name, written) => {
  expect(dotNode(name)).toBe(written);
});

test('so does the label of an edge', () => {
  expect(dotEdge('a', 'b', 'x&gt;y')).toBe('"a" -> "b" [label="x&amp;gt;y"]');
});
