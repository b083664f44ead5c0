import type { Keyword, Sign } from '../syntax/tokens';

export interface Word {
  /** How it is written. */
  readonly form: string;
  readonly meaning: string;
  /** For an aggregate: how it is written with attributes listed. */
  readonly perGroup?: Word;
}

const COMPARES = 'Strings compare by code point, numbers by size, and relations';

function overTuples(aggregate: string): Word {
  return {
    form: `${aggregate}(number, other attributes, relation)`,
    meaning:
      'Over the tuples of the listed attributes, so equal numbers all count. One result for each value of the attributes left free.',
  };
}

/** A line or two on every keyword and operator. */
// prettier-ignore
export const VOCABULARY: Record<Keyword, Word> & Partial<Record<Sign, Word>> = {
  ':=': { form: 'R(x, y) := relation;', meaning: 'Assigns. The attributes on the left must be just those that are free on the right.' },
  '&': { form: 'a & b', meaning: 'And. Joins two relations on the attributes that they share.' },
  '|': { form: 'a | b', meaning: 'Or. An attribute that one side lacks takes every value of the universe there.' },
  '!': { form: '!a', meaning: 'Not. Every tuple of the universe that the relation lacks.' },
  '->': { form: 'a -> b', meaning: 'If, then. False only where the left holds and the right does not.' },
  '<->': { form: 'a <-> b', meaning: 'If and only if. Holds where both sides agree.' },
  '=': { form: 'a = b', meaning: 'Equal: two terms, two numbers, or two whole relations. n = number gives a new attribute that value.' },
  '!=': { form: 'a != b', meaning: 'Not equal: two terms, two numbers, or two whole relations.' },
  '<': { form: 'a < b', meaning: `Less. ${COMPARES} as proper subset.` },
  '<=': { form: 'a <= b', meaning: `Less or equal. ${COMPARES} as subset.` },
  '>': { form: 'a > b', meaning: `Greater. ${COMPARES} as proper superset.` },
  '>=': { form: 'a >= b', meaning: `Greater or equal. ${COMPARES} as superset.` },
  '_': { form: 'R(x, _)', meaning: 'Any value. Hides this column, as EX around the atom would.' },
  '#': { form: '#(relation)', meaning: 'The number of tuples.', perGroup: { form: '#(attributes, relation)', meaning: 'Counts the listed attributes, once for each value of those left free.' } },
  '@': { form: '@"pattern"(x)', meaning: 'The values in which a POSIX extended regular expression matches.' },
  '$': { form: '$n', meaning: 'Argument number n, counted from 1.' },
  '+': { form: 'a + b', meaning: 'Adds numbers, or joins strings.' },
  '-': { form: 'a - b', meaning: 'Subtracts numbers. For relations, write a & !b.' },
  '*': { form: 'a * b', meaning: 'Multiplies numbers.' },
  '/': { form: 'a / b', meaning: 'Divides numbers, keeping the fraction.' },
  '^': { form: 'a ^ b', meaning: 'Raises a number to a power.' },
  '[': { form: 'PRINT ["Name"] relation;', meaning: 'Starts every printed tuple with this string, which makes the output RSF.' },
  EX: { form: 'EX(attribute, relation)', meaning: 'There exists. Holds if some value of the attribute makes the relation true.' },
  FA: { form: 'FA(attribute, relation)', meaning: 'For all. Holds if every value of the universe makes the relation true; usually with ->.' },
  TC: { form: 'TC(binary relation)', meaning: 'Transitive closure: the pairs joined by a path of one or more steps.' },
  TCFAST: { form: 'TCFAST(binary relation)', meaning: 'The same as TC.' },
  TRUE: { form: 'TRUE(terms)', meaning: 'Every tuple. TRUE(x) is the universe, and TRUE() is truth.' },
  FALSE: { form: 'FALSE(terms)', meaning: 'No tuple. FALSE() is falsehood.' },
  TUPLEOF: { form: 'TUPLEOF(relation)', meaning: 'The relation that holds only the smallest tuple.' },
  ELEMENT: { form: 'ELEMENT(unary relation)', meaning: 'The smallest value, as a string.' },
  MIN: { form: 'MIN(unary relation)', meaning: 'The least of the values, read as numbers.', perGroup: overTuples('MIN') },
  MAX: { form: 'MAX(unary relation)', meaning: 'The greatest of the values, read as numbers.', perGroup: overTuples('MAX') },
  SUM: { form: 'SUM(unary relation)', meaning: 'The sum of the distinct values, read as numbers.', perGroup: overTuples('SUM') },
  AVG: { form: 'AVG(unary relation)', meaning: 'The mean of the distinct values, read as numbers.', perGroup: overTuples('AVG') },
  NUMBER: { form: 'NUMBER(string)', meaning: 'The number that a string spells, or 0. In a comparison, also that of an attribute.' },
  STRING: { form: 'STRING(number)', meaning: 'A number as a string.' },
  ROUND: { form: 'ROUND(number)', meaning: 'The nearest whole number; halves go up.' },
  DIV: { form: 'a DIV b', meaning: 'Whole division, towards zero.' },
  MOD: { form: 'a MOD b', meaning: 'The remainder of DIV.' },
  ELAPSED: { form: 'ELAPSED', meaning: 'Seconds since it was last read, or since the start.' },
  PRINT: { form: 'PRINT item, item;', meaning: 'Writes relations, strings and numbers.' },
  ENDL: { form: 'PRINT "text", ENDL;', meaning: 'A line break.' },
  TO: { form: 'PRINT item TO "file";', meaning: 'Appends to a file, or writes to STDERR.' },
  STDERR: { form: 'PRINT item TO STDERR;', meaning: 'Standard error.' },
  RELINFO: { form: 'RELINFO(relation)', meaning: 'For PRINT: the numbers of tuples and of BDD nodes.' },
  GRAPH: { form: 'GRAPH(relation)', meaning: 'For PRINT: the BDD as Graphviz DOT.' },
  NODESPERVAR: { form: 'NODESPERVAR(relation)', meaning: 'For PRINT: the number of BDD nodes on each level.' },
  BDT: { form: 'BDT(relation)', meaning: 'For PRINT: the BDD as a tree of (low level high).' },
  IF: { form: 'IF condition { … } ELSE { … }', meaning: 'Runs the block if the condition holds.' },
  ELSE: { form: 'IF condition { … } ELSE { … }', meaning: 'Runs the block if the condition does not hold.' },
  WHILE: { form: 'WHILE condition { … }', meaning: 'Runs the block again and again while the condition holds.' },
  FOR: { form: 'FOR s IN R(x) { … }', meaning: 'Runs the block once for each value, in order, with the value in a string variable.' },
  IN: { form: 'FOR s IN R(x) { … }', meaning: 'The unary relation whose values the loop takes. It is evaluated once.' },
  PROCEDURE: { form: 'PROCEDURE name { … }', meaning: 'Names a block, which name; then runs. All variables are global.' },
  EXEC: { form: 'EXEC "command";', meaning: 'Runs a shell command and sets exitStatus. The page has no shell.' },
  EXIT: { form: 'EXIT status;', meaning: 'Ends the run.' },
};

export function wordFor(kind: string): Word | undefined {
  return Object.hasOwn(VOCABULARY, kind) ? VOCABULARY[kind as Keyword] : undefined;
}
