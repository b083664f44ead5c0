// The active instances of one rule, kept up to date as tuples come and go.

import { sequence } from '../../../relation/space';
import type { Rule } from '../check/program';
import { ANY, atomsAmong, emptySlots, type AtomLiteral, type Branch, type Slot } from '../plans/branch';
import { compile } from '../plans/compiler';
import { STOP, type Step } from '../plans/steps';
import { ABSENT, KeyMap } from '../tables/key-map';
import { NO_CELLS, type Meter } from '../tables/meter';
import type { Store } from '../tables/store';

const INACTIVE = 0;
const WAITING = 1;
const FIRED = 2;

/** A search is planned again after so many runs, and then after so many times as many. */
const REPLANNING_FACTOR = 4;

export interface BranchState {
  readonly branch: Branch;
  readonly slots: Int32Array;
  /** Whether the branch holds for the variables in `slots`. If it does, the other slots have values too. */
  readonly holds: Step;
}

/** One place where a rule reads a relation. Each function takes a tuple of that relation. */
export interface Trigger {
  readonly store: Store;
  readonly isNegated: boolean;
  /** Puts in the queue the instances that hold now, and that have this tuple in this place. */
  activate(tuple: Int32Array): void;
  /** Notes those instances, to be looked at again by `settle`. */
  suspect(tuple: Int32Array): void;
}

export class Instances {
  readonly triggers: Trigger[] = [];

  private readonly states: readonly BranchState[];
  private readonly places: Int32Array;
  private readonly bindings: KeyMap;
  private statuses = NO_CELLS;
  private readonly queue: number[] = [];
  private queueStart = 0;
  private readonly suspects = new Set<number>();

  constructor(
    readonly rule: Rule,
    branches: readonly Branch[],
    changing: ReadonlySet<Store>,
    private readonly meter: Meter,
  ) {
    const variables = sequence(branches[0].variables.length);
    this.places = Int32Array.from(variables);
    this.bindings = new KeyMap(variables.length, meter);
    this.states = branches.map((branch) => {
      const slots = emptySlots(branch);
      return { branch, slots, holds: this.search(branch, slots, variables, STOP, [...slots.keys()]) };
    });
    for (const { branch, slots } of this.states) {
      const negated = branch.literals.flatMap((each) =>
        each.kind === 'exists' ? atomsAmong(each.alternatives.flat()) : [],
      );
      for (const atom of [...atomsAmong(branch.literals), ...negated])
        if (changing.has(atom.store))
          this.triggers.push(this.triggerFor(branch, slots, atom, negated.includes(atom)));
    }
  }

  /** Finds those that are active at the start. */
  start(): void {
    for (const { branch, slots } of this.states) this.search(branch, slots, [], () => this.enqueue(slots))();
  }

  /** Takes the next instance that holds. Its values are in the slots of the branch by which it does. */
  take(): BranchState | undefined {
    while (this.queueStart < this.queue.length) {
      const instance = this.queue[this.queueStart++];
      if (this.statuses[instance] !== WAITING) continue;
      const state = this.holdingBranch(instance);
      this.statuses[instance] = state ? FIRED : INACTIVE;
      if (state) return state;
    }
    this.queue.length = 0;
    this.queueStart = 0;
    return undefined;
  }

  /** After a firing: an instance that has stopped being active may fire again later. */
  settle(): void {
    for (const instance of this.suspects)
      if (!this.holdingBranch(instance)) this.statuses[instance] = INACTIVE;
    this.suspects.clear();
  }

  private holdingBranch(instance: number): BranchState | undefined {
    return this.states.find(({ slots, holds }) => {
      for (let slot = 0; slot < this.places.length; slot++) slots[slot] = this.bindings.cell(instance, slot);
      return holds();
    });
  }

  private enqueue(slots: Int32Array): boolean {
    const instance = this.bindings.add(slots, 0, this.places);
    this.statuses = this.meter.withRoom(this.statuses, instance + 1);
    if (this.statuses[instance] === INACTIVE) this.queue.push(instance);
    this.statuses[instance] ||= WAITING;
    return false;
  }

  /** One that waits is tested when its turn comes. */
  private noteSuspect(slots: Int32Array): boolean {
    const instance = this.bindings.find(slots, 0, this.places);
    if (instance !== ABSENT && this.statuses[instance] === FIRED) this.suspects.add(instance);
    return false;
  }

  private triggerFor(branch: Branch, slots: Int32Array, atom: AtomLiteral, isNegated: boolean): Trigger {
    const outer = new Set(branch.literals.flatMap((literal) => literal.slots));
    const seeds = atom.slots.filter((slot) => slot !== ANY && outer.has(slot));
    const seeded = (finish: Step): ((tuple: Int32Array) => void) => {
      const search = this.search(branch, slots, seeds, finish);
      return (tuple) => {
        atom.slots.forEach((slot, column) => {
          if (seeds.includes(slot) && !branch.constants.has(slot)) slots[slot] = tuple[column];
        });
        if (atom.slots.every((slot, column) => !seeds.includes(slot) || slots[slot] === tuple[column]))
          search();
      };
    };
    return {
      store: atom.store,
      isNegated,
      activate: seeded(() => this.enqueue(slots)),
      suspect: seeded(() => this.noteSuspect(slots)),
    };
  }

  private search(
    branch: Branch,
    slots: Int32Array,
    given: readonly Slot[],
    finish: Step,
    wanted = [...this.places],
  ): Step {
    const bound = new Set([...branch.constants.keys(), ...given]);
    let step: Step | undefined;
    let runs = 0;
    let replanAt = 0;
    return () => {
      if (!step || runs >= replanAt) {
        step = compile({
          literals: branch.literals,
          slots,
          meter: this.meter,
          bound,
          wanted: new Set(wanted),
          finish,
        });
        replanAt = (runs + 1) * REPLANNING_FACTOR;
      }
      runs++;
      return step();
    };
  }
}
