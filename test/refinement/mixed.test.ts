/** The drivers in mixed precision, and the conversions under them. */
import * as lapack from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { fromRows, rounded, scale, tabulate } from '../support/matrix';
import { c, d, describeEachBackend, s, z } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, store } from '../support/storage';
import { bandOf, definiteBand, expectSolution } from '../support/systems';

const PAIRS = [
  { precision: d, narrow: s, driver: 'ds', lag: 'dlag2s', lat: 'dlat2s', widen: 'slag2d' },
  { precision: z, narrow: c, driver: 'zc', lag: 'zlag2c', lat: 'zlat2c', widen: 'clag2z' },
];

describeEachBackend('mixed precision', () => {
  describe.each(PAIRS)('$driver', ({ precision, narrow, driver, lag, lat, widen }) => {
    function solve(kind, a, b) {
      const [n, iter] = [a.cols, Int32Array.of(99)];
      const [stored, x] = [store(precision, a, 1), allocate(precision, n, b.cols)];
      const rest = [store(precision, b).data, n, x.data, n, null, null, ...(precision.complex ? [null] : []), iter];
      const info =
        kind === 'general'
          ? lapack[`${driver}gesv`](n, b.cols, stored.data, stored.ld, new Int32Array(n), ...rest)
          : lapack[`${driver}posv`](kind, n, b.cols, stored.data, stored.ld, ...rest);
      return { info, iter: iter[0], stored, x: x.read() };
    }

    describe.each(['general', 'U', 'L'])('%s', (kind) => {
      test('reaches double precision in a few steps, and leaves A alone', () => {
        forAll(precision, 10, { n: between(1, 40), nrhs: between(1, 7), seed: anySeed }, ({ n, nrhs, seed }) => {
          const random = seededRandom(seed);
          const [a, b] = [definiteBand(precision, random, n, n), randomMatrix(precision, random, n, nrhs)];
          const { info, iter, stored, x } = solve(kind, a, b);
          expect([info, iter >= 1 && iter <= 4]).toEqual([0, true]);
          stored.expectUnchanged();
          expectSolution(precision, a, x, b);
        });
      });

      const ordinary = fromRows([
        [2, 1],
        [1, 3],
      ]);
      const hilbert = tabulate(10, 10, (i, j) => 1 / (i + j + 1));
      test.each([
        ['A is out of range', scale(ordinary, 1e60), 1, [-2]],
        ['X is out of range', scale(ordinary, 1e-30), 1e30, [-2]],
        [
          'A rounds to a singular matrix',
          fromRows([
            [1, 1],
            [1, 1 + 1e-10],
          ]),
          1,
          [-3],
        ],
        ['A is ill-conditioned', hilbert, 1, [-3, -31]],
        ['the residuals underflow', ordinary, 1e-40, [-31]],
      ])('factors in double precision if %s', (_, a, size, reasons) => {
        const b = tabulate(a.cols, 1, (i) => size / (i + 2.5));
        const { info, iter, x } = solve(kind, a, b);
        expect(info).toBe(0);
        expect(reasons).toContain(iter);
        expectSolution(precision, a, x, b);
      });

      test('leaves X alone if A is singular', () => {
        const { info, iter, x } = solve(
          kind,
          fromRows([
            [1, 1],
            [1, 1],
          ]),
          fromRows([[1], [1]]),
        );
        expect([info, iter, x.re[0]]).toEqual([2, -3, NaN]);
      });
    });

    test('converts a matrix or a triangle, unless it is out of range', () => {
      const a = randomMatrix(precision, seededRandom(1), 4, 4);
      const [given, single, back] = [store(precision, a, 1), allocate(narrow, 4, 4, 2), allocate(precision, 4, 4, 3)];
      expect(lapack[lag](4, 4, given.data, 5, single.data, 6)).toBe(0);
      expect(lapack[widen](4, 4, single.data, 6, back.data, 7)).toBe(0);
      expect([single.read(), back.read()]).toEqual([rounded(narrow, a), rounded(narrow, a)]);

      given.data[precision.width] = -1e39;
      const triangle = allocate(narrow, 4, 4);
      expect([
        lapack[lag](4, 4, given.data, 5, triangle.data, 4),
        lapack[lat]('L', 4, given.data, 5, triangle.data, 4),
      ]).toEqual([1, 1]);
      triangle.expectUnchanged();
      expect(lapack[lat]('U', 4, given.data, 5, triangle.data, 4)).toBe(0);
      triangle.expectUnchanged((i, j) => i > j);
      expect(bandOf(triangle.read(), 0, 4)).toEqual(bandOf(rounded(narrow, a), 0, 4));
    });
  });
});
