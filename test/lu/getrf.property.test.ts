/** getrf, getrs and gesv. */
import { expect, test } from 'vitest';
import {
  abs,
  adjoint,
  fromRows,
  get,
  multiply,
  norm1,
  rounded,
  scale,
  set,
  subtract,
  tabulate,
  transpose,
} from '../support/matrix';
import { type Precision, describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';

function factor(precision: Precision, a, padding = 0) {
  const [stored, ipiv] = [store(precision, a, padding), new Int32Array(Math.min(a.rows, a.cols))];
  const info = precision.routines.getrf(a.rows, a.cols, stored.data, stored.ld, ipiv);
  return { info, ipiv, stored, lu: stored.read() };
}

function expectFactors(precision: Precision, a, { lu, ipiv }) {
  const k = ipiv.length;
  const l = tabulate(a.rows, k, (i, j) => (i > j ? get(lu, i, j) : Number(i === j)));
  const u = tabulate(k, a.cols, (i, j) => (i <= j ? get(lu, i, j) : 0));
  const order = Array.from({ length: a.rows }, (_, i) => i);
  ipiv.forEach((row, i) => ([order[i], order[row - 1]] = [order[row - 1], order[i]]));
  const error = norm1(
    subtract(
      multiply(l, u),
      tabulate(a.rows, a.cols, (i, j) => get(a, order[i], j)),
    ),
  );
  expectRatio('P A - L U', errorRatio(error, norm1(a), a.cols, precision.eps), 10);
  // Pivots are measured by |re| + |im|.
  const largest = l.re.reduce((most, re, i) => Math.max(most, abs({ re, im: l.im[i] })), 0);
  expect(largest).toBeLessThanOrEqual((precision.complex ? Math.SQRT2 : 1) * (1 + 4 * precision.ulp));
}

describeEachPrecision('LU', (precision) => {
  const { getrs, gesv } = precision.routines;

  test('factors matrices of any shape', () => {
    for (const size of [smallSize, between(60, 130)]) {
      forAll(
        precision,
        size === smallSize ? 60 : 5,
        { m: size, n: size, seed: anySeed, pads: paddings(1) },
        ({ m, n, seed, pads }) => {
          const a = randomMatrix(precision, seededRandom(seed), m, n);
          const factors = factor(precision, a, pads[0]);
          expect(factors.info).toBe(0);
          expectFactors(precision, a, factors);
        },
      );
    }
  });

  test('names the first zero pivot, and factors the matrix all the same', () => {
    forAll(precision, 10, { n: between(2, 120), first: between(0, 119), seed: anySeed }, ({ n, first, seed }) => {
      const a = randomMatrix(precision, seededRandom(seed), n, n);
      for (let i = 0; i < n; i++) for (const j of [first % n, n - 1]) set(a, i, j, 0);
      const factors = factor(precision, a);
      expect(factors.info).toBe((first % n) + 1);
      expectFactors(precision, a, factors);
    });
  });

  test('takes the first of equal pivots', () => {
    expect([
      ...factor(
        precision,
        fromRows([
          [1, 0, 0],
          [-2, 1, 0],
          [2, -2, 1],
        ]),
      ).ipiv,
    ]).toEqual([2, 3, 3]);
  });

  test.each([
    ['subnormal', precision.safeMin * precision.ulp * 4],
    ['near overflow', precision.safeMax / 2],
  ])('loses nothing to a pivot that is %s', (_, unit) => {
    const pivot = precision.complex ? { re: 4, im: 4 } : 4;
    const { lu, info } = factor(precision, scale(fromRows([[precision.complex ? 2 : 1], [pivot]]), unit));
    expect([info, get(lu, 1, 0)]).toEqual([0, { re: 0.25, im: precision.complex ? -0.25 : 0 }]);
  });

  test('solves with A, its transpose and its adjoint', () => {
    const fields = {
      n: between(1, 60),
      nrhs: between(0, 24),
      trans: option('No', 'Transpose', 'Conjugate'),
      seed: anySeed,
      pads: paddings(2),
    };
    forAll(precision, 40, fields, ({ n, nrhs, trans, seed, pads }) => {
      const random = seededRandom(seed);
      const [a, b] = [n, nrhs].map((cols) => randomMatrix(precision, random, n, cols));
      const { stored, ipiv } = factor(precision, a, pads[0]);
      const solution = store(precision, b, pads[1]);
      expect(getrs(trans, n, nrhs, stored.data, stored.ld, ipiv, solution.data, solution.ld)).toBe(0);
      const [op, x] = [{ N: a, T: transpose(a), C: adjoint(a) }[trans[0].toUpperCase()], solution.read()];
      expectRatio(
        'op(A) X - B',
        errorRatio(norm1(subtract(multiply(op, x), b)), norm1(op) * norm1(x), n, precision.eps),
        10,
      );
    });
  });

  test('gesv is getrf and getrs, and leaves B alone if A is singular', () => {
    const random = seededRandom(1);
    const [a, b] = [40, 3].map((cols) => randomMatrix(precision, random, 40, cols));
    const { stored, ipiv } = factor(precision, a);
    const [lu, x, expected, pivots] = [
      store(precision, a),
      store(precision, b),
      store(precision, b),
      new Int32Array(40),
    ];
    getrs('N', 40, 3, stored.data, 40, ipiv, expected.data, 40);
    expect([gesv(40, 3, lu.data, 40, pivots, x.data, 40), lu.data, pivots, x.data]).toEqual([
      0,
      stored.data,
      ipiv,
      expected.data,
    ]);

    const [singular, kept] = [
      store(
        precision,
        rounded(
          precision,
          fromRows([
            [1, 2],
            [2, 4],
          ]),
        ),
      ),
      store(precision, fromRows([[1], [1]])),
    ];
    expect(gesv(2, 1, singular.data, 2, pivots, kept.data, 2)).toBe(2);
    kept.expectUnchanged();
  });
});
