// A graph with boxes around its open groups. What a box holds is put in bands, users above what they use.
// A large inner box is a band of its own, and the nodes and small boxes between two such are packed into one.

import { sequence } from '../../../../relation/space';
import { feedbackRanks } from '../../../../views/graph/feedback';
import type { Point, Size } from '../geometry';
import { force } from './force';
import { areaNeededBy, MOST_PACKED, packInto, scaleFor } from './packing';
import { BOX_PADDING, BOX_TITLE_HEIGHT, extents, measured, type Layout, type LayoutRequest } from './request';

interface Boxed {
  /** The place of the innermost box around it. */
  readonly box?: number | undefined;
}

export interface NestedRequest extends LayoutRequest {
  readonly nodes: readonly (LayoutRequest['nodes'][number] & Boxed)[];
  readonly boxes: readonly (Boxed & { readonly titleWidth: number })[];
}

/** A node, or the box with this place, and all the nodes in it. */
interface Item {
  readonly nodes: readonly number[];
  readonly opens?: number;
}

/** Nodes that have been laid out together, with their places as seen from its middle. */
interface Block extends Size {
  readonly places: ReadonlyMap<number, Point>;
}

const BAND_GAP = 14;
const ORIGIN = { x: 0, y: 0 };

export function nested(request: NestedRequest): Layout {
  const { places } = new Nesting(request).all();
  return measured(
    request,
    request.nodes.map((_, i) => places.get(i) ?? ORIGIN),
  );
}

class Nesting {
  private readonly room: Size;
  /** The area that nodes get, as a multiple of what they need. */
  private readonly looseness: number;

  constructor(private readonly request: NestedRequest) {
    const { nodes, boxes, room } = request;
    const frames = Math.min(
      room.height / 3,
      boxes.length * (BOX_TITLE_HEIGHT + 2 * BOX_PADDING + 2 * BAND_GAP),
    );
    const needed = areaNeededBy(nodes);
    const scale = scaleFor(needed + frames * room.width, room);
    this.room = { width: room.width * scale, height: room.height * scale };
    this.looseness = Math.max(0.8, (this.room.width * (this.room.height - frames)) / needed);
  }

  all(): Block {
    return this.contentOf(undefined, this.room.width);
  }

  private contentOf(box: number | undefined, width: number): Block {
    const items = this.itemsIn(box);
    const ranks = feedbackRanks(items.length, this.linksAmong(items));
    const bands: Block[] = [];
    const waiting: Item[] = [];
    const endBand = (): void => {
      if (waiting.length > 0) bands.push(this.band(waiting.splice(0), width));
    };
    for (const item of sequence(items.length)
      .sort((a, b) => ranks[a] - ranks[b])
      .map((i) => items[i])) {
      if (item.opens !== undefined && this.naturalWidthOf(item) > width / 2) {
        endBand();
        bands.push(this.boxOf(item.opens, width));
      } else {
        waiting.push(item);
      }
    }
    endBand();

    let top = 0;
    const middles = bands.map(({ height }) => {
      top += height + BAND_GAP;
      return { x: 0, y: top - height / 2 };
    });
    return joined(bands, middles);
  }

  private band(items: readonly Item[], width: number): Block {
    const blocks = items.map((item): Block => {
      if (item.opens !== undefined) return this.boxOf(item.opens, this.naturalWidthOf(item));
      return { ...this.request.nodes[item.nodes[0]], places: new Map([[item.nodes[0], ORIGIN]]) };
    });
    const room = { width, height: items.reduce((sum, item) => sum + this.areaOf(item), 0) / width };
    const edges = this.linksAmong(items).map((link) => ({ ...link, labelWidth: 0 }));
    const { points } = force({ kind: 'force', nodes: blocks, edges, room });
    if (blocks.length > MOST_PACKED) return joined(blocks, points);
    return joined(
      blocks,
      packInto(
        room,
        blocks,
        points.map(({ x }, rank) => ({ x, y: rank })),
      ),
    );
  }

  private boxOf(box: number, width: number): Block {
    const content = this.contentOf(box, width - 2 * BOX_PADDING);
    return {
      width: Math.max(content.width + 2 * BOX_PADDING, this.request.boxes[box].titleWidth),
      height: content.height + 2 * BOX_PADDING + BOX_TITLE_HEIGHT,
      places: new Map(moved(content, { x: 0, y: BOX_TITLE_HEIGHT / 2 })),
    };
  }

  private itemsIn(box: number | undefined): Item[] {
    const { nodes, boxes } = this.request;
    return [
      ...nodes.flatMap((node, i) => (node.box === box ? { nodes: [i] } : [])),
      ...boxes.flatMap((inner, opens) =>
        inner.box === box ? { opens, nodes: this.itemsIn(opens).flatMap((item) => item.nodes) } : [],
      ),
    ];
  }

  private linksAmong(items: readonly Item[]): { source: number; target: number; count: number }[] {
    const itemOf = new Map(items.flatMap(({ nodes }, i) => nodes.map((node) => [node, i])));
    return this.request.edges.flatMap((edge) => {
      const source = itemOf.get(edge.source);
      const target = itemOf.get(edge.target);
      return source === undefined || target === undefined || source === target
        ? []
        : { source, target, count: 1 };
    });
  }

  private areaOf({ nodes }: Item): number {
    return areaNeededBy(nodes.map((node) => this.request.nodes[node])) * this.looseness;
  }

  /** The width at which it has the shape of the room. */
  private naturalWidthOf(item: Item): number {
    return Math.sqrt((this.areaOf(item) * this.room.width) / this.room.height);
  }
}

function joined(blocks: readonly Block[], middles: readonly Point[]): Block {
  const { x, y, ...size } = extents(blocks, middles);
  const places = blocks.flatMap((block, i) => moved(block, { x: middles[i].x - x, y: middles[i].y - y }));
  return { ...size, places: new Map(places) };
}

function moved({ places }: Block, by: Point): [number, Point][] {
  return Array.from(places, ([node, { x, y }]) => [node, { x: x + by.x, y: y + by.y }]);
}
