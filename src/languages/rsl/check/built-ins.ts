// What the checker and the editor know of the built-ins. The files in plans/ carry them out.

export interface BuiltIn {
  /** A test only compares values. A relation also finds them. */
  readonly role: 'test' | 'relation' | 'function';
  readonly parameters: readonly string[];
  readonly meaning: string;
}

const test = (meaning: string): BuiltIn => ({ role: 'test', parameters: ['a', 'b'], meaning });
const relation = (parameters: string[], meaning: string): BuiltIn => ({
  role: 'relation',
  parameters,
  meaning,
});
const func = (parameters: string[], meaning: string): BuiltIn => ({
  role: 'function',
  parameters,
  meaning,
});

const ORDER = 'Numbers are ordered by value, and anything else by code point.';

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    eq: test('The two are equal. Two nodes are equal only if they are one occurrence.'),
    ne: test('The two differ.'),
    lt: test(`a is less than b. ${ORDER}`),
    le: test(`a is at most b. ${ORDER}`),
    gt: test(`a is greater than b. ${ORDER}`),
    ge: test(`a is at least b. ${ORDER}`),
    element: relation(['item', 'list'], 'The item is in the list. The list must be bound elsewhere.'),
    inside: relation(['node', 'outer'], 'The node lies within the outer one, and is not that one.'),
    partof: relation(['node', 'whole'], 'The node is a direct part of the whole.'),
    stmtof: relation(['node', 'statement'], 'The nearest statement around the node, within its function.'),
    funcof: relation(
      ['node', 'function'],
      'The nearest function or class around the node, or else its file.',
    ),
    firststmt: relation(['block', 'statement'], 'The first statement of a block.'),
    laststmt: relation(['block', 'statement'], 'The last statement of a block.'),
    nextstmt: relation(
      ['statement', 'next'],
      'The statement that is written after this one, in the same block.',
    ),
    binder: relation(['name'], 'The node is a name in the place where it is declared.'),
    newatom: func(['prefix'], 'A new string that starts with the prefix. On the right side only.'),
    plus: func(['a', 'b'], 'The sum of two numbers.'),
    minus: func(['a', 'b'], 'The difference of two numbers.'),
    times: func(['a', 'b'], 'The product of two numbers.'),
    cat: func(['a', 'b'], 'The two strings joined.'),
    length: func(['list'], 'The number of items in a list.'),
    lextyp: func(['tree'], 'For a single token int, real, string, bool or id; otherwise none.'),
    file: func(['node'], 'The file in which the node stands.'),
    line: func(['node'], 'The line on which the node starts.'),
    tree: func(['node'], 'The node as a tree, which is equal for all its occurrences.'),
  }),
);
