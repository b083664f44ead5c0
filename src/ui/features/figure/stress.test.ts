import { expect, test } from 'vitest';
import { byDistances } from './stress';

const ROOM = { width: 500, height: 500 };
const ring = (count) => ({
  room: ROOM,
  nodes: Array.from({ length: count }, () => ({ width: 100, height: 100 })),
  edges: Array.from({ length: count }, (_, i) => ({
    source: (i * 5) % count,
    target: ((i + 1) * 5) % count,
    labelWidth: 0,
  })),
});

test('a ring comes out round, whatever the order of its nodes', () => {
  const points = byDistances(ring(12));
  const middle = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const radii = points.map(({ x, y }) => Math.hypot(x - middle('x'), y - middle('y')));
  expect(Math.min(...radii) / Math.max(...radii)).toBeGreaterThan(0.95);
});

test('placed nodes stay, and a new one comes beside its neighbour', () => {
  const { nodes, edges } = ring(12);
  const points = byDistances(ring(12));
  const grown = byDistances({
    room: ROOM,
    nodes: [...nodes.map((node, i) => ({ ...node, place: points[i] })), nodes[0]],
    edges: [...edges, { source: 3, target: 12, labelWidth: 0 }],
  });
  expect(grown.slice(0, 12)).toEqual(points);
  const distances = points.map(({ x, y }) => Math.hypot(x - grown[12].x, y - grown[12].y));
  expect(distances.indexOf(Math.min(...distances))).toBe(3);
  expect(distances[3]).toBeGreaterThan(70);
});

test('no two nodes of a crowd cover each other', () => {
  const nodes = Array.from({ length: 60 }, (_, i) => ({ width: 90 + (i % 5) * 30, height: 80 }));
  const edges = nodes.slice(1).map((_, i) => ({ source: 0, target: i + 1, labelWidth: 0 }));
  const points = byDistances({ room: ROOM, nodes, edges });
  const covers = (i, k) =>
    Math.abs(points[i].x - points[k].x) < (0.7 * (nodes[i].width + nodes[k].width)) / 2 &&
    Math.abs(points[i].y - points[k].y) < 0.7 * 80;
  expect(nodes.filter((_, i) => nodes.some((_, k) => k < i && covers(i, k)))).toEqual([]);
});

test('a new node whose neighbour is hemmed in finds a clear place', () => {
  const size = { width: 100, height: 100 };
  const grid = Array.from({ length: 25 }, (_, i) => ({
    ...size,
    place: { x: (i % 5) * 90, y: Math.floor(i / 5) * 90 },
  }));
  const edges = grid.map((_, i) => ({ source: 12, target: i === 12 ? 25 : i, labelWidth: 0 }));
  const { x, y } = byDistances({ room: ROOM, nodes: [...grid, size], edges })[25];
  expect(grid.filter(({ place }) => Math.abs(place.x - x) < 70 && Math.abs(place.y - y) < 70)).toEqual([]);
});
