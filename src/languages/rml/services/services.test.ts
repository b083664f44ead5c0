import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Source } from '../../../text/source';
import { parse } from '../syntax/parser';
import { applyEdits } from '../testing/edits';
import { randomProgram } from '../testing/random-programs';
import { createService } from '.';

const service = createService();
service.setSchema({
  relations: [
    {
      name: 'Eats',
      columns: ['1', '2'],
      count: 7,
      firstRows: [
        ['bass', 'krill'],
        ['eel', 'krill'],
      ],
      columnValues: [['bass', 'eel'], ['krill']],
    },
    { name: 'is-fish', columns: ['animal'], count: 1, firstRows: [['eel']], columnValues: [['eel']] },
  ],
  values: ['$pike}', 'bass', 'eel', 'krill', 'steelhead'],
});

/** The subject and the offset of ‸. */
function at(marked, library = '') {
  const program = [
    { name: 'main.rml', text: marked.replace('‸', '') },
    { name: 'library.rml', text: library },
  ];
  return [{ program, file: 'main.rml' }, marked.indexOf('‸')];
}

const place = ({ file, range }) => `${file}:${range.line}:${range.column}`;

describe('diagnostics', () => {
  const diagnose = (text) => service.diagnose(at(text)[0], 100);

  test('a string outside the universe has a fix', () => {
    const text = 'Seen("new"); PRINT Eats("bas", "new");';
    const [{ code, fixes }, ...others] = diagnose(text);
    expect([code, applyEdits(text, fixes[0].edits), others]).toEqual([
      'unknown-value',
      'Seen("new"); PRINT Eats("bass", "new");',
      [],
    ]);
  });

  test('a wrong number of terms shows before a run, unless the arity changes', () => {
    expect(diagnose('PROCEDURE p { PRINT Eats(x); }')).toMatchObject([{ code: 'arity' }]);
    expect(diagnose('Eats(x) := Eats(x,_); PRINT Eats(x);')).toEqual([]);
  });
});

describe('completion', () => {
  const offered = (marked, kind) =>
    service
      .complete(...at(marked, 'PROCEDURE tidy { }'))
      .items.flatMap((item) => (!kind || item.kind === kind ? item.label : []));

  test('statements, snippets and procedures at the start of a statement', () => {
    expect(offered('n := 1; ‸')).toEqual(
      expect.arrayContaining(['PRINT', 'FOR', 'divide', 'tidy', 'Eats', 'n']),
    );
    expect(offered('IF TRUE() { } ‸')[0]).toBe('ELSE');
  });

  test('relations come with a field for each column', () => {
    const { items, range } = service.complete(...at('Top(hunter) := TRUE(hunter); PRINT Ea‸'));
    expect(range).toMatchObject({ column: 36, endColumn: 38 });
    expect(
      items.filter(({ kind }) => kind === 'relation').map(({ insert, detail }) => [insert, detail]),
    ).toEqual([
      ['Eats(${1:x}, ${2:y})', '2 columns'],
      ["'is-fish'(${1:animal})", '1 column'],
      ['Top(${1:hunter})', '1 column'],
    ]);
  });

  test('in a term, the attributes in scope and the string variables', () => {
    expect(
      offered('s := "a"; n := 1; PRINT Eats(old,_); A(x) := EX(gone, Eats(x,gone)) & EX(y, Eats(y,‸'),
    ).toEqual(['x', 'y', 's']);
  });

  test('values inside the quotes of a term, those that start alike first', () => {
    expect(offered('PRINT Eats("ee‸", x);')).toEqual(['eel', 'steelhead']);
    expect(service.complete(...at('PRINT x = "$‸')).items).toMatchObject([{ insert: '\\$pike\\}"' }]);
  });

  test('nothing in comments and other strings', () => {
    expect([offered('// Ea‸'), offered('PRINT "e‸";'), offered('PRINT Eats("eel"‸')]).toEqual([[], [], []]);
  });
});

test('signature help follows the commas', () => {
  expect(service.signature(...at('PRINT EX(y, Eats(x, ‸'))).toMatchObject({
    name: 'Eats',
    active: 1,
    documentation: 'For example: "bass", "krill"',
  });
  expect(service.signature(...at('PRINT EX(y, Eats(x,y) & (‸'))).toMatchObject({
    name: 'EX',
    parameters: ['attribute', 'relation'],
    active: 1,
  });
  expect(service.signature(...at('PRINT Eats(x,y) ‸'))).toBeUndefined();
});

