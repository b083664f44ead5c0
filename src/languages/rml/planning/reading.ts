// From a formula to its clause.

import type { Formula, FormulaOf, Term } from '../check/program';
import { allParts, termsOf, variablesIn } from '../check/walk';
import type { Clause, Clauses } from './clauses';
import type { Leaf, PlanOf } from './plan';

export class FormulaReader {
  /** In the order of the text. A repeated one is listed again only if it may warn of a value. */
  readonly leaves: PlanOf<'leaf'>[] = [];
  private readonly byKey = new Map<string, Clause>();

  constructor(private readonly clauses: Clauses) {}

  read(formula: Formula): Clause {
    const { clauses } = this;
    switch (formula.kind) {
      case 'not':
        return clauses.not(this.read(formula.operand));
      case 'and':
        return clauses.all(formula.operands.map((operand) => this.read(operand)));
      case 'or':
        return clauses.any(formula.operands.map((operand) => this.read(operand)));
      case 'implies':
        return clauses.any([clauses.not(this.read(formula.left)), this.read(formula.right)]);
      case 'iff':
        return this.equivalence(formula as FormulaOf<'iff'>);
      case 'exists':
        return clauses.some(formula.bound, this.read(formula.operand));
      case 'forall':
        return clauses.not(clauses.some(formula.bound, clauses.not(this.read(formula.operand))));
      case 'order': {
        const { order, left, right, free } = formula;
        return left.kind === 'attribute' && right.kind === 'attribute' && free.length === 2
          ? clauses.comparison({ order, attributes: [left.attribute, right.attribute] })
          : this.leaf(formula);
      }
      default:
        return this.leaf(formula as Leaf);
    }
  }

  private equivalence(formula: FormulaOf<'iff'>): Clause {
    const { clauses } = this;
    const { free, start, end } = formula;
    // A calculation is made once, where it stands.
    if (allParts(formula).some(({ kind }) => kind === 'calculation'))
      return this.leaf({
        kind: 'arrows',
        operands: [formula.left, formula.right],
        signs: ['<->'],
        free,
        start,
        end,
      });
    const left = this.read(formula.left);
    const right = this.read(formula.right);
    return clauses.all([clauses.any([clauses.not(left), right]), clauses.any([clauses.not(right), left])]);
  }

  private leaf(formula: Leaf): Clause {
    const key = keyOf(formula) ?? `#${this.leaves.length}`;
    const known = this.byKey.get(key);
    if (known && termsOf(formula).every(({ kind }) => kind === 'attribute' || kind === 'any')) return known;

    const kinds = allParts(formula).map(({ kind }) => kind);
    const plan: PlanOf<'leaf'> = {
      kind: 'leaf',
      formula,
      inputs: kinds.includes('elapsed') ? undefined : variablesIn(formula),
      needsSurroundings: kinds.includes('calculation'),
    };
    this.leaves.push(plan);
    const clause = known ?? this.clauses.leaf(key, plan);
    this.byKey.set(key, clause);
    return clause;
  }
}

/** The same for two atoms that are spelt alike. */
function keyOf(formula: Leaf): string | undefined {
  if (formula.kind !== 'atom' && formula.kind !== 'order') return undefined;
  const terms = termsOf(formula).map(keyOfTerm);
  const head = formula.kind === 'atom' ? formula.relation.variable.index : `order ${formula.order}`;
  return terms.includes(undefined) ? undefined : `${head}(${terms.join()})`;
}

function keyOfTerm(term: Term): string | number | undefined {
  if (term.kind === 'attribute') return term.attribute;
  if (term.kind === 'literal') return JSON.stringify(term.value);
  if (term.kind === 'variable') return `$${term.variable.index}`;
  return term.kind === 'any' ? '_' : undefined;
}
