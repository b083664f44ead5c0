// What a match does, apart from how it was found.

import { mix } from '../graphs/hashing';
import type { Level } from '../rules/rule';

/**
 * One way to apply a rule: a record for the top level, then one for each match of a quantifier that changes something.
 * A record is the index of its level, then the images of that level's anchor. It follows the record of the match that it
 * extends. Events with the same records, in whatever order, are equal.
 */
export type RuleEvent = number[];

/** Up to this many, events are compared by going through a list. */
const FEW_EVENTS = 16;
const MOST_NUMBERS = 2 ** 26;
const NUMBERS_PER_ARRAY = 16;

/** The events of one rule in one state would not fit in memory. */
export class TooManyEvents extends Error {}

export function recordLength(level: Level): number {
  return 1 + (level.anchor?.length ?? 0);
}

/** Equal just for equal events. */
export function keyOfEvent(event: RuleEvent, levels: readonly Level[]): string {
  const records: string[] = [];
  for (let at = 0; at < event.length; at += recordLength(levels[event[at]]))
    records.push(event.slice(at, at + recordLength(levels[event[at]])).join());
  return records.sort().join(' ');
}

export class EventSet {
  readonly events: RuleEvent[] = [];
  private readonly hashes: number[] = [];
  private byHash: Map<number, number[]> | undefined;
  private numbers = 0;

  constructor(private readonly levels: readonly Level[]) {}

  add(event: RuleEvent): void {
    const { events, hashes } = this;
    const hash = this.hashOf(event);
    if (events.length === FEW_EVENTS && !this.byHash) {
      this.byHash = new Map();
      hashes.forEach((each, i) => this.index(each, i));
    }
    if (this.byHash) {
      if (this.byHash.get(hash)?.some((i) => this.areEqual(events[i], event))) return;
      this.index(hash, events.length);
    } else {
      for (let i = 0; i < hashes.length; i++)
        if (hashes[i] === hash && this.areEqual(events[i], event)) return;
      hashes.push(hash);
    }
    events.push(event);
    this.numbers += event.length + NUMBERS_PER_ARRAY;
    if (this.numbers > MOST_NUMBERS) throw new TooManyEvents();
  }

  private index(hash: number, i: number): void {
    this.byHash?.set(hash, [...(this.byHash.get(hash) ?? []), i]);
  }

  private hashOf(event: RuleEvent): number {
    let sum = 0;
    for (let at = 0; at < event.length;) {
      let hash = 0;
      for (const end = at + recordLength(this.levels[event[at]]); at < end; at++) hash = mix(hash, event[at]);
      sum = (sum + hash) | 0;
    }
    // Small enough for the engine to keep unboxed.
    return sum >> 2;
  }

  private areEqual(a: RuleEvent, b: RuleEvent): boolean {
    if (a.length !== b.length) return false;
    return (
      a.every((number, i) => number === b[i]) || keyOfEvent(a, this.levels) === keyOfEvent(b, this.levels)
    );
  }
}

/** Each of `starts` followed by each of `ends`. It may change the arrays of `starts`. */
export function combined(
  starts: RuleEvent[],
  ends: readonly RuleEvent[],
  levels: readonly Level[],
): RuleEvent[] {
  if (ends.length === 1) {
    for (const start of starts) for (const number of ends[0]) start.push(number);
    return starts;
  }
  const set = new EventSet(levels);
  for (const start of starts) for (const end of ends) set.add(start.concat(end));
  return set.events;
}
