// Turns a picture into a placed one, keeping nodes where they were the last time.

import type { Picture, PictureEdge, PictureNode } from '../../../views/graph/picture';
import type { Arrangement, GraphSettings } from '../../../views/settings';
import type { Size } from '../../foundations/drawing/geometry';
import { layouts } from '../../foundations/drawing/layout-worker';
import { SANS } from '../../foundations/palette';
import { arrangementOf, pictureKeyOf } from './arrangement';
import { nodeLabel, shortLabel } from './node-label';
import type { Change, PlacedNode, PlacedPicture } from './placed-picture';

export const FONT_SIZE = 12.5;
export const EDGE_FONT_SIZE = 11;

/** The last placed picture of each kind of view, what it showed, and after which run. */
const remembered = new Map<string, { subject: string; run: unknown; placed: PlacedPicture }>();

export function forgetPlaces(owner: Owner): void {
  remembered.delete(owner);
}

export type Owner = 'graph' | 'plain' | 'changes';

interface PlacementRequest {
  /** For `changes`, the picture's two overlays are what was added and what was removed. */
  readonly owner: Owner;
  /** Names the workspace and the relation. */
  readonly relation: string;
  readonly settings: GraphSettings;
  /** For when no earlier picture of the same subject is remembered. */
  readonly arrangement: Arrangement | undefined;
  readonly run: unknown;
  readonly room: Size;
}

export async function placePicture(
  picture: Picture,
  { owner, relation, settings, arrangement, run, room }: PlacementRequest,
): Promise<PlacedPicture> {
  const last = remembered.get(owner);
  const subject = pictureKeyOf(relation, settings);
  const before = last?.subject === subject ? last.placed : undefined;
  const { nodes, edges } =
    owner === 'changes'
      ? overlaysAsChanges(picture)
      : withChanges(picture, last?.run === run || owner === 'plain' ? undefined : before);

  const earlier = before ? arrangementOf(before, (exact) => exact) : arrangement;
  const places = new Map(earlier?.nodes.map(([name, x, y]) => [name, { x, y }]));
  const knownCount = nodes.filter(({ name }) => places.has(name)).length;
  // A new node cannot be fitted into a box whose other members stand still.
  const continued =
    knownCount > 0 && knownCount >= (picture.boxes.length > 0 ? nodes.length : nodes.length / 2);
  const boxes = picture.boxes.map((box) => {
    const label = shortLabel(box.label);
    return { ...box, label, titleWidth: textWidth(label) };
  });
  const sized = nodes.map((node) => ({
    ...node,
    ...sizeOf(node, picture, settings),
    place: continued ? places.get(node.name) : undefined,
  }));
  const links = edges.map(({ source, target, count, label = count?.toString() }) => ({
    source,
    target,
    labelWidth: label ? textWidth(label) : 0,
  }));
  if (layouts.stuck) layouts.stop();
  const layout = await layouts.call((worker) =>
    worker.layOut({ kind: settings.layout, nodes: sized, edges: links, boxes, room }),
  );

  const oldBends = new Map(
    continued
      ? earlier?.bends.map(([source, target, bends]) => [
          JSON.stringify([source, target]),
          bends.map(([x, y]) => ({ x, y })),
        ])
      : [],
  );
  const placed = {
    picture,
    nodes: sized.map((node, i) => ({ ...node, place: layout.points[i] })),
    edges: edges.map((edge, i) => ({
      ...edge,
      bends: layout.bends?.[i] ?? oldBends.get(keyOf(edge, nodes)) ?? [],
    })),
    boxes,
    zoom: continued && earlier ? earlier.zoom : layout.zoom,
    continued: continued && before !== undefined,
  };
  remembered.set(owner, { subject, run, placed });
  return placed;
}

function keyOf({ source, target }: PictureEdge, nodes: readonly PictureNode[]): string {
  return JSON.stringify([nodes[source].name, nodes[target].name]);
}

interface Changed {
  nodes: (PictureNode & { change: Change })[];
  edges: (PictureEdge & { change: Change })[];
}

function overlaysAsChanges({ nodes, edges }: Picture): Changed {
  const changes: Change[] = [undefined, 'added', 'removed'];
  return {
    nodes: nodes.map((node) => ({ ...node, marks: [], change: changes[node.marks.at(0) ?? 0] })),
    edges: edges.map((edge) => ({ ...edge, layer: 0, change: changes[edge.layer] })),
  };
}

/** What is gone stays for one run, as a ghost. A picture that has little to do with the last is not compared. */
function withChanges(picture: Picture, before: PlacedPicture | undefined): Changed {
  const oldNodes = before?.picture.nodes ?? [];
  const [had, has] = [oldNodes, picture.nodes].map((nodes) => new Set(nodes.map(({ name }) => name)));
  const gone = oldNodes.filter(({ name }) => !has.has(name));
  const compared = before !== undefined && gone.length <= Math.max(10, has.size);
  const oldEdges = compared ? before.picture.edges : [];
  const hadEdge = new Set(oldEdges.map((edge) => keyOf(edge, oldNodes)));
  const hasEdge = new Set(picture.edges.map((edge) => keyOf(edge, picture.nodes)));

  const nodes = [
    ...picture.nodes.map((node) => ({
      ...node,
      change: compared && !had.has(node.name) ? ('added' as const) : undefined,
    })),
    ...(compared ? gone : []).map((node) => ({
      ...node,
      box: undefined,
      marks: [],
      change: 'removed' as const,
    })),
  ];
  const index = new Map(nodes.map(({ name }, i) => [name, i]));
  const moved = (old: number): number => index.get(oldNodes[old].name) ?? 0;
  const edges = [
    ...picture.edges.map((edge) => ({
      ...edge,
      change: compared && !hadEdge.has(keyOf(edge, picture.nodes)) ? ('added' as const) : undefined,
    })),
    ...oldEdges
      .filter((edge) => !hasEdge.has(keyOf(edge, oldNodes)))
      .map((edge) => ({
        ...edge,
        source: moved(edge.source),
        target: moved(edge.target),
        change: 'removed' as const,
      })),
  ];
  return { nodes, edges };
}

function sizeOf(
  node: PictureNode & { change: Change },
  { metric }: Picture,
  { metricAs }: GraphSettings,
): Pick<PlacedNode, 'label' | 'width' | 'height' | 'level'> {
  const label = nodeLabel(node);
  const level =
    metric && node.metric !== undefined
      ? Math.sqrt(Math.max(0, node.metric - metric.least) / (metric.most - metric.least || 1))
      : undefined;
  const grown = metricAs === 'colour' ? 0 : (level ?? 0);
  return { label, level, width: textWidth(label) + 16 + grown * 30, height: 24 + grown * 36 };
}

const ruler = document.createElement('canvas').getContext('2d');

function textWidth(text: string): number {
  if (!ruler) return text.length * FONT_SIZE * 0.6;
  if (!ruler.font.startsWith(String(FONT_SIZE))) ruler.font = `${FONT_SIZE}px ${SANS}`;
  return ruler.measureText(text).width;
}

export function edgeLabelSize(label: string): Size {
  return { width: (textWidth(label) * EDGE_FONT_SIZE) / FONT_SIZE + 2, height: EDGE_FONT_SIZE + 1 };
}
