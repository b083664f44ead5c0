// Takes single moves in a graph that is changed in place. It finds one match at a time, and takes back what leads nowhere.

import { remembered } from '../../../text/remembered';
import { recipeOf } from '../control/activations';
import type { ControlState } from '../control/frames';
import type { Offers, Oracle } from '../control/offers';
import type { Callee } from '../control/terms';
import type { Graph } from '../graphs/graph';
import type { RuleEvent } from '../matching/events';
import type { Rule } from '../rules/rule';
import { UNSET, type Vertex } from '../values/vertex';
import { Agenda } from './agenda';
import type { Pick } from './random';
import { ruleAt, type Outcome, type Rewriter, type Step } from './rewriter';
import { Visits } from './visits';

/** It has only its first event. */
interface LazyStep extends Step {
  readonly inputs: readonly Vertex[];
  /** The step before it was the last of a recipe, which has then ended for want of a match. */
  readonly followsRecipe?: boolean;
}

/** A step that has been taken, and may yet be taken back. */
interface Taken extends Outcome {
  readonly step: LazyStep;
  /** Its part of the journal. */
  readonly start: number;
  readonly end: number;
}

export interface MadeMove {
  readonly action: Callee;
  readonly args: readonly Vertex[];
  readonly control: ControlState;
}

export class Stepper {
  private readonly graph: Graph;
  private readonly agendaOf = remembered(
    (rule: Rule) => new Agenda(this.rewriter.context, this.rewriter.matcherOf(rule), this.pick),
  );

  private readonly oracle: Oracle<LazyStep> = {
    stepAt: (call, inputs) => {
      const rule = ruleAt(call.site);
      const isFree = inputs.every((vertex) => vertex === UNSET);
      const event = this.firstOnly(rule, () =>
        isFree ? this.agendaOf(rule).next() : this.rewriter.eventsOf(rule, inputs, call.site.head).at(0),
      );
      return { rule, call, inputs, events: event ? [event] : [] };
    },
    succeeds: (step, depth) => {
      if (step.call.activation.depth + step.call.site.depth <= depth) return step.events.length > 0;
      const run = this.finish([step], depth);
      this.takeBack(run ?? []);
      return run !== undefined;
    },
  };

  /** `onInnerStep` may end the work by throwing. */
  constructor(
    private readonly rewriter: Rewriter,
    private readonly pick: Pick | undefined,
    private readonly onInnerStep: () => void,
  ) {
    this.graph = rewriter.system.graph;
  }

  matches(rule: Rule): boolean {
    return this.firstOnly(rule, () => this.agendaOf(rule).next()) !== undefined;
  }

  offersIn(control: ControlState): Offers<LazyStep> {
    return this.rewriter.offersIn(control, this.oracle);
  }

  /** Whether no atomic block has yet to be finished. */
  isSettled(control: ControlState): boolean {
    return (
      control.frame.depth === 0 ||
      this.rewriter.offers([this.rewriter.frames.restore(control)], 0, this.oracle).exits.length > 0
    );
  }

  canMove(steps: readonly LazyStep[]): boolean {
    return steps.some((step) => this.oracle.succeeds(step, 0));
  }

  /** Changes the graph by one of the steps, or by the whole run of a recipe that one starts. */
  move(steps: readonly LazyStep[]): MadeMove | undefined {
    const run = this.finish(steps, 0);
    if (!run) return undefined;
    const [first] = run;
    const { recipeDepth } = first.step.call.activation;
    // What follows within an atomic block is taken back, since its steps are moves of their own.
    const endsRecipe = ({ control }: Taken, i: number): boolean =>
      control.frame.depth <= recipeDepth || i === run.length - 1 || run[i + 1].step.followsRecipe === true;
    const length = recipeDepth < 0 ? 1 : 1 + run.findIndex(endsRecipe);
    this.takeBack(run.slice(length));
    const { control } = run[length - 1];
    if (recipeDepth < 0) return { action: first.step.rule, args: first.args, control };
    const returned =
      control.returned ??
      this.rewriter.offers([this.rewriter.frames.restore(control)], recipeDepth, this.oracle).exits.at(0)
        ?.returned;
    const { recipe, argumentsWith } = recipeOf(first.step.call.activation);
    return { action: recipe, args: argumentsWith(returned), control };
  }

  /** Searches depth first for steps after which only `depth` scopes are open, and leaves the graph as they have made it. */
  private finish(steps: readonly LazyStep[], depth: number): Taken[] | undefined {
    const run: Taken[] = [];
    const choices = [this.choicesAmong(steps)];
    let visits: Visits | undefined;
    for (let top = choices.at(-1); top; top = choices.at(-1)) {
      const { value: choice } = top.next();
      if (!choice) {
        choices.pop();
        this.takeBack(run.splice(-1));
        continue;
      }
      const start = this.graph.journal.length;
      const { control, args } = this.rewriter.take(choice.step, choice.event);
      run.push({ step: choice.step, control, args, start, end: this.graph.journal.length });
      if (control.frame.depth <= depth) return run;
      this.onInnerStep();
      visits ??= new Visits(this.graph);
      const offers = visits.visit(control) === undefined ? this.innerOffers(control, depth) : undefined;
      if (offers?.exits.length) return run;
      choices.push(this.choicesAmong(offers?.steps ?? []));
    }
    return undefined;
  }

  private innerOffers(control: ControlState, depth: number): Offers<LazyStep> {
    const { rewriter, oracle } = this;
    const point = rewriter.frames.restore(control);
    const { recipeDepth } = point.activation;
    if (recipeDepth <= depth) return rewriter.offers([point], depth, oracle);
    const within = rewriter.offers([point], recipeDepth, oracle);
    const { steps, exits } = rewriter.offers(within.exits, depth, oracle);
    return { steps: [...within.steps, ...steps.map((step) => ({ ...step, followsRecipe: true }))], exits };
  }

  /** First the events that are at hand. Only if those all fail are the others sought. */
  private *choicesAmong(steps: readonly LazyStep[]): Generator<{ step: LazyStep; event: RuleEvent }, void> {
    const possible = steps.filter(({ events }) => events.length > 0);
    const first = this.pick?.(possible.length) ?? 0;
    const inTurn = [...possible.slice(first), ...possible.slice(0, first)];
    for (const step of inTurn) yield { step, event: step.events[0] };
    for (const step of inTurn)
      for (const event of this.rewriter.eventsOf(step.rule, step.inputs, step.call.site.head))
        yield { step, event };
  }

  private takeBack(run: readonly Taken[]): void {
    for (const { start, end } of run.toReversed()) this.graph.counter(start, end);
  }

  private firstOnly<Result>(rule: Rule, find: () => Result): Result {
    const matcher = this.rewriter.matcherOf(rule);
    matcher.pick = this.pick ?? (() => 0);
    try {
      return find();
    } finally {
      matcher.pick = undefined;
    }
  }
}
