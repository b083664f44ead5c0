// Finds one event of a rule after another in a changing graph, without searching again where nothing has changed.

import { ADDED_EDGE, ADDED_NODE, JOURNAL_ENTRY, REMOVED_NODE } from '../graphs/graph';
import type { Label } from '../graphs/labels';
import type { MatchContext } from '../matching/context';
import type { RuleEvent } from '../matching/events';
import type { Matcher } from '../matching/matcher';
import { testOf } from '../rules/drawn-edges';
import type { EdgeConstraint, Level, Pattern, Slot, SlotInfo } from '../rules/rule';
import { leavesOf } from '../syntax/paths';
import { isValue, type Vertex } from '../values/vertex';
import type { Pick } from './random';

/** Some nodes of a match that may have appeared. */
interface Lead {
  readonly slots: readonly Slot[];
  readonly nodes: readonly Vertex[];
}

/** What a change of an edge means for the rule: a new match would have its ends in these slots, or might be anywhere. */
type Reaction = { readonly from: Slot | undefined; readonly to: Slot | undefined } | 'anywhere';

const OPPOSITE = { required: 'forbidden', forbidden: 'required', either: 'either' } as const;

/** When all nodes are open again, the latest leads are still the likeliest places. */
const LEADS_KEPT = 16;

/** The rule's matches are all on a lead, or have an open node in the pivot's slot. */
export class Agenda {
  private readonly pivot: Slot | undefined;
  /** The first `openCount` are open. Some may have been deleted. */
  private readonly nodes: Vertex[];
  private openCount: number;
  private readonly leads: Lead[] = [];
  private readonly onAdded = new Map<Label, Reaction[]>();
  private readonly onRemoved = new Map<Label, Reaction[]>();
  /** Set if a node's coming or going may make a match anywhere. */
  private watchesNodes = false;
  private journalRead: number;
  private readonly nodeSlots: readonly Slot[];
  /** Those that no required edge ends in, so that a new node may fill one before it has any edge. */
  private readonly looseSlots: readonly Slot[];

  /** With `pick`, it looks in random places first. */
  constructor(
    private readonly context: MatchContext,
    private readonly matcher: Matcher,
    private readonly pick: Pick | undefined,
  ) {
    const { slots, levels } = matcher.rule;
    const [top] = levels;
    this.nodeSlots = top.slots.filter((slot) => slots[slot].kind === 'node');
    this.looseSlots = looseNodesOf(top, slots);
    const [rarest] = top.constraints
      .filter((constraint) => constraint.kind === 'edge')
      .sort((a, b) => context.edgesPassing(a.test) - context.edgesPassing(b.test)) as (
      EdgeConstraint | undefined
    )[];
    this.pivot = rarest?.from ?? this.nodeSlots.at(0);
    this.nodes = context.graph.listNodes();
    this.openCount = this.nodes.length;
    this.journalRead = context.graph.journal.length;
    this.watch(top, 'required');
  }

  next(): RuleEvent | undefined {
    const { leads, nodes, pivot } = this;
    if (pivot === undefined) return this.matcher.collectorFor([])().at(0);
    this.readJournal();
    while (leads.length + this.openCount > 0) {
      const index = this.pick?.(leads.length + this.openCount);
      const lead = index === undefined ? leads.length - 1 : index - this.openCount;
      const open = index ?? 0;
      const event = this.eventOn(lead >= 0 ? leads[lead] : { slots: [pivot], nodes: [nodes[open]] });
      if (event) return event;
      if (lead >= 0) {
        leads[lead] = leads[leads.length - 1];
        leads.pop();
      } else {
        this.openCount--;
        const closed = nodes[open];
        nodes[open] = nodes[this.openCount];
        nodes[this.openCount] = closed;
      }
    }
    return undefined;
  }

  private eventOn({ slots, nodes }: Lead): RuleEvent | undefined {
    const { matcher } = this;
    if (!nodes.every((node) => this.context.graph.hasNode(node))) return undefined;
    slots.forEach((slot, i) => {
      matcher.binding[slot] = nodes[i];
    });
    return matcher.collectorFor(slots)().at(0);
  }

