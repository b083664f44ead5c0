import { describe, expect, test } from 'vitest';
import { loadData } from '../formats/load';
import { knownDataOf } from '../seam/known-data';
import { silentHost } from '../seam/silent-host';
import { batchEngineOf } from './batch-engines';
import { LANGUAGE_IDS } from './index';
import { lessonsOf } from './lessons';
import { loadConverter, loadEngine, loadExamples, loadReference, loadService } from './loading';
import { usageOf } from './usages';

// The parts are found by their places, so the compiler cannot tell that one is missing.
test.each(LANGUAGE_IDS)('%s has all its parts', async (id) => {
  expect((await loadEngine(id)).compile).toBeTypeOf('function');
  expect(batchEngineOf(id).compile).toBeTypeOf('function');
  expect((await loadService(id)).diagnose).toBeTypeOf('function');
  expect(await loadReference(id)).toContain('\n## ');
  expect((await loadExamples(id)).length).toBeGreaterThan(0);
  expect(lessonsOf(id).title).not.toBe('');
  if (usageOf(id).folder) expect((await loadConverter(id)).asText).toBeTypeOf('function');
});

test('options of one name are alike, since the command line reads them before it knows the language', () => {
  const options = LANGUAGE_IDS.flatMap((id) => usageOf(id).options);
  for (const option of options) expect(option).toEqual(options.find(({ name }) => name === option.name));
});

describe.each([
  ['rml', 'Far(a, b) := TC(road(a, b)) & !shut(b);', 'Far'],
  [
    'rsl',
    `transcript t; rel far, way: [string, string]; external road: [string, string]; shut: [string];
     begin road(.a, .b) -> way(.a, .b); way(.a, .b) and road(.b, .c) -> way(.a, .c);
     way(.a, .b) and not shut(.b) -> far(.a, .b); end;`,
    'far',
  ],
  [
    'rewrite',
    `rule near { a -road-> b;  not b[shut];  cnew a -far-> b; }
     rule on { a -road-> _ -road-> c;  not c[shut];  cnew a -far-> c; }`,
    'far',
  ],
])('a program of %s that is compiled once', (id, text, relation) => {
  const dataOf = (content) => loadData([{ name: 'data.rsf', content }]);

  test('runs on other data, whatever relations that lacks and in whichever order it has them', async () => {
    const diagnostics = [];
    const source = { program: [{ name: 'main', content: text }] };
    const program = (await loadEngine(id)).compile(
      source,
      knownDataOf(dataOf('road a b\nshut c')),
      diagnostics,
    );
    expect(diagnostics).toEqual([]);
    const start = (data) => program.run(dataOf(data), silentHost());
    const runs = ['shut y\nroad x y\nroad y z', 'road 1 2', 'road a b\nroad b c\nshut c'].map(start);
    for (const run of runs.toReversed()) run.execute();
    expect(runs.map((run) => run.relation(relation).list(9).join(' '))).toEqual(['x,z y,z', '1,2', 'a,b']);
  });
});
