// Finishes the levels of a rule: which slots each one binds, its negative conditions, its effects and its anchor.

import { groupedBy } from '../../../text/groups';
import { refuse } from '../grammar/grammar';
import type { Draft, DraftLevel } from './draft';
import {
  constantIn,
  slotsOf,
  slotsOfEdge,
  type Constraint,
  type Effects,
  type Level,
  type Pattern,
  type Slot,
} from './rule';

/** `parameters` are the slots of all parameters, hidden ones too. The top level comes first. */
export function finishLevels(draft: Draft, parameters: readonly Slot[]): Level[] {
  const levels: Level[] = [];
  const isVariable = (slot: Slot): boolean => constantIn(draft.slots[slot]) === undefined;
  const isMatched = (slot: Slot): boolean => isVariable(slot) && !draft.isCreated(slot);
  let topSlots: readonly Slot[] = [];

  /** Also returns the slots in the anchors of the level and those below it. */
  function finish(level: DraftLevel, outer: ReadonlySet<Slot>): { level: Level; anchored: Slot[] } {
    const isTop = level === draft.top;
    const index = levels.length++;
    const children = draft.levels.filter(({ parent }) => parent === level);
    const nodes = nodesOn(draft, level);
    const effects = effectsOf(draft, level, nodes);
    const required = [...level.required, ...danglingChecks(draft, level, effects)];
    const slots = unique([
      ...nodes.filter((slot) => draft.roleOf[slot] === 'use' || draft.roleOf[slot] === 'del'),
      ...required.flatMap(slotsOf),
      ...children.flatMap(({ counts, folds }) => [...counts, ...folds.map(({ result }) => result)]),
      ...(isTop ? parameters : []),
    ]).filter((slot) => isMatched(slot) && !outer.has(slot));
    if (isTop) topSlots = slots;
    const inScope = new Set([...outer, ...slots]);

    const needed = unique([
      ...[...effects.deletedEdges, ...effects.createdEdges].flatMap(slotsOfEdge),
      ...effects.merges.flatMap(({ from, to }) => [from, to]),
      ...effects.deletedNodes,
      ...level.coloured,
      ...(isTop ? parameters : []),
    ]).filter(isMatched);
    const unbound = needed.find((slot) => !inScope.has(slot));
    if (unbound !== undefined) refuseUnbound(draft.slots[unbound]);

    const below = children.map((child) => finish(child, inScope));
    const anchored = unique([...needed, ...below.flatMap((each) => each.anchored)]);
    // The images of the top level are the same throughout an event, so the others need not repeat them.
    const anchor = anchored.filter(
      (slot) => (slots.includes(slot) || needed.includes(slot)) && (isTop || !topSlots.includes(slot)),
    );
    const changes = level.deletedEdges.length + level.coloured.length > 0 || hasEffects(effects);
    const { quantifier, origin, counts, folds } = level;
    levels[index] = {
      ...{ index, origin, quantifier, counts, folds, slots, effects },
      constraints: [...required, ...negativeConditions(draft, level, nodes, inScope)],
      sublevels: below.map((each) => each.level),
      anchor: isTop || changes ? anchor : undefined,
    };
    return { level: levels[index], anchored };
  }

  finish(draft.top, new Set());
  return levels;
}

export function refuseUnbound({ kind, origin }: Draft['slots'][number]): never {
  return kind === 'label'
    ? refuse(
        origin,
        'unbound',
        'Nothing gives this variable a label.',
        'Use it on an edge that must be there.',
      )
    : refuse(
        origin,
        'unbound',
        'Nothing gives this a value.',
        'Read it from an attribute, compute it, or make it a parameter.',
      );
}

export function hasEffects({
  deletedEdges,
  createdNodes,
  createdEdges,
  merges,
  deletedNodes,
}: Effects): boolean {
  return [deletedEdges, createdNodes, createdEdges, merges, deletedNodes].some(({ length }) => length > 0);
}

function unique(slots: readonly Slot[]): Slot[] {
  return [...new Set(slots)];
}

function nodesOn(draft: Draft, level: DraftLevel): Slot[] {
  return draft.slots.flatMap(({ kind }, slot) =>
    kind === 'node' && draft.levelOf[slot] === level ? slot : [],
  );
}

function effectsOf(draft: Draft, level: DraftLevel, nodes: readonly Slot[]): Effects {
  const isDeleted = (slot: Slot): boolean => draft.roleOf[slot] === 'del';
  return {
    deletedEdges: level.deletedEdges.filter(({ from, to }) => !isDeleted(from) && !isDeleted(to)),
    createdNodes: nodes.filter((slot) => draft.isCreated(slot)),
    createdEdges: level.createdEdges,
    merges: level.merges,
    deletedNodes: nodes.filter(isDeleted),
  };
}

function danglingChecks(draft: Draft, level: DraftLevel, { deletedNodes }: Effects): Constraint[] {
  // Groove does not check the nodes that a quantifier deletes.
  if (!draft.vocabulary.settings.checksDangling || level !== draft.top) return [];
  return deletedNodes.map((node) => ({
    kind: 'bare',
    node,
    edges: level.deletedEdges,
    origin: draft.slots[node].origin,
  }));
}

/** What is forbidden falls into one condition for each part that hangs together by slots of its own. */
function negativeConditions(
  draft: Draft,
  level: DraftLevel,
  nodes: readonly Slot[],
  inScope: ReadonlySet<Slot>,
): Constraint[] {
  const isOwn = (slot: Slot): boolean => !inScope.has(slot) && constantIn(draft.slots[slot]) === undefined;
  const { forbidsCreated } = draft.vocabulary.settings;
  const pieces: Pattern[] = [
    ...nodes
      .filter((slot) => draft.isForbidden(slot) || (forbidsCreated && draft.isCreated(slot)))
      .map((slot) => ({ slots: [slot], constraints: [] })),
    ...level.forbidden.map((constraint) => ({
      slots: slotsOf(constraint).filter(isOwn),
      constraints: [constraint],
    })),
  ];
  // A label variable that only forbidden edges have is each condition's own.
  const joints = ({ slots }: Pattern): Slot[] => slots.filter((slot) => draft.slots[slot].kind !== 'label');
  const patterns = connected(pieces, joints).map((group) => ({
    slots: unique(group.flatMap(({ slots }) => slots)),
    constraints: group.flatMap(({ constraints }) => constraints),
  }));
  const alternativesOf = ({ slots }: Pattern): number[] =>
    draft.alternatives.flatMap((ends, i) => (ends.some((end) => slots.includes(end)) ? i : []));
  return connected(patterns, alternativesOf).map((group) => ({
    kind: 'forbidden',
    patterns: group,
    origin: group[0].constraints.at(0)?.origin ?? draft.slots[group[0].slots[0]].origin,
  }));
}

/** Groups the items so that any two which share a joint are together. */
function connected<Item>(items: readonly Item[], jointsOf: (item: Item) => readonly number[]): Item[][] {
  const leaders = items.map((_, i) => i);
  const leaderOf = (i: number): number => {
    let leader = i;
    while (leaders[leader] !== leader) leader = leaders[leader];
    return leader;
  };
  const firstWith = new Map<number, number>();
  items.forEach((item, i) => {
    for (const joint of jointsOf(item)) {
      if (!firstWith.has(joint)) firstWith.set(joint, i);
      leaders[leaderOf(i)] = leaderOf(firstWith.get(joint) ?? i);
    }
  });
  return [...groupedBy(items.keys(), leaderOf).values()].map((group) => group.map((i) => items[i]));
}
