import { expect, test } from 'vitest';
import { randomSource } from '../../../../languages/rml/testing/random-programs';
import { boxBounds } from '../../../features/graph/bounds';
import { overlapOf } from '../geometry';
import { layOut } from './index';
import { LEGIBLE_ZOOM } from './request';

const ROOM = { width: 640, height: 480 };
const overlap = (a, b) => overlapOf(a, b) > 0;

function randomLayout(seed, boxes) {
  const { below } = randomSource(seed);
  const size = 8 + below(28);
  const boxOf = (i) => (i < boxes.length ? i : [undefined, ...boxes.keys()][below(boxes.length + 1)]);
  const sized = Array.from({ length: size }, (_, i) => ({
    width: 50 + below(110),
    height: 24,
    box: boxOf(i),
  }));
  const edges = Array.from({ length: 2 * size }, () => ({
    source: below(size),
    target: below(size),
    labelWidth: 0,
  }));
  const { points, zoom } = layOut({ kind: undefined, nodes: sized, edges, boxes, room: ROOM });
  const nodes = sized.map((node, i) => ({ ...node, place: points[i] }));
  const bounds = sized.map((node, i) => ({ ...node, ...points[i] }));
  return { nodes, bounds, zoom };
}

test('up to 35 tangled nodes fit their room at a legible size, and none covers another', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { bounds, zoom } = randomLayout(seed, []);
    expect(zoom).toBeGreaterThanOrEqual(LEGIBLE_ZOOM);
    expect(bounds.filter((one) => bounds.some((other) => one !== other && overlap(one, other)))).toEqual([]);
  }
});

test('a box holds its own nodes and no others', () => {
  const boxes = [{ titleWidth: 60 }, { titleWidth: 200, box: 0 }, { titleWidth: 40 }];
  const within = [[0, 1], [1], [2]];
  for (let seed = 0; seed < 20; seed++) {
    const { nodes, bounds } = randomLayout(seed, boxes);
    boxBounds({ nodes, boxes }).forEach((box, i) =>
      expect(bounds.map((each) => overlap(box, each))).toEqual(
        nodes.map((node) => within[i].includes(node.box)),
      ),
    );
  }
});
