// Programs made from a solution: mutants, which mean something else, and rewritings, which mean the same.

import { check } from '../../languages/rml/check/checker';
import { allCheckedStatements, allParts, expressionsOf } from '../../languages/rml/check/walk';
import { parse } from '../../languages/rml/syntax/parser';
import { Source } from '../../text/source';

const SIGNS = ['', '<', '=', '<=', '>', '!=', '>='];
const NEAR_SIGNS = { '<': '<=', '<=': '<', '>': '>=', '>=': '>', '=': '!=', '!=': '<' };
const OPPOSITE_SIGNS = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '=': '!=', '!=': '=' };

/** Each of `rules` gives pairs of a name and a new text for one part. Returns the programs that have no error. */
function edited(program, rules) {
  const source = new Source('', program);
  const statements = allCheckedStatements(check(parse(source)).program);
  // A group's brackets are not part of its span, so every operand gets new ones.
  const text = (part) => ('free' in part ? `(${balanced(source.slice(part))})` : source.slice(part));
  return statements
    .flatMap((statement) =>
      expressionsOf(statement).flatMap((root) => allParts(root).map((part) => [part, statement])),
    )
    .flatMap(([part, { names }]) =>
      rules(part, text, names).map(([name, replacement]) => ({
        name,
        program: `${program.slice(0, part.start)}(${replacement})${program.slice(part.end)}`,
      })),
    )
    .filter(
      ({ program }) =>
        !check(parse(new Source('', program))).diagnostics.some(({ severity }) => severity === 'error'),
    );
}

function balanced(text) {
  const open = text.split('(').length - text.split(')').length;
  return '('.repeat(Math.max(0, -open)) + text + ')'.repeat(Math.max(0, open));
}

export function mutantsOf(solution) {
  return edited(solution, (part, text, names) => {
    switch (part.kind) {
      case 'and':
      case 'or': {
        const [sign, other] = part.kind === 'and' ? [' & ', ' | '] : [' | ', ' & '];
        const everything = ` & TRUE(${part.free.map((attribute) => names[attribute])})`;
        return [
          ...part.operands.map((_, i) => [
            'drop an operand',
            `(${part.operands.toSpliced(i, 1).map(text).join(sign)})${everything}`,
          ]),
          ['& for |, or | for &', part.operands.map(text).join(other)],
        ];
      }
      case 'atom':
        return part.terms.length < 2
          ? []
          : [['swap attributes', `${part.relation.variable.name}(${part.terms.toReversed().map(text)})`]];
      case 'exists':
      case 'forall':
        return [
          [
            'EX for FA, or FA for EX',
            `${part.kind === 'exists' ? 'FA' : 'EX'}(${part.bound.map((each) => names[each])}, ${text(part.operand)})`,
          ],
        ];
      case 'grouped':
        return part.aggregate === '#' ? [['count the total', `#${text(part.formula)}`]] : [];
      case 'not':
      case 'closure':
        return [['drop ! or TC', text(part.operand)]];
      case 'implies':
      case 'iff':
        return [
          ['change an arrow', `${text(part.right)} -> ${text(part.left)}`],
          ['change an arrow', `${text(part.left)} ${part.kind === 'iff' ? '->' : '<->'} ${text(part.right)}`],
          ['change an arrow', `${text(part.left)} & ${text(part.right)}`],
        ];
      case 'order':
      case 'compareNumbers':
      case 'calculation':
        if (part.computes !== undefined) return [];
        return [
          ['move a boundary', `${text(part.left)} ${NEAR_SIGNS[SIGNS[part.order]]} ${text(part.right)}`],
        ];
      default:
        return [];
    }
  });
}

/** Answers that list the right rows, as facts and as equations. */
export function copiesOf(rows, arity) {
  const attributes = ['x', 'y', 'z'].slice(0, arity);
  const empty = `Answer(${attributes}) := FALSE(${attributes})`;
  const facts = rows.map((row) => `Answer(${row.map((value) => `"${value}"`)});`);
  const equations = rows.map((row) =>
    ['TRUE()', ...row.map((value, i) => `${attributes[i]} = "${value}"`)].join(' & '),
  );
  return [`${empty}; ${facts.join(' ')}`, `${[empty, ...equations].join(' | ')};`].map((program) => ({
    name: 'copy the rows',
    program,
  }));
}

export function rewritingsOf(solution) {
  return edited(solution, (part, text, names) => {
    switch (part.kind) {
      case 'and':
      case 'or': {
        const [sign, other] = part.kind === 'and' ? [' & ', ' | '] : [' | ', ' & '];
        return [
          ['reorder', part.operands.toReversed().map(text).join(sign)],
          ['De Morgan', `!(${part.operands.map((operand) => `!${text(operand)}`).join(other)})`],
        ];
      }
      case 'atom': {
        const at = part.terms.findIndex(({ kind }) => kind === 'any' || kind === 'literal');
        if (at < 0) return [];
        const atom = `${part.relation.variable.name}(${part.terms.map(text).with(at, 'named')})`;
        return [
          [
            'name a term',
            `EX(named, ${atom} & ${part.terms[at].kind === 'any' ? 'TRUE(named)' : `named = ${text(part.terms[at])}`})`,
          ],
        ];
      }
      case 'exists':
      case 'forall':
        return [
          [
            'dual quantifier',
            `!${part.kind === 'exists' ? 'FA' : 'EX'}(${part.bound.map((each) => names[each])}, !${text(part.operand)})`,
          ],
        ];
      case 'implies':
        return [['contraposition', `!${text(part.right)} -> !${text(part.left)}`]];
      case 'order':
      case 'compareNumbers':
        return [
          [
            'negate a comparison',
            `!(${text(part.left)} ${OPPOSITE_SIGNS[SIGNS[part.order]]} ${text(part.right)})`,
          ],
        ];
      default:
        return [];
    }
  });
}
