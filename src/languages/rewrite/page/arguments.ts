// A workspace's arguments, which are the command line's options for exploring.

import type { Diagnostic } from '../../../text/diagnostic';
import { listed } from '../../../text/words';
import { STRATEGIES } from '../exploration/exploration';
import { refuse, type Origin } from '../grammar/grammar';
import { wordsOf } from '../grammar/settings';
import type { GrammarJob } from '../run';
import type { TextGrammar } from '../text/read-text';

export type Exploring = Pick<
  GrammarJob,
  'start' | 'control' | 'strategy' | 'seed' | 'find' | 'maxStates' | 'maxDepth'
>;

const NUMBERS = { '--seed': 'seed', '--max-states': 'maxStates', '--max-depth': 'maxDepth' } as const;
const OPTIONS = ['--start', '--control', '--no-control', '--strategy', '--find', ...Object.keys(NUMBERS)];

export function readArguments(args: readonly string[], origin: Origin): Exploring {
  const rest = args.flatMap((arg) => /^(--[\w-]+)=(.*)$/s.exec(arg)?.slice(1) ?? arg);
  const fail = (message: string, hint?: string): never =>
    refuse(origin, 'bad-argument', `Arguments: ${message}`, hint);
  let exploring: Exploring = {};
  for (let option = rest.shift(); option !== undefined; option = rest.shift()) {
    if (!OPTIONS.includes(option)) fail(`${option} is no option.`, `There are ${listed(OPTIONS)}.`);
    const value = option === '--no-control' ? '' : (rest.shift() ?? fail(`${option} needs a value.`));
    const { start = [], control = [] } = exploring;
    const key = Object.entries(NUMBERS).find(([name]) => name === option)?.[1];
    if (key)
      exploring = {
        ...exploring,
        [key]: /^\d{1,10}$/.test(value) ? Number(value) : fail(`${option} needs a whole number.`),
      };
    else if (option === '--start') exploring = { ...exploring, start: [...start, value] };
    else if (option === '--find') exploring = { ...exploring, find: value };
    else if (option !== '--strategy') exploring = { ...exploring, control: value ? [...control, value] : [] };
    else
      exploring = {
        ...exploring,
        strategy:
          STRATEGIES.find((each) => each === value) ??
          fail(`The strategy must be ${listed(STRATEGIES, 'or')}.`),
      };
  }
  return { strategy: exploring.seed === undefined ? undefined : 'random', ...exploring };
}

/** For a workspace whose data is its start graph: a warning at the graph that would be that otherwise. */
export function displacedGraphs({ source, items, settings }: TextGrammar): Diagnostic[] {
  const usual = wordsOf(settings.get('startGraph'));
  return items
    .filter(({ kind, name }) => kind === 'graph' && usual.includes(name.text))
    .map(({ name }) =>
      source.diagnose('warning', name.span, {
        code: 'displaced-graph',
        message: 'The data is the start graph, so this one is not used.',
        hint: `To use both, give the arguments --start ${name.text}.`,
      }),
    );
}

export function argumentsOf({ start = [], control, strategy, find, ...numbers }: Exploring): string[] {
  return [
    ...start.flatMap((name) => ['--start', name]),
    ...(control?.length === 0 ? ['--no-control'] : (control ?? []).flatMap((name) => ['--control', name])),
    ...(strategy ? ['--strategy', strategy] : []),
    ...(find === undefined ? [] : ['--find', find]),
    ...Object.entries(NUMBERS).flatMap(([option, key]) =>
      numbers[key] === undefined ? [] : [option, String(numbers[key])],
    ),
  ];
}
