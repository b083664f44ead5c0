// Which columns hold the same kind of thing, so that no variation makes an instrument the member of a band.

import type { Key } from '../../formats/keys';
import { isBlank } from '../../formats/null';
import type { Column, ColumnGroup } from '../../seam/data-use';
import { getOrMake } from '../../text/maps';
import { boundaryValues, isNumeral } from './boundaries';
import type { Facts } from './facts';

/** One kind of thing: people, say, or years. */
export interface Domain {
  /** As in the given data. */
  readonly values: readonly string[];
  /** At and beside the constants that the solution and the answer hold against these values. */
  readonly boundaries: string[];
}

export class Domains {
  readonly all: readonly Domain[];
  private readonly byRelation = new Map<string, Domain[]>();

  /** Columns have one domain if their values overlap, or if the solution or a foreign key joins them. An answer's joins may be its mistake. */
  constructor(
    given: Facts,
    solutionGroups: readonly ColumnGroup[],
    answerGroups: readonly ColumnGroup[],
    keys: readonly Key[],
  ) {
    const joined = [...solutionGroups.map(({ columns }) => columns), ...keys.flatMap(columnsJoinedBy)];
    const clusters = mergeClusters(columnClusters(given), joined);
    this.all = clusters.map(({ columns, values }) => {
      const domain = { values: [...values], boundaries: [] };
      for (const { relation, index } of columns)
        getOrMake(this.byRelation, relation, () => [])[index] = domain;
      return domain;
    });
    for (const group of [...solutionGroups, ...answerGroups]) this.addBoundaries(group);
  }

  of(relation: string, index: number): Domain {
    return this.columnsOf(relation)[index];
  }

  columnsOf(relation: string): readonly Domain[] {
    return this.byRelation.get(relation) ?? [];
  }

  /** The values of `domain` that occur in `facts`. */
  valuesIn(facts: Facts, domain: Domain): string[] {
    const found = new Set<string>();
    for (const { relation, values } of facts) {
      const domains = this.columnsOf(relation);
      values.forEach((value, index) => domains[index] === domain && found.add(value));
    }
    return [...found];
  }

  /** `facts` without the tuples that mention any of these values of `domain`. */
  without(facts: Facts, domain: Domain, dropped: ReadonlySet<string>): Facts {
    return facts.filter(
      ({ relation, values }) =>
        !values.some((value, index) => dropped.has(value) && this.of(relation, index) === domain),
    );
  }

  /** Whether `value` would be out of place in `domain`: a word that the data has for another kind of thing. */
  isForeign(value: string, domain: Domain): boolean {
    return (
      !isNumeral(value) &&
      !isBlank(value) &&
      this.all.some((other) => other !== domain && other.values.includes(value))
    );
  }

  private addBoundaries(group: ColumnGroup): void {
    const domains = group.columns.flatMap(({ relation, index }) => this.columnsOf(relation).at(index) ?? []);
    for (const domain of new Set(domains)) {
      for (const value of new Set(boundaryValues(group, domain.values)))
        if (!domain.boundaries.includes(value) && !this.isForeign(value, domain))
          domain.boundaries.push(value);
    }
  }
}

function columnsJoinedBy({ relation, columns, references }: Key): Column[][] {
  if (!references) return [];
  return columns.map((index, i) => [
    { relation, index },
    { relation: references.relation, index: references.columns[i] },
  ]);
}

interface Cluster {
  readonly columns: readonly Column[];
  readonly values: ReadonlySet<string>;
}

function columnClusters(given: Facts): Cluster[] {
  const clusters = new Map<string, { columns: Column[]; values: Set<string> }>();
  for (const { relation, values } of given) {
    values.forEach((value, index) => {
      const key = `${index} ${relation}`;
      const cluster = clusters.get(key) ?? { columns: [{ relation, index }], values: new Set() };
      clusters.set(key, cluster);
      cluster.values.add(value);
    });
  }
  return [...clusters.values()];
}

function mergeClusters(clusters: readonly Cluster[], groups: readonly (readonly Column[])[]): Cluster[] {
  const isIn = (columns: readonly Column[], cluster: Cluster): boolean =>
    columns.some((a) => cluster.columns.some((b) => a.relation === b.relation && a.index === b.index));
  let merged: Cluster[] = [];
  for (const cluster of clusters) {
    const related = merged.filter(
      (other) =>
        overlap(cluster, other) || groups.some((group) => isIn(group, cluster) && isIn(group, other)),
    );
    const members = [...related, cluster];
    merged = [
      ...merged.filter((other) => !related.includes(other)),
      {
        columns: members.flatMap(({ columns }) => columns),
        values: new Set(members.flatMap(({ values }) => [...values])),
      },
    ];
  }
  return merged;
}

/** One shared word is enough. Numerals coincide by chance, as an age does with an id, so most must be shared. */
function overlap(one: Cluster, other: Cluster): boolean {
  const [smaller, larger] = [one.values, other.values].sort((a, b) => a.size - b.size);
  const shared = [...smaller].filter((value) => larger.has(value) && !isBlank(value));
  return shared.some((value) => !isNumeral(value)) || shared.length * 2 > smaller.size;
}
