// The form in which equivalent spellings of a formula meet. There are no arrows and no FA. A negation stands only before
// a leaf or a quantifier, and a quantifier covers no more than it must.

import type { Comparison } from '../../../relation/join/query';
import { mirror, negate } from '../../../relation/order';
import { attributesOf, type Attribute } from '../../../relation/relation';
import type { PlanOf } from './plan';

type Content =
  | { readonly kind: 'leaf'; readonly plan: PlanOf<'leaf'>; readonly negated: boolean }
  | { readonly kind: 'comparison'; readonly comparison: Comparison }
  | { readonly kind: 'and'; readonly parts: readonly Clause[] }
  | { readonly kind: 'or'; readonly parts: readonly Clause[] }
  /** There are values for `hidden` under which all `parts` hold. */
  | {
      readonly kind: 'some';
      readonly hidden: readonly Attribute[];
      readonly parts: readonly Clause[];
      readonly negated: boolean;
    };

/** Equal clauses are one object. */
export type Clause = Content & {
  readonly id: number;
  /** The free ones. */
  readonly attributes: readonly Attribute[];
  readonly needsSurroundings: boolean;
};

export type ClauseOf<Kind extends Clause['kind']> = Clause & { readonly kind: Kind };

/** Makes the clauses of one formula. */
export class Clauses {
  private readonly known = new Map<string, Clause>();
  private readonly negations = new Map<Clause, Clause>();

  /** In a universe without values, even a quantifier that binds nothing matters. So there, none is moved. */
  constructor(readonly hasValues: boolean) {}

  /** Leaves with one `key` must have one value. */
  leaf(key: string, plan: PlanOf<'leaf'>): Clause {
    return this.intern(`leaf ${key}`, { kind: 'leaf', plan, negated: false }, plan.formula.free);
  }

  comparison({ order, attributes: [left, right] }: Comparison): Clause {
    if (left > right) return this.comparison({ order: mirror(order), attributes: [right, left] });
    const comparison: Comparison = { order, attributes: [left, right] };
    return this.intern(
      `${left} ${order} ${right}`,
      { kind: 'comparison', comparison },
      comparison.attributes,
    );
  }

  all(parts: readonly Clause[]): Clause {
    return this.junction('and', parts);
  }

  any(parts: readonly Clause[]): Clause {
    return this.junction('or', parts);
  }

  some(bound: readonly Attribute[], body: Clause): Clause {
    const hidden = bound.filter((attribute) => body.attributes.includes(attribute));
    if (hidden.length === 0) return body;
    if (!this.hasValues) return this.quantified(hidden, [body], false);
    if (body.kind === 'or') return this.any(body.parts.map((part) => this.some(hidden, part)));

    // A calculation keeps the conjuncts that it was written among.
    const isInside = ({ attributes }: Clause): boolean =>
      body.needsSurroundings || attributes.some((attribute) => hidden.includes(attribute));
    const parts = conjunctsOf(body);
    const inside = parts.filter(isInside);
    const outside = parts.filter((part) => !isInside(part));
    if (inside.length === 1 && inside[0].kind === 'or')
      return this.all([...outside, this.some(hidden, inside[0])]);
    const opened = withQuantifiersOpened(inside);
    return this.all([...outside, this.quantified([...hidden, ...opened.hidden], opened.parts, false)]);
  }

  not(clause: Clause): Clause {
    let negation = this.negations.get(clause);
    if (!negation) {
      negation = this.negationOf(clause);
      this.negations.set(clause, negation).set(negation, clause);
    }
    return negation;
  }

  private negationOf(clause: Clause): Clause {
    switch (clause.kind) {
      case 'leaf':
        return this.intern(`not ${clause.id}`, { ...clause, negated: !clause.negated }, clause.attributes);
      case 'comparison':
        return this.comparison({ ...clause.comparison, order: negate(clause.comparison.order) });
      case 'some':
        return this.quantified(clause.hidden, clause.parts, !clause.negated);
      default:
        return this.junction(
          clause.kind === 'and' ? 'or' : 'and',
          clause.parts.map((part) => this.not(part)),
        );
    }
  }

  private junction(kind: 'and' | 'or', given: readonly Clause[]): Clause {
    const parts = [...new Set(given.flatMap((part) => (part.kind === kind ? part.parts : [part])))];
    return parts.length === 1
      ? parts[0]
      : this.intern(`${kind} ${idsOf(parts)}`, { kind, parts }, attributesOf(parts));
  }

  private quantified(hidden: readonly Attribute[], parts: readonly Clause[], negated: boolean): Clause {
    const isHidden = new Set(hidden);
    const free = attributesOf(parts).filter((attribute) => !isHidden.has(attribute));
    const key = `${negated ? 'none' : 'some'} ${hidden.toSorted().join()} ${idsOf(parts)}`;
    return this.intern(key, { kind: 'some', hidden, parts, negated }, free);
  }

  private intern(key: string, content: Content, attributes: readonly Attribute[]): Clause {
    let clause = this.known.get(key);
    if (!clause) {
      const parts = 'parts' in content ? content.parts : [];
      const needsSurroundings =
        content.kind === 'leaf'
          ? content.plan.needsSurroundings
          : parts.some((part) => part.needsSurroundings);
      clause = { ...content, id: this.known.size, attributes, needsSurroundings };
      this.known.set(key, clause);
    }
    return clause;
  }
}

function idsOf(parts: readonly Clause[]): string {
  return parts
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();
}

export function conjunctsOf(clause: Clause): readonly Clause[] {
  return clause.kind === 'and' ? clause.parts : [clause];
}

/**
 * A conjunction with the parts of its quantifiers in their places, and the attributes that those hid. A quantifier that
 * `stays` is left whole. So is one whose attribute is in use, as it may be after <-> has repeated its sides.
 */
export function withQuantifiersOpened(
  conjuncts: readonly Clause[],
  stays: (clause: ClauseOf<'some'>) => boolean = () => false,
): { parts: Clause[]; hidden: Attribute[] } {
  const used = new Set(attributesOf(conjuncts));
  const hidden: Attribute[] = [];
  const parts = conjuncts.flatMap((part) => {
    if (
      part.kind !== 'some' ||
      part.negated ||
      part.hidden.some((attribute) => used.has(attribute)) ||
      stays(part)
    )
      return part;
    for (const attribute of part.hidden) used.add(attribute);
    hidden.push(...part.hidden);
    return part.parts;
  });
  return { parts: [...new Set(parts)], hidden };
}
