import type { Dataset } from '../formats/dataset';
import type { FilteredGraph } from './graph/filtered-graph';
import { unitOfNode } from './graph/grouping';
import { labelled } from './graph/labels';
import type { GroupingState } from './graph/picture';
import { graphOfLinks, graphOfRelation, type WeightedGraph } from './graph/weighted-graph';
import { orderRows, type RowOrder } from './matrix-order';
import type { MatrixSettings } from './settings';

/** With more rows than this, their names no longer fit, and the matrix opens on groups. */
const MOST_NAMED_ROWS = 40;

export interface MatrixOutline extends Omit<RowOrder, 'units'> {
  /** The nodes and closed groups in the order of rows, which is that of columns. */
  readonly names: readonly string[];
  readonly labels: readonly string[];
  /** For each row, the size of its group, or 0 for a node. */
  readonly sizes: readonly number[];
  readonly grouping: GroupingState;
}

/** `side` × `side` cells from (`row`, `column`), each for `step` × `step` rows and columns. */
export interface MatrixWindow {
  readonly row: number;
  readonly column: number;
  readonly step: number;
  readonly side: number;
}

/** A binary relation as a dependency matrix: row x has a mark in column y for the pair (x, y). */
export class DependencyMatrix {
  readonly outline: MatrixOutline;
  private readonly graph: WeightedGraph;
  /** The vertex in each row, and the row of each vertex. */
  private readonly vertices: readonly number[];
  private readonly rows: Int32Array;

  constructor(filtered: FilteredGraph, order: MatrixSettings['order'], dataset: Dataset) {
    const { nodes, edges, space } = filtered;
    const grouping = filtered.groups.grouping(nodes, nodes.count > MOST_NAMED_ROWS);
    const { units, boxes } = labelled(
      grouping?.units ?? Array.from(nodes.rows.cells, (code) => unitOfNode(space.universe, code)),
      grouping?.boxes ?? [],
      dataset,
    );
    this.graph = grouping ? graphOfLinks(units.length, grouping.links(edges)) : graphOfRelation(edges);
    const placed = units.map((unit, place) => ({ ...unit, vertex: grouping ? place : unit.members[0] }));
    const { units: inRows, ...blocks } = orderRows(placed, boxes, order === 'name' ? undefined : this.graph);

    this.vertices = inRows.map((unit) => placed[unit].vertex);
    this.rows = new Int32Array(this.graph.starts.length - 1);
    for (const [row, vertex] of this.vertices.entries()) this.rows[vertex] = row;
    this.outline = {
      names: inRows.map((unit) => units[unit].name),
      labels: inRows.map((unit) => units[unit].label),
      sizes: inRows.map((unit) => (units[unit].isGroup ? units[unit].members.length : 0)),
      grouping: filtered.groupingState(grouping),
      ...blocks,
    };
  }

  /** The number of pairs in each cell, row by row. */
  tile({ row, column, step, side }: MatrixWindow): Uint32Array {
    const { vertices } = this;
    const { starts, targets, counts } = this.graph;
    const cells = new Uint32Array(side * side);
    const cellOf = this.rows.map((place) =>
      place < column || place >= column + side * step ? -1 : Math.floor((place - column) / step),
    );
    for (let place = row; place < Math.min(vertices.length, row + side * step); place++) {
      const first = Math.floor((place - row) / step) * side;
      for (let edge = starts[vertices[place]], end = starts[vertices[place] + 1]; edge < end; edge++) {
        if (cellOf[targets[edge]] >= 0) cells[first + cellOf[targets[edge]]] += counts?.[edge] ?? 1;
      }
    }
    return cells;
  }
}
