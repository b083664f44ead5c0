// Finds the events of a rule: the matches of its top level, each with those of its quantifiers.

import { planRule, type Plan } from '../rules/plan';
import { isUniversal, type Constraint, type FoldOver, type Level, type Rule, type Slot } from '../rules/rule';
import type { Value } from '../syntax/sorts';
import { UNSET, type Vertex } from '../values/vertex';
import type { LabelSet, MatchContext, Search } from './context';
import { combined, EventSet, type RuleEvent } from './events';
import { FOUND, Searches, type SublevelStep } from './searches';

/** The events for the slots that are bound now. The arrays are the caller's own. */
export type Collector = () => RuleEvent[];

const NO_CHANGE: readonly RuleEvent[] = [[]];

export class Matcher {
  readonly binding: Int32Array;
  /** If this is set, one event is enough. It picks among so many ways for a quantifier to match. */
  pick: ((count: number) => number) | undefined;

  private readonly searches: Searches;
  private readonly collectors = new Map<string, Collector>();
  /** By level: the ways in which it has last matched. None if it has failed. */
  private readonly ways: RuleEvent[][];
  /** The edges that every match has. */
  private readonly required: readonly { readonly constraint: Constraint; readonly set: LabelSet }[];

  constructor(
    private readonly context: MatchContext,
    readonly rule: Rule,
  ) {
    this.searches = new Searches(context, rule);
    this.binding = this.searches.binding;
    this.ways = rule.levels.map(() => []);
    this.required = rule.levels[0].constraints.flatMap((constraint) =>
      constraint.kind === 'edge' ? { constraint, set: context.setOf(constraint.test) } : [],
    );
  }

  /** For a caller that puts the images of `given` in the binding. */
  collectorFor(given: readonly Slot[]): Collector {
    const key = given.join();
    const collector = this.collectors.get(key) ?? this.newCollector(given);
    this.collectors.set(key, collector);
    return collector;
  }

  /** The index of the required edge with the fewest candidates just now. -1 if it has none, and so nothing matches. */
  private rarest(): number {
    const { required, context } = this;
    let best = 0;
    let least = Infinity;
    for (let i = 0; i < required.length; i++) {
      const count = context.edgesIn(required[i].set);
      if (count === 0) return -1;
      if (count >= least) continue;
      best = i;
      least = count;
    }
    return best;
  }

  /** Unless a node is given, there is a plan for each edge to start from. Each is made when it is first the best. */
  private newCollector(given: readonly Slot[]): Collector {
    const { rule, context, required } = this;
    const hasStart = given.some((slot) => rule.slots[slot].kind === 'node');
    const byStart: (Collector | undefined)[] = [];
    return () => {
      const rarest = this.rarest();
      if (rarest < 0) return [];
      const start = hasStart ? 0 : rarest;
      let collect = byStart[start];
      if (!collect) {
        collect = this.someOf(
          rule.levels[0],
          planRule(rule, given, context, hasStart ? undefined : required.at(start)?.constraint),
        );
        byStart[start] = collect;
      }
      return collect();
    };
  }

  /** For an existential level: each match is a way. */
  private someOf(level: Level, plan: Plan): Collector {
    const { searches, ways } = this;
    const { levels } = this.rule;
    let found: EventSet | undefined;
    const add: Search = () => {
      found ??= new EventSet(levels);
      let events = [searches.record(level)];
      for (const { index } of level.sublevels) events = combined(events, ways[index], levels);
      for (const event of events) found.add(event);
      return this.pick !== undefined && events.length > 0;
    };
    // An optional level is skipped only for want of a match. If it has one, its existential sublevels must hold.
    const isPartOfPattern = (sublevel: Level): boolean =>
      level.quantifier !== 'existsx' || isUniversal(sublevel);
    const descend = (step: SublevelStep, next: Search): Search =>
      this.sublevelSearch(step, isPartOfPattern(step.level) ? () => this.holds(step.level) && next() : next);

    // Once the event is settled, it is enough that the rest of the pattern has some match.
    const settled =
      1 +
      plan.findLastIndex(
        (step) =>
          (step.kind === 'sublevel' && (changesAnything(step.level) || !isPartOfPattern(step.level))) ||
          step.binds.some((slot) => level.anchor?.includes(slot)),
      );
    const rest = searches.chain(plan.slice(settled), FOUND, descend);
    const search = searches.chain(
      plan.slice(0, settled),
      settled === plan.length ? add : () => rest() && add(),
      descend,
    );
    return () => {
      search();
      const events = found?.events ?? (level.quantifier === 'existsx' ? [[]] : []);
      found = undefined;
      return events;
    };
  }

