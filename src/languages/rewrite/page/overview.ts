// The size of the state space, and the choices that would give another.

import type { Overview, RunChoice } from '../../../language/simulator';
import { counted, grouped } from '../../../text/words';
import { wordsOf } from '../grammar/settings';
import { stateName } from '../results/relations';
import { argumentsOf, type Exploring } from './arguments';
import type { Explored } from './explored';

/** Each time, so many times as far. */
const FURTHER = 4;
const NO_CONTROL = 'None';

/** Transitions with the same ends and rule are one tuple, of which there are `tupleCount`. */
export function overviewOf(
  { grammar, exploring, exploration, isFromData }: Explored,
  tupleCount: number,
): Overview {
  const { space, bound, wasLeftOff, found } = exploration;
  const kinds = (['stuck', 'error', 'unexplored'] as const).filter((status) => space.countOf(status) > 0);
  const counts = [
    counted(space.stateCount, 'state'),
    counted(space.transitionCount, 'transition') +
      (tupleCount < space.transitionCount ? ` in ${counted(tupleCount, 'tuple')}` : ''),
    `${grouped(space.finalCount)} final`,
  ];
  const changed = (change: Exploring): string[] => argumentsOf({ ...exploring, ...change });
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
    summary:
      [...counts, ...kinds.map((status) => `${grouped(space.countOf(status))} ${status}`)].join(', ') +
      (isFromData ? '. The data is the start graph' : ''),
    found: found === undefined ? undefined : stateName(found),
    further: canGoOn ? changed(wider) : undefined,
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
