// Warns where < or > compares numbers as text, and that makes a difference.

import { isBlank } from '../../../formats/null';
import { asksLessOrGreater } from '../../../relation/order';
import { compareCodePoints, sortByCodePoint } from '../../../relation/universe';
import type { KnownData } from '../../../seam/known-data';
import type { Diagnostic } from '../../../text/diagnostic';
import { numberSpelledBy, spellsNumber } from '../../../text/numerals';
import type { Problem, Source } from '../../../text/source';
import { textOrdersOf, type TextOrder } from './data-use';
import type { FormulaOf, Program, Term } from './program';
import { allCheckedStatements, allParts, expressionsOf } from './walk';

type Sample = Omit<KnownData, 'code'>;

export function textOrderWarnings(program: Program, data: Sample): Diagnostic[] {
  if (!ordersTerms(program)) return [];
  return textOrdersOf(program, data.arities.size).flatMap((textOrder) => {
    const { comparison, source } = textOrder;
    const literals = literalsOf(comparison);
    // A string outside the universe has a warning of its own.
    if (literals.length === 2 || literals.some((value) => !data.has(value) && !program.literals.has(value)))
      return [];
    const pair = misorderedPair(textOrder, data);
    if (!pair) return [];
    return source.diagnose('warning', comparison, {
      code: 'text-order',
      message: `These values are numbers, but are compared as text, where "${pair[0]}" comes before "${pair[1]}".`,
      ...asNumbers(comparison, source),
    });
  });
}

/** How to compare the same terms as numbers. */
export function asNumbers(
  { left, right }: FormulaOf<'order'>,
  source: Source,
): Pick<Problem, 'hint' | 'fixes'> {
  if (left.kind === 'any' || right.kind === 'any') return {};
  const numberFor = (term: Term, other: Term): string => {
    if (term.kind === 'literal') return String(numberSpelledBy(term.value));
    const isBare = term.kind === 'attribute' && other.kind !== 'attribute';
    return isBare ? source.slice(term) : `NUMBER(${source.slice(term)})`;
  };
  const edits = [
    { start: left.start, end: left.end, text: numberFor(left, right) },
    { start: right.start, end: right.end, text: numberFor(right, left) },
  ];
  return {
    hint: `To compare numbers, write ${edits[0].text} and ${edits[1].text} as the two sides.`,
    fixes: [{ title: 'Compare as numbers', edits }],
  };
}

/** Spares the many programs without such a comparison the search for where their values flow. */
function ordersTerms(program: Program): boolean {
  return allCheckedStatements(program).some((statement) =>
    expressionsOf(statement).some((root) =>
      allParts(root).some((part) => part.kind === 'order' && asksLessOrGreater(part.order)),
    ),
  );
}

function literalsOf({ left, right }: FormulaOf<'order'>): string[] {
  return [left, right].flatMap((term) => (term.kind === 'literal' ? [term.value] : []));
}

/** Two of the compared values of which the first is less as text and greater as a number. */
function misorderedPair({ comparison, group }: TextOrder, data: Sample): string[] | undefined {
  const values = new Set(group.strings);
  for (const column of group.columns) {
    const inColumn = data.valuesIn(column)?.filter((value) => !isBlank(value));
    if (!inColumn?.every(spellsNumber)) return undefined;
    for (const value of inColumn) values.add(value);
  }
  if (![...values].every((value) => isBlank(value) || spellsNumber(value))) return undefined;
  // What will be computed is not known yet.
  if (group.isComputed) return ['10', '9'];

  const sorted = sortByCodePoint([...values]).filter(spellsNumber);
  const literal = literalsOf(comparison).at(0);
  const pairs =
    literal === undefined
      ? sorted.slice(1).map((value, i) => [sorted[i], value])
      : sorted.map((value) => [value, literal].sort(compareCodePoints));
  return pairs.find(([first, second]) => numberSpelledBy(first) > numberSpelledBy(second));
}
