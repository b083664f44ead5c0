// What a person can ask of an exploration.

import type { LanguageOption } from '../../../seam/options';

export const STRATEGIES = ['bfs', 'dfs', 'linear', 'random'] as const;

export type Strategy = (typeof STRATEGIES)[number];

/** The settings that the page's Arguments can make. */
export interface Exploring {
  readonly start?: readonly string[] | undefined;
  /** None, to run without a program. */
  readonly control?: readonly string[] | undefined;
  readonly strategy?: Strategy | undefined;
  readonly seed?: number | undefined;
  /** The name of a rule whose first match ends the search. It may be a disabled one. */
  readonly find?: string | undefined;
  readonly maxStates?: number | undefined;
  readonly maxDepth?: number | undefined;
}

const MOST_COUNT = 2 ** 30;
const OUTPUT = { what: 'The output', choices: ['space', 'stats', 'final-graph'] };

// prettier-ignore
const EXPLORING: readonly LanguageOption[] = [
  { name: 'start', key: 'start', value: 'NAME', takes: 'list',
    help: 'start from this graph; may be repeated' },
  { name: 'control', key: 'control', value: 'NAME', takes: 'list',
    help: 'use this control program; may be repeated' },
  { name: 'no-control', key: 'control', gives: [],
    help: 'use none: any rule may fire, by priority' },
  { name: 'strategy', key: 'strategy', value: 'NAME', takes: { what: 'The strategy', choices: STRATEGIES },
    help: 'bfs (the default) or dfs; linear or random for one run' },
  { name: 'seed', key: 'seed', value: 'NUMBER', takes: { what: 'The seed', least: 0, most: 2 ** 32 - 1 },
    implies: { strategy: 'random' }, help: 'for a random run (default 0)' },
  { name: 'find', key: 'find', value: 'RULE',
    help: 'stop at the first state that RULE matches, and print the path to it' },
  { name: 'max-states', key: 'maxStates', value: 'N', takes: { what: 'The bound on states', least: 1, most: MOST_COUNT },
    help: 'stop at N states (default 2000000)' },
  { name: 'max-depth', key: 'maxDepth', value: 'N', takes: { what: 'The bound on depth', least: 0, most: MOST_COUNT },
    help: 'go no more than N steps from the start' },
];

export const OPTIONS: readonly LanguageOption[] = [
  ...EXPLORING.map((option) => ({ ...option, isInPage: true })),
  { name: 'arguments', key: 'arguments', gives: true, help: 'also print the arguments of each transition' },
  { name: 'graphs', key: 'graphs', gives: true, help: 'also print the graph of each state' },
  { name: 'stats', key: 'output', gives: 'stats', takes: OUTPUT, help: 'print only the counts, as JSON' },
  {
    name: 'final-graph',
    key: 'output',
    gives: 'final-graph',
    takes: OUTPUT,
    help: 'print only the resulting graph, as a model',
  },
  {
    name: 'convert',
    key: 'convertTo',
    value: 'OUT',
    help: 'do not run: write the grammar as a new .rules file or .gps folder',
  },
];
