// How much a run has explored, and the choices that would give another run.

import { argumentsOf } from '../../../seam/options';
import type { Overview, RunChoice } from '../../../seam/simulator';
import { counted, grouped } from '../../../text/words';
import type { Exploration } from '../exploration/exploration';
import type { Explored } from '../exploration/explored';
import { OPTIONS, type Exploring } from '../exploration/options';
import { wordsOf } from '../grammar/settings';
import { stateName } from '../results/relations';
import { describeWalk } from '../results/statistics';

/** Each time, so many times as far. */
const FURTHER = 4;
const NO_CONTROL = 'None';
/** The bounds go too, since they were set for the walk. */
const ALL_STATES: Exploring = {
  strategy: undefined,
  seed: undefined,
  maxStates: undefined,
  maxDepth: undefined,
};

/** Transitions with the same ends and rule are one tuple, of which there are `tupleCount`. */
export function overviewOf(
  { grammar, exploring, exploration, isFromData }: Explored,
  tupleCount: number,
): Overview {
  const { space, bound, wasLeftOff, found, isSearch } = exploration;
  const changed = (change: Exploring): string[] => argumentsOf(OPTIONS, { ...exploring, ...change });
  const choiceOf = (
    label: string,
    key: 'start' | 'control',
    chosen: readonly string[],
    options: readonly (readonly string[])[],
  ): RunChoice[] => {
    const titles = new Map(
      [...options, chosen].map((names) => [names.join(' + ') || NO_CONTROL, changed({ [key]: names })]),
    );
    return titles.size > 1 ? [{ label, chosen: chosen.join(' + ') || NO_CONTROL, options: [...titles] }] : [];
  };
  const chosen = (key: string): string[] => wordsOf(grammar.settings.get(key));
  const each = (names: Iterable<string>): string[][] => [...names].map((name) => [name]);
  const wider =
    bound === 'depth'
      ? { maxDepth: FURTHER * (exploring.maxDepth ?? 0) + 1 }
      : {
          maxStates: Math.max(
            FURTHER * space.stateCount,
            (wasLeftOff ? 1 : FURTHER) * (exploring.maxStates ?? 0),
          ),
        };
  const canGoOn = wasLeftOff ? space.countOf('unexplored') > 0 : bound !== undefined && bound !== 'memory';
  return {
    title: titleOf(exploration),
    summary:
      (isSearch
        ? countsOf(exploration, tupleCount)
        : `${endOfWalk(exploration)}. Other states were not looked at`) +
      (isFromData ? '. The data is the start graph' : ''),
    found: found === undefined ? undefined : stateName(found),
    further: canGoOn ? changed(wider) : undefined,
    allStates: isSearch ? undefined : changed(ALL_STATES),
    choices: [
      ...(isFromData
        ? []
        : choiceOf('Start', 'start', exploring.start ?? chosen('startGraph'), each(grammar.graphs.keys()))),
      ...choiceOf(
        'Control',
        'control',
        exploring.control ?? chosen('controlProgram'),
        grammar.programs.size > 1 ? each(grammar.programs.keys()) : [],
      ),
    ],
  };
}

function titleOf(exploration: Exploration): string {
  if (!exploration.isSearch) return `One ${describeWalk(exploration)}`;
  return exploration.isComplete ? 'State space' : 'Explored so far';
}

function countsOf({ space }: Exploration, tupleCount: number): string {
  const kinds = (['stuck', 'error', 'unexplored'] as const).filter((status) => space.countOf(status) > 0);
  return [
    counted(space.stateCount, 'state'),
    counted(space.transitionCount, 'transition') +
      (tupleCount < space.transitionCount ? ` in ${counted(tupleCount, 'tuple')}` : ''),
    `${grouped(space.finalCount)} final`,
    ...kinds.map((status) => `${grouped(space.countOf(status))} ${status}`),
  ].join(', ');
}

/** In place of counts: "0 final" would read as a finding about the grammar. */
function endOfWalk({ space, found }: Exploration): string {
  const last = space.stateCount - 1;
  const name = stateName(last);
  if (found !== undefined) return `it ends in ${name}`;
  if (space.transitionCount === space.stateCount)
    return `from ${name} it comes back to a state that it has visited`;
  const status = space.statusOf(last);
  if (status === 'unexplored' || status === 'passing') return `it is cut short in ${name}`;
  return `it ends in ${name}, which is ${status === 'error' ? 'an error state' : status}`;
}
