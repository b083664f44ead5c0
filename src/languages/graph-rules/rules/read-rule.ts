// A drawing to a rule.

import { groupedBy } from '../../../text/groups';
import { refuse, type Drawing } from '../grammar/grammar';
import { choiceOf } from '../grammar/settings';
import type { Vocabulary } from '../graphs/vocabulary';
import { isSort } from '../syntax/sorts';
import { Attributes } from './attributes';
import { Draft } from './draft';
import { addPlacedEdge, pathLabelOf, roleOfEdge, type PlacedEdge } from './drawn-edges';
import { readNodes, type RuleDrawing, type RuleEdge, type RuleNode } from './drawn-nodes';
import { finishLevels, hasEffects, refuseUnbound } from './levels';
import { unboundSlotOf } from './plan';
import type { Rule, RuleParameter, RuleRole, Slot } from './rule';

const RULE_ROLES: readonly RuleRole[] = ['transformer', 'condition', 'forbidden', 'invariant'];

/** A match is a chain of calls, one for each edge, which must fit on the stack. */
const MOST_EDGES = 2000;

export function isEnabled(drawing: Drawing): boolean {
  return choiceIn(drawing, 'enabled', ['true', 'false']) !== 'false';
}

export function readRule(name: string, drawing: Drawing, vocabulary: Vocabulary): Rule {
  const { origin } = drawing;
  if (drawing.edges.length + drawing.nodes.length > MOST_EDGES)
    refuse(origin, 'too-large', `This rule has more than ${MOST_EDGES} nodes, edges and labels.`);
  const draft = new Draft(vocabulary, origin);
  const drawn = readNodes(drawing, draft);
  const attributes = new Attributes(draft, drawn);
  addEdges(draft, drawn, attributes);

  const slotOf = (node: RuleNode): Slot => attributes.slotOf(node, node.origin);
  for (const node of drawn.nodes.filter(({ colour, role }) => colour && role !== 'not'))
    node.level.coloured.push(slotOf(node));
  const levels = finishLevels(draft, drawn.nodes.filter(({ parameter }) => parameter).map(slotOf));
  const isInjective =
    vocabulary.settings.isInjective || choiceIn(drawing, 'injective', ['true', 'false']) === 'true';
  const parameters = withNeededInputs(
    { slots: draft.slots, levels, isInjective },
    parametersOf(drawn, draft, slotOf),
  );

  const priority = priorityOf(drawing);
  const changesGraph =
    levels.some(({ effects }) => hasEffects(effects)) ||
    draft.levels.some(({ coloured }) => coloured.length > 0);
  const isTest = !changesGraph && parameters.every(({ direction }) => direction !== 'in');
  const role =
    choiceIn(drawing, 'actionRole', RULE_ROLES) ?? (isTest && priority === 0 ? 'condition' : 'transformer');
  if (role !== 'transformer' && !isTest)
    refuse(origin, 'bad-role', `A rule with the role ${role} can change nothing, and can need no input.`);
  return {
    kind: 'rule',
    name,
    origin,
    role,
    priority,
    isInjective,
    changesGraph,
    parameters,
    slots: draft.slots,
    levels,
  };
}

function addEdges(draft: Draft, drawn: RuleDrawing, attributes: Attributes): void {
  const isAboutValues = ({ source, label: { form } }: RuleEdge): boolean =>
    Boolean(source.isProduct ?? source.quantifies) || form === 'let' || form === 'test' || isSort(form);
  const placed = drawn.edges
    .filter((edge) => !isAboutValues(edge) && edge.label.form !== 'or')
    .map((edge) => place(edge, draft, drawn, attributes));
  noteTypes(draft, placed);
  for (const edge of placed.filter((each) => !onlyBoundsType(each, placed, draft))) {
    addPlacedEdge(draft, edge);
    const { from, to, role, path, level, isNegated } = edge;
    const isRead = (role === 'use' || role === 'del') && !isNegated && level === draft.levelOf[from];
    if (isRead && path.kind === 'atom' && draft.slots[to].kind === 'value')
      attributes.noteField(from, path.text, to);
  }
  for (const node of drawn.nodes) attributes.addValue(node);
  for (const [product, edges] of groupedBy(drawn.edges, ({ source }) => source))
    if (product.isProduct) attributes.addProduct(product, edges);
  for (const edge of drawn.edges.filter(({ source }) => !source.isProduct)) {
    const { source, target, label, origin } = edge;
    if (label.form === 'or') {
      if (source.role !== 'not' || target.role !== 'not')
        refuse(origin, 'bad-edge', 'or: joins two forbidden nodes.');
      draft.alternatives.push([attributes.slotOf(source, origin), attributes.slotOf(target, origin)]);
    } else if (source.quantifies && source !== target) attributes.addCount(edge, source.quantifies);
    else if (!isAboutValues(edge)) continue;
    else if (source !== target)
      refuse(origin, 'bad-edge', `${label.form}: belongs on one node, and cannot join two.`);
    else if (label.form === 'test') attributes.addTest(edge);
    else if (isSort(label.form)) attributes.addField(edge, label.form, roleOfEdge(edge));
    else attributes.addAssignment(edge);
  }
}

