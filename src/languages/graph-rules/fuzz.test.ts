// Damaged grammars must give diagnostics with a place, and no exception.

import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Refusal } from './grammar/grammar';
import { diceOf, seeds } from './testing/dice';
import { asFolder, asText, run } from './testing/run';
import { DOCUMENTED, WORKSHOP } from './testing/samples';

const PIECES = [
  ...'{}[]()<>;:,.|*+-=!?#"\'`\\/&^~_@ \n\r\0é😀\ud800',
  ...'-> <- := /* // 0 -1 1e999 99999999999 \\u &amp; &#0; __proto__ constructor x t b'.split(' '),
  ...'del new not cnew forall exists? if merge into out in int real node true any other halt try do sum count'.split(
    ' ',
  ),
];
const LABELS = [
  ...'del: new: not: cnew: use=q: forall: forallx: exists: existsx: forall=q: nested:in @ in at count or: rem:'.split(
    ' ',
  ),
  ...'int: real: int:1 string:"s" int:x int:add int:sum bool:not prod: arg:0 arg:1 par:0 parin:1 parout:0 par:'.split(
    ' ',
  ),
  ...'id:x let:x=1 test:x>1 type:Tool type:?x flag:? ?x = != new:= a* sub: abs: in=1:a part:a color:red path:a'.split(
    ' ',
  ),
];

function mutated(dice, text) {
  const tokens = text.match(/\w+|\s+|[^]/g) ?? [];
  const word = () => dice.oneOf(tokens) ?? '';
  dice.some(1, 2, () => {
    const at = dice.below(tokens.length + 1);
    dice.oneOf([
      () => tokens.splice(at, 1 + dice.below(3)),
      () => tokens.splice(at, dice.below(2), dice.oneOf(PIECES)),
      () => tokens.splice(at, 1, word()),
      () => tokens.splice(at, 0, ...tokens.slice(dice.below(tokens.length)).slice(0, 8)),
      () => tokens.splice(at, dice.oneIn(4) ? Infinity : 0, ' ', dice.oneOf(PIECES), ' '),
    ])();
  });
  return tokens.join('');
}

/** Replaces one of the matches of `pattern`. */
function withOneChanged(dice, text, pattern, change) {
  const { 0: found, index } = dice.oneOf([...text.matchAll(pattern)]);
  return text.slice(0, index) + change(found) + text.slice(index + found.length);
}

const FOLDER = asFolder(WORKSHOP);
const TEXTS = [WORKSHOP, WORKSHOP, ...DOCUMENTED.map(({ text }) => text)];
const ARCHIVE = zipSync(
  Object.fromEntries(FOLDER.map(({ name, content }) => [`w.gps/${name}`, strToU8(content)])),
  { mtime: '2020-01-01' },
);

function inFolder(dice, ending, change) {
  const chosen = dice.oneOf(FOLDER.filter(({ name }) => ending.test(name)));
  return FOLDER.map((file) => (file === chosen ? { name: file.name, content: change(file.content) } : file));
}

function inLabel(dice, change) {
  const escaped = (text) => text.replace(/[&<]/g, (char) => (char === '&' ? '&amp;' : '&lt;'));
  const unescaped = (text) =>
    text.replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name]);
  return inFolder(dice, /\.g(pr|st|ty)$/, (xml) =>
    withOneChanged(dice, xml, /(?<="label"><string>)[^<]*/g, (label) => escaped(change(unescaped(label)))),
  );
}

const inText = (dice, pattern) => withOneChanged(dice, WORKSHOP, pattern, (part) => mutated(dice, part));

/** The faults whose place is a file, and no line in it. */
const OF_WHOLE_FILES = ['bad-archive', 'bad-role', 'bad-setting', 'missing-input'];

function isRefused(grammar) {
  const { status, diagnostics } = run(grammar, { maxStates: 12, graphs: true, arguments: true });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(status).toBe(errors.length > 0 ? 1 : 0);
  for (const { file, range, code, message } of errors) {
    expect(message).not.toMatch(/undefined|NaN|\[object/);
    expect(file).toMatch(/\.(rules|g(pr|st|ty|cp)|properties|zip)$/);
    if (!OF_WHOLE_FILES.includes(code)) expect(range, `${code}: ${message}`).toBeDefined();
  }
  if (status === 0) convertOrRefuse(grammar);
  return status === 1;
}

function convertOrRefuse(grammar) {
  try {
    (typeof grammar === 'string' ? asFolder : asText)(grammar);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test.each([
  ['the text form', 600, (dice) => mutated(dice, dice.oneOf(TEXTS))],
  ['expressions', 200, (dice) => inText(dice, /(?<=if |\w\.\w+ := )[^;]+/g)],
  ['paths', 150, (dice) => inText(dice, /\{next.*?\}|\?\[holds\]/g)],
  ['control programs', 200, (dice) => inFolder(dice, /\.gcp$/, (text) => mutated(dice, text))],
  ['properties', 60, (dice) => inFolder(dice, /\.properties$/, (text) => mutated(dice, text))],
  ['GXL', 150, (dice) => inFolder(dice, /\.g(pr|st|ty)$/, (text) => mutated(dice, text))],
  ['labels', 200, (dice) => inLabel(dice, (label) => mutated(dice, label))],
  ['prefixes', 200, (dice) => inLabel(dice, (label) => dice.oneOf(LABELS) + dice.oneOf(['', label]))],
  [
    'ZIP archives',
    100,
    (dice) => {
      const content = ARCHIVE.slice(0, dice.oneIn(8) ? dice.below(ARCHIVE.length) : undefined);
      dice.some(1, 3, () => content.set([dice.below(256)], dice.below(content.length)));
      return [{ name: 'w.zip', content }];
    },
  ],
])('%s', (_, count, damage) => {
  const refusals = seeds(count).filter((seed) => {
    const grammar = damage(diceOf(seed));
    try {
      return isRefused(grammar);
    } catch (error) {
      const changed =
        typeof grammar === 'string' ? grammar : grammar.find((file) => !FOLDER.includes(file)).content;
      throw new Error(`Seed ${seed}: ${error.message}\n${changed}`, { cause: error });
    }
  });
  expect(refusals.length).toBeGreaterThan(count / 10);
});

const MANY = 20_000;

test.each([
  ['brackets', `rule r { if ${'('.repeat(MANY)}; }`],
  ['signs', `rule r { if ${'!'.repeat(MANY)}true; }`],
  ['operators', `rule r { if ${'1 + '.repeat(MANY)}1 > 0; }`],
  ['differences', `rule r { if ${'a-'.repeat(MANY)}a > 0; }`],
  ['a path', `rule r { a -${'('.repeat(MANY)}-> b; }`],
  ['quantifiers', `rule r { ${'forall { '.repeat(MANY)} }`],
  ['blocks', `control { ${'{'.repeat(MANY)}${'}'.repeat(MANY)} }`],
  ['loops', `control { ${'alap '.repeat(MANY)} }`],
  ['XML', [{ name: 'start.gst', content: '<a>'.repeat(MANY) }]],
])('endless nesting of %s is refused', (_, grammar) => {
  expect(run(grammar)).toMatchObject({
    status: 1,
    messages: expect.stringMatching(/nested|more than 1000 operators/),
  });
});
