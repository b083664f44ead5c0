import { originsOf, type EdgeCause } from '../../formats/annotations';
import type { Dataset } from '../../formats/dataset';
import { ordered } from '../../relation/arrange';
import { as } from '../../relation/graph';
import { joinAll, subtract } from '../../relation/join/join';
import { setOf } from '../../relation/set';
import { sequence } from '../../relation/space';
import { NO_CODE, type Code } from '../../relation/universe';
import { compareNaturally } from '../../text/natural-order';
import { matching, Table } from '../table';
import type { FilteredGraph } from './filtered-graph';

/** A node or group by its name, or the edge between two. */
export type Selection = { readonly node: string } | { readonly source: string; readonly target: string };

export interface TupleList {
  readonly title: string;
  readonly count: number;
  readonly rows: readonly (readonly string[])[];
  /** For each row, what in the code makes it an edge. */
  readonly origins: readonly (readonly EdgeCause[])[];
}

const MOST_ROWS = 100;

/** The tuples behind a selection, in each relation that the graph shows. */
export function tuplesBehind(graph: FilteredGraph, selection: Selection, dataset: Dataset): TupleList[] {
  const { space } = graph;
  const grouping = graph.grouping();
  const membersOf = (name: string): readonly Code[] =>
    grouping?.units.find((unit) => unit.name === name)?.members ??
    (grouping && graph.groups.membersOf(name)) ??
    [space.universe.code(name)].filter((code) => code !== NO_CODE);
  const left = graph.settings.withoutTypes ? graph.typeImports?.labelled : undefined;

  return graph.layers
    .flatMap(({ entry: { labelled, info }, ends: [source, target = source] }) => {
      const { arity } = labelled.relation;
      const list = (title: string, ...ends: [string, number][]): TupleList => {
        const sets = ends.map(([name, column]) => as(setOf(space, membersOf(name)), column));
        const all = joinAll(space, [labelled, ...sets], sequence(arity));
        const dropped = arity > 1 && left && as(ordered(left, [0, 1]), source, target);
        const table = new Table(space, dropped ? subtract(space, all, dropped) : all);
        const rows = table.rows(0, MOST_ROWS);
        table.release();
        const origins = rows.map((row) => (arity > 1 ? originsOf(dataset, row[source], row[target]) : []));
        return { title, count: table.count, rows, origins };
      };
      if (!('node' in selection))
        return arity === 1 ? [] : [list(info.name, [selection.source, source], [selection.target, target])];
      const { node } = selection;
      return arity === 1
        ? [list(info.name, [node, 0])]
        : [list(`${info.name}, outgoing`, [node, source]), list(`${info.name}, incoming`, [node, target])];
    })
    .filter(({ count }) => count > 0);
}

/** Nodes whose names contain `text`, the shortest first. */
export function findNodes({ space, allNodes }: FilteredGraph, text: string): string[] {
  const { cells } = joinAll(space, [as(allNodes, 0), as(matching(space, text), 0)]).relation.rows;
  return Array.from(cells, (code) => space.universe.values[code])
    .sort((a, b) => a.length - b.length || compareNaturally(a, b))
    .slice(0, 30);
}
