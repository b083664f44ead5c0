// How the simulator offers a move: its title, and what it lights up.

import type { OfferedMove } from '../../../seam/simulator';
import { groupedBy } from '../../../text/groups';
import { compareNaturally } from '../../../text/natural-order';
import { shorten } from '../../../text/source';
import { SMALL_GRAPH } from '../exploration/large-run';
import type { Machine } from '../exploration/machine';
import type { System } from '../exploration/system';
import type { StoredState } from '../graphs/state-store';
import { vertexText } from '../results/relations';
import { isValue, type Vertex } from '../values/vertex';
import { contentsOf, distinctionsOf, gainsOf, type Contents } from './changes';
import type { Candidate } from './exact-states';
import { matchOf, placeOf } from './matches';

const MOST_NODES_NAMED = 4;
const MOST_DESCRIBED = 120;
/** Comparing moves means making them. */
const MOST_MOVES_COMPARED = 100;

interface Offer {
  readonly move: OfferedMove;
  /** Those of its match. */
  readonly nodes: readonly Vertex[];
}

export class MoveDescriber {
  private readonly system: System;

  /** For the moves from the machine's start. */
  constructor(private readonly machine: Machine) {
    this.system = machine.rewriter.system;
  }

  /** Each action's moves are in the order of their titles. A recipe also lights all that it changes, and moves with the same title say how they differ. */
  offers(unsorted: readonly Candidate[]): Offer[] {
    const state = this.machine.start;
    const actions = [...new Set(unsorted.map(({ action }) => action))];
    const sorted = unsorted
      .map((candidate) => ({ candidate, offer: this.offer(candidate) }))
      .sort(
        (a, b) =>
          actions.indexOf(a.candidate.action) - actions.indexOf(b.candidate.action) ||
          compareNaturally(a.offer.move.title, b.offer.move.title),
      );
    const candidates = sorted.map(({ candidate }) => candidate);
    const offers = sorted.map(({ offer }) => offer);
    this.machine.load(state);
    if (this.system.graph.size > SMALL_GRAPH) return offers;
    const before = contentsOf(this.system);
    const compared = [...offers.keys()].slice(0, MOST_MOVES_COMPARED);
    for (const alike of groupedBy(compared, (i) => offers[i].move.title).values()) {
      if (alike.length === 1 && candidates[alike[0]].action.kind === 'rule') continue;
      const outcomes = alike.map((i) => this.contentsAt(candidates[i].make()?.target ?? state));
      const distinctions = distinctionsOf(before, outcomes);
      alike.forEach((i, rank) => {
        const { move, nodes } = offers[i];
        const changed = [
          ...gainsOf(before, outcomes[rank]).values(),
          ...gainsOf(outcomes[rank], before).values(),
        ];
        const match = [
          ...new Set([...move.match, ...changed.flat().map((node) => this.system.start.nameOf(node))]),
        ];
        offers[i] = { nodes, move: { ...move, match, outcome: distinctions[rank] || undefined } };
      });
    }
    return offers;
  }

  offer({ id, action, step, event, args: argsOf }: Candidate): Offer {
    const args = action.parameters.length > 0 ? argsOf() : undefined;
    this.machine.load(this.machine.start);
    const { nodes, marked } = matchOf(this.machine.rewriter, step.rule, event);
    const names = nodes.slice(0, MOST_NODES_NAMED).map((node) => textOf(this.system, node));
    // Events on the same nodes differ in their values.
    const { levels, slots } = step.rule;
    const values = (levels[0].anchor ?? []).flatMap((slot, i) =>
      slots[slot].kind === 'value' && step.events.some((other) => other[1 + i] !== event[1 + i])
        ? textOf(this.system, event[1 + i])
        : [],
    );
    const where =
      names.length > 0 ? ` at ${names.join(', ')}${nodes.length > names.length ? ', …' : ''}` : '';
    const title =
      action.name +
      (args
        ? `(${args.map((arg) => textOf(this.system, arg)).join(', ')})`
        : where + (values.length > 0 ? ` with ${values.join(', ')}` : ''));
    const byName = new Map(nodes.map((node) => [textOf(this.system, node), node]));
    const description = title.replace(/\bn\d+\b/g, (name) => this.describe(byName.get(name)) ?? name);
    return { nodes, move: { id, rule: placeOf(step.rule.origin), match: marked, title, description } };
  }

  /** A node that is drawn without a name is numbered by its place in the text. This says what it is instead: `[P, v]`. */
  private describe(node: Vertex | undefined): string | undefined {
    if (node === undefined) return undefined;
    const { graph, vocabulary } = this.system;
    const parts = graph.edgesFrom(node).map((edge) => {
      const label = vocabulary.labels.texts[graph.label[edge]];
      const target = textOf(this.system, graph.target[edge]);
      return /^n\d+$/.test(target) ? label : `${label} ${target}`;
    });
    return `[${shorten([...new Set(parts)].sort().join(', '), MOST_DESCRIBED)}]`;
  }

  private contentsAt(state: StoredState): Contents {
    this.machine.load(state);
    return contentsOf(this.system);
  }
}

export function textOf(system: System, vertex: Vertex): string {
  return shorten(
    vertex >= 0 && isValue(vertex) ? system.vocabulary.algebra.literalOf(vertex) : vertexText(system, vertex),
  );
}
