import { describe, expect, test } from 'vitest';
import { brief, run } from './testing/run';

/** The universe is 12 3 bass eel heron krill otter. */
const POND = `
Eats otter bass
Eats otter eel
Eats heron eel
Eats bass krill
Eats eel krill
Fish bass
Fish eel
Weighs otter 12
Weighs bass 3
Wet
`;

/** A clean program: it prints this, and says nothing else. */
function prints(name, program, expected, options = {}) {
  test(name, () => {
    const { stdout, messages, exit } = run(program, { data: POND, ...options });
    expect({ output: brief(stdout), messages, exit }).toEqual({ output: expected, messages: '', exit: 0 });
  });
}

function warns(name, program, expected, warning, options = {}) {
  test(name, () => {
    const { stdout, diagnostics, messages, exit } = run(program, { data: POND, ...options });
    expect({ output: brief(stdout), exit }).toEqual({ output: expected, exit: 0 });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['warning']);
    expect(messages).toContain(warning);
  });
}

function fails(name, program, error, options = {}) {
  test(name, () => {
    const { stdout, messages, exit } = run(`PRINT "kept";\n${program}`, { data: POND, ...options });
    expect({ stdout, exit }).toEqual({ stdout: 'kept', exit: 1 });
    expect(messages).toContain(`Error: main.rml:${error}`);
  });
}

describe('relations', () => {
  prints('a constant selects', 'PRINT Eats("otter",x);', 'bass; eel');
  prints('_ hides a column', 'PRINT Eats(x,_) & !Eats(_,x);', 'heron; otter');
  prints('a repeated attribute compares columns', 'Eats("eel","eel"); PRINT Eats(x,x);', 'eel');
  prints('a binary relation may stand between its terms', 'PRINT x Eats "eel";', 'heron; otter');
  prints('EX joins', 'PRINT EX(y, Eats(x,y) & Eats(y,z));', 'heron krill; otter krill');
  prints('FA divides', 'PRINT FA(f, Fish(f) -> Eats(x,f));', 'otter');
  prints('a complement stays in the universe', 'PRINT !Fish(x);', '12; 3; heron; krill; otter');
  prints('a one-sided | ranges over the universe', 'PRINT #(Fish(x) | Fish(y));', '24');
  prints(
    '<-> holds where both sides agree',
    'PRINT FA(p, Eats(a,p) <-> Eats(b,p)) & Fish(a) & a < b;',
    'bass eel',
  );
  prints(
    'TC and TCFAST agree',
    'PRINT TC(Eats(x,y)) & x = "heron", TC(Eats(x,y)) = TCFAST(Eats(x,y));',
    'heron eel; heron krill; ',
  );
  prints(
    'a quantifier hides an outer attribute of its name',
    'PRINT Fish(x) & EX(x, Weighs(x,"12"));',
    'bass; eel',
  );
  prints(
    'a dropped TRUE leaves no column behind',
    'PRINT EX(w, TRUE(w) & Fish(w)) & !Eats(y,y) & y > "heron";',
    'krill; otter',
  );
  prints(
    'a full relation leaves no column behind',
    'All(x) := TRUE(x); PRINT #(EX(w, All(w) & Fish(w)) & !Eats(y,y));',
    '7',
  );
  prints(
    'relations compare by inclusion',
    'PRINT ["<"] Fish(x) < Eats(x,_), [">="] Fish(x) >= Eats(x,_);',
    '<',
  );
  prints(
    'TUPLEOF and ELEMENT take the smallest',
    'PRINT TUPLEOF(Eats(a,b)), ELEMENT(Eats(_,x));',
    'bass krill; bass',
  );
  prints('a relation without columns is a truth value', 'Dry() := !Wet(); PRINT #(Wet()), #(Dry());', '10');
  prints('a dense complement is counted, not listed', 'PRINT #(!R(a,b,c,d));', String(6000 ** 4 - 1500), {
    data: Array.from({ length: 1500 }, (_, i) => `R a${i} b${i} c${i} d${i}\n`).join(''),
  });
  prints('the universe may be empty', 'PRINT #(TRUE(x)), #(FA(x, FALSE(x))), #(EX(x, x = x));', '010', {
    data: '',
  });
});

