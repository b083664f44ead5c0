import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import { check } from './check/checker';
import { MAX_ARITY } from './syntax/ast';
import { parse } from './syntax/parser';
import { applyEdits } from './testing/edits';

const diagnose = (text) =>
  check(parse(new Source('main.rml', text)), { inputs: ['Eats', 'Fish'] }).diagnostics;

// The one diagnostic starts at ‸. The last column is the program after its first fix.
test.each([
  ['PRINT 1‸\nPRINT 2;', 'missing-semicolon', 'PRINT 1;\nPRINT 2;'],
  ['n := 1‸\nA(x) := Fish(x);', 'missing-semicolon', 'n := 1;\nA(x) := Fish(x);'],
  ['A("a")‸\nA("b");', 'missing-semicolon', 'A("a");\nA("b");'],
  ['A("a")‸.\nA("b");', 'missing-semicolon', 'A("a");\nA("b");'],
  ['PRINT "a" ‸ENDL;', 'missing-comma', 'PRINT "a", ENDL;'],
  ['PRINT #‸(Fish(x);', 'unclosed-bracket', 'PRINT #(Fish(x));'],
  ['A(x) ‸= Fish(x);', 'equals-for-assignment', 'A(x) := Fish(x);'],
  ['A(x) ‸:- Fish(x);', 'foreign-sign', 'A(x) := Fish(x);'],
  ['‸print Fish(x);', 'keyword-case', 'PRINT Fish(x);'],
  ['‸PIRNT Fish(x);', 'keyword-case', 'PRINT Fish(x);'],
  ['‸print(Fish(x));', 'keyword-case', 'PRINT(Fish(x));'],
  ['‸if (Fish(_)) { }', 'keyword-case', 'IF (Fish(_)) { }'],
  ['IF Fish(_) { } ‸else { }', 'keyword-case', 'IF Fish(_) { } ELSE { }'],
  ['FOR s ‸in Fish(x) { }', 'keyword-case', 'FOR s IN Fish(x) { }'],
  ['PRINT ‸ex(y, Eats(x,y));', 'keyword-case', 'PRINT EX(y, Eats(x,y));'],
  ['PRINT 7 ‸mod 2;', 'keyword-case', 'PRINT 7 MOD 2;'],
  ['PRINT Fish(x) ‸to "f";', 'keyword-case', 'PRINT Fish(x) TO "f";'],
  ['PRINT ‸count(Fish(x));', 'keyword-case', 'PRINT #(Fish(x));'],
  ['PRINT 1, ‸endl;', 'undefined-variable', 'PRINT 1, ENDL;'],
  ['PRINT Fish(‸“eel”);', 'curly-quotes', 'PRINT Fish("eel");'],
  ['PRINT Fish(x) ‸&& Fish(y);', 'foreign-sign', 'PRINT Fish(x) & Fish(y);'],
  ['PRINT Fish(x) ‸AND Fish(y);', 'foreign-sign', 'PRINT Fish(x) & Fish(y);'],
  ['PRINT x = y ‸or Fish(y);', 'foreign-sign', 'PRINT x = y | Fish(y);'],
  ['PRINT ‸NOT Fish(x);', 'foreign-sign', 'PRINT !Fish(x);'],
  ['PRINT ‸not(Fish(x));', 'keyword-case', 'PRINT !(Fish(x));'],
  ['PRINT Fish(x) ‸∨ Fish(y);', 'foreign-sign', 'PRINT Fish(x) | Fish(y);'],
  ['PRINT ‸¬Fish(x);', 'foreign-sign', 'PRINT !Fish(x);'],
  ['PRINT ‸∃y (Eats(x,y) & Fish(y));', 'foreign-sign', 'PRINT EX(y, Eats(x,y) & Fish(y));'],
  ['PRINT ‸∀x, y. Eats(x,y) -> Fish(y);', 'foreign-sign', 'PRINT FA(x, y, Eats(x,y) -> Fish(y));'],
  ['‸Größe("a");', 'foreign-letter', `'Größe'("a");`],
  ['IF Fish(_) ‸PRINT 1;', 'missing-braces', 'IF Fish(_) { PRINT 1; }'],
  ['IF Fish(_) { } ELSE ‸IF Eats(_,_) { }', 'missing-braces', 'IF Fish(_) { } ELSE { IF Eats(_,_) { } }'],
  ['WHILE ‸TRUE { }', 'bare-constant', 'WHILE TRUE() { }'],
  ['A(x) := Eats(x,‸y);', 'free-attribute', 'A(x,y) := Eats(x,y);'],
  ['‸A := Eats(x,y);', 'bare-relation', 'A(x,y) := Eats(x,y);'],
  ['PRINT ‸eats(x,y);', 'undefined-relation', 'PRINT Eats(x,y);'],
  ['total := 1; PRINT ‸totl;', 'undefined-variable', 'total := 1; PRINT total;'],
  ['PROCEDURE show { } ‸shw;', 'unknown-procedure', undefined],
  ['PRINT Fish(‸3);', 'number-as-term', 'PRINT Fish("3");'],
  ['PRINT "a" + ‸1;', 'wrong-type', 'PRINT "a" + STRING(1);'],
  ['PRINT 1 + ‸Fish(x);', 'wrong-type', 'PRINT 1 + #(Fish(x));'],
  ['A(x) := ‸Fish(x) - Eats(x,_);', 'wrong-type', undefined],
  ['PRINT Eats(x,_) & ‸m > 3;', 'undefined-variable'],
  ['PRINT ‸#(y, Eats(x,y));', 'free-attribute'],
  ['PRINT #(‸z, Eats(x,y)) > 1;', 'idle-quantifier'],
  ['PRINT Fish(x) & x > ‸ELAPSED;', 'wrong-type'],
  ['‸SELECT a, b FROM Eats WHERE a = b;', 'foreign-query'],
  ['A(x) := ‸select * from Fish;', 'foreign-query'],
  ['A(x) := ‸{ x | Fish(x) };', 'foreign-query', 'A(x) := Fish(x);'],
  ['‸{ (x, y) : Eats(x,y) }', 'foreign-query', 'PRINT Eats(x,y);'],
  ['A(x) := Fish(x)‸, Eats(x,_);', 'foreign-sign', 'A(x) := Fish(x) & Eats(x,_);'],
  ['PRINT EX(y, Eats(x,y)‸, Fish(y));', 'foreign-sign', 'PRINT EX(y, Eats(x,y) & Fish(y));'],
  ['PRINT !(Eats(x,y)‸, Fish(y));', 'foreign-sign', 'PRINT !(Eats(x,y) & Fish(y));'],
  ["‸-- who's a fish?\nPRINT 1 -- 2;", 'foreign-sign', "// who's a fish?\nPRINT 1 -- 2;"],
  ['PRINT 1; ‸% one', 'foreign-sign', 'PRINT 1; // one'],
  [
    'PRINT Fish(x) ‸-- only the fish\n & Eats(x,_);',
    'foreign-sign',
    'PRINT Fish(x) // only the fish\n & Eats(x,_);',
  ],
  ['PRINT Eats(x, ‸"a" | "b");', 'alternative-values', 'PRINT (Eats(x, "a") | Eats(x, "b"));'],
  ['PRINT Fish(x) & x = "a" | ‸"b";', 'alternative-values', 'PRINT Fish(x) & (x = "a" | x = "b");'],
  ['PRINT x = ‸("a" | "b");', 'alternative-values', 'PRINT (x = "a" | x = "b");'],
  ['PRINT ‸Fish;', 'bare-relation', undefined],
  ['A(x,‸y) := Fish(x);', 'unused-attribute', undefined],
  ['FOR s IN Fish(x) { A(‸s); }', 'target-term', undefined],
  ['A(‸_) := TRUE();', 'target-term', undefined],
  ['‸TRUE("a");', 'assigned-constant', undefined],
  ['n := 1; ‸n := "a";', 'kind-changed', undefined],
  ['PRINT Eats(‸Fish,x);', 'kind-changed', undefined],
  ['n := ‸n + 1; PRINT 1;', 'undefined-variable', undefined],
  ['PRINT TC(‸Fish(x));', 'free-attribute-count', undefined],
  ['FOR x IN ‸Fish(x) { }', 'free-attribute-count', undefined],
  ['PRINT ‸EX(Fish(x));', 'argument-count', undefined],
  ['PRINT @"a‸(b"(x);', 'bad-pattern', undefined],
  ['PROCEDURE p { } PROCEDURE ‸p { }', 'duplicate-procedure', undefined],
  ['PROCEDURE p‸(a) { }', 'parameters', undefined],
  ['PRINT ‸"a;\nPRINT "b";\nPRINT "c";', 'unclosed-string', undefined],
  ['PRINT 1; ‸/* a', 'unclosed-comment', undefined],
  ['PRINT 1 ‸? 2;', 'stray-character', undefined],
  ['PRINT Fish(x) & ‸;', 'expected', undefined],
  ['PRINT Eats(x ‸y);', 'expected', undefined],
  ['PRINT Fish(x)‸);', 'expected', undefined],
  ['‸MAX := 3;', 'expected', undefined],
  ['IF Fish(_) ‸{ PRINT 1;', 'unclosed-bracket', undefined],
  ['PRINT 1; ‸}', 'stray-brace', undefined],
  ['IF Fish(_) { }; ‸ELSE { }', 'stray-else', undefined],
])('%j gives %s', (marked, code, fixed) => {
  const text = marked.replace('‸', '');
  const diagnostics = diagnose(text);
  const offset = marked.indexOf('‸');
  const { line, column } = new Source('', text).range({ start: offset, end: offset });
  expect(diagnostics).toMatchObject([{ code, range: { line, column } }]);
  if (fixed === undefined) return;
  expect(applyEdits(text, diagnostics[0].fixes[0].edits)).toBe(fixed);
  expect(diagnose(fixed)).toEqual([]);
});

