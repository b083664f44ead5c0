import { describe, expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { schemaOf } from '../../../seam/schema';
import { Source } from '../../../text/source';
import { createService } from './service';

const service = createService();
const withData = createService();
withData.setSchema(schemaOf(loadData([{ name: 'data.rsf', content: 'road mill quay\nTown quay' }]).dataset));

const subject = (text) => ({ program: [{ name: 'main.rules', text }], file: 'main.rules' });
/** The cursor is at the ¦. */
const at = (text) => [subject(text.replace('¦', '')), text.indexOf('¦')];
const edited = (text, edits) => new Source('', text.replace('¦', '')).edited(edits);

const WORLD = `graph { a: Cell[lit, size = 2] -next-> b: Cell; }
// Makes a cell larger.
rule grow(in c, in int by) { c: Cell; c.size := c.size + by; }
rule pick(out c) { c: Cell[lit]; }
`;
const MAIN = 'control { node n; pick(out n); grow(n, 1); }\n';

describe('diagnose', () => {
  const problems = (text, from = service) =>
    from.diagnose(subject(text), 20).map(({ severity, code, range }) => `${severity} ${code} ${range?.line}`);

  test.each([
    [WORLD + MAIN, []],
    ['', []],
    ['rule a { x -> y; }\nrule b { x[ }\ncontrol { a; }', ['error syntax 1', 'error syntax 2']],
    [`${WORLD}control { grow; }`, ['error missing-input 5']],
    ['graph { a; }\ngraph spare { del a; }', ['warning bad-graph 2']],
    [`${WORLD + MAIN}control spare { nothing; }`, ['warning unknown-name 6']],
    [`${WORLD + MAIN}control spare { f(); }\ncontrol library { function f() { pick; } }`, []],
    ['disabled rule r { new a -e*-> b; }\ndisabled rule s(in a) { a; }', ['warning bad-edge 1']],
    ['set matchInjectve = true;\nset grooveVersion = 7;', ['warning unknown-setting 1']],
    ['set matchInjective = maybe;', ['error bad-setting 1']],
    ['\ncontrol c "nothing;"', ['error unknown-name 2']],
    ['set startGraph = gone;', ['error unknown-name 1']],
  ])('%s', (text, expected) => expect(problems(text)).toEqual(expected));

  test('data takes the place of the start graph', () => {
    expect(problems('set startGraph = gone;', withData)).toEqual([]);
    expect(problems('graph { del a; }', withData)).toEqual([
      'warning displaced-graph 1',
      'warning bad-graph 1',
    ]);
  });

  test('the arguments say which parts are in use', () => {
    const text = `${WORLD}control broken { nothing; }\ncontrol fine { pick; }`;
    const found = (...args) =>
      service.diagnose({ ...subject(text), args }, 9).map(({ severity, code }) => `${severity} ${code}`);
    expect(found()).toEqual(['error unknown-name']);
    expect(found('--control', 'fine')).toEqual(['warning unknown-name']);
    expect(found('--control', 'fine', '--find', 'pock')).toContain('error unknown-name');
    expect(found('--control')).toContain('error bad-argument');
  });

  test.each([
    ['rule r { del x -nxet-> y; }', ['nxet']],
    ['rule r { x: Cel[del lit, not dark]; if x.sise > 1; }', ['Cel', 'dark', 'sise']],
    ['rule r { x[cnew dark]; } rule s { x[del dark] -next.road+-> Town; }', []],
    ['rule r { new x: Fresh[age = 0] -from-> y; } rule s { del Fresh[age = 0] -from-> _; }', []],
    ['rule r { x[del dark]; } graph night { a[dark]; }', []],
    ['rule r { x[del dark]; } rule s { x["new:flag:dark"]; }', []],
  ])('labels that nothing has or creates in %s', (rules, expected) => {
    const text = `graph { a: Cell[lit, size = 2] -next-> b; }\n${rules}`;
    const found = withData.diagnose({ ...subject(text), args: ['--start', 'start'] }, 9);
    expect(found.map(({ message }) => /^No graph has the \w+ (\w+)/.exec(message)?.[1] ?? message)).toEqual(
      expected,
    );
  });

  test.each([
    ['set matchInjectve = true;', 'set matchInjective = true;'],
    [
      'graph { a -next-> b; } rule r { del x -nxet-> y; }',
      'graph { a -next-> b; } rule r { del x -next-> y; }',
    ],
    ['rule hop {} control { hpo; }', 'rule hop {} control { hop; }'],
    ['rule r { cell[size = 1]; if cel.size > 0; }', 'rule r { cell[size = 1]; if cell.size > 0; }'],
  ])('fixes %s', (text, expected) =>
    expect(edited(text, service.diagnose(subject(text), 1)[0].fixes[0].edits)).toBe(expected),
  );
});

describe('complete', () => {
  test.each([
    ['¦', 'rule graph control set injective', 'del'],
    ['injective ¦', 'rule', 'graph'],
    ['rule r(¦', 'in out int', 'rule'],
    ['rule r { x: Cell; ¦ }', 'x Cell del forall', 'a c next'],
    ['rule r { x: Cell; ¦', 'x', 'a'],
    ['rule r {\n  x: Cell;\n  del ¦\nrule s { y; }', 'x', 'y del'],
    ['rule r { x: C¦ }', 'Cell Town', 'x lit'],
    ['rule r { x -¦ }', 'next road', 'Cell lit size'],
    ['rule r { x -n¦-> y; }', 'next', 'x'],
    ['rule r { x <-next.¦ }', 'next', 'size'],
    ['rule r { x -flag:¦-> y; }', 'lit', 'next'],
    ['rule r { y; x: Cell -next-> ¦ }', 'x y Cell', 'next del'],
    ['rule r { x[¦] }', 'lit size del Town', 'next'],
    ['rule r { x[size = max(1, 2), del ¦] }', 'lit', 'del max'],
    ['rule r(int k) { x[size = ¦] }', 'k max sum', 'lit'],
    ['rule r { x; if x.size - ¦ }', 'x abs', 'next'],
    ['rule r { x; x.¦ }', 'size', 'lit'],
    ['rule r { forall all { x; } if all.¦ }', 'count', 'size'],
    ['graph g { p -own-> q; q -¦ }', 'own next', 'p'],
    ['graph g { ¦ }', 'shared Cell', 'del'],
    ['type T { to -> ¦', 'Cell', 'int'],
    ['type T { ¦ }', 'int flag next', 'del'],
    ['control { ¦ }', 'grow pick alap function node', 'del'],
    ['control { node n; int i, j; { int k; } grow(¦', 'n i j out', 'k pick'],
    ['control { int i; function f(node m, out int o) { ¦ } }', 'm o f', 'i function'],
    ['control { int i; function f(node m) { pick; } if (¦', 'i f pick', 'm alap'],
    ['rule p.hop {} control { p.¦ }', 'hop', 'pick'],
    ['set ¦', 'startGraph checkDangling', 'rule'],
    ['set checkDangling = t¦;', 'true false', 'checkDangling'],
    ['graph other {} set startGraph = ¦', 'start other', 'true'],
    ['set actionPolicy = pick:¦', 'remove', 'pick'],
    ['// ¦', '', 'rule'],
    ['rule r { x[name = "¦"]; }', '', 'x max'],
  ])('%s', (text, present, absent) => {
    const labels = withData.complete(...at(WORLD + text)).items.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(present.match(/\S+/g) ?? []));
    expect(labels.filter((label) => absent.split(' ').includes(label))).toEqual([]);
  });

  test('a call comes with its parameters, in place of the typed word', () => {
    const { range, items } = service.complete(...at(`${WORLD}control { gr¦ }`));
    expect([range.column, range.endColumn]).toEqual([11, 13]);
    expect(items.slice(0, 2).map(({ insert }) => insert)).toEqual([
      'grow(${1:c}, ${2:by})',
      'pick(${1:out c})',
    ]);
  });
});

