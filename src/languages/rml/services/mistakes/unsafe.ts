// Formulas that are not safe-range: their result depends on the universe, and not just on the relations they name.

import type { Attribute } from '../../../../relation/relation';
import type { Span } from '../../../../text/diagnostic';
import { groupedBy } from '../../../../text/groups';
import type { Problem, Replacement, Source } from '../../../../text/source';
import { listed } from '../../../../text/words';
import type { Formula, FormulaOf } from '../../check/program';
import { allParts, formulasIn } from '../../check/walk';
import { looseRanges, truthForStranger, type LooseRange } from '../../inspection/ranges';
import { bindsLooserThanAnd, insertion, type Examined, type Finding } from './finding';

export function unsafeRanges(examined: Examined): Finding[] {
  const { root, isCondition } = examined;
  // The checker warns of a condition with free attributes.
  const ranges = formulasIn(root)
    .flatMap((formula) => looseRanges(formula, isCondition))
    .filter(({ scope }) => !(isCondition && scope === root));
  return [...groupedBy(ranges, ({ scope }) => scope).values()].map((inScope) => {
    const range = { ...inScope[0], attributes: inScope.flatMap(({ attributes }) => attributes) };
    return andForArrow(range, examined) ?? arrowForAnd(range, examined) ?? unsafe(range, examined);
  });
}

function andForArrow(
  { part, attributes, owner }: LooseRange,
  { names, source }: Examined,
): Finding | undefined {
  if (owner !== 'forall' || part.kind !== 'and') return undefined;
  const limits = (attribute: Attribute): number =>
    part.operands.findIndex((operand) => truthForStranger(operand, attribute) === false);
  const last = Math.max(...attributes.map(limits));
  if (attributes.some((attribute) => limits(attribute) < 0) || last === part.operands.length - 1)
    return undefined;
  const sign = signBetween(part.operands[last], part.operands[last + 1], '&', source);
  const subject = listed(attributes.map((attribute) => names[attribute]));
  return (
    sign && {
      place: sign,
      code: 'and-for-arrow',
      message: `FA with & asks both sides of every ${subject} in the universe, which almost never holds.`,
      hint: 'For "every one that has the left also has the right", write ->.',
      fixes: [{ title: 'Change & to ->', edits: [{ ...sign, text: '->' }] }],
    }
  );
}

function arrowForAnd(
  { part, attributes, owner }: LooseRange,
  { names, source }: Examined,
): Finding | undefined {
  if (owner !== 'exists' || part.kind !== 'implies') return undefined;
  const sign = signBetween(part.left, part.right, '->', source);
  if (!sign) return undefined;
  const subject = listed(attributes.map((attribute) => names[attribute]));
  const sides = [
    { side: part.left, isBare: part.left.start === part.start },
    { side: part.right, isBare: part.right.end === part.end },
  ];
  const brackets = sides.flatMap(({ side, isBare }) =>
    isBare && bindsLooserThanAnd(side) ? [insertion(side.start, '('), insertion(side.end, ')')] : [],
  );
  return {
    place: sign,
    code: 'arrow-for-and',
    message: `EX with -> is met by any ${subject} for which the left side is false, so it almost always holds.`,
    hint: 'For "some one has both", write &.',
    fixes: [{ title: 'Change -> to &', edits: [...brackets, { ...sign, text: '&' }] }],
  };
}

function unsafe(range: LooseRange, examined: Examined): Finding {
  const { part, attributes, owner } = range;
  const names = attributes.map((attribute) => examined.names[attribute]);
  const guards = attributes.map((attribute) => guardFor(attribute, range.scope, examined));
  const everything = `TRUE(${names.join(',')})`;
  const conditions = guards.includes(undefined) ? [everything] : [guards.join(' & '), everything];
  const fixes: Problem['fixes'] = conditions.map((condition) => ({
    title:
      condition === everything ? `Say that all values are meant: ${everything}` : `Limit it to ${condition}`,
    edits: guarded(range, condition),
  }));
  const theyRange = names.length === 1 ? 'it ranges' : 'they range';
  return {
    place: part,
    code: 'unsafe-range',
    message: `No relation limits ${listed(names)} here, so ${theyRange} over the whole universe: the formula is not safe-range.`,
    hint:
      owner === 'forall'
        ? `Put a relation that has ${listed(names)} before it, followed by ->.`
        : `Add & and a relation that has ${listed(names)}.`,
    fixes,
  };
}

/** The column in which the attribute first stands, as an atom. */
function guardFor(attribute: Attribute, scope: Formula, { names, source }: Examined): string | undefined {
  const columnIn = ({ terms }: FormulaOf<'atom'>): number =>
    terms.findIndex((term) => term.kind === 'attribute' && term.attribute === attribute);
  // An atom of one column would cancel the very condition that it is taken from.
  const atom = allParts(scope).find(
    (part): part is FormulaOf<'atom'> =>
      part.kind === 'atom' &&
      columnIn(part) >= 0 &&
      part.terms.filter(({ kind }) => kind !== 'any').length > 1,
  );
  const terms = atom?.terms.map((_, column) => (column === columnIn(atom) ? names[attribute] : '_'));
  return atom && `${source.slice(atom.relation)}(${terms?.join(',')})`;
}

/** A conjunct goes to the end, which keeps the order of printed columns. */
function guarded({ scope, owner }: LooseRange, condition: string): Replacement[] {
  const [open, close] = bindsLooserThanAnd(scope) ? ['(', ')'] : ['', ''];
  return owner === 'forall'
    ? [insertion(scope.start, `${condition} -> ${open}`), insertion(scope.end, close)]
    : [insertion(scope.start, open), insertion(scope.end, `${close} & ${condition}`)];
}

/** Undefined where a comment stands between them, since that may hold the sign too. */
function signBetween(left: Span, right: Span, sign: string, { text }: Source): Span | undefined {
  const gap = text.slice(left.end, right.start);
  const at = gap.includes('/') ? -1 : gap.indexOf(sign);
  return at < 0 ? undefined : { start: left.end + at, end: left.end + at + sign.length };
}
