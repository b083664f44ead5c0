// Keeps variations to the keys and foreign keys of an exercise, and NULL to the columns that have it.

import type { Columns, Key } from '../../formats/keys';
import { isBlank, NULL } from '../../formats/null';
import type { Fact, Facts } from './facts';

type ForeignKey = Key & { readonly references: Columns };

/** A new tuple may bring in the tuples that it refers to, and those theirs, this many levels deep. */
const MOST_ANCESTORS = 6;

export class Integrity {
  private readonly keys: readonly Key[];
  private readonly foreignKeys: readonly ForeignKey[];
  /** Each column with each blank value that the given data has in it. */
  private readonly blanks: ReadonlySet<string>;

  constructor(
    private readonly given: Facts,
    keys: readonly Key[],
  ) {
    this.keys = keys.filter(({ references }) => !references);
    this.foreignKeys = keys.filter((key): key is ForeignKey => key.references !== undefined);
    this.blanks = new Set(given.flatMap(blanksIn));
  }

  /** `changed`, made sound. Its tuples that `before` lacked have their way: they displace others, or bring others in. */
  repaired(before: Facts, changed: Facts): Facts {
    const old = new Set(before);
    let facts = changed.filter(
      (fact) => old.has(fact) || blanksIn(fact).every((blank) => this.blanks.has(blank)),
    );
    for (let level = 0; level < MOST_ANCESTORS; level++) {
      const parents = this.missingParents(
        facts,
        (fact) => !old.has(fact) && !before.some((other) => isSame(fact, other)),
      );
      if (parents.length === 0) break;
      facts = [...facts, ...parents];
    }
    for (const key of this.keys) facts = withoutClashes(facts, key, (fact) => !old.has(fact));
    return this.withoutOrphans(facts);
  }

  /** Drops the tuples that refer to one which is gone, and those that refer to them. */
  withoutOrphans(facts: Facts): Facts {
    let left = facts;
    for (let count = Infinity; left.length < count;) {
      count = left.length;
      for (const key of this.foreignKeys) {
        const orphans = new Set(orphansOf(left, key));
        if (orphans.size > 0) left = left.filter((fact) => !orphans.has(fact));
      }
    }
    return left;
  }

  /** The given tuple that an orphan refers to, or else a copy of another with the wanted key. */
  private missingParents(facts: Facts, isNew: (fact: Fact) => boolean): Fact[] {
    return this.foreignKeys.flatMap((key) => {
      const { references } = key;
      const orphans = orphansOf(facts, key).filter(isNew);
      const candidates =
        orphans.length > 0 ? this.given.filter(({ relation }) => relation === references.relation) : [];
      return orphans.flatMap((orphan, i) => {
        const known = candidates.find(
          (candidate) => valuesAt(candidate, references) === valuesAt(orphan, key),
        );
        const model = known ?? candidates.at((facts.length + i) % candidates.length);
        const values = model?.values.map(
          (value, index) => orphan.values[key.columns[references.columns.indexOf(index)]] ?? value,
        );
        return values && !values.some((value, index) => isBlank(value) && references.columns.includes(index))
          ? [{ relation: references.relation, values }]
          : [];
      });
    });
  }
}

function blanksIn({ relation, values }: Fact): string[] {
  return values.flatMap((value, index) => (isBlank(value) ? [`${index} ${value} ${relation}`] : []));
}

function isSame(one: Fact, other: Fact): boolean {
  return one.relation === other.relation && one.values.every((value, i) => value === other.values[i]);
}

/** Undefined for a tuple of another relation, and for one that NULL exempts. */
function valuesAt(fact: Fact, { relation, columns }: Columns): string | undefined {
  if (fact.relation !== relation) return undefined;
  const values = columns.map((index) => fact.values[index]);
  return values.includes(NULL) ? undefined : values.join('\0');
}

function orphansOf(facts: Facts, key: ForeignKey): Fact[] {
  const allowed = new Set([undefined, ...facts.map((fact) => valuesAt(fact, key.references))]);
  return facts.filter((fact) => !allowed.has(valuesAt(fact, key)));
}

/** Of the tuples that agree in the key, one stays: a preferred one, if there is any. */
function withoutClashes(facts: Facts, key: Key, isPreferred: (fact: Fact) => boolean): Fact[] {
  const kept = new Map<string, Fact>();
  for (const fact of facts) {
    const values = valuesAt(fact, key);
    if (values !== undefined && (!kept.has(values) || isPreferred(fact))) kept.set(values, fact);
  }
  return facts.filter((fact) => {
    const values = valuesAt(fact, key);
    return values === undefined || kept.get(values) === fact;
  });
}