  private readJournal(): void {
    const { cells, length } = this.context.graph.journal;
    let isAnywhere = false;
    for (let at = this.journalRead; at < length; at += JOURNAL_ENTRY) {
      const [kind, source, label, target] = cells.subarray(at, at + JOURNAL_ENTRY);
      if (kind === ADDED_NODE) {
        this.nodes.push(source);
        for (const slot of this.looseSlots) this.leads.push({ slots: [slot], nodes: [source] });
      }
      if (kind === ADDED_NODE || kind === REMOVED_NODE) {
        isAnywhere ||= this.watchesNodes;
        continue;
      }
      for (const reaction of (kind === ADDED_EDGE ? this.onAdded : this.onRemoved).get(label) ?? []) {
        if (reaction === 'anywhere') isAnywhere = true;
        else this.follow(reaction.from, source, reaction.to, target);
      }
    }
    this.journalRead = length;
    if (!isAnywhere && this.leads.length <= this.nodes.length) return;
    this.openCount = this.nodes.length;
    this.leads.splice(0, Math.max(0, this.leads.length - LEADS_KEPT));
  }

  private follow(from: Slot | undefined, source: Vertex, to: Slot | undefined, target: Vertex): void {
    if (to !== undefined && isValue(target)) return;
    if (from === undefined) this.leads.push({ slots: to === undefined ? [] : [to], nodes: [target] });
    else if (to === undefined || to === from) this.leads.push({ slots: [from], nodes: [source] });
    else this.leads.push({ slots: [from, to], nodes: [source, target] });
  }

  /** Only the coming of what is required, and the going of what is forbidden, can make a match. Under a quantifier, either can. */
  private watch(pattern: Pattern | Level, sense: 'required' | 'forbidden' | 'either'): void {
    const { context, nodeSlots } = this;
    const { slots, levels } = this.matcher.rule;
    const tables = {
      required: [this.onAdded],
      forbidden: [this.onRemoved],
      either: [this.onAdded, this.onRemoved],
    }[sense];
    const react = (labels: readonly Label[], reaction: Reaction, into = tables): void => {
      for (const table of into)
        for (const label of labels) table.set(label, [...(table.get(label) ?? []), reaction]);
    };
    const ofTop = (slot: Slot): Slot | undefined => (nodeSlots.includes(slot) ? slot : undefined);
    if (pattern !== levels[0] && looseNodesOf(pattern, slots).length > 0) this.watchesNodes = true;
    for (const constraint of pattern.constraints) {
      if (constraint.kind === 'edge') {
        const reaction = { from: ofTop(constraint.from), to: ofTop(constraint.to) };
        react(
          context.setOf(constraint.test).labels,
          (reaction.from ?? reaction.to) === undefined ? 'anywhere' : reaction,
        );
      } else if (constraint.kind === 'path') {
        for (const leaf of leavesOf(constraint.path))
          react(context.setOf(testOf(leaf, context.vocabulary)).labels, 'anywhere');
      } else if (constraint.kind === 'forbidden') {
        for (const each of constraint.patterns) this.watch(each, OPPOSITE[sense]);
      } else if (constraint.kind === 'bare') {
        // A node that has lost an edge may now be bare enough to delete.
        const node = ofTop(constraint.node);
        const labels = [...context.graph.byLabel.keys()];
        if (node === undefined) react(labels, 'anywhere');
        else
          for (const ends of [
            { from: node, to: undefined },
            { from: undefined, to: node },
          ])
            react(labels, ends, [this.onRemoved]);
      } else if (constraint.kind === 'mergeable') {
        // A merge may change a type.
        this.watchesNodes = true;
      }
    }
    if ('sublevels' in pattern) for (const level of pattern.sublevels) this.watch(level, 'either');
  }
}

function looseNodesOf(pattern: Pattern, slots: readonly SlotInfo[]): Slot[] {
  const ends = pattern.constraints.flatMap((each) => (each.kind === 'edge' ? [each.from, each.to] : []));
  return pattern.slots.filter((slot) => slots[slot].kind === 'node' && !ends.includes(slot));
}