function place(edge: RuleEdge, draft: Draft, { named }: RuleDrawing, attributes: Attributes): PlacedEdge {
  const { origin, label } = edge;
  const from = attributes.slotOf(edge.source, origin);
  const to = attributes.slotOf(edge.target, origin);
  const stated = label.level === undefined ? draft.top : named.get(label.level)?.quantifies;
  if (!stated) refuse(origin, 'unknown-name', `No quantifier has the name ${label.level}.`);
  const level = draft.deepest(stated, [from, to], origin);
  return { ...pathLabelOf(edge), from, to, role: roleOfEdge(edge), level, origin };
}

function noteTypes(draft: Draft, edges: readonly PlacedEdge[]): void {
  const { types, labels } = draft.vocabulary;
  if (!types) return;
  const typed = new Set<Slot>();
  for (const { from, role, path, level, isNegated, origin } of edges) {
    if (level !== draft.levelOf[from]) continue;
    if (isNegated || (role === 'not' && draft.roleOf[from] !== 'not')) continue;
    if (!('labelKind' in path) || path.labelKind !== 'type') continue;
    if (path.kind === 'atom' && draft.typeOf.has(from))
      refuse(origin, 'two-types', 'Under a type graph, a node has just one type.');
    typed.add(from);
    if (path.kind !== 'atom') continue;
    const type = labels.labelOf('type', path.text);
    types.checkType(type, false, origin);
    draft.typeOf.set(from, type);
  }
  draft.slots.forEach(({ origin }, slot) => {
    if (draft.isCreated(slot) && !typed.has(slot))
      refuse(origin, 'untyped', 'Under a type graph, a new node needs a type.');
  });
}

/** A new node with `type:A` and `type:?x` gets the type in `x`, of which `A` is a supertype. */
function onlyBoundsType({ from, path }: PlacedEdge, edges: readonly PlacedEdge[], draft: Draft): boolean {
  const isTypeVariable = (edge: PlacedEdge): boolean =>
    edge.from === from && edge.path.kind === 'wildcard' && edge.path.labelKind === 'type';
  return (
    draft.typeOf.has(from) &&
    draft.isCreated(from) &&
    path.kind === 'atom' &&
    path.labelKind === 'type' &&
    edges.some(isTypeVariable)
  );
}

function parametersOf(
  { nodes }: RuleDrawing,
  draft: Draft,
  slotOf: (node: RuleNode) => Slot,
): RuleParameter[] {
  const numbered = nodes.flatMap((node) => {
    if (!node.parameter) return [];
    const { label, origin } = node.parameter;
    if (node.level !== draft.top || node.role === 'not')
      refuse(origin, 'bad-parameter', 'A parameter can be neither quantified nor forbidden.');
    if (label.form === 'par' && label.text === '') return [];
    if (!/^\d+$/.test(label.text)) refuse(origin, 'bad-parameter', 'A parameter needs a number, from 0.');
    return { node, form: label.form, number: Number(label.text), origin };
  });
  return numbered
    .sort((a, b) => a.number - b.number)
    .map(({ node, form, number, origin }, i): RuleParameter => {
      if (number !== i)
        refuse(
          origin,
          'bad-parameter',
          `Parameters are numbered from 0 without gaps or repeats, so this should be ${i}.`,
        );
      const slot = slotOf(node);
      const isCreated = draft.isCreated(slot);
      if (isCreated && form === 'parin') refuse(origin, 'bad-parameter', 'A new node cannot be an input.');
      const type = node.sort ?? 'node';
      if (form === 'parin') return { slot, type, direction: 'in' };
      return { slot, type, direction: isCreated || form === 'parout' ? 'out' : 'either' };
    });
}

/** A value that the rule cannot find for itself must be given. Refuses a rule that has such a value and no parameter for it. */
function withNeededInputs(
  rule: Pick<Rule, 'slots' | 'levels' | 'isInjective'>,
  declared: RuleParameter[],
): RuleParameter[] {
  const unboundWith = (isGiven: (parameter: RuleParameter) => boolean): Slot | undefined =>
    unboundSlotOf(
      rule,
      declared.filter(isGiven).map(({ slot }) => slot),
    );
  if (unboundWith(({ direction }) => direction === 'in') === undefined) return declared;
  const given = new Set(declared.filter(({ direction }) => direction !== 'out'));
  const unbound = unboundWith((parameter) => given.has(parameter));
  if (unbound !== undefined) refuseUnbound(rule.slots[unbound]);
  for (const parameter of declared.filter(({ direction }) => direction === 'either').reverse())
    if (unboundWith((each) => each !== parameter && given.has(each)) === undefined) given.delete(parameter);
  return declared.map((parameter) => (given.has(parameter) ? { ...parameter, direction: 'in' } : parameter));
}

function priorityOf({ attributes, origin }: Drawing): number {
  const text = attributes.get('priority')?.trim() ?? '';
  if (!/^\d{0,9}$/.test(text))
    refuse(origin, 'bad-setting', `The priority must be a whole number, not "${text}".`);
  return Number(text);
}

function choiceIn<Choice extends string>(
  { attributes, origin }: Drawing,
  key: string,
  choices: readonly Choice[],
): Choice | undefined {
  return choiceOf(key, { value: attributes.get(key) ?? '', origin }, choices);
}
