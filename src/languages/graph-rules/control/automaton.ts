// A procedure as an automaton: for each position that a call leads to, the calls that may come next, with their guards.

import type { Diagnostic } from '../../../text/diagnostic';
import { diagnosticAt } from '../grammar/grammar';
import { isCallSite, type CallSite } from './activations';
import type { Position } from './positions';

/** A condition that has been passed on the way: it has held, or failed. */
export interface Guard {
  readonly at: Position;
  readonly holds: boolean;
}

export interface Way {
  /** A call, or the end of the procedure. */
  readonly to: Position;
  readonly guards: readonly Guard[];
}

/** Each end has the first way that leads to it. */
export function waysFrom(start: Position): Way[] {
  const ways: Way[] = [];
  const seen = new Set<Position>();
  const waiting: Way[] = [{ to: start, guards: [] }];
  for (let way = waiting.pop(); way; way = waiting.pop()) {
    const { to: at, guards } = way;
    if (seen.has(at)) continue;
    seen.add(at);
    const { kind } = at.head;
    const { condition, failure, options } = at.branches;
    if (kind === 'call' || kind === 'end') ways.push(way);
    else if (kind === 'if' || kind === 'while' || kind === 'until')
      waiting.push(
        { to: failure, guards: [...guards, { at, holds: false }] },
        { to: condition, guards: [...guards, { at, holds: true }] },
      );
    else if (kind === 'assignment' || kind === 'test' || kind === 'close')
      waiting.push({ to: at.rest, guards });
    else waiting.push(...options.toReversed().map((to) => ({ to, guards })));
  }
  return ways;
}

export function automatonOf(start: Position): Map<Position, Way[]> {
  const automaton = new Map<Position, Way[]>();
  const reached = new Set([start]);
  for (const position of reached) {
    const ways = waysFrom(position);
    automaton.set(position, ways);
    for (const { to } of ways) reached.add(to.rest);
  }
  return automaton;
}

/**
 * The thesis' check of determinism: no two calls of one rule may be on offer together, and go on differently. The thesis
 * rejects such a program. Groove now explores both ways, and so do we.
 */
export function determinismWarnings(start: Position): Diagnostic[] {
  const warned = new Map<unknown, Diagnostic>();
  for (const ways of automatonOf(start).values()) {
    const calls: { site: CallSite; guards: readonly Guard[] }[] = [];
    for (const { to: site, guards } of ways) {
      if (!isCallSite(site)) continue;
      const { callee, origin } = site.head;
      const excludes = (other: Guard): boolean =>
        guards.some(({ at, holds }) => at === other.at && holds !== other.holds);
      if (calls.some((other) => other.site.head.callee === callee && !other.guards.some(excludes))) {
        const message = `${callee.name} may be called in two ways at once, so one application can lead to two states.`;
        const hint = 'Both are explored. To avoid that, call it once, before the choice.';
        warned.set(
          callee,
          warned.get(callee) ?? diagnosticAt(origin, { code: 'nondeterministic', message, hint }, 'warning'),
        );
      }
      calls.push({ site, guards });
    }
  }
  return [...warned.values()];
}
