// Attributes whose names suggest that something else was meant.

import type { DataRelation } from '../../../../seam/schema';
import { replaceWith } from '../../../../text/source';
import { listed } from '../../../../text/words';
import type { FormulaOf, Term } from '../../check/program';
import { termsOf, type Part } from '../../check/walk';
import type { Examined, Finding } from './finding';

/** A name of one or two letters is an attribute, whatever the data holds. */
const SHORTEST_VALUE = 3;

/** `Likes(x, tea)`, where tea is a value of that column and the attribute is used nowhere else. */
export function unquotedValues({ parts, targets, source, schema, columns, literals }: Examined): Finding[] {
  const attributes = parts.flatMap((part) => (part.kind === 'attribute' ? [part.attribute] : []));
  const standsOnce = (attribute: number): boolean =>
    !targets.includes(attribute) && attributes.indexOf(attribute) === attributes.lastIndexOf(attribute);

  return parts.flatMap((part) =>
    termsOf(part).flatMap((term, column) => {
      const name = source.slice(term);
      if (term.kind !== 'attribute' || name.length < SHORTEST_VALUE || !standsOnce(term.attribute)) return [];
      const facts = factsOf(part, schema.relations);
      const isColumnName =
        part.kind === 'atom' && columns.get(part.relation.variable.name)?.[column] === name;
      if (isColumnName || part.kind === 'constant' || part.kind === 'match') return [];
      if (!literals.has(name) && !(facts?.columnValues[column] ?? schema.values)?.includes(name)) return [];
      return {
        place: term,
        code: 'unquoted-value',
        message: `${name} is an attribute here, and matches any value: did you mean the value "${name}"?`,
        fixes: replaceWith(term, `"${name}"`),
      };
    }),
  );
}

/** `Likes(drink, person)`, where the columns are person and drink. Terms go by position, whatever their names. */
export function misplacedColumns({ parts, source, schema }: Examined): Finding[] {
  const atoms = parts.filter((part) => part.kind === 'atom');
  const homesOf = (atom: FormulaOf<'atom'>): number[] => {
    const columns = factsOf(atom, schema.relations)?.columns.map((name) => name.toLowerCase()) ?? [];
    return atom.terms.map((term) =>
      term.kind === 'attribute' && columns.length === atom.terms.length
        ? columns.indexOf(source.slice(term).toLowerCase())
        : -1,
    );
  };
  const strayed = (atom: FormulaOf<'atom'>): number[] =>
    homesOf(atom).flatMap((home, column) => (home >= 0 && home !== column ? [column] : []));

  return atoms.flatMap((atom) => {
    const facts = factsOf(atom, schema.relations);
    const homes = homesOf(atom);
    const strays = strayed(atom);
    if (!facts || strays.length === 0) return [];
    // One column's values may well be sought in another that has values of the same kind.
    if (strays.length === 1 && !areApart(facts, strays[0], homes[strays[0]])) return [];
    // Beside the same names in the right order, a reversal is deliberate.
    const isReversal = atoms.some(
      (other) =>
        other.relation.variable === atom.relation.variable &&
        strays.every((column) => homesOf(other)[homes[column]] === homes[column]),
    );
    if (isReversal) return [];
    const name = source.slice(atom.relation);
    const terms = rehomed(atom.terms, homes).map((term) => source.slice(term));
    return {
      place: atom,
      code: 'misplaced-columns',
      message: `The columns of ${name} are ${listed(facts.columns)}, in that order. Terms go by their places, not their names.`,
      fixes: replaceWith(atom, `${name}(${terms.join(', ')})`),
    };
  });
}

function factsOf(part: Part, relations: readonly DataRelation[]): DataRelation | undefined {
  return part.kind === 'atom'
    ? relations.find(({ name }) => name === part.relation.variable.name)
    : undefined;
}

function areApart({ columnValues }: DataRelation, one: number, other: number): boolean {
  const values = columnValues[other] && new Set(columnValues[other]);
  return values !== undefined && (columnValues[one]?.every((value) => !values.has(value)) ?? false);
}

/** Each term in its home column, and the others in the places that are left. */
function rehomed(terms: readonly Term[], homes: readonly number[]): Term[] {
  const homeless = terms.filter((_, column) => homes[column] < 0 || homes.indexOf(homes[column]) < column);
  return terms.map((term, column) =>
    homes.includes(column) ? terms[homes.indexOf(column)] : (homeless.shift() ?? term),
  );
}