test('hover explains operators and shows relations', () => {
  expect(service.hover(...at('PRINT Eats(x,y) ‸-> TRUE();')).text).toContain('If, then');
  expect(service.hover(...at('PRINT E‸ats(x,y);'))).toMatchObject({
    text: 'A relation of 2 columns, with 7 tuples in the data.',
    rows: 'bass  krill\neel   krill\n…',
  });
  const results = [{ name: 'A', columns: ['x'], count: 1, firstRows: [['eel']] }];
  expect(service.hover(...at('‸A(x) := Eats(x,_);'), results)).toMatchObject({ code: 'A(x)', rows: 'eel' });
});

describe('navigation', () => {
  test('a definition is the last assignment above, a quantifier, or in the library', () => {
    expect(place(service.definition(...at('A("a");\nA(x) := TRUE(x);\nPRINT ‸A(x);')))).toBe('main.rml:2:1');
    expect(place(service.definition(...at('PRINT Eats(y,_) & EX(y, Eats(_,‸y));')))).toBe('main.rml:1:22');
    expect(place(service.definition(...at('‸tidy;', 'PROCEDURE tidy { }')))).toBe('library.rml:1:11');
  });

  test('references of an attribute stay within its scope', () => {
    const places = service.references(...at('A(‸x) := Eats(x,_) & EX(x, Eats(x,x)); PRINT A(x);'));
    expect(places.map(({ range }) => range.column)).toEqual([3, 14]);
  });

  const renamed = (marked, name) => {
    const result = service.rename(...at(marked), name);
    return result.refusal ?? applyEdits(marked.replace('‸', ''), result.edits);
  };

  test('rename changes every place, and quotes where it must', () => {
    expect(renamed('‸A(x) := TRUE(x); PRINT A(y), "A"; // A', 'top dog')).toBe(
      `'top dog'(x) := TRUE(x); PRINT 'top dog'(y), "A"; // A`,
    );
  });

  test('rename refuses to change the meaning', () => {
    expect(renamed('PRINT EX(‸y, Eats(x,y));', 'x')).toContain('already means');
    expect(renamed('‸s := "a"; PRINT Eats(x,_);', 'x')).toContain('already means');
    expect(renamed('‸A("a");', 'Eats')).toContain('already means');
    expect(renamed('PRINT ‸Eats(x,y);', 'B')).toContain('named in the data');
  });
});

test('outline, folding and colours', () => {
  const [subject] = at(
    '// a\n// b\nF("a");\nF("b");\nPROCEDURE p {\n  n := 1;\n  A(x) := F(x)\n    & n > 0;\n}\n',
  );
  expect(
    service.outline(subject).map(({ name, children }) => [name, ...children.map(({ name }) => name)]),
  ).toEqual([['F'], ['p', 'n', 'A(x)']]);
  expect(service.folds(subject).map(({ line, endLine }) => `${line}-${endLine}`)).toEqual([
    '1-2',
    '3-4',
    '5-8',
    '7-8',
  ]);
  expect(
    service
      .colours(subject)
      .map(({ colour }) => colour[0])
      .join(''),
  ).toBe('rrpvrarav');
});

describe('formatting', () => {
  const format = (text) => service.format(at(text)[0]);

  test('lays out statements and keeps comments', () => {
    const text =
      '#!x\nn:=-1 - -2;IF(! =(x,y))\n{PRINT["a"]R(x,_)/* in */&\n@"b" (x),#(R(x,y));// end\n\n\n# own\n}\nELSE{};';
    expect(format(text)).toBe(
      '#!x\nn := -1 - -2;\nIF (! =(x, y)) {\n  PRINT ["a"] R(x, _) /* in */ &\n    @"b"(x), #(R(x, y)); // end\n\n# own\n} ELSE { };\n',
    );
  });

  test('leaves a broken text alone', () => expect(format('PRINT (;')).toBeUndefined());

  test('changes no token or comment, and a second time nothing', () => {
    const essence = (text) => {
      const { source, tokens, comments } = parse(new Source('', text));
      return [...tokens, ...comments].map((piece) => source.slice(piece));
    };
    const workloads = readdirSync('bench/workloads').map((name) =>
      readFileSync(`bench/workloads/${name}`, 'utf8'),
    );
    const random = Array.from({ length: 60 }, (_, seed) =>
      randomProgram(seed, 3).text.replace(
        /([,;(])/g,
        (sign, _, i) => sign + ['', '// c\n ', '/* c */', '\n# c\n ', '\n '][(i % 23) % 5],
      ),
    );
    for (const text of [...workloads, ...random]) {
      const formatted = format(text);
      expect(essence(formatted)).toEqual(essence(text));
      expect(format(formatted)).toBe(formatted);
    }
  });
});
