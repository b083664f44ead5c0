import type { ViewSettings } from '../../../views/settings';
import type { Example } from '../../example';
import { WELCOME } from './welcome';

/** Its program is `ID.rml` in this folder. `data` is the name of an RSF file here, or a bundled model. */
type Listing = Omit<Example, 'program' | 'data'> & { readonly data?: string | { readonly model: string } };

const FILES = import.meta.glob<string>('./*.{rml,rsf}', { query: '?raw', import: 'default', eager: true });

const TEXT: ViewSettings = { tab: 'text' };
const table = (relation: string): ViewSettings => ({ tab: 'table', relation });
const graph = (relation: string, ...overlays: string[]): ViewSettings => ({
  tab: 'graph',
  relation,
  graph: { overlays },
});

// prettier-ignore
const LISTINGS: readonly Listing[] = [
  { id: 'joins', topic: 'Basics', title: 'Selection and joins', summary: 'Which dishes share an ingredient?', data: 'kitchen', view: table('print:Share:Share(a,b,item)') },
  { id: 'negation', topic: 'Basics', title: 'Negation and the universe', summary: 'Why “not in stock” lists more than you meant.', data: 'kitchen', view: TEXT },
  { id: 'division', topic: 'Basics', title: 'Quantifiers and division', summary: 'What can be cooked with what is there?', data: 'kitchen', view: TEXT },
  { id: 'closure', topic: 'Graphs', title: 'Closure and reduction', summary: 'All prerequisites of a course, and the needless ones.', data: 'courses', view: graph('variable:Essential', 'variable:Redundant') },
  { id: 'topological-order', topic: 'Graphs', title: 'Topological order', summary: 'A study plan, term by term.', data: 'courses', view: TEXT },
  { id: 'shortest-paths', topic: 'Graphs', title: 'Shortest paths', summary: 'Breadth-first search from an argument.', data: 'trams', args: 'Market', view: graph('variable:Tree') },
  { id: 'weak-points', topic: 'Graphs', title: 'Weak points', summary: 'The stops whose closing splits a network.', data: 'trams', view: graph('input:Track', 'variable:Critical') },
  { id: 'design-patterns', topic: 'Software', title: 'Design patterns', summary: 'Composite and Decorator as joins.', data: 'drawing-app', view: table('print:Composite:Composite(base,group,leaf)') },
  { id: 'cycles', topic: 'Software', title: 'Dependency cycles', summary: 'Tangles of classes, and the edges in them.', data: 'drawing-app', view: graph('variable:Uses', 'variable:OnCycle') },
  { id: 'metrics', topic: 'Software', title: 'Package metrics', summary: 'Size, cohesion and clients in a FOR loop.', data: 'drawing-app', view: TEXT },
  { id: 'conformance', topic: 'Software', title: 'Architecture conformance', summary: 'Where the code breaks its intended layers.', data: 'drawing-app', view: graph('variable:Kept', 'variable:Broken') },
  { id: 'points-to', topic: 'Software', title: 'Points-to analysis', summary: 'Three rules, run to a fixed point.', data: 'pointers', view: graph('print:PointsTo:PointsTo(v,o)') },
  { id: 'source-cycles', topic: 'Real code', title: 'Import cycles in Ajv', summary: 'A JSON validator of 106 modules.', data: { model: 'ajv-8.17.1' }, view: { tab: 'matrix', relation: 'input:Imports' } },
  { id: 'source-layers', topic: 'Real code', title: 'The layers of Monaco', summary: 'A code editor of 1,118 modules.', data: { model: 'monaco-editor-0.55.1' }, view: { tab: 'graph', relation: 'input:Imports', graph: { groupBy: 'input:Contains' } } },
  { id: 'architecture-rule', topic: 'Real code', title: 'An architecture rule for CI', summary: 'Prints the violations, and exits with status 1.', data: { model: 'ajv-8.17.1' }, view: TEXT },
  { id: 'crossing', topic: 'Puzzles', title: 'Wolf, goat and cabbage', summary: 'A search through states, with eight attributes.', view: TEXT },
  { id: 'colouring', topic: 'Puzzles', title: 'Map colouring', summary: 'Every solution of a constraint problem at once.', data: 'colouring', view: table('variable:Map') },
];

const LISTED: readonly Example[] = LISTINGS.map(({ data = 'data', ...listing }) => ({
  ...listing,
  program: FILES[`./${listing.id}.rml`],
  data: typeof data === 'object' ? data : { name: `${data}.rsf`, text: FILES[`./${data}.rsf`] ?? '' },
}));

export const EXAMPLES: readonly Example[] = [WELCOME, ...LISTED];