test('an attribute is hidden with _ only where that means the same', () => {
  const hidden = (text) => applyEdits(text, diagnose(text)[0].fixes[1].edits);
  expect(hidden('A(x) := Eats(x,y);')).toBe('A(x) := Eats(x,_);');
  expect(hidden('A(x) := Eats(x,y) & Fish(y);')).toBe('A(x) := EX(y, Eats(x,y) & Fish(y));');
  expect(hidden('A(x) := !Eats(x,y);')).toBe('A(x) := EX(y, !Eats(x,y));');
});

test('every error is reported once, in the order of the text', () => {
  const text = 'A(x) := Eats(x,y);\nn := 1 + ;\nPRINT n, A(x)\nIF (A(_) & ) { PRINT TC(A(x)); }\nnope;';
  expect(diagnose(text).map(({ range, code }) => `${range.line} ${code}`)).toEqual([
    '1 free-attribute',
    '2 expected',
    '3 missing-semicolon',
    '4 expected',
    '4 free-attribute-count',
    '5 unknown-procedure',
  ]);
});

test.each(['(', '!', '-', '{', 'IF TRUE() ', '#(', 'Fish(x) -> (', '2^'])(
  'endless nesting of %j is refused',
  (part) => {
    const lead = part === '{' || part.startsWith('IF') ? '' : 'PRINT ';
    expect(diagnose(`${lead}${part.repeat(30_000)}1;`).map(({ code }) => code)).toContain('too-deep');
  },
);

test('too many columns are refused, in one atom or in many', () => {
  const attributes = Array.from({ length: MAX_ARITY + 1 }, (_, i) => `x${i}`);
  for (const formula of [
    `TRUE(${attributes.map(() => '_')})`,
    attributes.map((name) => `Fish(${name})`).join('&'),
  ])
    expect(diagnose(`PRINT ${formula};`).map(({ code }) => code)).toEqual(['too-wide']);
});

test('a message shows the line, the place and what to do', () => {
  expect(formatDiagnostic(diagnose('\n\tTop(x) := Eats(x,y);')[0])).toBe(
    'Error: main.rml:2:19: y is free on the right but missing on the left.\n' +
      '  \tTop(x) := Eats(x,y);\n' +
      '  \t                 ^\n' +
      '  Write Top(x,y), or hide y with _.\n',
  );
});
