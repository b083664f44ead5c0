// A state space as data for RML.

import { DatasetBuilder, type Dataset } from '../../../formats/dataset';
import type { LoadedData } from '../../../formats/load';
import type { Exploration } from '../exploration/exploration';
import { COLUMNS, factsOf, stateName } from '../results/relations';

/** All that the page offers, with the main one first. Beyond the command line's, it has the states by their kinds. */
const PAGE_COLUMNS: Readonly<Record<string, readonly string[]>> = {
  Transition: COLUMNS.Transition,
  State: ['state'],
  Status: ['state', 'status'],
  Stuck: ['state'],
  Broken: ['state'],
  ...COLUMNS,
};

const GRAPH_RELATIONS = ['Node', 'Label', 'Edge', 'Attribute'];
const STEP_RELATIONS = ['Step', 'Argument'];

/** Up to about so many tuples, the graphs and the arguments are listed without being asked for. */
const MOST_UNASKED_TUPLES = 30_000;

export interface Wanted {
  readonly graphs: boolean;
  readonly arguments: boolean;
}

export function wantedUnasked(exploration: Exploration): Wanted {
  const { stateCount, transitionCount } = exploration.space;
  return {
    graphs: stateCount * exploration.graphOf(stateCount - 1).size <= MOST_UNASKED_TUPLES,
    arguments: transitionCount <= MOST_UNASKED_TUPLES,
  };
}

/** What the relations must include, besides `already`, for this RML to be run over them. */
export function wantedBy(rml: string, already: Wanted): Wanted {
  const names = (relations: readonly string[]): boolean =>
    new RegExp(`\\b(${relations.join('|')})\\b`).test(rml);
  return {
    graphs: already.graphs || names(GRAPH_RELATIONS),
    arguments: already.arguments || names(STEP_RELATIONS),
  };
}

export function spaceAsData(exploration: Exploration, wanted: Wanted): LoadedData {
  const { space } = exploration;
  const leftOut = [
    ...(wanted.graphs ? [] : GRAPH_RELATIONS),
    ...(wanted.arguments ? [] : STEP_RELATIONS),
    ...(exploration.system.goal ? [] : ['Found', 'Path']),
  ];
  const builder = builderWithout(leftOut);
  for (const [name, ...values] of factsOf(exploration, wanted)) builder.add(name, values);
  for (let state = 0; state < space.stateCount; state++) {
    const name = stateName(state);
    builder.add('State', [name]);
    builder.add('Status', [name, space.statusOf(state)]);
    if (state === 0) builder.add('Status', [name, 'start']);
    if (space.statusOf(state) === 'stuck') builder.add('Stuck', [name]);
    if (space.statusOf(state) === 'error') builder.add('Broken', [name]);
  }
  return { dataset: builder.build(), sources: [], files: [], code: [], diagnostics: [] };
}

/** The relations without tuples, for the editor to know their names and columns. */
export function emptySpace(): Dataset {
  return builderWithout([]).build();
}

function builderWithout(leftOut: readonly string[]): DatasetBuilder {
  const builder = new DatasetBuilder();
  for (const [name, columns] of Object.entries(PAGE_COLUMNS).filter(([each]) => !leftOut.includes(each))) {
    builder.list(name, columns.length);
    builder.columns.set(name, columns);
  }
  return builder;
}
