// Plays a grammar move by move.

import type {
  BlockedAction,
  MovePath,
  OfferedMove,
  Overview,
  Simulator,
  Situation,
} from '../../../language/simulator';
import { shorten } from '../../../text/source';
import { inputsOf } from '../control/activations';
import { hasEnded, type ControlState, type Frame } from '../control/frames';
import type { Callee } from '../control/terms';
import type { Move } from '../exploration/machine';
import type { Rewriter, Step } from '../exploration/rewriter';
import type { State } from '../exploration/state-space';
import type { System } from '../exploration/system';
import type { StoredState } from '../graphs/state-store';
import { isValue, type Vertex } from '../graphs/vertex';
import { stateName, vertexText } from '../results/relations';
import type { Rule } from '../rules/rule';
import { codeOf } from './automaton-figure';
import { ExactStates, type Candidate } from './exact-states';
import type { Explored } from './explored';
import { graphFigure } from './graph-figure';
import { matchOf, obstacleTo, placeOf, type Match } from './matches';
import { overviewOf } from './overview';
import { SpaceGuide } from './space-guide';

/** A state on the path, with the move that has led to it. */
interface Stop {
  readonly state: StoredState;
  /** What it is in the state space. */
  readonly landmark: State | undefined;
  readonly id: string;
  readonly title: string;
}

const MOST_NODES_NAMED = 4;
/** Finding the way to a state tries moves, each of which costs the size of the graph. */
const MOST_WAY_WORK = 30_000_000;

export class GrammarSimulator implements Simulator {
  private readonly exact: ExactStates;
  private readonly guide: SpaceGuide;
  private readonly rewriter: Rewriter;
  private readonly system: System;
  /** Those of the last path that was asked for. */
  private readonly stops: Stop[];

  constructor(private readonly explored: Explored) {
    this.exact = new ExactStates(explored.exploration);
    this.guide = new SpaceGuide(explored.exploration, this.exact);
    this.rewriter = this.exact.machine.rewriter;
    this.system = this.rewriter.system;
    this.stops = [{ state: this.exact.machine.start, landmark: 0, id: '', title: '' }];
  }

  overview(): Overview {
    return overviewOf(this.explored);
  }

  situation(path: MovePath, wanted: number): Situation {
    const { exact, system, rewriter, stops } = this;
    this.follow(path);
    const step = Math.min(wanted, stops.length - 1);
    const { state, landmark } = stops[step];
    const { violation, steps, isDone, candidates, unlisted } = exact.prospectsAt(state);
    const isSettled = exact.machine.isSettled(state);
    const offered = candidates.map((candidate) => this.describe(state, candidate));
    const control = exact.machine.load(state);
    const moving = new Set<Callee>(candidates.flatMap(({ action, step: { rule } }) => [action, rule]));
    const holding = (isSettled ? rewriter.properties : []).flatMap((rule) =>
      rewriter
        .eventsOf(rule)
        .slice(0, 1)
        .map((event) => ({ rule, event })),
    );
    const idle = system.rules.filter(
      (rule) => !moving.has(rule) && !holding.some((each) => each.rule === rule),
    );
    const { status, reason } = this.explored.exploration.space.verdictOn({
      canMove: candidates.length > 0,
      isFinal: isDone,
      violation,
    });
    return {
      trail: stops.slice(1).map(({ title }) => title),
      step,
      state: landmark === undefined ? undefined : stateName(landmark),
      status,
      violation: reason,
      graph: graphFigure(
        'The present graph',
        system.graph,
        system.start,
        system.vocabulary,
        offered.flatMap(({ nodes }) => nodes),
      ),
      moves: offered.map(({ move }) => move),
      unlisted,
      blocked:
        violation === undefined ? idle.map((rule) => ({ name: rule.name, ...this.whyNot(rule, steps) })) : [],
      conditions: holding.map(({ rule, event }) => ({
        id: rule.name,
        title: rule.name,
        match: matchOf(rewriter, rule, event).marked,
      })),
      control: this.hasProgram ? this.placeIn(control.frame) : undefined,
      variables: this.variablesIn(control),
    };
  }

  pathTo(values: readonly string[]): MovePath {
    const { exact, guide } = this;
    const { space } = this.explored.exploration;
    const state = values
      .map((value) => Number(/^s(0|[1-9]\d*)$/.exec(value)?.[1] ?? NaN))
      .find((number) => number < space.stateCount);
    if (state === undefined) throw new Error('This names no state.');
    exact.machine.forgetGraph();
    const workBefore = exact.machine.store.work;
    let here = exact.machine.start;
    return space.pathTo(state).map((index) => {
      const { from, action, to } = space.transition(index);
      for (const candidate of exact.prospectsAt(here).candidates.filter((each) => each.action === action)) {
        if (exact.machine.store.work - workBefore > MOST_WAY_WORK) break;
        const target = candidate.make()?.target;
        if (target === undefined || guide.after(from, action, target) !== to) continue;
        here = target;
        return candidate.id;
      }
      throw new Error(
        `The way to ${stateName(state)} has too many moves to choose from, or too large graphs, to be played here.`,
      );
    });
  }