test.each([
  ['control { grow(n, ¦', { name: 'grow', parameters: ['in c', 'in int by'], active: 1 }],
  ['control { grow(n, max(¦', { name: 'max', active: 0 }],
  ['control { grow(n, (1 + ¦', { name: 'grow', active: 1, documentation: 'Makes a cell larger.' }],
  ['control { node n := pick(¦', { parameters: [] }],
  ['control { function f(int i) { f(¦', { parameters: ['int i'] }],
  ['rule r { if ite(true, 1, ¦', { name: 'ite', active: 2 }],
])('signature in %s', (text, expected) =>
  expect(service.signature(...at(WORLD + text))).toMatchObject(expected),
);

test.each([
  ['control { gr¦ow(n, 1); }', 'rule grow(in c, in int by)', 'Makes a cell larger.'],
  [
    'rule r { forall+ all { del x: Cell; ¦x[lit]; } }',
    'del x: Cell',
    'deleted. It is on the level of forall+ all.',
  ],
  ['rule r(out int k) { x[size = ¦k]; }', 'int k', 'parameter 1, an output'],
  ['control { int i := 0; i := ¦i + 1; }', 'int i', 'variable'],
  ['control { al¦ap pick; }', 'alap', 'as long as possible'],
  ['rule r { cn¦ew Cell; }', 'cnew', 'Must not be there'],
  ['type Cell { int size; } rule r { ¦Cell; }', 'type Cell', 'int size'],
  ['rule r { a -ro¦ad-> b; }', 'road', '1 tuple'],
  ['set rhs¦IsNAC = true;', 'rhsIsNAC', 'forbidden'],
])('hover in %s', (text, code, part) =>
  expect(withData.hover(...at(WORLD + text))).toMatchObject({ code, text: expect.stringContaining(part) }),
);

