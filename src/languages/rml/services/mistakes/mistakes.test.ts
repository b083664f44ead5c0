import { expect, test } from 'vitest';
import { loadAnyData } from '../../../../formats/load-any';
import { schemaOf } from '../../../../seam/schema';
import { applyEdits } from '../../testing/edits';
import { createService } from '..';

const { dataset } = await loadAnyData([
  { name: 'Likes.csv', content: 'person,drink\nAda,tea\nAda,rum\nBo,tea\n' },
  { name: 'Guest.csv', content: 'name,age,room\nAda,9,12\nBo,100,14\nCy,100,18\n' },
  { name: 'Knows.csv', content: 'host,visitor\nAda,Bo\nBo,Cy\n' },
  { name: 'hot.rsf', content: 'Hot tea\n' },
]);
const service = createService();
service.setSchema(schemaOf(dataset));
const diagnose = (text) => service.diagnose({ program: [{ name: 'main.rml', text }], file: 'main.rml' }, 100);

// The last column is the program after the first fix, and has no warning.
test.each([
  ['PRINT Guest(x,a,_) & a > "12";', 'text-order', 'PRINT Guest(x,a,_) & a > 12;'],
  [
    'PRINT Guest(x,a,_) & Guest(y,b,_) & a < b;',
    'text-order',
    'PRINT Guest(x,a,_) & Guest(y,b,_) & NUMBER(a) < NUMBER(b);',
  ],
  [
    'A(a) := Guest(_,a,_); PRINT A(x) & "9" >= x;',
    'text-order',
    'A(a) := Guest(_,a,_); PRINT A(x) & 9 >= x;',
  ],
  ['PRINT Guest(x,a,_) & a > "50";', 'unknown-value', 'PRINT Guest(x,a,_) & a > 50;'],
  ['PRINT Likes(x,d) & d != "beer";', 'unknown-value', 'PRINT Likes(x,d) & !(d = "beer");'],
  [
    'PRINT Likes(x,_) & FA(d, Hot(d) & Likes(x,d));',
    'and-for-arrow',
    'PRINT Likes(x,_) & FA(d, Hot(d) -> Likes(x,d));',
  ],
  [
    'PRINT Likes(x,_) & EX(d, Hot(d) -> Likes(x,d));',
    'arrow-for-and',
    'PRINT Likes(x,_) & EX(d, Hot(d) & Likes(x,d));',
  ],
  [
    'PRINT EX(d, Hot(d) | d = "rum" -> Likes(_,d));',
    'arrow-for-and',
    'PRINT EX(d, (Hot(d) | d = "rum") & Likes(_,d));',
  ],
  ['PRINT !Likes(x,"rum");', 'unsafe-range', 'PRINT !Likes(x,"rum") & Likes(x,_);'],
  ['PRINT !Hot(d) & x < d;', 'unsafe-range', 'PRINT !Hot(d) & x < d & TRUE(d,x);'],
  ['PRINT !Hot(d);', 'unsafe-range', 'PRINT !Hot(d) & TRUE(d);'],
  [
    'PRINT Likes(x,_) & FA(d, Likes(x,d));',
    'unsafe-range',
    'PRINT Likes(x,_) & FA(d, Likes(_,d) -> Likes(x,d));',
  ],
  [
    'PRINT Likes(x,_) & #(Likes(x,d)) > 1;',
    'count-of-everything',
    'PRINT Likes(x,_) & #(d, Likes(x,d)) > 1;',
  ],
  [
    'PRINT Likes(x,_) & #(Likes(x,_)) > 1;',
    'count-of-everything',
    'PRINT Likes(x,_) & #(drink, Likes(x,drink)) > 1;',
  ],
  ['PRINT AVG(Guest(_,a,_));', 'dropped-repeats', 'PRINT AVG(a, name, room, Guest(name,a,room));'],
  [
    'PRINT SUM(EX(x, Guest(x,a,"12") & Likes(x,"tea")));',
    'dropped-repeats',
    'PRINT SUM(a, x, Guest(x,a,"12") & Likes(x,"tea"));',
  ],
  [
    'A(x) := Likes(x,"tea"); A(x) := Likes(x,"rum");',
    'replaced-assignment',
    'A(x) := Likes(x,"tea"); A(x) := A(x) | Likes(x,"rum");',
  ],
  ['PRINT Likes(x, tea);', 'unquoted-value', 'PRINT Likes(x, "tea");'],
  ['Cold("ice"); PRINT Cold(ice);', 'unquoted-value', 'Cold("ice"); PRINT Cold("ice");'],
  ['PRINT Likes(drink, person);', 'misplaced-columns', 'PRINT Likes(person, drink);'],
  ['PRINT Guest(x, _, age);', 'misplaced-columns', 'PRINT Guest(x, age, _);'],
])('%s gives %s', (text, code, fixed) => {
  const diagnostics = diagnose(text);
  expect(diagnostics).toMatchObject([{ code, severity: 'warning' }]);
  expect(applyEdits(text, diagnostics[0].fixes[0].edits)).toBe(fixed);
  expect(diagnose(fixed)).toEqual([]);
});

test.each([
  'PRINT Guest(x,_,r) & r > "12";',
  'PRINT Likes(x,d) & Likes(y,d) & x < y;',
  'PRINT Guest(x,a,_) & a > AVG(Guest(_,_,a));',
  'PRINT #(Likes(x,d)) / #(Likes(x,_));',
  'A(x) := Hot(x); B(x) := A(x); A(x) := Likes(x,_);',
  'A(x) := Hot(x); IF Hot(_) { PRINT A(x); } A(x) := Likes(x,_);',
  'A(x) := FALSE(x); A(x) := Hot(x);',
  'A(x) := Hot(x); p; A(x) := Likes(x,_); PROCEDURE p { PRINT A(x); }',
  'PRINT Likes(x, tea) & Hot(tea);',
  'PRINT Knows(host, visitor) | Knows(visitor, host);',
  'PRINT Knows(visitor, _);',
])('%s gives no warning', (text) => {
  expect(diagnose(text)).toEqual([]);
});

test('a value without quotes is pointed out beside the error that it causes', () => {
  expect(diagnose('A(x) := Likes(x, tea);').map(({ code }) => code)).toEqual([
    'free-attribute',
    'unquoted-value',
  ]);
});
