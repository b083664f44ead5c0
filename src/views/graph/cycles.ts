// The cycles of a graph, among its nodes or among its packages.

import { originsOf, type EdgeCause } from '../../formats/annotations';
import type { Dataset } from '../../formats/dataset';
import type { Relation } from '../../relation/relation';
import type { Code } from '../../relation/universe';
import { feedbackLinks } from './feedback';
import type { Grouping } from './grouping';
import { findTangles, type Tangle } from './tangles';
import { graphOfLinks, graphOfRelation, type Link } from './weighted-graph';

export interface CycleList {
  readonly tangleCount: number;
  /** The nodes or packages in all tangles. */
  readonly memberCount: number;
  /** The largest ones. */
  readonly tangles: readonly TangleSummary[];
}

export interface TangleSummary {
  /** Its first member, by which the settings name it. */
  readonly name: string;
  readonly size: number;
  readonly edgeCount: number;
  /** Both are empty for a tangle with too many edges to search. The last member leads back to the first. */
  readonly shortest: readonly string[];
  readonly breaking: readonly BreakingEdge[];
  readonly breakingCount: number;
}

export interface NamedEdge {
  readonly source: string;
  readonly target: string;
}

export interface BreakingEdge extends NamedEdge {
  /** Between packages: the number of pairs behind it. */
  readonly count: number;
  readonly origins: readonly EdgeCause[];
}

const MOST_TANGLES = 200;
const MOST_BREAKING_EDGES = 200;
const MOST_EDGES_SEARCHED = 500_000;

export class Cycles {
  private readonly tangles: readonly Tangle[];

  constructor(
    private readonly edges: Relation,
    private readonly packages: Grouping | undefined,
  ) {
    this.tangles = findTangles(
      packages ? graphOfLinks(packages.units.length, packages.links(edges)) : graphOfRelation(edges),
      (vertex) => this.nameOf(vertex),
    );
  }

  list(dataset: Dataset): CycleList {
    const { tangles } = this;
    return {
      tangleCount: tangles.length,
      memberCount: tangles.reduce((sum, { vertices }) => sum + vertices.length, 0),
      tangles: tangles.slice(0, MOST_TANGLES).map((tangle) => {
        const breaking = this.breakingEdges(tangle);
        return {
          name: this.nameOf(tangle.vertices[0]),
          size: tangle.vertices.length,
          edgeCount: tangle.edgeCount(),
          shortest: this.shortestCycle(tangle).map((vertex) => this.nameOf(vertex)),
          breaking: breaking
            .slice(0, MOST_BREAKING_EDGES)
            .map((edge) => ({ ...edge, origins: originsOf(dataset, edge.source, edge.target) })),
          breakingCount: breaking.length,
        };
      }),
    };
  }

  tangleWith(member: string): Tangle | undefined {
    return this.tangles.find(({ vertices }) => vertices.some((vertex) => this.nameOf(vertex) === member));
  }

  /** The nodes that a vertex stands for. */
  membersOf(vertex: number): readonly Code[] {
    return this.packages?.units[vertex].members ?? [vertex];
  }

  shortestCycle(tangle: Tangle): number[] {
    return isSearchable(tangle) ? tangle.shortestCycle().map((place) => tangle.vertices[place]) : [];
  }

  breakingEdges(tangle: Tangle): (NamedEdge & Pick<Link, 'count'>)[] {
    const { vertices } = tangle;
    return (isSearchable(tangle) ? feedbackLinks(vertices.length, tangle.links()) : [])
      .sort((a, b) => a.source - b.source || a.target - b.target)
      .map(({ source, target, count }) => ({
        source: this.nameOf(vertices[source]),
        target: this.nameOf(vertices[target]),
        count,
      }));
  }

  private nameOf(vertex: number): string {
    return this.packages?.units[vertex].name ?? this.edges.space.universe.values[vertex];
  }
}

function isSearchable(tangle: Tangle): boolean {
  return tangle.edgeCount() <= MOST_EDGES_SEARCHED;
}
