import { ordered } from '../relation/arrange';
import { findComponents } from '../relation/components';
import type { LabelledRelation } from '../relation/relation';
import { sequence, type Space } from '../relation/space';
import { grouped } from '../text/words';
import type { MatrixSettings } from './settings';

const MAX_MATRIX_PAIRS = 50_000_000;
const PAGE = 1 << 18;

export interface MatrixOutline {
  /** The values in the order of rows, which is that of columns. */
  readonly names: readonly string[];
  /** Each cycle of several values, as its first row and its size. */
  readonly cycles: readonly (readonly [number, number])[];
  /** The row at which each layer starts. */
  readonly layers: readonly number[];
}

/** `side` × `side` cells from (`row`, `column`), each for `step` × `step` pairs. */
export interface MatrixWindow {
  readonly row: number;
  readonly column: number;
  readonly step: number;
  readonly side: number;
}

/** A binary relation as a dependency matrix: row x has a mark in column y for the pair (x, y). */
export class DependencyMatrix {
  readonly outline: MatrixOutline;
  private readonly starts: Int32Array;
  private readonly targets: Int32Array;
  /** The code in each row, and the row of each code. */
  private readonly codes: readonly number[];
  private readonly places: Int32Array;

  constructor(space: Space, labelled: LabelledRelation, order: MatrixSettings['order']) {
    const relation = ordered(labelled, [0, 1]);
    if (relation.count > MAX_MATRIX_PAIRS)
      throw new Error(`The matrix shows up to ${grouped(MAX_MATRIX_PAIRS)} pairs.`);
    const starts = new Int32Array(space.size + 1);
    this.starts = starts;
    const targets = new Int32Array(relation.count);
    this.targets = targets;
    const occurs = new Uint8Array(space.size);
    for (let from = 0; from < relation.count; from += PAGE) {
      const { cells, length } = relation.page(from, PAGE);
      for (let row = 0; row < length; row++) {
        starts[cells[row * 2] + 1]++;
        targets[from + row] = cells[row * 2 + 1];
        occurs[cells[row * 2]] = 1;
        occurs[cells[row * 2 + 1]] = 1;
      }
    }
    for (let code = 0; code < space.size; code++) starts[code + 1] += starts[code];

    const byName = sequence(space.size).filter((code) => occurs[code] === 1);
    const { codes, ...blocks } =
      order === 'name' ? { codes: byName, cycles: [], layers: [] } : this.inLayers(byName);
    this.codes = codes;
    this.places = new Int32Array(space.size);
    for (const [place, code] of codes.entries()) this.places[code] = place;
    this.outline = { names: codes.map((code) => space.universe.values[code]), ...blocks };
  }

  /** The number of pairs in each cell, row by row. */
  tile({ row, column, step, side }: MatrixWindow): Uint32Array {
    const { starts, targets, places, codes } = this;
    const cells = new Uint32Array(side * side);
    const cellOf = places.map((place) =>
      place < column || place >= column + side * step ? -1 : Math.floor((place - column) / step),
    );
    for (let place = row; place < Math.min(codes.length, row + side * step); place++) {
      const first = Math.floor((place - row) / step) * side;
      for (let edge = starts[codes[place]], end = starts[codes[place] + 1]; edge < end; edge++) {
        if (cellOf[targets[edge]] >= 0) cells[first + cellOf[targets[edge]]]++;
      }
    }
    return cells;
  }

  /** Users above what they use, and each cycle together: only pairs inside a cycle fall below the diagonal. */
  private inLayers(byName: readonly number[]): Omit<MatrixOutline, 'names'> & { codes: number[] } {
    const { starts, targets } = this;
    const { of, members, count } = findComponents({ starts, targets });
    const height = new Int32Array(count);
    const size = new Int32Array(count);
    for (const code of members) {
      size[of[code]]++;
      for (let edge = starts[code]; edge < starts[code + 1]; edge++) {
        if (of[targets[edge]] !== of[code])
          height[of[code]] = Math.max(height[of[code]], height[of[targets[edge]]] + 1);
      }
    }
    const inCycle = (code: number): number => (size[of[code]] > 1 ? of[code] + 1 : 0);
    const codes = byName.toSorted(
      (a, b) => height[of[b]] - height[of[a]] || inCycle(a) - inCycle(b) || a - b,
    );
    const startsOf = (key: (code: number) => number): number[] =>
      sequence(codes.length).filter((i) => i === 0 || key(codes[i]) !== key(codes[i - 1]));
    return {
      codes,
      layers: startsOf((code) => height[of[code]]),
      cycles: startsOf(inCycle).flatMap((first) =>
        inCycle(codes[first]) ? [[first, size[of[codes[first]]]] as const] : [],
      ),
    };
  }
}