  /** For a universal level: a way has all matches, each with a way of one of its sublevels. */
  private allOf(level: Level, plan: Plan, onMatch: () => void): Collector {
    const { searches, ways } = this;
    const { levels } = this.rule;
    let events: RuleEvent[] = [];
    let count = 0;
    const add: Search = () => {
      count++;
      onMatch();
      const options =
        level.sublevels.length === 0
          ? NO_CHANGE
          : this.picked(this.union(level.sublevels.map(({ index }) => ways[index])));
      events = combined(combined(events, [searches.record(level)], levels), options, levels);
      return events.length === 0;
    };
    // A universal sublevel is part of the pattern: where it fails, there is no match.
    const search = searches.chain(plan, add, (step, next) =>
      this.sublevelSearch(step, isUniversal(step.level) ? () => this.holds(step.level) && next() : next),
    );
    return () => {
      events = [[]];
      count = 0;
      search();
      return count === 0 && level.quantifier === 'forallx' ? [] : events;
    };
  }

  /** Leaves the level's ways in `ways`, and binds or tests its count and folds. */
  private sublevelSearch({ level, plan, binds }: SublevelStep, next: Search): Search {
    const { ways, binding } = this;
    const { algebra } = this.context.vocabulary;
    const folds = level.folds.map((fold) => this.folder(fold));
    let count = 0;
    const onMatch = (): void => {
      count++;
      for (const fold of folds) fold.add();
    };
    const collect = isUniversal(level) ? this.allOf(level, plan, onMatch) : this.someOf(level, plan);
    const results = [...level.counts.map((slot) => ({ slot, take: () => algebra.int(count) })), ...folds];
    return () => {
      count = 0;
      ways[level.index] = collect();
      for (const { slot, take } of results) {
        const value = take();
        if (value === UNSET) return false;
        if (binds.includes(slot)) binding[slot] = value;
        else if (binding[slot] !== value) ways[level.index] = [];
      }
      return next();
    };
  }

  /** `take` gives the result so far, and starts again. */
  private folder({ fold, value, result }: FoldOver): { slot: Slot; add: () => void; take: () => Vertex } {
    const { algebra } = this.context.vocabulary;
    const info = this.rule.slots[result];
    const operator = algebra.operators
      .get(fold.operator)
      ?.find(({ sort }) => info.kind === 'value' && sort === info.sort);
    if (!operator) throw new Error(`The fold by ${fold.operator} has not been checked.`);
    const neutral = fold.neutral === undefined ? UNSET : algebra.literal(operator.sort, fold.neutral);
    let total: Value | undefined;
    let hasError = false;
    return {
      slot: result,
      add: () => {
        const next = algebra.valueOf(this.binding[value]);
        hasError ||= algebra.isError(this.binding[value]);
        if (!hasError) total = total === undefined ? next : operator.apply(total, next, next);
      },
      take: () => {
        let vertex = total === undefined ? neutral : algebra.vertexOf(operator.sort, total);
        if (hasError) vertex = algebra.errorOf(operator.sort);
        total = undefined;
        hasError = false;
        return vertex;
      },
    };
  }

  private holds({ index }: Level): boolean {
    return this.ways[index].length > 0;
  }

  private union(lists: readonly RuleEvent[][]): readonly RuleEvent[] {
    if (lists.length === 1) return lists[0];
    const set = new EventSet(this.rule.levels);
    for (const event of lists.flat()) set.add(event);
    return set.events;
  }

  private picked(options: readonly RuleEvent[]): readonly RuleEvent[] {
    return this.pick && options.length > 1 ? [options[this.pick(options.length)]] : options;
  }
}

function changesAnything(level: Level): boolean {
  return level.anchor !== undefined || level.sublevels.some(changesAnything);
}
