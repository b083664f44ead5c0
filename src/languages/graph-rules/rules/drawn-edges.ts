// The edges and labels of a rule, other than those about values.

import { refuse, type Origin } from '../grammar/grammar';
import type { Vocabulary } from '../graphs/vocabulary';
import { readWhole } from '../syntax/cursor';
import { leavesOf, readPathLabel, type Atom, type PathLabel, type Wildcard } from '../syntax/paths';
import type { Role } from '../syntax/prefixes';
import type { LabelKind } from '../syntax/sorts';
import type { Draft, DraftLevel } from './draft';
import type { RuleEdge } from './drawn-nodes';
import type { Constraint, LabelTest, Slot } from './rule';

/** An edge whose ends, role and level are settled. */
export interface PlacedEdge extends PathLabel {
  readonly from: Slot;
  readonly to: Slot;
  readonly role: Role;
  readonly level: DraftLevel;
  readonly origin: Origin;
}

export function pathLabelOf({ label: { form, text }, origin }: RuleEdge): PathLabel {
  if (form === '') return { isNegated: false, path: { kind: 'atom', labelKind: 'plain', text } };
  if (form && form !== 'path') refuse(origin, 'bad-edge', `${form}: has no meaning here.`);
  return readWhole(text, origin, readPathLabel);
}

/** Its own, or else that of an end. */
export function roleOfEdge({ label, source, target, origin }: RuleEdge): Role {
  const ends = [source, target].flatMap(({ role, sort }) =>
    !role || role === 'use' || (sort && role !== 'not') ? [] : role,
  );
  const role = label.role ?? ends.find((each) => each === 'cnew' || each === 'not') ?? ends.at(0) ?? 'use';
  const misfit = ends.find((end) => !ROLES_AT[end].includes(role));
  if (misfit) refuse(origin, 'two-roles', `An edge of a ${misfit}: node cannot be ${role}:.`);
  return role;
}

/** The roles that the edges of a node may have. */
const ROLES_AT: Readonly<Record<string, readonly Role[]>> = {
  del: ['use', 'del', 'not'],
  new: ['new', 'cnew'],
  cnew: ['new', 'cnew', 'not'],
  not: ['not'],
};

export function testOf(leaf: Atom | Wildcard, { labels, types }: Vocabulary): LabelTest {
  const kind = leaf.labelKind;
  const named = (leaf.kind === 'atom' ? [leaf.text] : leaf.listed).map((text) => labels.labelOf(kind, text));
  const takesSubtypes = types && kind === 'type' && !(leaf.kind === 'atom' && leaf.isExact);
  const listed = takesSubtypes ? named.flatMap((type) => types.subtypesOf(type)) : named;
  return { kind, listed, isExcept: leaf.kind === 'wildcard' && leaf.isExcept };
}

export function addPlacedEdge(draft: Draft, edge: PlacedEdge): void {
  const { from, to, role, level, origin, path } = edge;
  if (path.kind === 'backwards')
    return addPlacedEdge(draft, { ...edge, from: to, to: from, path: path.path });
  checkAgainstTypes(draft, edge);
  const isAtDeleted = role === 'del' && [from, to].some((end) => draft.roleOf[end] === 'del');
  if (edge.isNegated) {
    if (isAtDeleted) return addPlacedEdge(draft, { ...edge, role: 'use' });
    if (role !== 'use' && role !== 'not') refuse(origin, 'bad-edge', `A ${role}: edge cannot be negated.`);
    if (role === 'use') return addPlacedEdge(draft, { ...edge, isNegated: false, role: 'not' });
    level.forbidden.push({
      kind: 'forbidden',
      patterns: [{ slots: [], constraints: [constraintOf(draft, edge)] }],
      origin,
    });
  } else if (path.kind === 'atom' || path.kind === 'wildcard') {
    addSingleEdge(draft, edge, path);
  } else if (path.kind === 'same' && (role === 'new' || role === 'cnew')) {
    addMerge(draft, edge);
  } else if (role === 'use' || role === 'not' || isAtDeleted) {
    (role === 'not' ? level.forbidden : level.required).push(constraintOf(draft, edge));
  } else {
    refuse(
      origin,
      'bad-edge',
      `A path can be required or forbidden, but not ${role === 'del' ? 'deleted' : 'created'}.`,
    );
  }
}

