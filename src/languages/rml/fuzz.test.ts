// Whatever the text, the outcome is a result or a diagnostic with its place.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, compile } from '../../exercises/checking/attempt';
import { LESSONS } from '../../exercises/course';
import { loadData } from '../../formats/load';
import { knownDataOf } from '../../seam/known-data';
import { schemaOf } from '../../seam/schema';
import { Source } from '../../text/source';
import { engine } from './engine';
import { createService } from './services';
import { parse } from './syntax/parser';
import { KEYWORDS } from './syntax/tokens';
import { applyEdits } from './testing/edits';
import { randomProgram } from './testing/random-programs';
import { run } from './testing/run';

const data = loadData([{ name: 'data.rsf', content: 'R a b\nR b c\nS a\n' }]);
const programs = LESSONS.filter(({ language }) => language === 'rml').flatMap(({ exercises }) =>
  exercises.map(({ solution }) => solution),
);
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
      const outcome = attempt(
        { ...compile(engine, [{ name: 'main.rml', text }], knownDataOf(data)), relation: 'A' },
        data,
        [],
        {
          steps: 500,
          deadline: Infinity,
        },
      );
      kinds.add(outcome.kind);
      if (outcome.kind === 'error') expectPlaced(outcome.diagnostic, text);
    }),
    { seed: 1, numRuns: 6000 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(['finished', 'error']));
});

describe('in the editor', () => {
  const service = createService();
  const subjectOf = (text) => ({ program: [{ name: 'main.rml', text }], file: 'main.rml' });

  /** Every range that an answer has, however deep. */
  const rangesIn = (answer) => {
    if (typeof answer !== 'object' || answer === null) return [];
    return 'endColumn' in answer ? [answer] : Object.values(answer).flatMap(rangesIn);
  };

  test('every range lies inside the text, and ends no earlier than it starts', () => {
    let count = 0;
    fc.assert(
      fc.property(fc.oneof(soup, damaged, fc.constantFrom(...programs)), fc.nat(), (text, at) => {
        const subject = subjectOf(text);
        const offset = at % (text.length + 1);
        const lines = text.split(/\r\n?|\n/);
        const isInside = (line, column) => column >= 1 && column <= lines[line - 1]?.length + 1;
        const diagnostics = service.diagnose(subject, 200);
        const answers = [
          diagnostics,
          ...['complete', 'hover', 'definition', 'references'].map((method) =>
            service[method](subject, offset),
          ),
          service.rename(subject, offset, 'renamed'),
          service.outline(subject),
          service.colours(subject),
        ];
        for (const { line, column, endLine, endColumn } of rangesIn(answers)) {
          expect([
            isInside(line, column),
            isInside(endLine, endColumn),
            line < endLine || (line === endLine && column <= endColumn),
          ]).toEqual([true, true, true]);
          count++;
        }
        for (const { line, endLine } of service.folds(subject))
          expect(line < endLine && endLine <= lines.length).toBe(true);
        for (const diagnostic of diagnostics) expectPlaced(diagnostic, text);
      }),
      { seed: 2, numRuns: 1500 },
    );
    expect(count).toBeGreaterThan(10_000);
  });

  /** The same tokens, with any white space and comments between them. */
  const scrambled = fc
    .tuple(
      fc.nat(500),
      fc.array(
        fc.constantFrom(' ', ' ', '  ', '\n ', '\n\n\t', '\r\n ', ' /* a\n b */ ', ' // c\n ', '\n# d\n '),
        { minLength: 5 },
      ),
    )
    .map(([seed, gaps]) => {
      const { text, data } =
        seed % 2
          ? randomProgram(seed, 4)
          : { text: `${programs[seed % programs.length]} PRINT 1 - -2;`, data: '' };
      const { source, tokens } = parse(new Source('', text));
      return { data, text: tokens.map((token, i) => gaps[i % gaps.length] + source.slice(token)).join('') };
    });

  test('formatting is stable, and keeps the tokens, the comments and the output', () => {
    const piecesOf = (text) => {
      const { source, tokens, comments } = parse(new Source('', text));
      return [tokens, comments].map((spans) => spans.map((span) => source.slice(span).trimEnd()));
    };
    const outcomeOf = (text, data) => {
      const { stdout, exit } = run(text, { data });
      return { stdout, exit };
    };
    let count = 0;
    fc.assert(
      fc.property(
        fc.oneof(
          scrambled,
          fc.oneof(soup, damaged).map((text) => ({ text })),
        ),
        ({ text, data }) => {
          const formatted = service.format(subjectOf(text));
          expect(formatted === undefined).toBe(parse(new Source('', text)).diagnostics.length > 0);
          if (formatted === undefined) return;
          count++;
          expect(service.format(subjectOf(formatted))).toBe(formatted);
          expect(piecesOf(formatted)).toEqual(piecesOf(text));
          // A damaged program may never end.
          if (data !== undefined) expect(outcomeOf(formatted, data)).toEqual(outcomeOf(text, data));
        },
      ),
      { seed: 4, numRuns: 600 },
    );
    expect(count).toBeGreaterThan(250);
  });

  test('renaming keeps the output', () => {
    let count = 0;
    fc.assert(
      fc.property(fc.nat(500), fc.nat(), (seed, at) => {
        const { text, data } = randomProgram(seed, 4);
        const renamer = createService();
        renamer.setSchema(schemaOf(loadData([{ name: 'data.rsf', content: data }]).dataset));
        const names = parse(new Source('', text)).tokens.filter(({ kind }) => kind === 'name');
        const { edits } = renamer.rename(subjectOf(text), names[at % names.length].start, 'fresh');
        if (!edits) return;
        count++;
        // Columns are printed in the order in which their names are first met, so a new name may reorder them.
        const sorted = (output) =>
          output
            .split('\n')
            .map((line) => line.split('\t').sort().join())
            .sort();
        expect(sorted(run(applyEdits(text, edits), { data }).stdout)).toEqual(
          sorted(run(text, { data }).stdout),
        );
      }),
      { seed: 5, numRuns: 150 },
    );
    expect(count).toBeGreaterThan(50);
  });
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
