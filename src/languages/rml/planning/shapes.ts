// What can be told about a clause's size before it is evaluated. Relations are taken to be sparse.

import { EQUAL, GREATER, LESS } from '../../../relation/order';
import { attributesOf, type Attribute } from '../../../relation/relation';
import { remembered } from '../../../text/remembered';
import type { Clause, ClauseOf, Clauses } from './clauses';

/** The quantifier says that some `member` of `part` is not one of `whole`. */
export interface Division {
  readonly part: Clause;
  readonly whole: Clause;
  readonly member: Attribute;
}

export class Shapes {
  readonly isNegative = remembered((clause: Clause) => this.findIsNegative(clause));
  readonly boundBy = remembered((clause: Clause) => this.findBound(clause));
  readonly divisionIn = remembered((clause: ClauseOf<'some'>) => this.findDivision(clause));

  constructor(private readonly clauses: Clauses) {}

  /** The attributes that range over the whole universe, unless another conjunct holds them. */
  looseIn(clause: Clause): Attribute[] {
    const bound = this.boundBy(clause);
    return clause.attributes.filter((attribute) => !bound.has(attribute));
  }

  boundByAll(conjuncts: readonly Clause[]): Set<Attribute> {
    return new Set(conjuncts.flatMap((part) => [...this.boundBy(part)]));
  }

  /** Whether it is its complement that is likely to be small. */
  private findIsNegative(clause: Clause): boolean {
    switch (clause.kind) {
      case 'leaf':
        return clause.negated;
      case 'comparison':
        return clause.comparison.order === (LESS | GREATER);
      case 'some':
        return clause.negated === (this.divisionIn(clause) === undefined);
      case 'and':
        return clause.parts.every((part) => this.isNegative(part));
      case 'or':
        return clause.parts.some((part) => this.isNegative(part));
    }
  }

  private findBound(clause: Clause): ReadonlySet<Attribute> {
    if (this.isNegative(clause)) return new Set();
    switch (clause.kind) {
      case 'leaf':
        return new Set(clause.attributes);
      case 'comparison':
        return new Set(clause.comparison.order === EQUAL ? clause.attributes : []);
      case 'or':
        return new Set(
          clause.attributes.filter((each) => clause.parts.every((part) => this.boundBy(part).has(each))),
        );
      default: {
        if (clause.kind === 'some' && clause.negated) return new Set(clause.attributes);
        const bound = this.boundByAll(clause.parts);
        return new Set(clause.attributes.filter((attribute) => bound.has(attribute)));
      }
    }
  }

  private findDivision({
    attributes,
    hidden,
    parts,
    needsSurroundings,
  }: ClauseOf<'some'>): Division | undefined {
    if (attributes.length !== 2 || needsSurroundings) return undefined;
    const { clauses } = this;
    for (const [own, other] of [attributes, attributes.toReversed()]) {
      const excluding = parts.filter((part) => part.attributes.includes(other));
      const rest = parts.filter((part) => !part.attributes.includes(other));
      const [member, ...more] = attributesOf(excluding).filter((attribute) => attribute !== other);
      const isBinaryAndNegative = (part: Clause): boolean =>
        part.attributes.length === 2 && this.isNegative(part);
      if (more.length > 0 || !hidden.includes(member) || !excluding.every(isBinaryAndNegative)) continue;
      const bound = this.boundByAll(rest);
      if (!bound.has(own) || !bound.has(member)) continue;
      // A condition on the members narrows both sides alike, so that equal sets are seen to be equal.
      const onMembers = rest.filter((part) => part.attributes.length === 1 && part.attributes[0] === member);
      return {
        part: clauses.some(
          hidden.filter((attribute) => attribute !== member),
          clauses.all(rest),
        ),
        whole: clauses.all([clauses.not(clauses.all(excluding)), ...onMembers]),
        member,
      };
    }
    return undefined;
  }
}
