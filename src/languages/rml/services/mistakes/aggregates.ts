// Counts and sums that run over other tuples than they seem to.

import type { Attribute } from '../../../../relation/relation';
import type { Replacement } from '../../../../text/source';
import { listed } from '../../../../text/words';
import type { Formula, Term } from '../../check/program';
import { allParts, partsOf, type Part } from '../../check/walk';
import { freshName } from '../../results/fresh-name';
import { isKeyword } from '../../syntax/tokens';
import { insertion, type Examined, type Finding } from './finding';

/** `#(Likes(x,d))` counts every x, even beside a formula that has x. */
export function countsOfEverything(examined: Examined): Finding[] {
  const { root, parts, targets, names } = examined;
  const outside = new Set([...targets, ...attributesOutsideTotals(root)]);
  return parts.flatMap((part) => {
    if (part.kind !== 'count') return [];
    const { formula } = part;
    const shared = formula.free.filter((attribute) => outside.has(attribute));
    const own = formula.free
      .filter((attribute) => !outside.has(attribute))
      .map((attribute) => names[attribute]);
    const blanks = own.length === 0 ? nameBlanks(formula, examined) : [];
    const counted = [...own, ...blanks.map(({ text }) => text)];
    if (shared.length === 0 || counted.length === 0) return [];
    const subject = listed(shared.map((attribute) => names[attribute]));
    const list = counted.join(', ');
    return {
      place: part,
      code: 'count-of-everything',
      message: `This is one count over every ${subject}, and has nothing to do with the ${subject} outside it.`,
      hint: `For a count per ${subject}, list what is counted: #(${list}, …). For the total, rename ${subject} inside.`,
      fixes: [
        { title: `Count ${list} per ${subject}`, edits: [insertion(formula.start, `${list}, `), ...blanks] },
      ],
    };
  });
}

/** `AVG(Rider(_,_,age))` takes each age once, however many riders have it. */
export function droppedRepeats(examined: Examined): Finding[] {
  const { parts, names, source } = examined;
  return parts.flatMap((part) => {
    if (part.kind !== 'aggregate' || (part.aggregate !== 'SUM' && part.aggregate !== 'AVG')) return [];
    const { aggregate, formula } = part;
    const body = formula.kind === 'exists' ? formula.operand : formula;
    const blanks = nameBlanks(body, examined);
    const bound = formula.kind === 'exists' ? formula.bound.map((attribute) => names[attribute]) : [];
    if (bound.length + blanks.length === 0 || hasNoRepeats(body, formula.free[0], examined)) return [];

    const number = names[formula.free[0]];
    const list = [number, ...bound, ...blanks.map(({ text }) => text)].join(', ');
    const named = blanks.reduceRight(
      (text, { start, end, text: name }) =>
        text.slice(0, start - body.start) + name + text.slice(end - body.start),
      source.slice(body),
    );
    return {
      place: part,
      code: 'dropped-repeats',
      message: `${aggregate} takes each different ${number} once, however many tuples have it.`,
      hint: `To take every tuple, list the attributes that tell them apart: ${aggregate}(${list}, …).`,
      fixes: [
        {
          title: 'Take every tuple',
          edits: [{ start: formula.start, end: formula.end, text: `${list}, ${named}` }],
        },
      ],
    };
  });
}

/** Leaves out those within an aggregate that lists none, which binds them all. */
function attributesOutsideTotals(part: Part): Attribute[] {
  if (part.kind === 'attribute') return [part.attribute];
  const isTotal = ['count', 'aggregate', 'element', 'compareRelations'].includes(part.kind);
  return isTotal ? [] : partsOf(part).flatMap(attributesOutsideTotals);
}

/** A new name for each `_` in the atoms of a conjunction, from left to right: the column's name, if it has one. */
function nameBlanks(formula: Formula, { schema, takenNames }: Examined): Replacement[] {
  const taken = new Set(takenNames);
  const atoms = (formula.kind === 'and' ? formula.operands : [formula]).filter(
    (each) => each.kind === 'atom',
  );
  return atoms.flatMap(({ relation, terms }) =>
    terms.flatMap(({ kind, start, end }, index) => {
      if (kind !== 'any') return [];
      const column =
        schema.relations.find(({ name }) => name === relation.variable.name)?.columns[index] ?? '';
      const text = freshName(/^[A-Za-z]\w*$/.test(column) && !isKeyword(column) ? column : 'other', taken);
      taken.add(text);
      return { start, end, text };
    }),
  );
}

/** Whether the data shows that no two tuples have the same number. */
function hasNoRepeats(body: Formula, number: Attribute, { schema }: Examined): boolean {
  const isNumber = (term: Term): boolean => term.kind === 'attribute' && term.attribute === number;
  const atoms = allParts(body).filter((part) => part.kind === 'atom');
  if (atoms.length !== 1) return false;
  const [atom] = atoms;
  const facts = schema.relations.find(({ name }) => name === atom.relation.variable.name);
  return facts !== undefined && facts.columnValues[atom.terms.findIndex(isNumber)]?.length === facts.count;
}
