// Why a tuple is there: the instance that added it, down to data and source. Why not: where each rule fails.

import { whereInData } from '../../../seam/data-lines';
import type { Claim } from '../../../seam/inspector';
import { counted } from '../../../text/words';
import { negatedAtomOf, type AtomLiteral, type Branch, type Conjunct, type Head } from '../plans/branch';
import { occurrenceOf } from '../plans/tree-primitives';
import { placeOf } from '../results/origins';
import type { Store } from '../tables/store';
import { NO_NODE } from '../trees/forest';
import { describe, describeTuple, textOf } from '../values/text';
import type { Value, Values } from '../values/values';
import { furthestAttempt } from './attempts';
import type { History } from './history';
import { Instance } from './instance';

export interface Reason extends Claim {
  /** Absent where there is nothing more to say. */
  grounds?(): Reason[];
}

export class Explainer {
  private readonly values: Values;

  constructor(private readonly history: History) {
    this.values = history.machine.values;
  }

  /** About the end of the run. */
  explain(store: Store, tuple: readonly Value[]): Reason {
    const rows = this.history.rowsWith(store, tuple);
    const living = rows.find((row) => store.table.isAlive(row));
    if (living !== undefined) return this.why(store, living);
    const claim = describeTuple(this.values, store.declared?.name ?? '', tuple);
    const dead = rows.at(-1);
    if (dead !== undefined)
      return {
        holds: false,
        claim,
        because: 'was added, and later another tuple with its key took its place',
        grounds: () => [this.why(store, dead), this.why(store, store.table.successorOf(dead) ?? dead)],
      };
    if (store.declared?.origin === 'data') return { holds: false, claim, because: 'is not in the data' };
    const writers = this.history.machine.branches.flatMap((branch) =>
      branch.heads.flatMap((head) => (head.store === store ? { branch, head } : [])),
    );
    const ruleCount = new Set(writers.map(({ branch }) => branch.rule)).size;
    return {
      holds: false,
      claim,
      because:
        ruleCount === 0
          ? 'no rule adds to this relation'
          : `is not given by ${ruleCount === 1 ? 'its rule' : `any of its ${counted(ruleCount, 'rule')}`}`,
      grounds: () => writers.map(({ branch, head }) => this.whyNotBy(branch, head, tuple)),
    };
  }

  why(store: Store, row: number): Reason {
    const { values, history } = this;
    const { table, declared } = store;
    const tuple = table.row(row);
    const claim = describeTuple(values, declared?.name ?? '', tuple);
    const cause = history.causeOf(store, row);
    if (!cause) {
      const texts = Array.from(tuple, (value) => textOf(values, value));
      return { holds: true, claim, ...whereInData(history.machine.setup.data, declared?.name ?? '', texts) };
    }
    const instance = new Instance(values, cause.branch, cause.slots);
    const { conjuncts } = cause.branch;
    const earlier = declared?.update === 'unify' ? this.predecessorOf(store, row) : undefined;
    const how =
      declared?.origin === 'converted'
        ? 'converted to the types that are declared here'
        : `by ${instance.ruleName}`;
    return {
      holds: true,
      claim,
      because: `${conjuncts.length === 0 ? 'a fact, ' : ''}${how}${earlier === undefined ? '' : ', unified with the tuple before it'}`,
      place: instance.place(),
      grounds: () => [
        ...conjuncts.map((conjunct) => this.holding(conjunct, instance, cause.time)),
        ...(earlier === undefined ? [] : [this.why(store, earlier)]),
      ],
    };
  }

  private predecessorOf({ table }: Store, row: number): number | undefined {
    for (let earlier = row - 1; earlier >= 0; earlier--)
      if (table.successorOf(earlier) === row) return earlier;
    return undefined;
  }

  /** For a conjunct that held at this time. */
  private holding({ syntax, literals }: Conjunct, instance: Instance, time: number): Reason {
    const { values } = this;
    const decisive = literals[literals.length - 1];
    const claim = instance.text(syntax);
    const row =
      decisive.kind === 'atom' && syntax.kind !== 'pattern'
        ? this.rowAt(decisive, instance, time)
        : undefined;
    if (decisive.kind === 'atom' && row !== undefined) return this.why(decisive.store, row);

    const negated = negatedAtomOf(decisive);
    if (decisive.kind === 'exists') {
      const reason = { holds: true, claim, place: instance.place(syntax) };
      if (!decisive.isNegated) return { ...reason, because: 'one of its alternatives holds' };
      const hasComeSince = negated && this.rowAt(negated, instance, Infinity) !== undefined;
      if (hasComeSince) return { ...reason, because: 'there was no such tuple when the rule fired' };
      return {
        ...reason,
        because: 'there is no such tuple',
        grounds: negated && this.absenceOf(negated, instance),
      };
    }
    const first = instance.valueOf(decisive.slots[0]) ?? 0;
    const node = occurrenceOf(values, first);
    const place = node === NO_NODE ? instance.place(syntax) : placeOf(values.forest, node);
    if (syntax.kind === 'pattern')
      return { holds: true, claim, because: `matches ${describe(values, first)}`, place };
    return { holds: true, claim, because: node === NO_NODE ? 'built in' : 'in the source', place };
  }

  private failing({ syntax, literals }: Conjunct, instance: Instance): Reason {
    const decisive = literals[literals.length - 1];
    const reason = { holds: false, claim: instance.text(syntax), place: instance.place(syntax) };
    if (syntax.kind === 'pattern') return { ...reason, because: 'has no match that fits' };
    if (decisive.kind === 'atom')
      return { ...reason, because: 'there is no such tuple', grounds: this.absenceOf(decisive, instance) };
    const negated = negatedAtomOf(decisive);
    const row = negated && this.rowAt(negated, instance, Infinity);
    if (!negated || row === undefined) return { ...reason, because: 'does not hold' };
    return { ...reason, because: 'there is such a tuple', grounds: () => [this.why(negated.store, row)] };
  }

  /** Undefined unless the atom is one tuple of a relation that rules add to. */
  private absenceOf(atom: AtomLiteral, instance: Instance): Reason['grounds'] {
    const tuple = instance.tupleOf(atom).filter((value) => value !== undefined);
    if (tuple.length < atom.slots.length || atom.store.declared?.origin === 'data') return undefined;
    return () => this.explain(atom.store, tuple).grounds?.() ?? [];
  }

  /** The earliest row that fits the atom and is there at this time. The rows of one firing count as there until its end. */
  private rowAt(atom: AtomLiteral, instance: Instance, time: number): number | undefined {
    const { history } = this;
    const born = history
      .rowsWith(atom.store, instance.tupleOf(atom))
      .filter((row) => history.birthOf(atom.store, row) < time);
    return (
      born.find((row) => history.deathOf(atom.store, row) >= time) ??
      (time < Infinity ? born.at(-1) : undefined)
    );
  }

  private whyNotBy(branch: Branch, head: Head, tuple: readonly Value[]): Reason {
    const { instance, passed, failed } = furthestAttempt(this.history.machine, branch, head, tuple);
    const reason = { holds: false, claim: instance.ruleName, place: instance.place() };
    if (failed === 'head') return { ...reason, because: 'its right side cannot give these values' };
    const holding = (): Reason[] => passed.map((conjunct) => this.holding(conjunct, instance, Infinity));
    if (!failed)
      return {
        ...reason,
        because: 'its left side holds, but its right side has given another tuple',
        grounds: holding,
      };
    return {
      ...reason,
      because: passed.length === 0 ? 'fails at once' : 'gets no further than this, with any values',
      grounds: () => [...holding(), this.failing(failed, instance)],
    };
  }
}