describe('assignment', () => {
  prints(
    'a fact adds a tuple and its strings',
    'PRINT #(TRUE(x)), ENDL; Fish("pike"); PRINT Fish(x);',
    '8; bass; eel; pike',
  );
  prints(
    'a literal on the left replaces one slice',
    'Eats("otter",x) := x = "krill"; PRINT Eats(x,"krill"), Eats("otter",x);',
    'bass; eel; otter; krill',
  );
  prints('columns may be exchanged', 'By(y,x) := Eats(x,y); PRINT By("eel",x);', 'heron; otter');
  prints(
    'an attribute may stand twice on the left',
    'Same(x,x) := Fish(x); PRINT Same(a,b);',
    'bass bass; eel eel',
  );
  prints('the arity may change', 'Eats(x) := Eats(x,"eel"); PRINT Eats(x);', 'heron; otter');
  prints('a longer fact widens the old tuples', 'Fish("otter","eel"); PRINT #(Fish(x,y));', '15');
  prints(
    'facts of several relations may alternate',
    'A("x"); B("y"); A("z"); B("y"); PRINT A(v), B(v);',
    'x; z; y',
  );
});

describe('output', () => {
  test('every value is followed by a tab', () => {
    expect(run('PRINT ["F"] Fish(x), [""] Wet(), !Wet();', { data: POND }).stdout).toBe(
      'F\tbass\t\nF\teel\t\n\n',
    );
  });
  prints(
    'columns stand in the order first met',
    'PRINT Fish(y) & Eats(x,y);',
    'bass otter; eel heron; eel otter',
  );
  prints(
    'attributes inside a count are met too',
    'PRINT #(Weighs(w,a)) > 0 & Weighs(a,w);',
    '12 otter; 3 bass',
  );
  prints('rows follow code points', 'PRINT V(x);', 'Z; a; ～; 😀', { data: 'V 😀\nV a\nV ～\nV Z' });
  prints('a value quoted once is quoted in every tuple', 'PRINT B(x), ELEMENT(B(x));', '"a"; a', {
    data: 'A "a"\nB a',
  });
  test('files and standard error are apart from standard output', () => {
    const result = run('PRINT 1 TO "a"; PRINT 2 TO STDERR; PRINT 3; PRINT 4 TO "a"; PRINT FALSE() TO "b";');
    expect(result).toMatchObject({ stdout: '3', stderr: '2', files: { a: '14', b: '' } });
  });
  test('a value larger than the buffer is printed whole', () => {
    const long = 'é'.repeat(100_000);
    expect(run('PRINT "<", V(x), ELEMENT(V(x)), ">";', { data: `V ${long}` }).stdout).toBe(
      `<${long}\t\n${long}>`,
    );
  });
});

describe('the BDD as text', () => {
  const data = 'B 0\nB 1';
  prints('BDT', 'PRINT BDT(x = "1" & y = "0");', '(F 0 (T 1 F))', { data });
  prints('NODESPERVAR', 'PRINT NODESPERVAR(x != y);', 'x_0(0); 1; y_0(1); 2', { data });
  test('RELINFO', () => {
    expect(run('PRINT RELINFO(y != x);', { data }).stdout).toMatch(
      /^Number of tuples in the relation: 2\n.*\(universe\): 2\n.*nodes: 3\n.* \d+ \/ \d+ = \d+ %\nAttribute order: y x\n$/,
    );
  });
  test('GRAPH keeps an odd name inside its label', () => {
    const { stdout } = run(`PRINT GRAPH('a"];' = "1");`, { data });
    expect(stdout).toContain('2 [label="a\\"];_0"];');
    expect(stdout).toContain('2 -> 0 [label="0",style=dotted];');
  });
});

