// The parts of a rule while it is being read: a flat list of slots and demands, each on its level.

import { getOrMake } from '../../../text/maps';
import { refuse, type Origin } from '../grammar/grammar';
import type { Label } from '../graphs/labels';
import type { Vocabulary } from '../graphs/vocabulary';
import type { Quantifier, Role } from '../syntax/prefixes';
import type { Sort } from '../syntax/sorts';
import type { Vertex } from '../values/vertex';
import type { Constraint, EdgeSlots, FoldOver, LabelTest, Slot, SlotInfo } from './rule';

export class DraftLevel {
  parent: DraftLevel | undefined;
  readonly required: Constraint[] = [];
  /** They are grouped into negative conditions at the end. */
  readonly forbidden: Constraint[] = [];
  readonly counts: Slot[] = [];
  readonly folds: FoldOver[] = [];
  readonly deletedEdges: EdgeSlots[] = [];
  readonly createdEdges: EdgeSlots[] = [];
  readonly merges: { from: Slot; to: Slot }[] = [];
  /** Nodes that are given a colour, which counts as a change. */
  readonly coloured: Slot[] = [];

  constructor(
    readonly quantifier: Quantifier,
    readonly origin: Origin,
  ) {}

  isWithin(other: DraftLevel): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }
}

export class Draft {
  readonly top: DraftLevel;
  readonly levels: DraftLevel[];
  readonly slots: SlotInfo[] = [];
  /** By slot. */
  readonly levelOf: DraftLevel[] = [];
  readonly roleOf: Role[] = [];
  /** The declared type of a node, under a type graph. */
  readonly typeOf = new Map<Slot, Label>();
  /** Pairs of forbidden nodes whose conditions block only together. */
  readonly alternatives: (readonly [Slot, Slot])[] = [];
  private readonly known = new Map<string, Slot>();

  constructor(
    readonly vocabulary: Vocabulary,
    origin: Origin,
  ) {
    this.top = new DraftLevel('exists', origin);
    this.levels = [this.top];
  }

  add(info: SlotInfo, level: DraftLevel, role: Role): Slot {
    this.levelOf.push(level);
    this.roleOf.push(role);
    return this.slots.push(info) - 1;
  }

  /** The slot that `make` gave when this key was first used. */
  shared(key: string, make: () => Slot): Slot {
    return getOrMake(this.known, key, make);
  }

  constant(constant: Vertex, origin: Origin): Slot {
    const sort = this.vocabulary.algebra.sortOf(constant);
    return this.shared(`value ${constant}`, () =>
      this.add({ kind: 'value', sort, constant, origin }, this.top, 'use'),
    );
  }

  constantLabel(constant: Label, origin: Origin): Slot {
    const labelKind = this.vocabulary.labels.kinds[constant];
    return this.shared(`label ${constant}`, () =>
      this.add({ kind: 'label', labelKind, constant, origin }, this.top, 'use'),
    );
  }

  sortOf(slot: Slot): Sort | undefined {
    const info = this.slots[slot];
    return info.kind === 'value' ? info.sort : undefined;
  }

  /** Gives a value a sort, if it has none yet. */
  settleSort(slot: Slot, sort: Sort | undefined): void {
    const info = this.slots[slot];
    if (info.kind === 'value') info.sort ??= sort;
  }

  isForbidden(slot: Slot): boolean {
    return this.roleOf[slot] === 'not' || this.roleOf[slot] === 'cnew';
  }

  isCreated(slot: Slot): boolean {
    return this.slots[slot].kind === 'node' && (this.roleOf[slot] === 'new' || this.roleOf[slot] === 'cnew');
  }

  /** The innermost of `level` and those of the slots. */
  deepest(level: DraftLevel, slots: readonly Slot[], origin: Origin): DraftLevel {
    return slots.reduce((deepest, slot) => {
      const own = this.levelOf[slot];
      if (deepest.isWithin(own)) return deepest;
      if (own.isWithin(deepest)) return own;
      return refuse(
        origin,
        'levels-apart',
        'This joins two quantifiers of which neither is within the other.',
      );
    }, level);
  }

  /** Adds an edge with one label, as its role has it. */
  addEdge(level: DraftLevel, role: Role, from: Slot, label: Label, to: Slot, origin: Origin): void {
    const test = { kind: this.vocabulary.labels.kinds[label], listed: [label], isExcept: false };
    this.addTested(level, role, { from, label: this.constantLabel(label, origin), to }, test, origin);
  }

  /** Adds an edge whose label passes `test`, and is held by its slot unless that is a constant. */
  addTested(level: DraftLevel, role: Role, edge: EdgeSlots, test: LabelTest, origin: Origin): void {
    const info = this.slots[edge.label];
    const label = info.kind === 'label' && info.constant === undefined ? edge.label : undefined;
    const constraint = { kind: 'edge', from: edge.from, to: edge.to, test, label, origin } as const;
    if (edge.from !== edge.to && !test.isExcept)
      for (const each of test.listed) this.vocabulary.labels.binary.add(each);
    const joinsMatched = !this.isCreated(edge.from) && !this.isCreated(edge.to);
    const { checksCreatorEdges, forbidsCreated } = this.vocabulary.settings;
    if (role === 'use' || role === 'del') level.required.push(constraint);
    else if (role !== 'new' || forbidsCreated || (checksCreatorEdges && joinsMatched))
      level.forbidden.push(constraint);
    if (role === 'del') level.deletedEdges.push(edge);
    if (role === 'new' || role === 'cnew') level.createdEdges.push(edge);
  }
}
