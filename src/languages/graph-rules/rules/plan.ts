// The order in which a pattern's slots are bound and its constraints tested.

import {
  constantIn,
  outerSlotsOf,
  slotsOf,
  type Constraint,
  type LabelTest,
  type Level,
  type Pattern,
  type Rule,
  type Slot,
} from './rule';

export type PlannedRule = Pick<Rule, 'slots' | 'levels' | 'isInjective'>;

export type Step = { /** The slots that it binds. */ readonly binds: readonly Slot[] } & (
  | { readonly kind: 'constraint'; readonly constraint: Exclude<Constraint, { kind: 'forbidden' }> }
  | { readonly kind: 'forbidden'; readonly constraint: Constraint; readonly plans: readonly Plan[] }
  | { readonly kind: 'sublevel'; readonly level: Level; readonly plan: Plan }
  /** Tries every node, or every label. */
  | { readonly kind: 'any'; readonly slot: Slot }
  | { readonly kind: 'distinct'; readonly slot: Slot; readonly others: readonly Slot[] }
);

export type Plan = readonly Step[];

/** How large the graph is. The plan is made for such graphs, and is right for all. */
export interface Sizes {
  readonly nodes: number;
  edgesPassing(test: LabelTest): number;
}

// What a step is taken to cost, as the number of ways in which the search goes on after it. Tests come in the order of
// their own expense.
const EDGE_TEST = 0;
const OPERATION = 0.1;
const NEGATIVE_TEST = 0.5;
const ATTRIBUTE = 0.9;
const PATH_TEST = 1.5;
const PATH_SEARCH = 8;

class Stuck extends Error {
  constructor(readonly slot: Slot) {
    super('A slot cannot be bound.');
  }
}

/** A slot that no order binds, when only these are given. */
export function unboundSlotOf(rule: PlannedRule, given: readonly Slot[]): Slot | undefined {
  try {
    planRule(rule, given, { nodes: 1, edgesPassing: () => 1 });
    return undefined;
  } catch (error) {
    if (error instanceof Stuck) return error.slot;
    throw error;
  }
}

/** It starts with `first`, if that is given. */
export function planRule(rule: PlannedRule, given: readonly Slot[], sizes: Sizes, first?: Constraint): Plan {
  const constants = rule.slots.flatMap((info, slot) => (constantIn(info) === undefined ? [] : slot));
  const planner = new Planner(rule, sizes, new Set(constants));
  for (const slot of given) planner.bound([slot]);
  return planner.plan(rule.levels[0], rule.levels[0].sublevels, first);
}

/** The slots that a level needs from those around it. */
export function inputsOf(level: Level): Slot[] {
  const used = [
    ...outerSlotsOf(level),
    ...level.sublevels.flatMap(inputsOf),
    ...(level.anchor ?? []),
    ...level.folds.map(({ value }) => value),
  ];
  return used.filter((slot) => !level.slots.includes(slot));
}

class Planner {
  private readonly steps: Step[] = [];

  constructor(
    private readonly rule: PlannedRule,
    private readonly sizes: Sizes,
    private readonly known: Set<Slot>,
  ) {}

  plan(pattern: Pattern, sublevels: readonly Level[], first?: Constraint): Plan {
    const { known } = this;
    const waiting = new Map(pattern.constraints.map((constraint) => [constraint, slotsOf(constraint)]));
    const levels = new Set(sublevels);
    const openNodes = (): Slot[] => pattern.slots.filter((slot) => !known.has(slot) && this.isNode(slot));
    for (let next = first; ; next = undefined) {
      // In an injective rule, the nodes within must differ from all nodes around them.
      const mayDescend = !this.rule.isInjective || openNodes().length === 0;
      next ??= this.cheapest(waiting, mayDescend);
      if (next) {
        this.addConstraint(next);
        waiting.delete(next);
        continue;
      }
      const level = [...levels].find((each) => inputsOf(each).every((slot) => known.has(slot)));
      const label = [...waiting.keys()]
        .flatMap((constraint) => (constraint.kind === 'path' ? [...constraint.variables.values()] : []))
        .find((slot) => !known.has(slot));
      const enumerated = openNodes().at(0) ?? label ?? (level ? undefined : this.openLabel(pattern));
      if (enumerated !== undefined) this.add({ kind: 'any', slot: enumerated, binds: [enumerated] });
      else if (level) this.addSublevel(level);
      else break;
      if (level && enumerated === undefined) levels.delete(level);
    }
    const unbound = [
      ...pattern.slots,
      ...[...levels].flatMap(inputsOf),
      ...[...waiting.values()].flat(),
    ].find((slot) => !known.has(slot));
    if (unbound !== undefined) throw new Stuck(unbound);
    return this.steps;
  }