describe('control', () => {
  prints(
    'IF and ELSE',
    'IF Fish("eel") { PRINT "a"; } IF Fish("otter") { PRINT "b"; } ELSE { PRINT "c"; }',
    'ac',
  );
  prints('WHILE', 'n := 1; WHILE n < 100 { n := n * 3; } PRINT n;', '243');
  prints(
    'FOR fixes its values first',
    'FOR f IN Fish(x) { Fish(x) := FALSE(x); PRINT f, ENDL; }',
    'bass; eel',
  );
  prints(
    'a part of a loop is computed again when what it reads has changed',
    'n := 0; WHILE n < 6 { PRINT #(Fish(x) | Eats(x,"eel")), #(Fish(x) & n < 3), " "; n := n + 1; IF n = 4 { Fish("krill"); } }',
    '42 42 42 40 50 50 ',
  );
  prints('a procedure may be called before it is defined', 'greet; PROCEDURE greet { PRINT "hi"; }', 'hi');
  prints(
    'recursion goes deep',
    'n := 0; PROCEDURE up { IF n < 50000 { n := n + 1; up; } } up; PRINT n;',
    '50000',
  );
  prints(
    'a procedure may read what its caller defines later',
    'PROCEDURE p { PRINT Big(x); } Big("otter"); p;',
    'otter',
  );
  prints('a library gives its procedures and runs nothing', 'fish;', 'bass; eel', {
    library: 'PRINT 0; PROCEDURE fish { PRINT Fish(x); }',
  });
  test('EXIT ends the run from any depth', () => {
    expect(run('PROCEDURE p { WHILE TRUE() { PRINT 1; EXIT 259; } } p; PRINT 2;')).toMatchObject({
      stdout: '1',
      exit: 3,
    });
  });
  prints('EXEC sets exitStatus', 'EXEC "abc"; PRINT exitStatus;', '3', {
    exec: (command) => ({ status: command.length }),
  });
  warns('EXEC without a shell', 'EXEC "ls"; PRINT exitStatus;', '127', 'no shell');
});

describe('numbers and strings', () => {
  prints(
    'precedence',
    'PRINT 1 + 2 * 3 ^ 2, " ", -3 ^ 2, " ", 2 ^ 2 ^ 3, " ", 10 - 4 - 3, " ", 2 ^ -1;',
    '19 9 256 3 0.5',
  );
  prints(
    'DIV and MOD truncate',
    'PRINT -9 DIV 2, " ", -9 MOD 2, " ", 2 ^ 40 DIV 3, " ", ROUND(-0.5);',
    '-4 -1 366503875925 0',
  );
  prints(
    'six digits, ties to even',
    'PRINT 2 / 3, " ", 100000.5, " ", 100001.5, " ", 1e-5, " ", 1e21, " ", 999999.5;',
    '0.666667 100000 100002 1e-05 1e+21 1e+06',
  );
  prints(
    'aggregates',
    'PRINT MIN(Weighs(_,w)), " ", MAX(Weighs(_,w)), " ", AVG(Weighs(_,w)), " ", SUM(FALSE(w));',
    '3 12 7.5 0',
  );
  prints(
    'conversions',
    'PRINT NUMBER("1e2") + NUMBER("7kg") + NUMBER("0x10"), ENDL, Weighs(x, STRING(3 * 4));',
    '116; otter',
  );
  prints('arguments', 'PRINT argCount, $0, $(argCount), ENDL, Eats($1,x);', '2main.rml!; krill', {
    args: ['eel', '!'],
  });
  prints(
    'compat',
    'EXEC ""; PRINT argCount, " ", exitStatus, " ", NUMBER("7kg"), " ", 7654321;',
    '1 512 7 7.65432e+06',
    {
      compat: true,
      exec: () => ({ status: 2 }),
    },
  );
  prints(
    'a name may be an attribute first and a variable later',
    'PRINT Fish(n); n := 1; PRINT n;',
    'bass; eel; 1',
  );
  prints('a pattern may be computed', 'p := "^e"; PRINT @p(x), @(p + "x")(x), @"^h" + "e"(x);', 'eel; heron');
});

