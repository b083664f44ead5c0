// Rules whose order matters. Their instances fire one at a time, those of the earliest rule first.

import { sequence } from '../../../relation/space';
import { groupedBy } from '../../../text/groups';
import type { Declared, Rule } from '../check/program';
import { storesWrittenBy, type Branch, type Head } from '../plans/branch';
import { calculationStep } from '../plans/compiler';
import type { Step } from '../plans/steps';
import type { Store } from '../tables/store';
import { layoutOf, type Layout } from '../tables/tuple-set';
import { convert } from '../values/conversions';
import { describe, describeTuple } from '../values/text';
import { unify } from '../values/unification';
import type { Context } from './context';
import { Instances, type BranchState, type Trigger } from './instances';

export function runFirings(branches: readonly Branch[], context: Context): void {
  new Firings(branches, context).run();
}

interface Change {
  readonly store: Store;
  readonly tuple: Int32Array;
  readonly isAdded: boolean;
}

class Firings {
  private readonly rules: readonly Instances[];
  private readonly readers: ReadonlyMap<
    Store,
    readonly { readonly trigger: Trigger; readonly rank: number }[]
  >;
  private readonly actions = new Map<BranchState, readonly Step[]>();
  /** Of the present firing. */
  private changes: Change[] = [];
  /** No earlier rule has an instance that waits. */
  private earliest = 0;

  constructor(
    branches: readonly Branch[],
    private readonly context: Context,
  ) {
    const changing = storesWrittenBy(branches);
    this.rules = Array.from(
      groupedBy(branches, ({ rule }) => rule),
      ([rule, own]) => new Instances(rule, own, changing, context.meter),
    );
    const readers = this.rules.flatMap(({ triggers }, rank) =>
      triggers.map((trigger) => ({ trigger, rank })),
    );
    this.readers = groupedBy(readers, ({ trigger }) => trigger.store);
  }

  run(): void {
    const { rules, context } = this;
    for (const instances of rules) {
      context.enter(instances.rule);
      instances.start();
    }
    while (this.earliest < rules.length) {
      const instances = rules[this.earliest];
      context.blame(instances.rule);
      const state = instances.take();
      if (state) this.fire(instances.rule, state);
      else this.earliest++;
    }
  }

  private fire(rule: Rule, state: BranchState): void {
    const { context, rules } = this;
    context.enter(rule);
    const actions = this.actions.get(state) ?? this.actionsOf(state);
    this.actions.set(state, actions);
    for (const action of actions) action();
    context.observer?.stepped(rule);

    const { changes } = this;
    this.changes = [];
    for (const { store, tuple, isAdded } of changes) {
      for (const { trigger, rank } of this.readers.get(store) ?? []) {
        context.blame(rules[rank].rule);
        if (trigger.isNegated === isAdded) {
          rules[rank].settle();
        } else {
          trigger.activate(tuple);
          this.earliest = Math.min(this.earliest, rank);
        }
      }
    }
  }

  /** They work on a copy of the slots, since finding the instances that a change affects uses those too. */
  private actionsOf({ branch, slots: found }: BranchState): Step[] {
    const slots = found.slice();
    const copy: Step = () => {
      slots.set(found);
      return false;
    };
    const actionOf = (head: Head): Step => {
      const layout = layoutOf(sequence(head.slots.length));
      return calculationStep(head.literals, slots, this.context.meter, () => {
        const tuple = Int32Array.from(head.slots, (slot) => slots[slot]);
        if (this.add(head.store, tuple, layout, branch.rule))
          this.context.observer?.derived(head.store, branch, slots);
        return false;
      });
    };
    return [copy, ...branch.heads.map(actionOf)];
  }

  /** Returns whether the table has a new row. */
  private add(store: Store, given: Int32Array, layout: Layout, rule: Rule): boolean {
    const { table, declared } = store;
    if (!store.hasKey || !declared?.key) {
      if (table.members().has(given, 0, layout)) return false;
      this.announce({ store, tuple: given, isAdded: true }, rule);
      return table.insert(given, layout);
    }
    const oldRow = table.index(declared.key).list(given, Int32Array.from(declared.key)).at(0);
    const old = oldRow === undefined ? undefined : table.row(oldRow);
    const tuple = old && declared.update === 'unify' ? this.unified(declared, old, given, rule) : given;
    if (old?.every((value, column) => value === tuple[column])) return false;
    if (old) this.announce({ store, tuple: old, isAdded: false }, rule);
    this.announce({ store, tuple, isAdded: true }, rule);
    table.replace(oldRow, tuple, layout);
    return true;
  }

  /** Before a change is made, the instances that it may end can still be found. */
  private announce(change: Change, rule: Rule): void {
    this.changes.push(change);
    for (const { trigger, rank } of this.readers.get(change.store) ?? []) {
      this.context.blame(this.rules[rank].rule);
      if (trigger.isNegated === change.isAdded) trigger.suspect(change.tuple);
    }
    this.context.blame(rule);
  }

  private unified(
    { name, key = [], types }: Declared,
    old: Int32Array,
    added: Int32Array,
    rule: Rule,
  ): Int32Array {
    const { values } = this.context;
    const others = [...types.keys()].filter((column) => !key.includes(column));
    const result = unify(
      values,
      others.map((column) => old[column]),
      others.map((column) => added[column]),
    );
    const tuple = old.slice();
    result?.forEach((value, i) => {
      tuple[others[i]] = convert(values, value, types[others[i]], `Column ${others[i] + 1} of ${name}`);
    });
    if (!result)
      this.context.warn(rule, {
        code: 'clash',
        message: `For the key ${key.map((column) => describe(values, old[column])).join(', ')}, this rule's ${describeTuple(values, name, added)} does not unify with ${describeTuple(values, name, old)}, which stays.`,
      });
    return tuple;
  }
}
