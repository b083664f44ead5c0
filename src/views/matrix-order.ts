// The order of a matrix's rows. The members of an open group stay together, and are ordered among themselves.

import { findComponents } from '../relation/components';
import { sequence } from '../relation/space';
import { groupedBy } from '../text/groups';
import { sortedNaturally } from '../text/natural-order';
import { feedbackRanks } from './graph/feedback';
import type { PictureBox } from './graph/picture';
import { Tangle } from './graph/tangles';
import { graphOfLinks, linksBetween, type WeightedGraph } from './graph/weighted-graph';

export interface RowOrder {
  /** The unit in each row. */
  readonly units: readonly number[];
  /** Each cycle of several rows, as its first row and its size. */
  readonly cycles: readonly (readonly [number, number])[];
  /** The row at which each of the outermost layers starts. */
  readonly layers: readonly number[];
  readonly boxes: readonly MatrixBox[];
}

export interface MatrixBox {
  readonly name: string;
  readonly label: string;
  readonly first: number;
  readonly size: number;
  /** The number of boxes around it. */
  readonly depth: number;
}

/** A unit, or an open group, as one of the things in a box. */
interface Item extends PictureBox {
  readonly vertices: number[];
  readonly unit?: number;
  readonly opens?: number;
}

const MOST_EDGES_UNTANGLED = 200_000;

/** By layers of `graph`, or by name without one. */
export function orderRows(
  units: readonly (PictureBox & { readonly vertex: number })[],
  boxes: readonly PictureBox[],
  graph: WeightedGraph | undefined,
): RowOrder {
  const openGroups = boxes.map((box, opens): Item => ({ ...box, vertices: [], opens }));
  for (const unit of units)
    for (let { box } = unit; box !== undefined; box = boxes[box].box)
      openGroups[box].vertices.push(unit.vertex);
  const items = [
    ...openGroups,
    ...units.map((each, unit): Item => ({ ...each, vertices: [each.vertex], unit })),
  ];
  const contents = groupedBy(items, ({ box }) => box);
  const order = {
    units: [] as number[],
    cycles: [] as [number, number][],
    layers: [] as number[],
    boxes: [] as MatrixBox[],
  };

  function addContent(box: number | undefined, depth: number): void {
    const byName = sortedNaturally(contents.get(box) ?? [], ({ name }) => name);
    for (const layer of graph ? inLayers(byName, graph) : [byName.map((item) => [item])]) {
      if (graph && box === undefined) order.layers.push(order.units.length);
      for (const cycle of layer) {
        const first = order.units.length;
        for (const item of cycle) addItem(item, depth);
        if (cycle.length > 1) order.cycles.push([first, order.units.length - first]);
      }
    }
  }

  function addItem({ name, label, vertices, unit, opens }: Item, depth: number): void {
    if (unit !== undefined) return void order.units.push(unit);
    order.boxes.push({ name, label, first: order.units.length, size: vertices.length, depth });
    addContent(opens, depth + 1);
  }

  addContent(undefined, 0);
  return order;
}

/** Layers of cycles of items. Users come above what they use, so only pairs inside a cycle fall below the diagonal. */
function inLayers(items: readonly Item[], whole: WeightedGraph): Item[][][] {
  const { graph, vertexOf } = graphAmong(items, whole);
  const { starts, targets } = graph;
  const { of, members, count } = findComponents(graph);
  const height = new Int32Array(count);
  for (const vertex of members) {
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      if (of[targets[edge]] !== of[vertex])
        height[of[vertex]] = Math.max(height[of[vertex]], height[of[targets[edge]]] + 1);
    }
  }
  const untangled = (places: number[]): number[] => {
    const tangle = new Tangle(graph, places.map(vertexOf));
    if (places.length === 1 || tangle.edgeCount() > MOST_EDGES_UNTANGLED) return places;
    const ranks = feedbackRanks(places.length, tangle.links());
    return sequence(places.length)
      .sort((a, b) => ranks[a] - ranks[b])
      .map((i) => places[i]);
  };
  const components = [...groupedBy(items.keys(), (place) => of[vertexOf(place)])];
  return [...groupedBy(components, ([component]) => height[component])]
    .sort(([a], [b]) => b - a)
    .map(([, layer]) => layer.map(([, places]) => untangled(places).map((place) => items[place])));
}

/** Where nothing is in a box, the whole graph serves as it is. It may have millions of edges. */
function graphAmong(
  items: readonly Item[],
  whole: WeightedGraph,
): { graph: WeightedGraph; vertexOf: (place: number) => number } {
  if (items.every(({ box, opens }) => box === undefined && opens === undefined))
    return { graph: whole, vertexOf: (place) => items[place].vertices[0] };
  const places = new Map(items.flatMap(({ vertices }, place) => vertices.map((vertex) => [vertex, place])));
  const parts = items.map(({ vertices }) => vertices);
  const links = linksBetween(whole, parts, (vertex) => places.get(vertex) ?? -1);
  return { graph: graphOfLinks(items.length, links), vertexOf: (place) => place };
}
