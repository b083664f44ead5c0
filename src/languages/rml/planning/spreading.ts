// Spreads a conjunction over a disjunction whose sides have different attributes. On its own, such a disjunction would
// pair each side with every value of the attributes that it lacks.

import type { Attribute } from '../../../relation/relation';
import { remembered } from '../../../text/remembered';
import { conjunctsOf, type Clause, type ClauseOf, type Clauses } from './clauses';
import type { Shapes } from './shapes';

/** The conjunctions that one formula may gain. */
const MOST_BRANCHES = 48;

export class Spreader {
  readonly spread = remembered((clause: Clause) => this.rewritten(clause));
  private branchesLeft = MOST_BRANCHES;

  /** `isCheap` says that so many attributes may range over the universe. */
  constructor(
    private readonly clauses: Clauses,
    private readonly shapes: Shapes,
    private readonly isCheap: (looseCount: number) => boolean,
  ) {}

  private rewritten(clause: Clause): Clause {
    const { clauses } = this;
    if (!('parts' in clause)) return clause;
    const isComplement =
      clause.kind === 'some' ? clause.negated : clause.kind === 'or' && this.shapes.isNegative(clause);
    if (isComplement) return clauses.not(this.spread(clauses.not(clause)));
    const parts = clause.parts.map(this.spread);
    if (clause.kind === 'or') return clauses.any(parts);
    return this.conjunction(conjunctsOf(clauses.all(parts)), clause.kind === 'some' ? clause.hidden : []);
  }

  private conjunction(parts: readonly Clause[], hidden: readonly Attribute[]): Clause {
    const { clauses } = this;
    const mayBeSpread = this.branchesLeft > 0 && !parts.some((part) => part.needsSurroundings);
    const choice = parts.find(
      (part) => mayBeSpread && part.kind === 'or' && this.isWorthSpreading(part, parts, hidden),
    );
    if (choice?.kind !== 'or') return clauses.some(hidden, clauses.all(parts));

    this.branchesLeft -= choice.parts.length;
    const others = parts.filter((part) => part !== choice);
    const branches = choice.parts.flatMap((side) => {
      const branch = this.assuming(conjunctsOf(side), others);
      return branch ? this.conjunction(branch, hidden) : [];
    });
    return branches.length > 0 ? clauses.any(branches) : clauses.some(hidden, clauses.all(parts));
  }

  private isWorthSpreading(
    choice: ClauseOf<'or'>,
    conjuncts: readonly Clause[],
    hidden: readonly Attribute[],
  ): boolean {
    const { shapes } = this;
    const loose = shapes.looseIn(shapes.isNegative(choice) ? this.clauses.not(choice) : choice);
    if (this.isCheap(loose.length) || choice.parts.length > this.branchesLeft) return false;
    const bound = shapes.boundByAll(conjuncts);
    const isHeldOrHidden = (attribute: Attribute): boolean =>
      bound.has(attribute) || hidden.includes(attribute);
    return loose.some(isHeldOrHidden) || choice.attributes.some((attribute) => hidden.includes(attribute));
  }

  /** The facts, and the other conjuncts without what the facts decide. Undefined if they contradict each other. */
  private assuming(facts: readonly Clause[], others: readonly Clause[]): readonly Clause[] | undefined {
    const { clauses } = this;
    const denied = new Set(facts.map((fact) => clauses.not(fact)));
    const rest: Clause[] = [];
    for (const part of others) {
      const sides = part.kind === 'or' ? part.parts : [part];
      const possible = sides.filter((side) => !conjunctsOf(side).some((each) => denied.has(each)));
      if (possible.length === 0) return undefined;
      if (!possible.some((side) => facts.includes(side))) rest.push(clauses.any(possible));
    }
    return conjunctsOf(clauses.all([...rest, ...facts]));
  }
}
