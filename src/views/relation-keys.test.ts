import { expect, test } from 'vitest';
import { workbenchOf } from '../session/testing/workbench';
import { withKeysFollowed } from './relation-keys';

const relationsOf = async (program) => (await workbenchOf(program, 'R a b\nS a')).result.relations;

/** The line of the PRINT that is chosen after the edit, when that on `line` was chosen before it. */
async function after(before, line, edited) {
  const [earlier, now] = await Promise.all([before, edited].map((lines) => relationsOf(lines.join('\n'))));
  const { key } = earlier.find((relation) => relation.group === 'printed' && relation.line === line);
  const view = withKeysFollowed({ tab: 'table', relation: key, table: { sortBy: 0 } }, earlier, now);
  return [now.find((relation) => relation.key === view.relation)?.line, view.table !== undefined];
}

const R = 'PRINT R(x, y);';
const S = 'PRINT S(x);';

test.each([
  ['another is added above', [R, S], 1, [S.replace('S(x)', 'R(x, _)'), R, S], [2, true]],
  ['another is removed above', [R, S], 2, [S], [1, true]],
  ['the two change places', [R, S], 1, [S, R], [2, true]],
  [
    'one that differs in a constant is added above',
    ['PRINT R(x, "b");'],
    1,
    ['PRINT R(x, "a");', 'PRINT R(x, "b");'],
    [2, true],
  ],
  ['it is the second of two alike', [S, R, S], 3, ['PRINT R(x, _);', S, R, S], [4, true]],
  ['it is edited', [R, S], 1, ['PRINT R(x, y) & S(x);', S], [1, true]],
  ['it is edited to other columns', [R, S], 1, ['PRINT R(_, y);', S], [1, false]],
  ['it is edited while another is added', ['PRINT ["A"] S(x);'], 1, [R, 'PRINT ["A"] !S(x);'], [2, true]],
  ['it is removed', [R, S], 1, [S], [undefined, true]],
])('the chosen PRINT, when %s', async (_, before, line, edited, expected) => {
  expect(await after(before, line, edited)).toEqual(expected);
});

test('keys of earlier releases are followed wherever a view has them', async () => {
  const now = await relationsOf(`${R}\n${S}`);
  const [r, s] = now.filter(({ group }) => group === 'printed').map(({ key }) => key);
  const graph = { overlays: ['printed:2', 'input:S'], groupBy: 'printed:1' };
  const view = { tab: 'graph', relation: 'printed:1', graph, arrangement: { relation: 'printed:1', graph } };
  const followed = { overlays: [s, 'input:S'], groupBy: r };
  expect(withKeysFollowed(view, [], now)).toEqual({
    tab: 'graph',
    relation: r,
    graph: followed,
    arrangement: { relation: r, graph: followed },
  });
});
