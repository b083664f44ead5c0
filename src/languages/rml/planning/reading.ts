// From a formula to its clause.

import type { Attribute } from '../../../relation/relation';
import { remembered } from '../../../text/remembered';
import type { Formula, FormulaOf, StatementOf, Term } from '../check/program';
import { allParts, termsOf, variablesIn } from '../check/walk';
import type { Clause, Clauses } from './clauses';
import type { Definitions } from './inlining';
import type { Leaf, PlanOf } from './plan';
import { renamed } from './renaming';

export class FormulaReader {
  /** In the order of the text. A repeated one is listed again only if it may warn of a value. */
  readonly leaves: PlanOf<'leaf'>[] = [];
  private readonly byKey = new Map<string, Clause>();

  /** Above all attributes of the formula, once a definition has needed one of its own. */
  private nextAttribute: Attribute | undefined;

  constructor(
    private readonly whole: Formula,
    private readonly clauses: Clauses,
    private readonly definitions: Definitions,
  ) {}

  read(formula = this.whole): Clause {
    const { clauses } = this;
    switch (formula.kind) {
      case 'not':
        return clauses.not(this.read(formula.operand));
      case 'and':
        return this.conjunction(formula.operands);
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
      case 'atom': {
        const definition = this.definitions.get(formula.relation.variable);
        return definition ? this.inlined(formula, definition) : this.leaf(formula);
      }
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

  /** TRUE(x) says nothing beside other conjuncts. Without values, or to a calculation, it does. */
  private conjunction(operands: readonly Formula[]): Clause {
    const parts = operands.map((operand) => this.read(operand));
    const telling = parts.filter((part) => !isPlainTruth(part));
    const isNeeded =
      telling.length === 0 || !this.clauses.hasValues || parts.some((part) => part.needsSurroundings);
    return this.clauses.all(isNeeded ? parts : telling);
  }

  private inlined({ terms }: FormulaOf<'atom'>, { formula, terms: columns }: StatementOf<'assign'>): Clause {
    const given = new Map(
      terms.flatMap((term, i) => (term.kind === 'attribute' ? [[columns[i], term.attribute]] : [])),
    );
    const rename = remembered((attribute: Attribute) => given.get(attribute) ?? this.freshAttribute());
    const hidden = formula.free.filter((attribute) => !given.has(attribute)).map(rename);
    return this.clauses.some(hidden, this.read(renamed(formula, rename)));
  }

  private freshAttribute(): Attribute {
    this.nextAttribute ??= allParts(this.whole).reduce(
      (next, part) => (part.kind === 'attribute' ? Math.max(next, part.attribute + 1) : next),
      0,
    );
    return this.nextAttribute++;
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
    if (known && hasNoValue(formula)) return known;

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

function isPlainTruth(clause: Clause): boolean {
  if (clause.kind !== 'leaf' || clause.negated) return false;
  const { formula } = clause.plan;
  return formula.kind === 'constant' && formula.holds && hasNoValue(formula);
}

function hasNoValue(formula: Leaf): boolean {
  return termsOf(formula).every(({ kind }) => kind === 'attribute' || kind === 'any');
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
