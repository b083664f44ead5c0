// The search along a regular path: breadth first, through pairs of a vertex and a state of the path's automaton.

import { grown, IntList } from '../graphs/arrays';
import { testOf } from '../rules/drawn-edges';
import type { PathConstraint, Slot, SlotInfo } from '../rules/rule';
import type { Path } from '../syntax/paths';
import { isValue, type Vertex } from '../values/vertex';
import type { MatchContext, Search } from './context';

/** A state of the automaton, but for the first, is an edge just walked. */
interface PathState {
  readonly has: Uint8Array;
  /** The slot of its label variable, or -1. */
  readonly variable: Slot;
  readonly isBackwards: boolean;
  readonly following: number[];
  isLast: boolean;
}

/** The states in which a part of the path can start and end. */
interface Fragment {
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly mayBeEmpty: boolean;
}

export function pathSearch(
  context: MatchContext,
  slots: readonly SlotInfo[],
  binding: Int32Array,
  constraint: PathConstraint,
  binds: readonly Slot[],
  next: Search,
): Search {
  const isBackwards = binds.includes(constraint.from);
  const start = isBackwards ? constraint.to : constraint.from;
  const end = isBackwards ? constraint.from : constraint.to;
  const walker = new Walker(context, binding, automatonOf(context, constraint, isBackwards));
  if (!binds.includes(end))
    return () => walker.walk(binding[start], (vertex) => vertex === binding[end]) && next();
  const fits = context.fitOf(slots[end]);
  const arrive = (vertex: Vertex): boolean => {
    binding[end] = vertex;
    return fits(vertex) && next();
  };
  return () => walker.walk(binding[start], arrive);
}

/** Glushkov's construction, which needs no empty moves. */
function automatonOf(
  context: MatchContext,
  { path, variables }: PathConstraint,
  isBackwards: boolean,
): PathState[] {
  const states: PathState[] = [
    { has: new Uint8Array(), variable: -1, isBackwards, following: [], isLast: false },
  ];
  const link = (from: readonly number[], to: readonly number[]): void => {
    for (const { following } of from.map((state) => states[state]))
      following.push(...to.filter((state) => !following.includes(state)));
  };
  const joined = (a: Fragment, b: Fragment): Fragment => {
    link(a.last, b.first);
    return {
      first: a.mayBeEmpty ? [...a.first, ...b.first] : a.first,
      last: b.mayBeEmpty ? [...a.last, ...b.last] : b.last,
      mayBeEmpty: a.mayBeEmpty && b.mayBeEmpty,
    };
  };
  function fragmentOf(part: Path, isBackwards: boolean): Fragment {
    switch (part.kind) {
      case 'same':
        return { first: [], last: [], mayBeEmpty: true };
      case 'backwards':
        return fragmentOf(part.path, !isBackwards);
      case 'star':
      case 'plus': {
        const inner = fragmentOf(part.path, isBackwards);
        link(inner.last, inner.first);
        return { ...inner, mayBeEmpty: inner.mayBeEmpty || part.kind === 'star' };
      }
      case 'sequence':
        return (isBackwards ? part.paths.toReversed() : part.paths)
          .map((each) => fragmentOf(each, isBackwards))
          .reduce(joined);
      case 'choice': {
        const all = part.paths.map((each) => fragmentOf(each, isBackwards));
        const mayBeEmpty = all.some((each) => each.mayBeEmpty);
        return {
          first: all.flatMap(({ first }) => first),
          last: all.flatMap(({ last }) => last),
          mayBeEmpty,
        };
      }
      default: {
        const { has } = context.setOf(testOf(part, context.vocabulary));
        const variable = (part.kind === 'wildcard' ? variables.get(part.variable ?? '') : undefined) ?? -1;
        const state = states.push({ has, variable, isBackwards, following: [], isLast: false }) - 1;
        return { first: [state], last: [state], mayBeEmpty: false };
      }
    }
  }
  const whole = joined({ first: [0], last: [0], mayBeEmpty: false }, fragmentOf(path, isBackwards));
  for (const state of whole.last) states[state].isLast = true;
  return states;
}

class Walker {
  /** For each vertex, a cell for each state and one for having arrived. It holds the number of the last walk that was there. */
  private seen = new Int32Array(64);
  private walks = 0;
  /** Pairs of a vertex and a state. */
  private readonly queue = new IntList();

  constructor(
    private readonly context: MatchContext,
    private readonly binding: Int32Array,
    private readonly states: readonly PathState[],
  ) {}

  /** Calls `arrive` once for each end of a path, until it returns true. */
  walk(start: Vertex, arrive: (end: Vertex) => boolean): boolean {
    const { queue, states } = this;
    this.walks = (this.walks + 1) | 0;
    if (this.walks === 0) this.seen.fill(-1);
    queue.length = 0;
    this.reach(start, 0);
    for (let at = 0; at < queue.length; at += 2) {
      const vertex = queue.cells[at];
      const { isLast, following } = states[queue.cells[at + 1]];
      if (isLast && this.isFirstVisit(vertex, states.length) && arrive(vertex)) return true;
      for (const state of following) this.leave(vertex, state);
    }
    return false;
  }

  private leave(vertex: Vertex, state: number): void {
    const { graph } = this.context;
    const { label, source, target, nextOut, nextIn } = graph;
    const { has, variable, isBackwards } = this.states[state];
    const only = variable < 0 ? -1 : this.binding[variable];
    if (isBackwards)
      for (let edge = graph.firstInto(vertex); edge !== 0; edge = nextIn[edge])
        if (has[label[edge]] === 1 && (only < 0 || label[edge] === only)) this.reach(source[edge], state);
    if (isValue(vertex)) return;
    if (!isBackwards)
      for (let edge = graph.firstLink[vertex]; edge !== 0; edge = nextOut[edge])
        if (has[label[edge]] === 1 && (only < 0 || label[edge] === only)) this.reach(target[edge], state);
    for (let edge = graph.firstOwn[vertex]; edge !== 0; edge = nextOut[edge]) {
      const isWalkable = !isBackwards || target[edge] === vertex;
      if (isWalkable && has[label[edge]] === 1 && (only < 0 || label[edge] === only))
        this.reach(target[edge], state);
    }
  }

  private reach(vertex: Vertex, state: number): void {
    if (!this.isFirstVisit(vertex, state)) return;
    this.queue.push(vertex);
    this.queue.push(state);
  }

  private isFirstVisit(vertex: Vertex, state: number): boolean {
    const cell = vertex * (this.states.length + 1) + state;
    if (cell >= this.seen.length) this.seen = grown(this.seen, cell + 1);
    if (this.seen[cell] === this.walks) return false;
    this.seen[cell] = this.walks;
    return true;
  }
}
