// Whatever the text, the outcome is a result or a diagnostic with its place.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../exercises/checking/attempt';
import { LESSONS } from '../../exercises/course';
import { LanguageService } from './services/service';
import { KEYWORDS } from './syntax/tokens';
import { loadData } from '../../formats/load';

const data = loadData([{ name: 'data.rsf', content: 'R a b\nR b c\nS a\n' }]);
const programs = LESSONS.flatMap(({ exercises }) => exercises.map(({ solution }) => solution));
const piece = fc.oneof(
  fc.constantFrom(...KEYWORDS),
  fc.constantFrom(
    ...'( ) ( ) { } [ ] , , ; ; := = != < -> <-> & | ! @ # $ _ + - * / ^ " \' /* */ // \n \r \0 \ud800 1e999 0 .'.split(
      ' ',
    ),
  ),
  fc.constantFrom(
    'R(x,y)',
    'S(x)',
    'R',
    'x',
    'y',
    '"a"',
    '"("',
    '__proto__',
    'constructor',
    'A(x) :=',
    'PRINT',
  ),
);
const soup = fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(' '));
const damaged = fc
  .tuple(
    fc.constantFrom(...programs),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 3 }),
  )
  .map(([program, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) =>
        text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
      program,
    ),
  );

function expectPlaced({ message, range, code }, text) {
  expect(message).not.toMatch(/undefined|\[object/);
  expect(code).not.toBe('internal');
  expect(range.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
  expect(Math.min(range.line, range.column)).toBeGreaterThanOrEqual(1);
}

test('any text as a program', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(fc.oneof(soup, damaged, damaged, fc.string({ unit: 'binary' })), (text) => {
      const outcome = attempt(text, '', 'A', data, { steps: 500, milliseconds: Infinity });
      kinds.add(outcome.kind);
      if (outcome.kind === 'error') expectPlaced(outcome.diagnostic, text);
    }),
    { seed: 1, numRuns: 6000 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(['done', 'error']));
});

test('any text in the editor', () => {
  const service = new LanguageService();
  fc.assert(
    fc.property(fc.oneof(soup, damaged), fc.nat(), (text, at) => {
      const subject = { texts: [{ name: 'main.rml', text }], file: 'main.rml' };
      service.complete(subject, at % (text.length + 1));
      service.hover(subject, at % (text.length + 1));
      for (const diagnostic of service.diagnose(subject, 200)) expectPlaced(diagnostic, text);
    }),
    { seed: 2, numRuns: 1500 },
  );
});

test('any text or bytes as RSF', () => {
  const text = fc
    .array(
      fc.constantFrom(
        'R',
        'a',
        '__proto__',
        '"',
        '\\',
        ' ',
        ' ',
        '\t',
        '\n',
        '\r',
        '#',
        '.',
        '\0',
        '\ufeff',
        'é',
        '\ud800',
      ),
    )
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.oneof(text, fc.uint8Array()), (content) => {
      const { dataset, diagnostics } = loadData([{ name: 'data.rsf', content }]);
      for (const { message, file } of diagnostics)
        expect([file, /undefined/.test(message)]).toEqual(['data.rsf', false]);
      for (const { lists } of dataset.relations)
        for (const { cells, length, arity } of lists)
          expect(
            cells.slice(0, length * arity).every((code) => code >= 0 && code < dataset.universe.size),
          ).toBe(true);
    }),
    { seed: 3, numRuns: 5000 },
  );
});
