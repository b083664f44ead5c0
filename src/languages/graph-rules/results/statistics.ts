// What an exploration has found, in numbers and in words.

import { counted, grouped } from '../../../text/words';
import type { Bound } from '../exploration/bounds';
import type { Exploration } from '../exploration/exploration';
import { stateName } from './relations';

/** The optional members are there only when they apply. */
export interface Statistics {
  readonly states: number;
  readonly transitions: number;
  readonly finals: number;
  readonly byRule: Readonly<Record<string, number>>;
  readonly errors?: number;
  /** The bound that has ended the exploration early. */
  readonly partial?: Bound;
  readonly unexplored?: number;
  /** For a search: the state, or null if there is none, and the rules that lead to it. */
  readonly found?: string | null;
  readonly path?: readonly string[];
}

export function statisticsOf({ space, bound, found, system }: Exploration): Statistics {
  const errors = space.countOf('error');
  const unexplored = space.countOf('unexplored');
  return {
    states: space.stateCount,
    transitions: space.transitionCount,
    finals: space.finalCount,
    byRule: space.countsByAction(),
    ...(errors > 0 && { errors }),
    ...(bound && { partial: bound }),
    ...(unexplored > 0 && { unexplored }),
    ...(system.goal && { found: found === undefined ? null : stateName(found) }),
    ...(found !== undefined && {
      path: space.pathTo(found).map((index) => space.transition(index).action.name),
    }),
  };
}

/** For a single run, which has one transition for each step. */
export function describeWalk({ course, space }: Exploration): string {
  return `${course.strategy} walk of ${counted(space.transitionCount, 'step')}`;
}

export function describeProgress({ space }: Exploration): string {
  const open = space.countOf('unexplored');
  return `${counted(space.stateCount, 'state')}, ${counted(space.transitionCount, 'transition')}${open > 0 ? `, ${grouped(open)} unexplored` : ''}`;
}
