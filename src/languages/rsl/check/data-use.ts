import type { Column, ColumnGroup, DataUse } from '../../../seam/data-use';
import { groupedBy } from '../../../text/groups';
import { allTerms, atomsOf, type Atom } from '../syntax/ast';
import type { Declared, Program, Rule } from './program';

/** A column of a relation, a variable of a rule, or a built-in where it stands. */
type Site = object;

/** Finds the sites whose values meet, and the constants that stand there. */
export function dataUseOf({ strata }: Program): DataUse {
  const links = new Map<Site, Site>();
  const rootOf = (site: Site): Site => {
    let root = site;
    for (let next = links.get(root); next; next = links.get(root)) root = next;
    return root;
  };
  const columns = new Map<Declared, Column[]>();
  const constants: { site: Site; text: string }[] = [];
  const orders: Site[] = [];

  const siteOf = ({ scope }: Rule, atom: Atom, index: number): Site => {
    const relation = scope.get(atom.name.text);
    if (!relation) {
      if (/^[lg][te]$/.test(atom.name.text)) orders.push(atom);
      return atom;
    }
    const own =
      columns.get(relation) ?? relation.types.map((_, i) => ({ relation: relation.name, index: i }));
    columns.set(relation, own);
    return own[index];
  };
  for (const rule of strata.flatMap(({ rules }) => rules)) {
    const variables = new Map<string, Site>();
    for (const atom of atomsOf(rule)) {
      atom.args.forEach((argument, index) => {
        const site = siteOf(rule, atom, index);
        for (const term of allTerms([argument])) {
          if (term.kind === 'constant') constants.push({ site, text: term.text });
          if (term.kind !== 'variable') continue;
          const other = rootOf(variables.get(term.name) ?? site);
          if (other !== rootOf(site)) links.set(other, rootOf(site));
          variables.set(term.name, site);
        }
      });
    }
  }

  const ofData = [...columns].flatMap(([{ origin }, own]) => (origin === 'data' ? own : []));
  const groups = Array.from(groupedBy(ofData, rootOf), ([root, members]): ColumnGroup => {
    const texts = [...new Set(constants.filter(({ site }) => rootOf(site) === root).map(({ text }) => text))];
    const isOrdered = orders.some((site) => rootOf(site) === root);
    const isNumber = (text: string): boolean =>
      isOrdered && text.trim() !== '' && Number.isFinite(Number(text));
    return {
      columns: members,
      strings: texts.filter((text) => !isNumber(text)),
      numbers: texts.filter(isNumber).map(Number),
      patterns: [],
      isOrdered,
    };
  });
  return { requiredValues: [], groups, counts: [] };
}
