// Matches and applies the rules of a system in its one graph.

import { remembered } from '../../../text/remembered';
import type { CallPoint, CallSite, ControlPoint } from '../control/activations';
import { Frames, type ControlState } from '../control/frames';
import { offersAt, PROGRAM_END, type Offers, type Oracle } from '../control/offers';
import type { Policy } from '../grammar/settings';
import { Applier, FRESH_NODES, RepeatedNodes, type NodeSupply } from '../matching/application';
import { MatchContext } from '../matching/context';
import type { RuleEvent } from '../matching/events';
import { Matcher, type Collector } from '../matching/matcher';
import { constantIn, type Rule } from '../rules/rule';
import { DELETED, UNSET, type Vertex } from '../values/vertex';
import type { System } from './system';

/** A rule's call that the control program offers. */
export interface Step {
  readonly rule: Rule;
  readonly call: CallPoint;
  readonly events: readonly RuleEvent[];
  /** The program goes on otherwise if it fails. */
  readonly isCondition?: boolean;
}

/** What a step has led to. */
export interface Outcome {
  readonly control: ControlState;
  /** An image for each of the rule's parameters. */
  readonly args: readonly Vertex[];
}

/** Why a state is an error. */
export interface Violation {
  readonly reason: string;
  readonly policy: Policy;
}

const NO_ARGUMENTS: readonly Vertex[] = [];
const NO_EVENTS: readonly RuleEvent[] = [];

export class Rewriter {
  readonly context: MatchContext;
  /** The rules that give a loop to each state that they match. */
  readonly properties: readonly Rule[];

  readonly matcherOf = remembered((rule: Rule) => new Matcher(this.context, rule));

  private readonly applierOf: (rule: Rule) => { applier: Applier; fateOf: (vertex: Vertex) => Vertex };
  private readonly collectors = new Map<unknown, Collector>();
  private readonly constraints: readonly Rule[];
  private readonly truth: Vertex;

  /** Rewriters that share their `frames` give a place in the control program the same id, and with one `supply` a created node the same number. */
  constructor(
    readonly system: System,
    readonly frames = new Frames(system.positions),
    readonly supply: NodeSupply = system.vocabulary.settings.checksIsomorphism
      ? FRESH_NODES
      : new RepeatedNodes(system.graph.nextNode),
  ) {
    const { graph, vocabulary, rules } = system;
    this.context = new MatchContext(graph, vocabulary);
    this.truth = vocabulary.algebra.vertexOf('bool', true);
    this.properties = rules.filter((rule) => rule.role !== 'transformer');
    this.constraints = this.properties.filter(
      (rule) => rule.role !== 'condition' && this.policyOf(rule) !== 'silent',
    );
    this.applierOf = remembered((rule: Rule) => {
      const applier = new Applier(graph, vocabulary, rule, supply);
      return { applier, fateOf: (vertex: Vertex) => applier.fateOf(vertex) };
    });
  }

  /** Whether a state that breaks a constraint may have to be left out. */
  get mayRemove(): boolean {
    const { multiplicities, vocabulary } = this.system;
    return (
      (multiplicities && vocabulary.settings.typePolicy === 'remove') === true ||
      this.constraints.some((rule) => this.policyOf(rule) === 'remove')
    );
  }

  offers<Some extends Step>(
    points: readonly ControlPoint[],
    floor: number,
    oracle: Oracle<Some>,
  ): Offers<Some> {
    return offersAt(points, floor, oracle, this.system.positions, this.truth);
  }

  /** A state in which a recipe has ended for want of a match still stands within that recipe, and goes on from its end. */
  offersIn<Some extends Step>(control: ControlState, oracle: Oracle<Some>): Offers<Some> {
    const point = this.frames.restore(control);
    const { recipeDepth } = point.activation;
    return this.offers(
      recipeDepth < 0 ? [point] : this.offers([point], recipeDepth, oracle).exits,
      PROGRAM_END,
      oracle,
    );
  }

  /** `inputs` has UNSET for each parameter that is free. They are the same ones in all calls with one `key`. */
  eventsOf(rule: Rule, inputs: readonly Vertex[] = [], key: unknown = rule): readonly RuleEvent[] {
    const matcher = this.matcherOf(rule);
    const { parameters, slots } = rule;
    for (let i = 0; i < inputs.length; i++) {
      if (inputs[i] === UNSET) continue;
      const { slot } = parameters[i];
      if (inputs[i] === DELETED || (constantIn(slots[slot]) ?? inputs[i]) !== inputs[i]) return NO_EVENTS;
      matcher.binding[slot] = inputs[i];
    }
    let collect = this.collectors.get(key);
    if (!collect) {
      const given = parameters.filter(
        ({ slot }, i) => (inputs.at(i) ?? UNSET) !== UNSET && constantIn(slots[slot]) === undefined,
      );
      collect = matcher.collectorFor(given.map(({ slot }) => slot));
      this.collectors.set(key, collect);
    }
    return collect();
  }

  /** Changes the graph. */
  take({ rule, call }: Step, event: RuleEvent): Outcome {
    const args = this.apply(rule, event);
    return { control: this.frames.after(call, args, this.applierOf(rule).fateOf), args };
  }

  /** Changes the graph, and returns the images of the rule's parameters. */
  apply(rule: Rule, event: RuleEvent): readonly Vertex[] {
    const { applier } = this.applierOf(rule);
    applier.apply(event);
    return rule.parameters.length === 0
      ? NO_ARGUMENTS
      : rule.parameters.map(({ slot }) => applier.images[slot]);
  }

  /** That of the graph as it is now, if only these nodes can be at fault. The most severe is first. */
  violation(nodesOf: () => readonly Vertex[], matches: (rule: Rule) => boolean): Violation | undefined {
    const { multiplicities, graph, start, vocabulary } = this.system;
    const { errors } = vocabulary.algebra;
    if (!multiplicities && this.constraints.length + errors.length === 0) return undefined;
    const found = this.constraints
      .filter((rule) => matches(rule) === (rule.role === 'forbidden'))
      .map((rule): Violation => ({ reason: rule.name, policy: this.policyOf(rule) }));
    const { typePolicy } = vocabulary.settings;
    const breach = typePolicy === 'silent' ? undefined : multiplicities?.breachAt(graph, nodesOf());
    if (breach)
      found.push({ reason: `${start.nameOf(breach.node)} ${breach.predicate}`, policy: typePolicy });
    for (const edge of errors.map((error) => graph.firstInto(error)).filter((each) => each !== 0)) {
      const attribute = `${start.nameOf(graph.source[edge])}.${vocabulary.labels.texts[graph.label[edge]]}`;
      found.push({ reason: `${attribute} has no value, as after a division by zero`, policy: 'error' });
    }
    return found.find(({ policy }) => policy === 'remove') ?? found.at(0);
  }

  private policyOf({ name }: Rule): Policy {
    return this.system.vocabulary.settings.actionPolicies.get(name) ?? 'error';
  }
}

export function ruleAt({ head: { callee } }: CallSite): Rule {
  if (callee.kind !== 'rule') throw new Error(`${callee.name} is no rule.`);
  return callee;
}