test('definition and references', () => {
  const place = at('rule r { x -e-> y; x: T; if ¦x.n > 0; }\nrule s { x; }');
  expect(service.definition(...place).range.column).toBe(20);
  expect(service.references(...place).map(({ range }) => range.column)).toEqual([10, 20, 29]);
  expect(service.definition(...at(`${WORLD}control { ¦pick; }`)).range).toMatchObject({ line: 4, column: 6 });
});

describe('rename', () => {
  // Each § is a place of the old name, and the cursor is at the first.
  test.each([
    ['x', 'rule r(in §) { §: T -x-> y[x = §.x]; §.x := 1; merge § into y; } rule s { x; }'],
    ['k', 'rule r { int § = 1; a[k = § + 1]; a -k-> §; }'],
    ['q', 'rule r { forall § { a; } if §.count > 1; }'],
    ['n', 'graph a { shared §: T; } graph b { shared §; } graph c { n; }'],
    ['hop', 'rule §(out a) { a; } control { §; node hip := §; } set actionPolicy = §:off;'],
    ['hop', 'rule p.§ {} rule hop {} control p.c { §; } control d { import p.§; §; p.§; }'],
    ['f', 'control { function §() { §(); } §; } control other { function f() {} f; }'],
    ['i', 'rule r(int k) {} control { { int § := 0; r(out §); § := §-1; } int i; }'],
    ['e', 'type T { § -> T; flag e; } graph { a -§-> b[~§, e]; } rule r { a -(§.-§)+|flag:e|?e[^§]-> b; }'],
    ['v', 'type T { int u, §; } rule r { a[del § = 1, int §]; a.§ := int:a.§; }'],
    ['e', 'rule r { a[del §]; b[new §] -flag:§.e-> a; }'],
  ])('%s in %s', (old, text) => {
    const before = text.replace('§', `¦${old}`).replaceAll('§', old);
    expect(edited(before, service.rename(...at(before), 'fresh').edits)).toBe(text.replaceAll('§', 'fresh'));
  });

  test('a type', () => {
    const text = 'type ¦T { e -> T; } type U extends T; rule r { T -type:T-> a: #T[:T]; }';
    expect(edited(text, service.rename(...at(text), 'V').edits)).toBe(
      text.replace('¦', '').replaceAll('T', 'V'),
    );
  });

  test.each([
    ['rule r { ¦a -e-> b; }', 'b', 'in use'],
    ['rule r { ¦a -e-> b; }', 'Big', 'is a type'],
    ['rule r { ¦a; }', 'del', 'keyword'],
    ['rule r { ¦a; }', 'a b', 'a name is'],
    ['rule r { ¦a; } rule s {', 'b', 'has an error'],
    ['rule ¦r {} rule s {}', 's', 'in use'],
    ['rule ¦r {} control { r; }', 'alap', 'cannot stand'],
    ['control { int ¦i; { int j; } }', 'j', 'in use'],
    ['rule r { a -¦road-> b; }', 'way', 'from the data'],
    ['rule r { a -¦e-> b -"use:e"-> a; }', 'f', 'double quotes'],
    ['¦rule r {}', 'f', 'only a'],
  ])('refuses %s to %s', (text, name, part) =>
    expect(withData.rename(...at(text), name).refusal).toContain(part),
  );
});

test('outline, folds and colours', () => {
  const file = subject(
    'type T;\ngraph { a: T; }\nrule r {}\ncontrol c {\n  function f() {\n    r;\n  }\n}\n',
  );
  const names = (items) => items.flatMap(({ name, children }) => [name, ...names(children)]);
  expect(names(service.outline(file))).toEqual(['T', 'graph', 'r', 'control c', 'f']);
  expect(service.folds(file)).toEqual([
    { line: 4, endLine: 7 },
    { line: 5, endLine: 6 },
  ]);
  expect(service.colours(file).map(({ colour }) => colour)).toEqual(
    'relation attribute relation procedure procedure procedure'.split(' '),
  );
});

test.each([
  [
    'rule r( in a ,int k ){a :T[ x=1,del y ]-e->b;if a.x>=k;}',
    'rule r(in a, int k) { a: T[x = 1, del y] -e-> b; if a.x >= k; }\n',
  ],
  [
    'rule r {\n// why\nforall {\na -{-e}|f-> b\n-g-> c;   // so\n\n\n      }\n}',
    'rule r {\n  // why\n  forall {\n    a -{-e}|f-> b\n      -g-> c;   // so\n\n  }\n}\n',
  ],
  [
    'control {\nif (a|b)\nc;\nelse {\nx:=x-1;\n}\n}',
    'control {\n  if (a | b)\n    c;\n  else {\n    x := x-1;\n  }\n}\n',
  ],
  [
    'type T{my-edge->T [0..1];}\nset  remark=a  {b ;',
    'type T { my-edge -> T [0..1]; }\nset remark = a  {b;\n',
  ],
  ['rule r { a -> b; }', undefined],
  ['control { a b }', undefined],
])('formats %s', (text, expected) => expect(service.format(subject(text))).toBe(expected));
