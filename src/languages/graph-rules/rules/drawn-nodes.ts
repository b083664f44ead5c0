// What the labels of a rule's nodes say about the nodes themselves, and how its quantifiers nest.

import { refuse, type Drawing, type Origin } from '../grammar/grammar';
import { withoutRemarks, type PrefixedEdge, type Role } from '../syntax/prefixes';
import { isSort, type Sort } from '../syntax/sorts';
import { DraftLevel, type Draft } from './draft';

export interface RuleNode {
  readonly id: string;
  readonly origin: Origin;
  /** That of its `id:`. */
  name?: string;
  role?: Role;
  sort?: Sort;
  /** The label after the sort, if there is one: a constant or an expression. */
  value?: PrefixedEdge;
  isProduct?: boolean;
  /** Its `color:` label. */
  colour?: string;
  /** Its `par:`, `parin:` or `parout:`. */
  parameter?: PrefixedEdge;
  /** The level that it stands for, if it is a quantifier. */
  quantifies?: DraftLevel;
  /** The level that it is on. */
  level: DraftLevel;
}

export interface RuleEdge extends PrefixedEdge {
  readonly source: RuleNode;
  readonly target: RuleNode;
}

export interface RuleDrawing {
  readonly nodes: readonly RuleNode[];
  /** The edges and labels that remain to be read. */
  readonly edges: readonly RuleEdge[];
  readonly named: ReadonlyMap<string, RuleNode>;
}

/** A longer chain of levels would overflow the stack of a match. */
const MOST_QUANTIFIERS = 200;

export function readNodes(drawing: Drawing, draft: Draft): RuleDrawing {
  const drawn = withoutRemarks(drawing);
  const nodes = new Map<string, RuleNode>(
    drawn.nodes.map(({ id, origin }) => [id, { id, origin, level: draft.top }]),
  );
  const all = drawn.edges.flatMap((edge): RuleEdge[] => {
    const source = nodes.get(edge.from);
    const target = nodes.get(edge.to);
    return source && target ? [{ ...edge, source, target }] : [];
  });
  const edges = all
    .filter((edge) => edge.source !== edge.target || !describesNode(edge, draft))
    .filter((edge) => !givesValue(edge, all))
    .filter((edge) => !nests(edge, draft.top));
  if (draft.levels.length > MOST_QUANTIFIERS)
    refuse(drawing.origin, 'too-large', `This rule has more than ${MOST_QUANTIFIERS} quantifiers.`);
  for (const level of draft.levels.slice(1)) level.parent ??= draft.top;

  const named = new Map<string, RuleNode>();
  for (const node of nodes.values()) {
    if (node.name === undefined) continue;
    if (named.has(node.name)) refuse(node.origin, 'same-name', `Two nodes have the name ${node.name}.`);
    named.set(node.name, node);
  }
  return { nodes: [...nodes.values()], edges, named };
}

/** Takes in a label that is about its node, and says whether it was one. */
function describesNode(edge: RuleEdge, draft: Draft): boolean {
  const { source: node, origin } = edge;
  const { form, text, role, quantifier, level } = edge.label;
  if (form === 'id') node.name = text;
  else if (form === 'color') node.colour = edge.text;
  else if (form === 'par' || form === 'parin' || form === 'parout') node.parameter = edge;
  else if (form === 'ask')
    refuse(origin, 'unsupported', 'A rule cannot ask for a value.', 'Make it a parin: and pass one.');
  else if (text !== '' || (form !== undefined && form !== 'prod' && !isSort(form))) return false;
  else if (form === 'prod') node.isProduct = true;
  else if (isSort(form)) setSort(node, form, origin);

  if (quantifier) {
    if (node.quantifies) refuse(origin, 'bad-quantifier', 'A node can be only one quantifier.');
    node.quantifies = new DraftLevel(quantifier, node.origin);
    node.name = level ?? node.name;
    draft.levels.push(node.quantifies);
  }
  if (role && node.role && role !== node.role)
    refuse(origin, 'two-roles', `A node cannot be both ${node.role}: and ${role}:.`);
  node.role = role ?? node.role;
  return true;
}

function setSort(node: RuleNode, sort: Sort, origin: Origin): void {
  if (node.sort && node.sort !== sort)
    refuse(origin, 'wrong-sort', `A value cannot be both ${node.sort}: and ${sort}:.`);
  node.sort = sort;
}

/** `int:x` is an attribute of an ordinary node, but makes a node a value if that is plainly one. */
function givesValue(edge: RuleEdge, all: readonly RuleEdge[]): boolean {
  const { source: node, label } = edge;
  if (node !== edge.target || !isSort(label.form) || node.isProduct) return false;
  const isName =
    /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u.test(label.text) && !['true', 'false'].includes(label.text);
  const isArgument = all.some(({ target, source }) => target === node && source.isProduct);
  if (isName && !node.sort && !isArgument) return false;
  if (node.value) refuse(edge.origin, 'two-values', 'A node can have only one value.');
  setSort(node, label.form, edge.origin);
  node.value = edge;
  node.role = label.role ?? node.role;
  return true;
}

/** Takes in an edge that puts a node or a quantifier on a level, and says whether it was one. */
function nests({ source, target, label, origin }: RuleEdge, top: DraftLevel): boolean {
  const level = target.quantifies;
  if (!level || (source === target && label.form === 'test')) return false;
  const words = source.quantifies ? ['in'] : ['@', 'at'];
  if (!words.includes(label.text) || (label.form !== undefined && label.form !== 'nested'))
    refuse(origin, 'bad-quantifier', `An edge to a quantifier must be "${words[0]}" here.`);
  if (source.quantifies) {
    if (source.quantifies.parent) refuse(origin, 'bad-quantifier', 'A quantifier can be in only one other.');
    if (level.isWithin(source.quantifies))
      refuse(origin, 'bad-quantifier', 'This puts a quantifier within itself.');
    source.quantifies.parent = level;
  } else {
    if (source.level !== top && source.level !== level)
      refuse(origin, 'bad-quantifier', 'A node can be on only one quantifier.');
    source.level = level;
  }
  return true;
}
