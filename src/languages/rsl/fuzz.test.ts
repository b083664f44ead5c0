import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../text/source';
import { EXAMPLES } from './examples';
import { createService } from './services';
import { run } from './testing/run';

const RUNS = { seed: 15, numRuns: 500 * Number(process.env.RANDOM_PROGRAMS ?? 1) };
const PIECES = [
  ...'transcript rel external key incremental begin end and or not true match replace unify list node tree eq element inside newatom plus'.split(
    ' ',
  ),
  ...'( ) [ ] , ; : -> | . .. .x ..xs _ _v % %% %expr, %stmt, " \\ -- :- ! = 1 -2.5 X é 😀 /*'.split(' '),
  '\n',
  '\r',
  ' ',
  '',
];

/** An example with some of its tokens replaced, by others or by its own. */
const damaged = fc
  .tuple(
    fc.constantFrom(...EXAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...PIECES), fc.nat())), { maxLength: 3 }),
  )
  .map(([{ program, data }, edits]) => {
    const tokens = program.replace(/--.*/g, '').match(/\s+|\.*\w+|->|[^]/g);
    for (const [at, piece] of edits)
      tokens[at % tokens.length] = typeof piece === 'string' ? piece : tokens[piece % tokens.length];
    return {
      text: tokens.join(''),
      input: data.code ? { sources: { [data.name]: data.text } } : { data: data.text },
    };
  });
const soup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => ({ text: pieces.join(' '), input: {} }));

const ENDLESS = new Error('endless');
function bounded(text, input) {
  let steps = 0;
  const step = () => {
    if (++steps > 3000) throw ENDLESS;
  };
  try {
    return run(text, { ...input, maxBytes: 2 ** 25, watcher: { step } });
  } catch (error) {
    if (error !== ENDLESS) throw error;
    return undefined;
  }
}

test('any text runs or gets an error with a place, and the services answer within it', () => {
  const service = createService();
  let ran = 0;
  fc.assert(
    fc.property(fc.oneof(damaged, damaged, soup), fc.nat(), ({ text, input }, position) => {
      const result = bounded(text, input);
      if (result)
        expect(result.exit).toBe(Number(result.diagnostics.some(({ severity }) => severity === 'error')));
      ran += Number(result?.exit === 0);

      const subject = { program: [{ name: 'main.rsl', text }], file: 'main.rsl' };
      const offset = position % (text.length + 1);
      const found = [
        ...service.diagnose(subject, 100).filter(({ code }) => code !== 'no-transcript'),
        ...service.colours(subject),
        ...service.outline(subject),
        ...service.references(subject, offset),
        ...[
          service.complete(subject, offset),
          service.hover(subject, offset),
          service.definition(subject, offset),
        ].filter(Boolean),
      ];
      const { lineStarts } = new Source('', text);
      for (const { range } of found) {
        const [start, end] = [range.line, range.endLine].map(
          (line, i) => lineStarts[line - 1] + (i ? range.endColumn : range.column) - 1,
        );
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }

      const formatted = service.format(subject);
      if (formatted === undefined) return;
      expect(service.format({ ...subject, program: [{ name: 'main.rsl', text: formatted }] })).toBe(
        formatted,
      );
      expect(bounded(formatted, input)?.stdout).toBe(result?.stdout);
    }),
    RUNS,
  );
  expect(ran).toBeGreaterThan(RUNS.numRuns / 10);
});

test('a damaged source file is analysed or left out', () => {
  const program =
    'transcript t; rel n: [node]; t: [tree]; begin match(%expr, .x%) -> n(.x); match(%stmt, .s%) -> t(.s); end;';
  const files = EXAMPLES.map(({ data }) => data).filter(({ code }) => code);
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom('', '', ...'( ) [ ] { } , ; : . * = @ " if else lambda class new () [] \n \t'.split(' ')),
  );
  let analysed = 0;
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.array(edit, { maxLength: 2 }), ({ name, text }, edits) => {
      const tokens = text.match(/\s+|\w+|[^]/g);
      for (const [at, piece] of edits) tokens[at % tokens.length] = piece;
      const { exit, lines, diagnostics } = run(program, { sources: { [name]: tokens.join('') } });
      expect([exit, lines.length > 0]).toEqual([0, diagnostics.length === 0]);
      analysed += Number(lines.length > 0);
    }),
    RUNS,
  );
  expect(analysed).toBeGreaterThan(RUNS.numRuns / 10);
});
