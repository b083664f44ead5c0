// A rule as the engine uses it.

import type { Origin } from '../grammar/grammar';
import type { Label } from '../graphs/labels';
import type { Path } from '../syntax/paths';
import type { Quantifier } from '../syntax/prefixes';
import type { Sort } from '../syntax/sorts';
import type { VariableType } from '../syntax/sorts';
import type { LabelKind } from '../syntax/sorts';
import type { Fold, Operator } from '../values/operators';
import type { Vertex } from '../values/vertex';

/** A variable of a rule. A match gives each slot a node, a value or a label. */
export type Slot = number;

export type SlotInfo = { readonly origin: Origin } & (
  | { readonly kind: 'node'; /** Its id in the drawing. */ readonly id: string }
  | { readonly kind: 'value'; sort: Sort | undefined; readonly constant?: Vertex }
  | { readonly kind: 'label'; readonly labelKind: LabelKind; readonly constant?: Label }
);

/** The listed labels of a kind, or all others. */
export interface LabelTest {
  readonly kind: LabelKind;
  readonly listed: readonly Label[];
  readonly isExcept: boolean;
}

export interface EdgeSlots {
  readonly from: Slot;
  readonly label: Slot;
  readonly to: Slot;
}

export interface EdgeConstraint {
  readonly kind: 'edge';
  readonly from: Slot;
  readonly to: Slot;
  readonly test: LabelTest;
  /** Holds the label that was matched. */
  readonly label?: Slot | undefined;
}

export interface PathConstraint {
  readonly kind: 'path';
  readonly from: Slot;
  readonly to: Slot;
  readonly path: Path;
  readonly variables: ReadonlyMap<string, Slot>;
}

export type Constraint = { readonly origin: Origin } & (
  | EdgeConstraint
  | PathConstraint
  | { readonly kind: 'same'; readonly from: Slot; readonly to: Slot }
  | {
      readonly kind: 'operation';
      readonly overloads: readonly Operator[];
      readonly operands: readonly Slot[];
      readonly result: Slot;
    }
  /** The type of one is a subtype of the other's. */
  | { readonly kind: 'mergeable'; readonly from: Slot; readonly to: Slot }
  /** The node has no edges but these. */
  | { readonly kind: 'bare'; readonly node: Slot; readonly edges: readonly EdgeSlots[] }
  /** Not all of the patterns have a match. There are several where `or:` joins them. */
  | { readonly kind: 'forbidden'; readonly patterns: readonly Pattern[] }
);

export interface Pattern {
  /** Those that no enclosing pattern has. */
  readonly slots: readonly Slot[];
  readonly constraints: readonly Constraint[];
}

export interface Effects {
  readonly deletedEdges: readonly EdgeSlots[];
  readonly createdNodes: readonly Slot[];
  readonly createdEdges: readonly EdgeSlots[];
  readonly merges: readonly { readonly from: Slot; readonly to: Slot }[];
  readonly deletedNodes: readonly Slot[];
}

export interface FoldOver {
  readonly fold: Fold;
  readonly value: Slot;
  /** A slot of the level above. */
  readonly result: Slot;
}

/** The rule itself, or one of its quantifiers. */
export interface Level extends Pattern {
  /** Its place in the rule's `levels`. */
  readonly index: number;
  readonly origin: Origin;
  readonly quantifier: Quantifier;
  readonly sublevels: readonly Level[];
  /** Slots of the level above, for the number of matches. */
  readonly counts: readonly Slot[];
  readonly folds: readonly FoldOver[];
  readonly effects: Effects;
  /** The slots whose images an event keeps. Undefined for a sublevel that changes nothing. */
  readonly anchor: readonly Slot[] | undefined;
}

export interface Parameter {
  readonly type: VariableType;
  readonly direction: 'in' | 'out' | 'either';
}

export interface RuleParameter extends Parameter {
  readonly slot: Slot;
}

/** All but a transformer leave the graph as it is, and give each state that they match a loop. */
export type RuleRole = 'transformer' | 'condition' | 'forbidden' | 'invariant';

export interface Rule {
  readonly kind: 'rule';
  readonly name: string;
  readonly origin: Origin;
  readonly role: RuleRole;
  readonly priority: number;
  readonly isInjective: boolean;
  /** It deletes, creates, merges or colours something. */
  readonly changesGraph: boolean;
  readonly parameters: readonly RuleParameter[];
  readonly slots: readonly SlotInfo[];
  /** The first is the top, and each comes before its sublevels. */
  readonly levels: readonly Level[];
}

export function slotsOf(constraint: Constraint): Slot[] {
  switch (constraint.kind) {
    case 'edge':
      return [constraint.from, constraint.to, ...(constraint.label === undefined ? [] : [constraint.label])];
    case 'path':
      return [constraint.from, constraint.to, ...constraint.variables.values()];
    case 'operation':
      return [...constraint.operands, constraint.result];
    case 'bare':
      return [constraint.node, ...constraint.edges.flatMap(slotsOfEdge)];
    case 'forbidden':
      return constraint.patterns.flatMap(outerSlotsOf);
    default:
      return [constraint.from, constraint.to];
  }
}

export function slotsOfEdge({ from, label, to }: EdgeSlots): Slot[] {
  return [from, label, to];
}

/** The slots that a pattern takes from those around it. */
export function outerSlotsOf({ slots, constraints }: Pattern): Slot[] {
  return constraints.flatMap(slotsOf).filter((slot) => !slots.includes(slot));
}

export function constantIn(slot: SlotInfo): number | undefined {
  return slot.kind === 'node' ? undefined : slot.constant;
}

export function isUniversal({ quantifier }: Pick<Level, 'quantifier'>): boolean {
  return quantifier === 'forall' || quantifier === 'forallx';
}
