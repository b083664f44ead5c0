import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { run } from '../../../library';
import { silentHost } from '../../../seam/silent-host';
import { startRun } from '../../../seam/start-run';
import { engine as rml } from '../../rml/engine';
import { engineWith } from '../engine';
import paths from './paths.json';

test('a text with every construct of the first release of its form keeps its state space', () => {
  const text = readFileSync(new URL('every-construct.rules', import.meta.url), 'utf8');
  const { stats, diagnostics } = run(text, { language: 'rewrite' });
  expect(diagnostics).toEqual([]);
  expect(stats).toEqual({
    states: 8,
    transitions: 21,
    finals: 2,
    byRule: { add: 1, empty: 4, finish: 1, heavy: 6, look: 1, someBox: 7, weigh: 1 },
  });
});

// Links and workspaces name a move by its rank, so this fails if the matcher finds its events in another order.
test.each(paths)('a stored path through $name leads to the same graph', async ({ program, moves, graph }) => {
  const job = { program: [{ name: 'main.rules', content: program }], data: loadData([]) };
  const simulator = await startRun(engineWith(rml), job, silentHost()).record().simulator();
  const { nodes, edges } = simulator.situation(moves, moves.length).graph;
  const parts = [
    ...nodes.map(({ lines }) => lines.map(({ text }) => text).join(', ')),
    ...edges.map(({ from, text, to }) => `${from} -${text}-> ${to}`),
  ];
  expect(parts.sort()).toEqual(graph);
});
