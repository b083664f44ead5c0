// Single random changes to a data set. Each keeps every column to its own domain.

import { isNumeral } from './boundaries';
import type { Dice } from './dice';
import type { Domain, Domains } from './domains';
import { withoutRepeats, type Fact, type Facts } from './facts';

/** A count in a program is tried up to this many tuples. */
const MOST_COUNTED = 300;
/** Tuples that one change brings back from the given data. */
const MOST_RESTORED = 6;

/** A column of some relation, where a change is to happen. */
interface Site {
  readonly relation: string;
  readonly index: number;
  readonly domain: Domain;
}

type Change = (facts: Facts, site: Site) => Facts;

export class Changes {
  /** The number of columns of each relation. */
  private readonly arities: ReadonlyMap<string, number>;
  private readonly sites: readonly Site[];
  private readonly boundarySites: readonly Site[];
  private readonly counts: readonly number[];
  /** A change that is listed twice is twice as likely. */
  private readonly menu: readonly Change[];

  /** `counts` are the numbers that the programs compare counts with. */
  constructor(
    private readonly given: Facts,
    private readonly domains: Domains,
    counts: readonly number[],
    private readonly dice: Dice,
  ) {
    this.arities = new Map(given.map(({ relation }) => [relation, domains.columnsOf(relation).length]));
    this.sites = [...this.arities.keys()].flatMap((relation) =>
      domains.columnsOf(relation).map((domain, index) => ({ relation, index, domain })),
    );
    this.boundarySites = this.sites.filter(({ domain }) => domain.boundaries.length > 0);
    this.counts = counts.filter((count) => count >= 1 && count <= MOST_COUNTED);
    this.menu = [
      this.dropTuple,
      this.dropTuple,
      this.thinRelation,
      this.dropValue,
      this.addTuple,
      this.addTuple,
      this.addTuple,
      this.addTuple,
      this.changeCell,
      this.changeCell,
      this.swapValues,
      this.mergeValues,
      this.copyValue,
      this.copyValue,
      this.restoreValue,
      ...(this.boundarySites.length > 0
        ? [this.moveToBoundary, this.moveToBoundary, this.moveToBoundary]
        : []),
      ...(this.counts.length > 0 ? [this.fillToCount] : []),
    ];
  }

  applyOne(facts: Facts): Facts {
    const relation = this.dice.pick([...this.arities.keys()]);
    const sites = this.sites.filter((site) => site.relation === relation);
    if (sites.length > 0) return withoutRepeats(this.dice.pick(this.menu)(facts, this.dice.pick(sites)));
    // A relation without columns is a truth value, and can only be flipped.
    const others = facts.filter((fact) => fact.relation !== relation);
    return others.length < facts.length ? others : [...facts, { relation, values: [] }];
  }

  private readonly dropTuple: Change = (facts, { relation }) => {
    const dropped = this.someTuple(facts, relation);
    return facts.filter((fact) => fact !== dropped);
  };

  private readonly thinRelation: Change = (facts, { relation }) =>
    facts.filter((fact) => fact.relation !== relation || this.dice.oneIn(2));

  private readonly dropValue: Change = (facts, { domain }) =>
    this.domains.without(facts, domain, new Set([this.someValue(facts, domain)]));

  private readonly addTuple: Change = (facts, { relation }) => [...facts, this.newTuple(facts, relation)];

  private readonly changeCell: Change = (facts, site) =>
    this.withCell(facts, site, this.someValue(facts, site.domain));

  private readonly swapValues: Change = (facts, { domain }) => {
    const one = this.someValue(facts, domain);
    const other = this.someValue(facts, domain);
    return this.renamed(
      facts,
      domain,
      new Map([
        [one, other],
        [other, one],
      ]),
    );
  };

  /** Makes ties, and cycles. */
  private readonly mergeValues: Change = (facts, { domain }) =>
    this.renamed(facts, domain, new Map([[this.someValue(facts, domain), this.someValue(facts, domain)]]));

