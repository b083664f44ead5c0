import { expect, test } from 'vitest';
import { overlapOf } from '../../foundations/drawing/geometry';
import { routesOf } from './edge-routes';

const boxesAt = (places) =>
  new Map(Object.entries(places).map(([id, [x, y]]) => [id, { x, y, width: 60, height: 26 }]));

test('the labels of edges that cross keep apart', () => {
  const boxes = boxesAt({ a: [0, 0], b: [300, 200], c: [0, 200], d: [300, 0] });
  const edges = [
    { from: 'a', to: 'b', text: 'falls' },
    { from: 'c', to: 'd', text: 'rises' },
  ];
  const [first, second] = routesOf(edges, boxes, undefined);
  expect(overlapOf(first.label, second.label)).toBe(0);
});

test('an edge bows round a node that is in its way, and is straight otherwise', () => {
  const edges = [{ from: 'a', to: 'c', text: 'skips' }];
  const labelWith = (b) => routesOf(edges, boxesAt({ a: [0, 0], b, c: [300, 0] }), undefined)[0].label;
  expect(labelWith([150, 90])).toMatchObject({ x: 150, y: 0 });
  expect(Math.abs(labelWith([150, 0]).y)).toBeGreaterThan(20);
});
