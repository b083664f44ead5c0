import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toInputFile } from '../../../formats/input-file';
import { concatenate } from '../../../session/capture';
import { Workbench } from '../../../session/workbench';
import { splitArguments } from '../../../workspace/arguments';
import { exampleWorkspace } from '../../../workspace/examples';
import { createService } from '../services';
import { brief } from '../testing/run';
import { EXAMPLES } from '.';

/** The last lines that each example prints. */
const ENDINGS = {
  welcome: 'LivesOn otter algae; LivesOn otter mayfly; LivesOn otter piranha; LivesOn otter tetra',
  joins: 'Share flatbread pancakes flour; Share omelette pancakes egg; Share omelette risotto butter',
  negation: 'Buy milk; Buy onion; Buy rice; ; DairyFree flatbread',
  division: 'CanCook flatbread; CanCook omelette; Both formulas agree.; SameIngredients crepes pancakes',
  closure: 'Redundant Logic Analysis; Redundant Programming Compilers; Redundant Programming Databases',
  'topological-order':
    'Term 1: Automata Logic Programming; Term 2: Algorithms Semantics; Term 3: Compilers Databases; Term 4: Analysis',
  'shortest-paths': '0 Market; 1 Harbour; 1 Mill; 1 Opera; 2 Park; 3 Zoo; 4 Farm; 4 Lake',
  'weak-points': 'Critical Market; Critical Park; Critical Zoo',
  'design-patterns': 'Decorator Shape Shadow; Composite Shape Layer Circle; Composite Shape Layer Label',
  cycles:
    'Tangle Cache Cache; Tangle Cache Font; Tangle Canvas Canvas; Tangle Canvas History; Tangle Canvas Toolbar; Tangle Canvas Window',
  metrics:
    'storage: 3 classes, cohesion 50%, clients outside: 1; ui: 3 classes, cohesion 50%, clients outside: 3',
  conformance:
    'Unused storage base; Violation model ui History Canvas; Violation model ui Label Toolbar; Violation storage ui PngStore Canvas',
  'points-to': 'PointsTo got Apple1; PointsTo item Apple1; PointsTo last Apple1; PointsTo other Pear1',
  'source-cycles': 'OnCycle vocabularies/validation/uniqueItems.ts types/index.ts',
  'source-layers':
    'editor -> platform: 1089; platform -> base: 342; platform -> platform: 348; 0 imports point upwards.',
  'architecture-rule':
    'Violation compile/validate/keyword.ts vocabularies/code.ts; 6 imports break the rule.',
  crossing: 'trip 6 left right left right; trip 7 right right right right',
  colouring: '6 ways',
};

test.each(EXAMPLES)('$title', async (example) => {
  const { program, data, args, view } = exampleWorkspace({ ...example, language: 'rml' });
  const updates = [];
  const bench = new Workbench(Date.now, (update) => updates.push(update));
  const { schema } = await bench.load(
    data.map(({ name, text, model }) => ({
      name,
      content: text ?? readFileSync(`public/models/${model}.rsf`),
    })),
  );
  const { status, relations } = await bench.run({
    language: 'rml',
    program: program.map(toInputFile),
    args: splitArguments(args),
  });
  const output = Buffer.from(
    concatenate(updates.flatMap(({ chunks }) => chunks.map(({ bytes }) => bytes))),
  ).toString();

  expect([status, updates.flatMap(({ diagnostics }) => diagnostics)]).toEqual([
    example.id === 'architecture-rule' ? 1 : 0,
    [],
  ]);
  expect(brief(output).slice(-ENDINGS[example.id].length)).toBe(ENDINGS[example.id]);
  const service = createService();
  service.setSchema(schema);
  // The example on negation shows what the universe does to it.
  expect(service.diagnose({ program, file: program[0].name }, 10).map(({ code }) => code)).toEqual(
    example.id === 'negation' ? ['unsafe-range'] : [],
  );
  const shown = [view.relation, view.graph?.metric, ...(view.graph?.overlays ?? [])].filter(Boolean);
  expect(relations.filter(({ count }) => count > 0).map(({ key }) => key)).toEqual(
    expect.arrayContaining(shown),
  );
});