  private get hasProgram(): boolean {
    return this.system.control.main.origin.span !== undefined;
  }

  /** Makes `stops` those of the path, as far as its moves can be made. */
  private follow(path: MovePath): void {
    const { stops, exact, guide } = this;
    exact.machine.forgetGraph();
    const firstOther = stops.findIndex(({ id }, i) => i > 0 && id !== path[i - 1]);
    if (firstOther > 0) stops.length = firstOther;
    for (const id of path.slice(stops.length - 1)) {
      const { state, landmark } = stops[stops.length - 1];
      const candidate = exact.prospectsAt(state).candidates.find((each) => each.id === id);
      const move = candidate?.make();
      if (!candidate || !move) return;
      const { title } = this.describe(state, candidate).move;
      stops.push({
        state: move.target,
        id,
        title,
        landmark: guide.after(landmark, candidate.action, move.target),
      });
    }
  }

  private describe(
    state: StoredState,
    { id, action, step, event, make }: Candidate,
  ): { move: OfferedMove; nodes: Match['nodes'] } {
    const args =
      action.parameters.length > 0 ? this.argumentsOf(state, action, step, event, make) : undefined;
    this.exact.machine.load(state);
    const { nodes, marked } = matchOf(this.rewriter, step.rule, event);
    const names = nodes.slice(0, MOST_NODES_NAMED).map((node) => this.textOf(node));
    // Events on the same nodes differ in their values.
    const { levels, slots } = step.rule;
    const values = (levels[0].anchor ?? []).flatMap((slot, i) =>
      slots[slot].kind === 'value' && step.events.some((other) => other[1 + i] !== event[1 + i])
        ? this.textOf(event[1 + i])
        : [],
    );
    const where =
      names.length > 0 ? ` at ${names.join(', ')}${nodes.length > names.length ? ', …' : ''}` : '';
    return {
      nodes,
      move: {
        id,
        match: marked,
        title:
          action.name +
          (args
            ? `(${args.map((arg) => this.textOf(arg)).join(', ')})`
            : where + (values.length > 0 ? ` with ${values.join(', ')}` : '')),
      },
    };
  }

  private argumentsOf(
    state: StoredState,
    action: Callee,
    { rule }: Step,
    event: Candidate['event'],
    make: () => Move | undefined,
  ): readonly Vertex[] | undefined {
    if (action !== rule) return make()?.args;
    this.exact.machine.load(state);
    const args = this.rewriter.apply(rule, event);
    this.system.graph.undoTo(0);
    return args;
  }

  private whyNot(rule: Rule, steps: readonly Step[]): Omit<BlockedAction, 'name'> {
    const { rewriter } = this;
    const step = steps.find((each) => each.rule === rule);
    if (step?.events.length)
      return { reason: 'It matches, but no run from there can be finished.', match: [] };
    if (step) return obstacleTo(rewriter, rule, inputsOf(step.call.site, step.call.activation));
    const needsInput = rule.parameters.some(({ direction }) => direction === 'in');
    const event = needsInput ? undefined : rewriter.eventsOf(rule).at(0);
    if (!needsInput && !event) return obstacleTo(rewriter, rule, []);
    const isOutranked =
      !this.hasProgram && steps.some((each) => each.events.length > 0 && each.rule.priority > rule.priority);
    const reason = isOutranked ? 'a rule of higher priority goes first' : 'control does not allow it here';
    return event
      ? { reason: `It matches, but ${reason}.`, match: matchOf(rewriter, rule, event).marked }
      : { reason: 'Control does not allow it here.', match: [] };
  }

  private placeIn(frame: Frame): Situation['control'] {
    const { head, procedure } = frame.position;
    if (hasEnded(frame) || !('origin' in head)) return { code: 'at its end', place: undefined };
    return {
      code: `${procedure.kind === 'main' ? '' : `${procedure.name}: `}${codeOf(head)}`,
      place: placeOf(head.origin),
    };
  }

  private variablesIn({ frame, held }: ControlState): Situation['variables'] {
    const names: string[] = [];
    for (let each: Frame | undefined = frame; each; each = each.outer) {
      const { procedure } = each.position;
      names.push(
        ...each.held.map(
          (variable) => (each === frame ? '' : `${procedure.name}: `) + procedure.variables[variable],
        ),
      );
    }
    return names.map((name, i) => ({
      name,
      value: this.textOf(held[i]),
      match: isValue(held[i]) ? [] : [this.textOf(held[i])],
    }));
  }

  private textOf(vertex: Vertex): string {
    return shorten(
      vertex >= 0 && isValue(vertex)
        ? this.system.vocabulary.algebra.literalOf(vertex)
        : vertexText(this.system, vertex),
    );
  }
}
