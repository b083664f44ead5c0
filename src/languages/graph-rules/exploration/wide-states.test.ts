import { expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { Source } from '../../../text/source';
import { readText } from '../text/read-text';
import { Exploration } from './exploration';
import { prepareSystem } from './system';

/** Its start has 3,000 successors, each of about 20 kB. */
function explored(bounds) {
  const content = Array.from({ length: 3000 }, (_, i) => `Next n${i} n${i + 1}`).join('\n');
  const grammar = readText(new Source('main.rules', 'rule cut { del a -Next-> b; a[new cut]; }'), []);
  const system = prepareSystem(grammar, { data: loadData([{ name: 'chain.rsf', content }]) }, []);
  const exploration = new Exploration(system, { strategy: 'bfs', seed: 0, detail: 'counts' });
  exploration.run(bounds);
  return exploration;
}

test.each([
  [{ maxStates: 5 }, 'states', 6],
  [{ maxDepth: 0 }, 'depth', 2],
  [{ maxBytes: 2 ** 21 }, 'memory', 300],
])('%j ends the search within one state', (bounds, bound, mostStored) => {
  const exploration = explored(bounds);
  expect(exploration.bound).toBe(bound);
  expect(exploration.machine.store.size).toBeLessThanOrEqual(mostStored);
});