describe('text', () => {
  prints('comments', '# one\n/* two\n */ PRINT #(Fish(x)); // three', '2');
  prints('quoted names', "PRINT 'is a'(x), 'TO'(x), 'Fish'(x);", 'a; b; c', {
    data: "'is a' a\nTO b\n'Fish' c",
  });
  prints(
    'long chains are not deep',
    `PRINT 0${' + 1'.repeat(20_000)}, #(Fish(x)${' & Fish(x)'.repeat(5000)});`,
    '200002',
  );
  prints(
    'a long chain of ELSE { IF',
    `n := 4998; ${Array.from({ length: 5000 }, (_, i) => `IF n = ${i} { PRINT ${i}; } ELSE {`).join('')}${'}'.repeat(5000)}`,
    '4998',
  );
  test('a long chain of arrows groups from the left', () => {
    const operands = ['Fish(x)', 'Eats(x,y)', '!Fish(y)', 'Eats(y,_)', 'x < y'];
    for (const length of [32, 33, 34, 47, 10_000]) {
      const links = Array.from(
        { length },
        (_, i) => `${i % 3 ? '->' : '<->'} ${operands[(i * i + (i >> 2)) % 5]}`,
      );
      const stepwise = links.map((link) => `S(x,y) := S(x,y) ${link};`).join('');
      const { stdout, messages } = run(`PRINT Eats(x,y) ${links.join(' ')};`, { data: POND });
      expect([stdout, messages]).toEqual([
        run(`S(x,y) := Eats(x,y); ${stepwise} PRINT S(x,y);`, { data: POND }).stdout,
        '',
      ]);
    }
  });
  prints('nesting to the limit', `PRINT ${'!('.repeat(248)}Fish(x)${')'.repeat(248)};`, 'bass; eel');
});

describe('warnings', () => {
  warns(
    'an undefined relation is empty',
    'PRINT #(Fisch(x));',
    '0',
    '1:9: Fisch is never defined, so it is empty: did you mean Fish?',
  );
  warns(
    'an unknown string makes its atom false',
    'FOR s IN Fish(x) { PRINT #(x != "oter"); }',
    '00',
    'did you mean "otter"?',
  );
  warns(
    'extra terms range over the universe',
    'PRINT #(Fish(x,y));',
    '14',
    'Fish has 1 column, but is given 2 terms',
  );
  warns(
    'idle columns may be left out',
    'W(x,y) := Fish(x) & TRUE(y); PRINT W(x);',
    'bass; eel',
    'W has 2 columns',
  );
  warns('a quantifier without its attribute', 'PRINT EX(y, Fish(x));', 'bass; eel', '1:10: y is not free');
  warns(
    'a condition with a free attribute',
    'IF Fish(x) { PRINT 1; } ELSE { PRINT 0; }',
    '0',
    'leaves x free',
  );
  warns('single quotes around a would-be string', "PRINT #(Eats('otter',x));", '5', 'double quotes');
});

describe('errors while running keep the output so far', () => {
  fails('too few terms', 'PRINT Eats(x);', '2:7: Eats has 2 columns, but is given 1 term.');
  fails('DIV by zero', 'PRINT 1 DIV 0.5;', '2:13: DIV by zero.');
  fails('the minimum of nothing', 'n := MIN(Eats("krill",x));', '2:10: MIN needs at least one tuple');
  fails('a missing argument', 'PRINT $1;', '2:7: There is no argument $1');
  fails('endless recursion', 'PROCEDURE p { p; } p;', '2:15: Calls are nested');
  fails(
    'a string that doubles for ever',
    's := "a"; WHILE TRUE() { s := s + s; }',
    '2:31: This string has grown',
  );
  fails('a computed pattern that is broken', 'PRINT @("(" + "a")(x);', '2:9: The regular expression "(a"');
  fails(
    'a full store',
    'PRINT RELINFO(TRUE(a,b,c,d,e) & a=f & b=g & c=h & d=i & e=j);',
    '2:1: BDD package out of memory.',
    { maxBytes: 100_000 },
  );
});
