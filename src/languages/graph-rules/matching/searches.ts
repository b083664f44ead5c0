// A plan as a chain of functions, each of which binds or tests something and calls the next.

import type { Edge } from '../graphs/graph';
import { typeOfNode } from '../graphs/multiplicities';
import type { Plan, Step } from '../rules/plan';
import { constantIn, type Constraint, type Level, type Rule, type Slot } from '../rules/rule';
import { isValue, UNSET } from '../values/vertex';
import type { MatchContext, Search } from './context';
import { edgeSearch, SPARE_SLOTS } from './edge-search';
import { pathSearch } from './path-search';

export type SublevelStep = Extract<Step, { kind: 'sublevel' }>;
export type SublevelSearch = (step: SublevelStep, next: Search) => Search;

export const FOUND: Search = () => true;

export class Searches {
  /** The image of each slot. */
  readonly binding: Int32Array;

  constructor(
    private readonly context: MatchContext,
    private readonly rule: Rule,
  ) {
    this.binding = new Int32Array(rule.slots.length + SPARE_SLOTS);
    rule.slots.forEach((info, slot) => {
      this.binding[slot] = constantIn(info) ?? UNSET;
    });
  }

  /** `last` is called for each match. */
  chain(plan: Plan, last: Search, sublevel?: SublevelSearch): Search {
    return plan.reduceRight((next, step) => this.searchOf(step, next, sublevel), last);
  }

  /** The images of a level's anchor, as they are bound now. */
  record({ index, anchor }: Level): number[] {
    if (!anchor) return [];
    const record = [index];
    for (const slot of anchor) record.push(this.binding[slot]);
    return record;
  }

  private searchOf(step: Step, next: Search, sublevel: SublevelSearch | undefined): Search {
    const { binding } = this;
    switch (step.kind) {
      case 'constraint':
        return this.constraintSearch(step.constraint, step.binds, next);
      case 'any':
        return this.enumeration(step.slot, next);
      case 'sublevel':
        return sublevel?.(step, next) ?? next;
      case 'distinct': {
        const { slot, others } = step;
        return () => {
          for (const other of others) if (binding[other] === binding[slot]) return false;
          return next();
        };
      }
      case 'forbidden': {
        const searches = step.plans.map((plan) => this.chain(plan, FOUND));
        const isThere = searches.length === 1 ? searches[0] : () => searches.every((search) => search());
        return () => !isThere() && next();
      }
    }
  }

  private constraintSearch(
    constraint: Exclude<Constraint, { kind: 'forbidden' }>,
    binds: readonly Slot[],
    next: Search,
  ): Search {
    const { context, binding } = this;
    const { slots } = this.rule;
    const { algebra } = context.vocabulary;
    switch (constraint.kind) {
      case 'edge':
        return edgeSearch(context, slots, binding, constraint, binds, next);
      case 'path':
        return pathSearch(context, slots, binding, constraint, binds, next);
      case 'same': {
        const { from, to } = constraint;
        const known = binds.includes(from) ? to : from;
        return this.yielding(() => binding[known], known === from ? to : from, binds, next);
      }
      case 'operation': {
        const { overloads, operands, result } = constraint;
        const [a, b = a, c = a] = operands;
        return this.yielding(
          () => algebra.apply(overloads, binding[a], binding[b], binding[c]),
          result,
          binds,
          next,
        );
      }
      case 'mergeable':
        return () => this.areMergeable(constraint.from, constraint.to) && next();
      case 'bare':
        return () => this.isBare(constraint) && next();
    }
  }

  /** Binds a slot to what `compute` gives, or tests that it has that image. */
  private yielding(compute: () => number, slot: Slot, binds: readonly Slot[], next: Search): Search {
    const { binding } = this;
    if (!binds.includes(slot)) return () => compute() === binding[slot] && next();
    const fits = this.context.fitOf(this.rule.slots[slot]);
    return () => {
      const vertex = compute();
      binding[slot] = vertex;
      return vertex !== UNSET && fits(vertex) && next();
    };
  }

  private enumeration(slot: Slot, next: Search): Search {
    const { binding, context } = this;
    const info = this.rule.slots[slot];
    const tryOne = (image: number): boolean => {
      binding[slot] = image;
      return next();
    };
    if (info.kind === 'label') {
      const { labels } = context.setOf({ kind: info.labelKind, listed: [], isExcept: true });
      return () => labels.some((label) => context.graph.byLabel[label].length > 0 && tryOne(label));
    }
    return () => {
      const { cells, length } = context.graph.nodes;
      for (let i = 0; i < length; i++) if (tryOne(cells[i])) return true;
      return false;
    };
  }

  private areMergeable(from: Slot, to: Slot): boolean {
    const { graph, vocabulary } = this.context;
    const { types, labels } = vocabulary;
    const [a, b] = [from, to].map((slot) => typeOfNode(graph, labels, this.binding[slot]));
    return !types || a === undefined || b === undefined || types.isSubtype(a, b) || types.isSubtype(b, a);
  }

  private isBare({ node, edges }: Extract<Constraint, { kind: 'bare' }>): boolean {
    const { binding } = this;
    const { graph, vocabulary } = this.context;
    const isExempt = (edge: Edge): boolean =>
      isValue(graph.target[edge]) ||
      (vocabulary.types !== undefined && vocabulary.labels.kinds[graph.label[edge]] === 'type');
    const deleted = edges.map(({ from, label, to }) =>
      graph.find(binding[from], binding[label], binding[to]),
    );
    return graph.edgesAt(binding[node]).every((edge) => isExempt(edge) || deleted.includes(edge));
  }
}
