// A formula as a textbook writes it.

import { EQUAL, negate, type Order } from '../../../relation/order';
import type { Source } from '../../../text/source';
import type { Formula, NumberExpression, StatementOf, Term } from '../check/program';
import { allParts } from '../check/walk';

interface Style {
  readonly signs: Record<
    'and' | 'or' | 'not' | 'implies' | 'iff' | 'exists' | 'forall' | 'true' | 'false' | 'in' | 'union',
    string
  >;
  /** By Order. */
  readonly orders: readonly string[];
  readonly inclusions: readonly string[];
  readonly space: string;
  attribute(name: string): string;
  word(name: string): string;
  code(text: string): string;
  set(head: string, body: string): string;
}

const escape = (text: string): string =>
  text.replace(
    /[\\{}_#$%&^~]/g,
    (char) =>
      ({ '\\': '\\textbackslash{}', '^': '\\textasciicircum{}', '~': '\\textasciitilde{}' })[char] ??
      `\\${char}`,
  );

export const PLAIN: Style = {
  signs: {
    and: '∧',
    or: '∨',
    not: '¬',
    implies: '→',
    iff: '↔',
    exists: '∃',
    forall: '∀',
    true: '⊤',
    false: '⊥',
    in: '∈',
    union: '∪',
  },
  orders: ['', '<', '=', '≤', '>', '≠', '≥'],
  inclusions: ['', '⊂', '=', '⊆', '⊃', '≠', '⊇'],
  space: ' ',
  attribute: (name) => name,
  word: (name) => name,
  code: (text) => text,
  set: (head, body) => `{ ${head} | ${body} }`,
};

export const LATEX: Style = {
  // prettier-ignore
  signs: { and: '\\land', or: '\\lor', not: '\\lnot ', implies: '\\rightarrow', iff: '\\leftrightarrow', exists: '\\exists ', forall: '\\forall ', true: '\\top', false: '\\bot', in: '\\in', union: '\\cup' },
  orders: ['', '<', '=', '\\leq', '>', '\\neq', '\\geq'],
  inclusions: ['', '\\subsetneq', '=', '\\subseteq', '\\supsetneq', '\\neq', '\\supseteq'],
  space: '\\, ',
  attribute: (name) => (/^[A-Za-z]$/.test(name) ? name : `\\textit{${escape(name)}}`),
  word: (name) => `\\textrm{${escape(name)}}`,
  code: (text) => `\\texttt{${escape(text)}}`,
  set: (head, body) => `\\{\\, ${head} \\mid ${body} \\,\\}`,
};

/** How tightly each kind binds; anything else binds tightest. */
const LEVELS: Partial<Record<Formula['kind'], number>> = {
  compareRelations: 0,
  implies: 1,
  iff: 1,
  arrows: 1,
  or: 2,
  and: 3,
  order: 4,
  compareNumbers: 4,
  calculation: 4,
};

/** The name of each attribute that occurs in a term. */
export function attributeNames(formula: Formula, source: Source): string[] {
  const names: string[] = [];
  for (const part of allParts(formula))
    if (part.kind === 'attribute') names[part.attribute] = source.slice(part).replace(/^'(.*)'$/, '$1');
  return names;
}

/** With a string on the left, the tuples that lack it stay. */
export function assignmentNotation(
  { relation, terms, formula, source }: StatementOf<'assign'>,
  style: Style,
): string {
  const { signs, orders } = style;
  const name = style.word(relation.name);
  const differences = terms.flatMap((term, i) =>
    typeof term === 'string' ? `t[${i + 1}] ${orders[negate(EQUAL)]} ${style.code(`"${term}"`)}` : [],
  );
  const kept =
    differences.length > 0
      ? `${style.set(`t ${signs.in} ${name}`, differences.join(` ${signs.or} `))} ${signs.union} `
      : '';
  return `${name} := ${kept}${notation(formula, source, style, terms)}`;
}

/** `{ (x, z) | … }`, with the terms in `head` or else the free attributes before the bar. */
export function notation(
  root: Formula,
  source: Source,
  style: Style,
  head: readonly (number | string)[] = root.free,
): string {
  const { signs } = style;
  const names = attributeNames(root, source);
  const unused = [...'uvwpqrst'].filter((letter) => !names.includes(letter));
  const attribute = (number: number): string => style.attribute(names[number]);
  const tuple = (items: readonly string[]): string =>
    items.length === 1 ? items[0] : `(${items.join(', ')})`;
  const asSet = (formula: Formula, items = formula.free.map(attribute)): string =>
    items.length > 0 ? style.set(tuple(items), write(formula)) : write(formula);

  /** Each `_` becomes an attribute of its own, bound just around the atom. */
  function applied(terms: readonly Term[], form: (written: string[]) => string): string {
    const hidden: string[] = [];
    const written = terms.map((term) => {
      if (term.kind === 'attribute') return attribute(term.attribute);
      if (term.kind !== 'any') return style.code(source.slice(term));
      hidden.push(style.attribute(unused[hidden.length] ?? `u${hidden.length}`));
      return hidden[hidden.length - 1];
    });
    return hidden.map((name) => signs.exists + name + style.space).join('') + form(written);
  }

  function inner(formula: Formula, level: number): string {
    return (LEVELS[formula.kind] ?? 5) > level ? write(formula) : `(${write(formula)})`;
  }

  function write(formula: Formula): string {
    const level = LEVELS[formula.kind] ?? 4;
    switch (formula.kind) {
      case 'atom':
        return applied(
          formula.terms,
          (terms) => `${style.word(formula.relation.variable.name)}(${terms.join(',')})`,
        );
      case 'constant':
        return formula.holds && formula.terms.length > 0
          ? applied(formula.terms, (terms) => `${terms.join(',')} ${signs.in} U`)
          : signs[formula.holds ? 'true' : 'false'];
      case 'match':
        return applied(
          [formula.term],
          ([term]) => `${style.word('matches')}(${term},${style.code(source.slice(formula.pattern))})`,
        );
      case 'order':
        return applied([formula.left, formula.right], (terms) =>
          terms.join(` ${style.orders[formula.order]} `),
        );
      case 'compareNumbers':
        return [formula.left, formula.right]
          .map((side) => style.code(source.slice(side)))
          .join(` ${style.orders[formula.order]} `);
      case 'calculation':
        return [formula.left, formula.right].map(number).join(` ${style.orders[formula.order]} `);
      case 'compareRelations':
        return compared(formula.order, formula.left, formula.right);
      case 'not':
        return signs.not + inner(formula.operand, level);
      case 'and':
      case 'or':
        return formula.operands.map((operand) => inner(operand, level)).join(` ${signs[formula.kind]} `);
      case 'implies':
      case 'iff':
        return `${inner(formula.left, level)} ${signs[formula.kind]} ${inner(formula.right, level)}`;
      case 'arrows': {
        const [first, ...others] = formula.operands.map((operand) => inner(operand, level));
        const closings = others.map(
          (operand, i) => ` ${formula.signs[i] === '->' ? signs.implies : signs.iff} ${operand}`,
        );
        return '('.repeat(others.length - 1) + first + closings.join(')');
      }
      case 'exists':
      case 'forall':
        return (
          formula.bound.map((bound) => signs[formula.kind] + attribute(bound) + style.space).join('') +
          inner(formula.operand, level)
        );
      case 'closure':
      case 'first':
        return `${tuple(formula.free.map(attribute))} ${signs.in} ${style.word(formula.kind === 'closure' ? 'TC' : 'least')}${asSet(formula.operand)}`;
    }
  }

  function number(expression: NumberExpression): string {
    const operand = (inside: NumberExpression): string =>
      inside.kind === 'arithmetic' ? `(${number(inside)})` : number(inside);
    switch (expression.kind) {
      case 'numeral':
        return attribute(expression.operand.attribute);
      case 'grouped': {
        const set = asSet(expression.formula, expression.bound.map(attribute));
        return expression.aggregate === '#'
          ? `|${set}|`
          : style.word(expression.aggregate.toLowerCase()) + set;
      }
      case 'negate':
        return `-${operand(expression.operand)}`;
      case 'round':
        return `${style.word('round')}(${number(expression.operand)})`;
      case 'arithmetic':
        return expression.operands
          .map((each, i) => (i > 0 ? ` ${style.word(expression.signs[i - 1])} ` : '') + operand(each))
          .join('');
      default:
        return style.code(source.slice(expression));
    }
  }

  function compared(order: Order, left: Formula, right: Formula): string {
    const items = [...new Set([...left.free, ...right.free])].map(attribute);
    return [left, right]
      .map((side) => (items.length > 0 ? asSet(side, items) : inner(side, 4)))
      .join(` ${style.inclusions[order]} `);
  }

  return asSet(
    root,
    head.map((term) => (typeof term === 'number' ? attribute(term) : style.code(`"${term}"`))),
  );
}
