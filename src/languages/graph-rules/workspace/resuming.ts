// When a run may go on from the last one, and so find just what it would have found from the start.

import { openSource } from '../../../formats/load';
import type { Job } from '../../../seam/engine';
import { argumentsOf } from '../../../seam/options';
import { exploringOf } from '../exploration/arguments';
import type { Exploration } from '../exploration/exploration';
import type { Explored } from '../exploration/explored';
import { OPTIONS, type Exploring } from '../exploration/options';
import { unlessRefused } from '../grammar/grammar';
import { RepeatedNodes } from '../matching/application';

/** The job's arguments, if it has the same grammar and data as the earlier one, and differs only by allowing more states. */
export function widenedBy(
  job: Job,
  earlier: Job,
  { grammar, exploring, exploration }: Explored,
): Exploring | undefined {
  const { bound, wasLeftOff, isSearch, space } = exploration;
  if (!isSearch || !(wasLeftOff || bound === 'states' || bound === 'work')) return undefined;
  const { name, text } = openSource(job.program[0], []);
  const { source } = grammar.origin;
  if (job.data !== earlier.data || name !== source.name || text !== source.text) return undefined;
  const wider = unlessRefused([], () => exploringOf(job.args ?? [], grammar.origin));
  const otherArguments = (each: Exploring): string =>
    JSON.stringify(argumentsOf(OPTIONS, { ...each, maxStates: undefined }));
  const allowsMore = wider && (wider.maxStates ?? 0) > space.stateCount;
  return allowsMore && otherArguments(wider) === otherArguments(exploring) ? wider : undefined;
}

/** Grows with each value and each numbered node. If the simulator has made one, a search that went on could differ from a new one. */
export function madeSoFar({ system, machine }: Exploration): number {
  const { supply } = machine.rewriter;
  return system.vocabulary.algebra.count + (supply instanceof RepeatedNodes ? supply.next : 0);
}