function addSingleEdge(
  draft: Draft,
  { from, to, role, level, origin }: PlacedEdge,
  leaf: Atom | Wildcard,
): void {
  const { labels, types } = draft.vocabulary;
  const isMade = role === 'new' || role === 'cnew';
  if (draft.slots[from].kind === 'value') refuse(origin, 'bad-edge', 'A value can have no edges or labels.');
  if (leaf.labelKind !== 'plain' && from !== to)
    refuse(origin, 'bad-edge', `A ${leaf.labelKind} belongs to one node, and cannot join two.`);
  if (types && leaf.labelKind === 'type' && role !== 'use' && role !== 'not' && role !== draft.roleOf[from])
    refuse(origin, 'retyped', 'Under a type graph, the type of a node cannot change.');
  if (leaf.kind === 'wildcard' && isMade && leaf.variable === undefined)
    refuse(origin, 'unbound', 'A new edge needs a label, or a variable that holds one.');
  const label =
    leaf.kind === 'atom'
      ? draft.constantLabel(labels.labelOf(leaf.labelKind, leaf.text), origin)
      : labelSlot(draft, leaf, origin);
  draft.addTested(level, role, { from, label, to }, testOf(leaf, draft.vocabulary), origin);
}

function addMerge(draft: Draft, { from, to, role, level, origin }: PlacedEdge): void {
  if ([from, to].some((end) => draft.slots[end].kind === 'value'))
    refuse(origin, 'bad-edge', 'Values cannot be merged.');
  level.merges.push({ from, to });
  if (draft.isCreated(from) || draft.isCreated(to)) return;
  if (role === 'cnew') level.forbidden.push({ kind: 'same', from, to, origin });
  if (draft.vocabulary.types) level.required.push({ kind: 'mergeable', from, to, origin });
}

function constraintOf(draft: Draft, { from, to, path, origin }: PlacedEdge): Constraint {
  if (path.kind === 'same') return { kind: 'same', from, to, origin };
  const variables = new Map<string, Slot>();
  for (const leaf of leavesOf(path)) {
    // This makes its labels known before any graph is built.
    testOf(leaf, draft.vocabulary);
    if (leaf.kind === 'wildcard' && leaf.variable)
      variables.set(leaf.variable, labelSlot(draft, leaf, origin));
  }
  return { kind: 'path', from, to, path, variables, origin };
}

function labelSlot(
  draft: Draft,
  { variable, labelKind }: { variable?: string; labelKind: LabelKind },
  origin: Origin,
): Slot {
  const make = (): Slot => draft.add({ kind: 'label', labelKind, origin }, draft.top, 'use');
  const slot = variable === undefined ? make() : draft.shared(`variable ${variable}`, make);
  const info = draft.slots[slot];
  if (info.kind === 'label' && info.labelKind !== labelKind)
    refuse(origin, 'bad-edge', `?${variable} stands for labels of two kinds.`);
  return slot;
}

function checkAgainstTypes(draft: Draft, { from, to, role, origin, path }: PlacedEdge): void {
  const { types, labels } = draft.vocabulary;
  if (!types) return;
  const isMade = role === 'new' || role === 'cnew';
  for (const leaf of leavesOf(path))
    if (leaf.kind === 'atom' && leaf.labelKind === 'type')
      types.checkType(labels.labelOf('type', leaf.text), isMade, origin);
  const source = draft.typeOf.get(from);
  if (path.kind !== 'atom' || path.labelKind === 'type' || source === undefined) return;
  types.checkEdge(
    source,
    labels.labelOf(path.labelKind, path.text),
    draft.typeOf.get(to) ?? draft.sortOf(to),
    isMade,
    origin,
  );
}