  /** Notes that slots now have images. */
  bound(slots: readonly Slot[]): void {
    for (const slot of slots) {
      if (this.rule.isInjective && this.isNode(slot)) {
        const others = [...this.known].filter((other) => this.isNode(other));
        if (others.length > 0) this.steps.push({ kind: 'distinct', slot, others, binds: [] });
      }
      this.known.add(slot);
    }
  }

  private openLabel({ slots }: Pattern): Slot | undefined {
    return slots.find((slot) => !this.known.has(slot) && this.rule.slots[slot].kind === 'label');
  }

  private cheapest(waiting: ReadonlyMap<Constraint, Slot[]>, mayDescend: boolean): Constraint | undefined {
    let best: Constraint | undefined;
    let least = Infinity;
    for (const [constraint, slots] of waiting) {
      const cost = constraint.kind === 'forbidden' && !mayDescend ? Infinity : this.costOf(constraint, slots);
      if (cost >= least) continue;
      best = constraint;
      least = cost;
    }
    return best;
  }

  /** Infinite if it has to wait. */
  private costOf(constraint: Constraint, slots: readonly Slot[]): number {
    const { known, sizes } = this;
    const allKnown = (some: Iterable<Slot>): boolean => [...some].every((slot) => known.has(slot));
    switch (constraint.kind) {
      case 'edge': {
        const { from, to, test } = constraint;
        if (known.has(from) && known.has(to)) return EDGE_TEST;
        if (known.has(from) && !this.isNode(to)) return ATTRIBUTE;
        const count = sizes.edgesPassing(test);
        if (known.has(from) || (known.has(to) && this.isNode(to))) return 1 + count / (sizes.nodes + 1);
        // Many nodes may share a value, and an unconnected part multiplies the matches so far.
        return known.has(to) ? 2 + count / 4 : 2 + count;
      }
      case 'path':
        if (!allKnown(constraint.variables.values())) return Infinity;
        if (known.has(constraint.from) && known.has(constraint.to)) return PATH_TEST;
        return known.has(constraint.from) || known.has(constraint.to) ? PATH_SEARCH : Infinity;
      case 'same':
        return known.has(constraint.from) || known.has(constraint.to) ? EDGE_TEST : Infinity;
      case 'operation':
        return allKnown(constraint.operands) ? OPERATION : Infinity;
      case 'forbidden':
        if (!allKnown(slots)) return Infinity;
        return constraint.patterns.some(hasPath) ? PATH_TEST : NEGATIVE_TEST;
      default:
        return allKnown(slots) ? NEGATIVE_TEST : Infinity;
    }
  }

  private addConstraint(constraint: Constraint): void {
    if (constraint.kind === 'forbidden') {
      const plans = constraint.patterns.map((pattern) => this.inner().plan(pattern, []));
      this.add({ kind: 'forbidden', constraint, plans, binds: [] });
    } else {
      this.add({
        kind: 'constraint',
        constraint,
        binds: [...new Set(slotsOf(constraint))].filter((slot) => !this.known.has(slot)),
      });
    }
  }

  private addSublevel(level: Level): void {
    const results = [...level.counts, ...level.folds.map(({ result }) => result)];
    this.add({
      kind: 'sublevel',
      level,
      plan: this.inner().plan(level, level.sublevels),
      binds: results.filter((slot) => !this.known.has(slot)),
    });
  }

  private add(step: Step): void {
    this.steps.push(step);
    this.bound(step.binds);
  }

  private inner(): Planner {
    return new Planner(this.rule, this.sizes, new Set(this.known));
  }

  private isNode(slot: Slot): boolean {
    return this.rule.slots[slot].kind === 'node';
  }
}

function hasPath({ constraints }: Pattern): boolean {
  return constraints.some(({ kind }) => kind === 'path');
}