  /** A new value, with all the tuples of an old one or some of them. */
  private readonly copyValue: Change = (facts, { domain }) => {
    const original = this.someValue(facts, domain);
    const takesAll = this.dice.oneIn(2);
    const copied = this.mentioning(facts, domain, original).filter(() => takesAll || this.dice.oneIn(2));
    return [
      ...facts,
      ...this.renamed(copied, domain, new Map([[original, this.valueLike(original, domain)]])),
    ];
  };

  /** Brings back what the given data says about a value. */
  private readonly restoreValue: Change = (facts, { domain }) => {
    const known = this.mentioning(this.given, domain, this.someValue(facts, domain));
    const from = this.dice.below(Math.max(1, known.length - MOST_RESTORED + 1));
    return [...facts, ...known.slice(from, from + MOST_RESTORED)];
  };

  private readonly moveToBoundary: Change = (facts) => {
    const site = this.dice.pick(this.boundarySites);
    const boundary = this.dice.pick(site.domain.boundaries);
    return this.dice.oneIn(2)
      ? this.withCell(facts, site, boundary)
      : this.renamed(facts, site.domain, new Map([[this.someValue(facts, site.domain), boundary]]));
  };

  /** Gives a tuple as many siblings, which differ from it in one column, as a program counts; or one more or less. */
  private readonly fillToCount: Change = (facts, { relation, index, domain }) => {
    const wanted = Math.round(this.dice.pick(this.counts)) + this.dice.below(3) - 1;
    const model = this.someTuple(facts, relation) ?? this.newTuple(facts, relation);
    const isSibling = (fact: Fact): boolean =>
      fact.relation === relation && fact.values.every((value, i) => i === index || value === model.values[i]);
    const values = new Set([
      ...facts.filter(isSibling).map((fact) => fact.values[index]),
      ...this.domains.valuesIn(facts, domain),
      ...domain.values.slice(0, wanted),
    ]);
    for (let serial = 2; values.size < wanted; serial++) {
      const [base] = domain.values;
      values.add(isNumeral(base) ? String(Math.trunc(Number(base) % 1e15) + serial) : `${base}${serial}`);
    }
    const siblings = [...values]
      .slice(0, wanted)
      .map((value) => ({ relation, values: model.values.toSpliced(index, 1, value) }));
    return [...facts.filter((fact) => !isSibling(fact)), ...siblings];
  };

  /** Mostly one that is present, since tuples that share no value rarely change a result. */
  private someValue(facts: Facts, domain: Domain): string {
    const present = this.domains.valuesIn(facts, domain);
    return this.dice.pick(present.length === 0 || this.dice.oneIn(5) ? domain.values : present);
  }

  private someTuple(facts: Facts, relation: string): Fact | undefined {
    const tuples = facts.filter((fact) => fact.relation === relation);
    return tuples.length > 0 ? this.dice.pick(tuples) : undefined;
  }

  private newTuple(facts: Facts, relation: string): Fact {
    return {
      relation,
      values: this.domains.columnsOf(relation).map((domain) => this.someValue(facts, domain)),
    };
  }

  /** A value with a last digit keeps its length, so that numerals and dates sort as text as they do by size. */
  private valueLike(value: string, domain: Domain): string {
    const similar = /\d$/.test(value)
      ? value.slice(0, -1) + this.dice.below(10)
      : `${value}${2 + this.dice.below(3)}`;
    return this.domains.isForeign(similar, domain) ? value : similar;
  }

  private withCell(facts: Facts, { relation, index }: Site, value: string): Facts {
    const changed = this.someTuple(facts, relation);
    return facts.map((fact) =>
      fact === changed && index < fact.values.length
        ? { relation, values: fact.values.with(index, value) }
        : fact,
    );
  }

  private mentioning(facts: Facts, domain: Domain, value: string): Facts {
    return facts.filter(({ relation, values }) =>
      values.some((each, index) => each === value && this.domains.of(relation, index) === domain),
    );
  }

  private renamed(facts: Facts, domain: Domain, names: ReadonlyMap<string, string>): Facts {
    return facts.map(({ relation, values }) => ({
      relation,
      values: values.map((value, index) =>
        this.domains.of(relation, index) === domain ? (names.get(value) ?? value) : value,
      ),
    }));
  }
}
