import { expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { schemaOf } from '../../../seam/schema';
import { Source } from '../../../text/source';
import { transcript } from '../testing/run';
import { createService } from '.';

const service = createService();
service.setSchema(
  schemaOf(loadData([{ name: 'data.rsf', content: 'road mill quay\nroad quay fen' }]).dataset),
);
const subject = (text) => ({ program: [{ name: 'main.rsl', text }], file: 'main.rsl' });
/** The cursor is at the ¦. */
const at = (text) => [subject(text.replace('¦', '')), text.indexOf('¦')];
const withRules = (rules) =>
  transcript('rel far: [string, string];\nexternal road: [string, string];', rules);

test.each([
  [
    'far(A, C) :- road(A, B), \\+ road(B, C), road(_, C), A \\= C.',
    'road(.a, .b) and not road(.b, .c) and road(_, .c) and ne(.a, .c) -> far(.a, .c);',
  ],
  ['far(mill, fen).', 'true -> far(mill, fen);'],
  ['road(X, Y) -> far(X, Y).', 'road(.x, .y) -> far(.x, .y);'],
  ['road(.a, .b), road(.b, .c) -> far(.a, .c)', 'road(.a, .b) and road(.b, .c) -> far(.a, .c);'],
  [
    '% a note\nraod(.a, .b) & !far(.b, .c) -> far(.a, .b);',
    '-- a note\nroad(.a, .b) and not far(.b, _) -> far(.a, .b);',
  ],
])('the fixes turn %s into RSL', (written, expected) => {
  let text = withRules(written);
  for (let round = 0; round < 8; round++) {
    const fix = service.diagnose(subject(text), 10).find(({ fixes }) => fixes)?.fixes[0];
    if (fix) text = new Source('', text).edited(fix.edits);
  }
  expect(text).toBe(withRules(expected));
});

test('a Prolog file is told about transcripts and about its clauses', () => {
  const found = service.diagnose(subject('parent(a, b).\nanc(X, Y) :- parent(X, Y).'), 10);
  expect(found.map(({ code }) => code)).toEqual(['outside-transcript', 'bare-fact', 'prolog-clause']);
  expect(found[2].hint).toBe('Write parent(.x, .y) -> anc(.x, .y);');
});

test('an undeclared relation of the data is declared as external', () => {
  const text = transcript('rel r: [string];', 'road(.a, _) -> r(.a);');
  const [{ fixes }] = service.diagnose(subject(text), 10);
  expect(service.diagnose(subject(new Source('', text).edited(fixes.at(-1).edits)), 10)).toEqual([]);
});

test.each([
  ['¦', 'transcript', 'far'],
  [withRules('ro¦'), 'road', 'plus'],
  [withRules('road(.from, .to) -> ¦'), 'far', 'road'],
  [withRules('road(.from, .to) -> far(.¦'), '.to', 'far'],
  [withRules('match(%expr, .f(..xs)%) -> far(¦'), '.xs', 'eq'],
  [withRules('road("mi¦"'), '"mill"', '"fen"'],
  ['transcript t; external ¦', 'road', 'string'],
  ['transcript t; rel a: [¦', 'node', 'road'],
])('completion in %j', (text, offered, absent) => {
  const labels = service.complete(...at(text)).items.map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(absent);
});

const TWO = `transcript a; rel top: [node]; external low: [node]; begin low(.x) -> top(.x); end;
transcript b; rel low: [node]; begin match(%expr, f(.x, ..xs)%) -> low(.x); end;`;

test('hover, signature and definition', () => {
  expect(service.hover(...at(withRules('ro¦ad(.a, .b) -> far(.a, .b);')))).toMatchObject({
    code: 'road: [string, string]',
    text: 'From the data. 2 tuples.',
  });
  expect(service.hover(...at(TWO.replace('top(.x', 'top(.¦x'))).text).toContain('a node');
  expect(service.signature(...at(withRules('road([a, b], ¦')))).toMatchObject({ name: 'road', active: 1 });
  expect(service.definition(...at(TWO.replace('low(.x) ->', 'l¦ow(.x) ->'))).range).toMatchObject({
    line: 2,
    column: 19,
  });
});

test('a relation is renamed in all transcripts, and a variable in its rule and pattern', () => {
  const renamed = (text, name) => {
    const { edits, refusal } = service.rename(...at(text), name);
    return refusal ?? new Source('', text.replace('¦', '')).edited(edits);
  };
  expect(renamed(TWO.replace('low(', 'l¦ow('), 'base')).toBe(TWO.replaceAll('low', 'base'));
  expect(renamed(TWO.replace('-> low(.x', '-> low(.¦x'), '.y')).toBe(
    TWO.replace('f(.x', 'f(.y').replace('-> low(.x', '-> low(.y'),
  );
  expect(renamed(TWO.replace('-> low(.x', '-> low(.¦x'), 'xs')).toBe('xs is in use.');
  expect(renamed(withRules('ro¦ad(.a, .b) -> far(.a, .b);'), 'way')).toBe('road comes from the data.');
});

test('formatting', () => {
  const text =
    'transcript t;rel a,b:[string];c:[list];begin -- why\n a( .x )and\nnot(b(.x))\n->c([.x,1]);match(%expr,.x  +1%)|true->a(x);\n-- last\nend;';
  expect(service.format(subject(text))).toBe(
    'transcript t;\nrel a, b: [string];\n  c: [list];\nbegin  -- why\n  a(.x) and\n    not (b(.x))\n  -> c([.x, 1]);\n  match(%expr,.x  +1%) | true -> a(x);\n  -- last\nend;\n',
  );
});
