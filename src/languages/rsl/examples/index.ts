import type { ViewSettings } from '../../../views/settings';
import type { Example } from '../../example';

/** Its program is `FILE.rsl` in this folder. `data` is a file here: RSF, or code with `.txt` after its name. */
interface Listing extends Pick<Example, 'title' | 'summary' | 'view'> {
  readonly file: string;
  readonly data: string;
}

const FILES = import.meta.glob<string>('./*.{rsl,rsf,txt}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const show = (tab: ViewSettings['tab'], relation: string): ViewSettings => ({
  tab,
  relation: `variable:${relation}`,
});

// prettier-ignore
const LISTINGS: readonly Listing[] = [
  { file: 'ancestry', title: 'Ancestry', summary: 'Recursion and negation on a family of goats.', data: 'herd.rsf', view: show('table', 'unrelated') },
  { file: 'points-to', title: 'Points-to, from source', summary: 'Which objects a variable can hold, through fields.', data: 'boxes.js', view: show('graph', 'points') },
  { file: 'types', title: 'Types by unification', summary: 'Each use of a name tells a part of its type.', data: 'untyped.js', view: show('table', 'named') },
  { file: 'control-flow', title: 'Control flow', summary: 'From the statements of a function to its graph.', data: 'search.py', view: show('graph', 'flow') },
  { file: 'liveness', title: 'Live variables', summary: 'Assignments whose value nothing reads.', data: 'checkout.js', view: show('table', 'dead') },
  { file: 'taint', title: 'Taint', summary: 'Does a request reach the database unescaped?', data: 'Orders.java', view: show('table', 'leak') },
  { file: 'register-machine', title: 'A register machine', summary: 'Keys and replace, multiplying six by seven.', data: 'multiply.rsf', view: show('table', 'register') },
];

export const EXAMPLES: readonly Example[] = LISTINGS.map(({ file, data, ...listing }) => ({
  ...listing,
  id: `rsl-${file}`,
  topic: 'Rules, in RSL',
  program: FILES[`./${file}.rsl`],
  data: data.endsWith('.rsf')
    ? { name: data, text: FILES[`./${data}`] }
    : { name: data, text: FILES[`./${data}.txt`], code: true },
}));
