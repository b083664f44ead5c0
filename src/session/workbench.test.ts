// The seam, tried with a language that is not RML: it reverses the words of its text, and makes values as it runs.

import { expect, test, vi } from 'vitest';
import { DatasetBuilder } from '../formats/dataset';
import { plain, Relation } from '../relation/relation';
import { Space } from '../relation/space';
import { Catalog, RESULTS } from '../seam/catalog';
import { Workbench } from './workbench';

const mirror = {
  compile: ({ program }) => ({
    run: (_, host) => ({
      record() {
        const builder = new DatasetBuilder();
        for (const word of program.flatMap(({ content }) => content.split(' ')))
          builder.add('Mirror', [word, [...word].reverse().join('')]);
        const { universe, relations } = builder.build();
        const catalog = new Catalog(RESULTS, new Space(universe));
        catalog.add(
          { key: 'mirror', group: 'variable', name: 'Mirror' },
          plain(Relation.fromRows(catalog.space, relations[0].lists[0])),
        );
        host.stdout.write(Buffer.from('done'));
        return { status: 0, notes: [], unlisted: 0, catalogs: () => [catalog] };
      },
    }),
  }),
};

vi.mock('../languages/loading', () => ({ loadEngine: async () => mirror }));

test('another language gets the output and the views, and is asked for nothing that it lacks', async () => {
  const printed = [];
  const workbench = new Workbench(Date.now, ({ chunks }) =>
    printed.push(...chunks.map(({ bytes }) => Buffer.from(bytes).toString())),
  );
  const program = [
    { name: 'main', content: 'stop' },
    { name: 'more', content: 'level' },
  ];
  const { relations, lacks } = await workbench.run({ language: 'mirror', program, args: [] });
  expect([printed, lacks]).toEqual([['done'], ['filterAsCode', 'inspector']]);

  const { rows } = await workbench.view({ method: 'rows', args: [relations[0], 0, 9] });
  expect(rows).toEqual([
    ['level', 'level'],
    ['stop', 'pots'],
  ]);
  const { nodes } = await workbench.view({ method: 'picture', args: [relations[0], { cyclesOnly: true }] });
  expect(nodes).toMatchObject([{ name: 'level' }]);
  await expect(workbench.query('1')).rejects.toThrow('does not offer');
  await expect(
    workbench.view({ method: 'rows', args: [{ catalog: 'other', key: 'mirror' }, 0, 9] }),
  ).rejects.toThrow('is gone');
});
