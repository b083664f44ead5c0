import type { Example } from '../../example';

/** Its program is `FILE.rules` in this folder. `data` and `library` are files here too. */
interface Listing extends Pick<Example, 'title' | 'summary' | 'view'> {
  readonly file: string;
  readonly data?: string;
  readonly library?: string;
}

const FILES = import.meta.glob<string>('./*.{rules,rsf,rml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

// prettier-ignore
const LISTINGS: readonly Listing[] = [
  { file: 'river', title: 'A river crossing', summary: 'A fox, a goose and beans, in a boat for two.', view: { tab: 'simulate' } },
  { file: 'philosophers', title: 'Dining philosophers', summary: 'Three forks, and one way to starve.', view: { tab: 'graph' } },
  { file: 'checks', title: 'Checking a state space', summary: 'Deadlock, an invariant and "can always finish", in RML.', library: 'checks.rml', view: { tab: 'table', relation: 'variable:Deadlock' } },
  { file: 'turns', title: 'Turns in a board game', summary: 'The graph holds the turn and the throw.', view: { tab: 'simulate' } },
  { file: 'turns-with-variables', title: 'Turns, with variables', summary: 'The same game, with the turn and the throw in the program.', view: { tab: 'simulate' } },
  { file: 'ants', title: 'Ants', summary: 'All walk at once, up to a limit that is a parameter.', view: { tab: 'simulate' } },
  { file: 'control-flow', title: 'Flow from a syntax tree', summary: 'A loop and a branch become flow edges.', view: { tab: 'simulate' } },
  { file: 'break-cycle', title: 'Breaking a cycle', summary: 'Three ways to untangle the packages of a model.', data: 'shop.rsf', view: { tab: 'simulate' } },
];

const fileNamed = (name: string) => ({ name, text: FILES[`./${name}`] });

export const EXAMPLES: readonly Example[] = LISTINGS.map(({ file, data, library, ...listing }) => ({
  ...listing,
  id: `rewrite-${file}`,
  topic: 'Graph rules',
  program: FILES[`./${file}.rules`],
  ...(data && { data: fileNamed(data) }),
  ...(library && { libraries: [fileNamed(library)] }),
}));
