import type { Attribute } from '../../../relation/relation';
import { replaceWith, type Reporter } from '../../../text/source';
import { listed } from '../../../text/words';
import type { Assignment, Atom, Expression } from '../syntax/ast';
import { FormulaChecker } from './formulas';
import type { Formula, Statement, TargetTerm } from './program';
import type { Symbols } from './symbols';

/** Checks a fact or an assignment to a relation, and adds the strings on its left to `literals`. */
export function checkAssignment(
  { target, value, start, end }: Assignment,
  symbols: Symbols,
  reporter: Reporter,
  literals: Set<string>,
): Statement | undefined {
  const { source } = reporter;
  const name = target.relation;
  const values: string[] = [];
  for (const term of target.terms) if (term.kind === 'string') values.push(term.text);
  for (const text of values) literals.add(text);

  if (name.kind !== 'name') {
    const message = `${name.kind} is predefined, and cannot be assigned.`;
    reporter.error(name, { code: 'assigned-constant', message, hint: 'Choose another name.' });
    return undefined;
  }
  if (!value && values.length === target.terms.length) {
    const relation = symbols.resolve(name, 'relation', true, reporter);
    return relation && { kind: 'fact', relation, values, source, start, end };
  }

  const checker = new FormulaChecker(symbols, reporter);
  if (!value && checker.isMistypedOperator(name, target.terms)) return undefined;
  checker.declaredAttributes = target.terms.flatMap((term) => (term.kind === 'name' ? [term.text] : []));
  const right = value && checker.formula(value);
  const relation = symbols.resolve(name, 'relation', true, reporter);
  const terms = target.terms.map((term) => targetTerm(term, checker, reporter));
  const attributes = [...new Set(terms.filter((term) => typeof term === 'number'))];
  if (right && checker.faults === 0) matchSides(target, terms, attributes, right, checker, reporter);

  const formula: Formula = right ?? {
    kind: 'constant',
    holds: true,
    terms: checker.attributeTerms,
    free: attributes,
    start: target.start,
    end: target.end,
  };
  return (
    relation && { kind: 'assign', relation, terms, formula, names: checker.scope.names, source, start, end }
  );
}

function targetTerm(expression: Expression, checker: FormulaChecker, reporter: Reporter): TargetTerm {
  if (expression.kind === 'string') return expression.text;
  const { faults } = checker;
  const term = checker.term(expression);
  if (term.kind === 'attribute') return term.attribute;
  if (checker.faults++ === faults) {
    const shown = reporter.source.slice(expression);
    reporter.error(expression, {
      code: 'target-term',
      message: `Only attributes and string literals can stand on the left of an assignment, and ${shown} is neither.`,
      hint:
        term.kind === 'any'
          ? 'Name the column with an attribute.'
          : `Use an attribute, and compare it on the right: R(x) := R(x) | x = ${shown};`,
    });
  }
  return '';
}

/** The attributes on the left must be just those that are free on the right. */
function matchSides(
  target: Atom,
  terms: readonly TargetTerm[],
  left: readonly Attribute[],
  right: Formula,
  checker: FormulaChecker,
  reporter: Reporter,
): void {
  const { source } = reporter;
  const missing = right.free.filter((attribute) => !left.includes(attribute));
  const unused = left.filter((attribute) => !right.free.includes(attribute));
  const subject = (attributes: Attribute[]): string =>
    `${listed(checker.namesOf(attributes))} ${attributes.length === 1 ? 'is' : 'are'}`;

  if (missing.length > 0) {
    const names = checker.namesOf(missing);
    const places = checker.attributeTerms.filter((term) => missing.includes(term.attribute));
    const wider = `${source.slice(target.relation)}(${[...target.terms.map((term) => source.slice(term)), ...names].join(',')})`;
    // `_` hides an attribute just as EX does if it stands once, and under no negation.
    const anonymous = places.length === missing.length && !/[!@=<>]|FA|TC|TUPLEOF/.test(source.slice(right));
    const edits = anonymous
      ? places.map(({ start, end }) => ({ start, end, text: '_' }))
      : [
          { start: right.start, end: right.start, text: `EX(${names.join(', ')}, ` },
          { start: right.end, end: right.end, text: ')' },
        ];
    const hide = anonymous ? '_' : `EX(${names.join(', ')}, …)`;
    reporter.error(places[0], {
      code: 'free-attribute',
      message: `${subject(missing)} free on the right but missing on the left.`,
      hint: `Write ${wider}, or hide ${listed(names)} with ${hide}.`,
      fixes: [...(replaceWith(target, wider) ?? []), { title: `Hide ${listed(names)} with ${hide}`, edits }],
    });
  }
  if (unused.length > 0) {
    const all = `TRUE(${checker.namesOf(unused).join(',')})`;
    reporter.error(target.terms[terms.indexOf(unused[0])], {
      code: 'unused-attribute',
      message: `${subject(unused)} on the left but not free on the right.`,
      hint: `Say on the right which values ${unused.length === 1 ? 'it takes' : 'they take'}; ${all} allows all. A string needs double quotes.`,
    });
  }
}
