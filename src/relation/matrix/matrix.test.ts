import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brief, run } from '../../languages/rml/testing/run';

// The random programs seldom have a universe wider than one word of a matrix, or these shapes.
const PROGRAM = `
  PRINT R(x,y) & S(y,x), !R(x,y) & x < y & A(y) & !A(x), R(x,y) | !S(y,x) & x >= y;
  PRINT EX(b, c, d, R(a,b) & !S(c,b) & A(c) & c != d & R(d,e)) & a <= e;
  PRINT FA(t, R(a,t) <-> S(b,t)), FA(t, R(a,t) -> S(b,t)) & A(b);
  M(x,y) := EX(z, R(x,z) & S(z,y));
  PRINT M(x,x), M(x,_), M(_,y), TRUE(y) & M(x,y), TC(M(x,y)), RELINFO(M(x,y));
  FOR v IN A(x) {
    PRINT M(v,x), M(x,v), M(v,v);
    R(x,y) := R(x,y) | R(x,v) & R(v,y);
    Before(x,y) := S(x,y);
    S(y,x) := A(v) & S(y,v) & !S(v,x) | S(y,x);
    PRINT #(S(x,y) & !Before(x,y)), #(R(x,y)), ENDL;
  }
  PRINT R(x,y), S(x,y);`;

test('matrices agree with BDDs', () => {
  const model = fc.constantFrom(2, 31, 32, 33, 63, 64, 65, 97, 128, 330).chain((size) => {
    const pairs = fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), {
      minLength: 1,
      maxLength: size * 3,
      size: 'max',
    });
    return fc.tuple(fc.constant(size), pairs, pairs);
  });
  fc.assert(
    fc.property(model, ([size, r, s]) => {
      const values = Array.from({ length: size }, (_, i) => `${i % 3 ? 'B' : 'A'} ${i}`);
      const data = [...values, ...r.map(([x, y]) => `R ${x} ${y}`), ...s.map(([x, y]) => `S ${x} ${y}`)].join(
        '\n',
      );
      const [symbolic, ...others] = [
        { maxCells: 0 },
        { headStart: 1, matrixPrice: 0, initialNodes: 4 },
        {},
      ].map((options) => {
        const { stdout, diagnostics } = run(PROGRAM, { data, ...options });
        expect(diagnostics.filter(({ code }) => code !== 'text-order')).toEqual([]);
        return brief(stdout.replace(/Percentage.*/, ''));
      });
      expect(others.map((output) => output === symbolic)).toEqual([true, true]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
