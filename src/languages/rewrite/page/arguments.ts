// A workspace's arguments, which are the command line's options for exploring.

import { listed } from '../../../text/words';
import { STRATEGIES } from '../exploration/exploration';
import { refuse, type Origin } from '../grammar/grammar';
import type { GrammarJob } from '../run';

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
