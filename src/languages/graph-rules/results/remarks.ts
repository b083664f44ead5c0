// Warnings about what an exploration has found, and about what it has not looked at.

import type { Problem } from '../../../text/source';
import { counted, grouped } from '../../../text/words';
import { limitsOf, type Bound, type Bounds } from '../exploration/bounds';
import type { Exploration } from '../exploration/exploration';
import type { State } from '../exploration/state-space';
import { stateName } from './relations';
import { describeProgress, describeWalk } from './statistics';

const HOW_TO_GO_ON: Record<Bound, string> = {
  states: 'Raise it with --max-states.',
  depth: 'Raise it with --max-depth.',
  memory: 'Allow more with --memory.',
  work: 'It may be infinite. To go on, set a bound of your own with --max-states.',
};

const HOW_TO_SEARCH_ALL: Record<Bound, string> = {
  states: 'raise --max-states',
  depth: 'leave out --max-depth',
  memory: 'allow more with --memory',
  work: 'set a high bound with --max-states',
};

export function remarksOn(exploration: Exploration, bounds: Bounds): Problem[] {
  return [
    brokenConstraints(exploration),
    earlyEnd(exploration, bounds) ?? singleRun(exploration),
    missedGoal(exploration, bounds),
  ].filter((remark) => remark !== undefined);
}

/** A search that has found its state has done what was asked. But checks over its states see only a part of the space. */
export function remarksOnChecks(exploration: Exploration): Problem[] {
  const { found } = exploration;
  if (found === undefined) return [];
  const seen = exploration.isSearch
    ? `the states that were reached before --find ended the search at ${stateName(found)}`
    : `one ${describeWalk(exploration)}`;
  const hint = `To check all states, leave out --find${exploration.isSearch ? '' : ' and use --strategy bfs'}.`;
  return [{ code: 'partial', message: `The checks see only ${seen}.`, hint }];
}

function brokenConstraints({ space }: Exploration): Problem | undefined {
  const [violation] = space.violations as Iterable<[State, string] | undefined>;
  if (!violation) return undefined;
  const message = `${counted(space.violations.size, 'state')} broke a constraint. The first is ${stateName(violation[0])}: ${violation[1]}.`;
  return { code: 'error-states', message };
}

/** With a goal, the path to it is the answer, or else `missedGoal` says this. */
function singleRun(exploration: Exploration): Problem | undefined {
  if (exploration.isSearch || exploration.system.goal) return undefined;
  return {
    code: 'single-run',
    message: `This is one ${describeWalk(exploration)}. Other states were not looked at.`,
    hint: 'To explore them all, use --strategy bfs.',
  };
}

function earlyEnd(exploration: Exploration, bounds: Bounds): Problem | undefined {
  const { bound, wasLeftOff, isSearch, space } = exploration;
  const lead = isSearch ? 'The state space is partial' : `This one ${describeWalk(exploration)} is cut short`;
  const progress = `Found so far: ${describeProgress(exploration)}.`;
  if (!bound) {
    const wasStopped = wasLeftOff && space.countOf('unexplored') > 0;
    return wasStopped ? { code: 'partial', message: `${lead}: the run was stopped. ${progress}` } : undefined;
  }
  return {
    code: 'partial',
    message: `${lead}: it has reached ${describeBound(bound, bounds)}. ${progress}`,
    hint:
      bound === 'memory' && isSearch
        ? 'Allow more with --memory, or follow one run with --strategy linear.'
        : HOW_TO_GO_ON[bound],
  };
}

function missedGoal(exploration: Exploration, bounds: Bounds): Problem | undefined {
  const { system, found, bound, isSearch, isComplete } = exploration;
  if (!system.goal || found !== undefined) return undefined;
  const lead = `${system.goal.name} matches in no state`;
  if (isComplete) return { code: 'not-found', message: `${lead}. All states were searched.` };
  const within = bound ? `within ${describeBound(bound, bounds)}` : 'reached before the run was stopped';
  const changes = [...(isSearch ? [] : ['use --strategy bfs']), ...(bound ? [HOW_TO_SEARCH_ALL[bound]] : [])];
  return {
    code: 'not-found',
    message: `${lead} ${isSearch ? within : `of this one ${describeWalk(exploration)}`}. Other states were not looked at.`,
    hint: `To search them all, ${changes.join(' and ') || 'let the run finish'}.`,
  };
}

function describeBound(bound: Bound, bounds: Bounds): string {
  const limits = limitsOf(bounds);
  return {
    states: `the bound of ${counted(limits.states, 'state')}`,
    depth: `the bound of ${counted(limits.depth, 'step')}`,
    memory: `${grouped(Math.round(limits.memory / 2 ** 20))} MB of memory`,
    work: 'the default bound on work',
  }[bound];
}
