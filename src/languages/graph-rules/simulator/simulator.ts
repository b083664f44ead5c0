// Plays a grammar move by move.

import type { Figure, Marked } from '../../../seam/figure';
import type {
  BlockedAction,
  MovePath,
  OfferedMove,
  Overview,
  Simulator,
  Situation,
} from '../../../seam/simulator';
import { inputsOf } from '../control/activations';
import { hasEnded, type ControlState, type Frame } from '../control/frames';
import type { Callee } from '../control/terms';
import type { Explored } from '../exploration/explored';
import type { Rewriter, Step } from '../exploration/rewriter';
import type { State } from '../exploration/state-space';
import type { System } from '../exploration/system';
import { codeOf } from '../figures/automaton-figure';
import { graphFigure } from '../figures/graph-figure';
import { stateName } from '../results/relations';
import type { Rule } from '../rules/rule';
import { isValue } from '../values/vertex';
import { ExactStates, type Candidate, type ExactState, type Prospects } from './exact-states';
import { matchOf, obstacleTo, placeOf } from './matches';
import { MoveDescriber, textOf } from './move-describer';
import { overviewOf } from './overview';
import { stateAfter } from './space-guide';

/** A state on the path, with the move that has led to it. */
interface Stop {
  readonly state: ExactState;
  /** What it is in the state space. */
  readonly landmark: State | undefined;
  /** The move as the path names it. */
  readonly asked: { readonly id: string; readonly description?: string | undefined };
  /** Undefined at the start. */
  readonly move?: OfferedMove;
}

/** Finding the way to a state tries moves, each of which costs the size of the graph. */
const MOST_WAY_WORK = 30_000_000;

export class GrammarSimulator implements Simulator {
  private readonly exact: ExactStates;
  private readonly rewriter: Rewriter;
  private readonly system: System;
  /** Those of the last path that was asked for. */
  private readonly stops: Stop[];

  /** `tupleCount` is the size of the relation `Transition`. */
  constructor(
    private readonly explored: Explored,
    private readonly tupleCount: number,
  ) {
    this.exact = new ExactStates(explored.exploration);
    this.rewriter = this.exact.rewriter;
    this.system = this.rewriter.system;
    this.stops = [{ state: this.exact.start, landmark: 0, asked: { id: '' } }];
  }

  overview(): Overview {
    return overviewOf(this.explored, this.tupleCount);
  }

  situation(path: MovePath, wanted: number, descriptions: readonly string[] = []): Situation {
    const { exact, system, rewriter, stops } = this;
    this.follow(path, descriptions);
    const step = Math.min(wanted, stops.length - 1);
    const { state, landmark } = stops[step];
    const { machine, violation, steps, isDone, candidates, unlisted } = exact.prospectsAt(state);
    const isSettled = machine.isSettled(machine.start);
    const offered = new MoveDescriber(machine).offers(candidates);
    const control = machine.load(machine.start);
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
      trail: stops.flatMap(({ move }) => move?.title ?? []),
      descriptions: stops.flatMap(({ move }) => move?.description ?? []),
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
        violation === undefined
          ? idle.map((rule) => ({ name: rule.name, rule: placeOf(rule.origin), ...this.whyNot(rule, steps) }))
          : [],
      conditions: holding.map(({ rule, event }) => ({
        id: rule.name,
        title: rule.name,
        description: rule.name,
        rule: placeOf(rule.origin),
        match: matchOf(rewriter, rule, event).marked,
      })),
      control: this.hasProgram ? this.placeIn(control.frame) : undefined,
      variables: this.variablesIn(control),
    };
  }

  graphAround(path: MovePath, step: number, nodes: Marked, descriptions: readonly string[] = []): Figure {
    const { graph, start, vocabulary } = this.system;
    this.follow(path, descriptions);
    this.exact.load(this.stops[Math.min(step, this.stops.length - 1)].state);
    const names = new Set(nodes);
    const centres = graph.listNodes().filter((node) => names.has(start.nameOf(node)));
    return graphFigure('A part of the present graph', graph, start, vocabulary, centres);
  }

  pathTo(values: readonly string[]): MovePath {
    const { exact } = this;
    const { exploration } = this.explored;
    const { space } = exploration;
    const state = values
      .map((value) => Number(/^s(0|[1-9]\d*)$/.exec(value)?.[1] ?? NaN))
      .find((number) => number < space.stateCount);
    if (state === undefined) throw new Error('This names no state.');
    let work = 0;
    let here = exact.start;
    return space.pathTo(state).map((index) => {
      const { from, action, to } = space.transition(index);
      const prospects = exact.prospectsAt(here);
      const { machine, candidates } = prospects;
      for (const candidate of candidates.filter((each) => each.action === action)) {
        if (work + machine.store.work > MOST_WAY_WORK) break;
        const move = candidate.make();
        if (!move || stateAfter(exploration, from, machine, move) !== to) continue;
        here = exact.keep(prospects, move);
        work += machine.store.work;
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
  private follow(path: MovePath, descriptions: readonly string[]): void {
    const { stops, exact } = this;
    const firstOther = stops.findIndex(
      ({ asked }, i) => i > 0 && (asked.id !== path[i - 1] || asked.description !== descriptions.at(i - 1)),
    );
    if (firstOther > 0) stops.length = firstOther;
    for (let step = stops.length - 1; step < path.length; step++) {
      const { state, landmark } = stops[step];
      const prospects = exact.prospectsAt(state);
      const found = findMove(prospects, path[step], descriptions.at(step));
      const move = found?.candidate.make();
      if (!found || !move) return;
      stops.push({
        state: exact.keep(prospects, move),
        asked: { id: path[step], description: descriptions.at(step) },
        move: found.move,
        landmark: stateAfter(this.explored.exploration, landmark, prospects.machine, move),
      });
    }
  }

  private whyNot(rule: Rule, steps: readonly Step[]): Omit<BlockedAction, 'name' | 'rule'> {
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
      value: textOf(this.system, held[i]),
      match: isValue(held[i]) ? [] : [textOf(this.system, held[i])],
    }));
  }
}

/** The move with this id, if it has the wanted description or none is wanted. Otherwise the first that has. */
function findMove(
  { candidates, machine }: Prospects,
  id: string,
  wanted: string | undefined,
): { candidate: Candidate; move: OfferedMove } | undefined {
  const describer = new MoveDescriber(machine);
  const named = candidates.filter((candidate) => candidate.id === id);
  for (const candidate of wanted === undefined ? named : [...named, ...candidates]) {
    const { move } = describer.offer(candidate);
    if (wanted === undefined || move.description === wanted) return { candidate, move };
  }
  return undefined;
}
