import { cond, lstsq, matmul, matrixRank, norm, nullSpace, orth, pinv } from 'lapack-ts/ndarray';
import { describe, expect, test } from 'vitest';
import {
  abs,
  adjoint,
  block,
  diagonal,
  fromRows,
  get,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  scale,
  subtract,
  zeros,
} from '../support/matrix';
import { precisions } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { anyLayout, expectClose, expectOrthonormal, matrixOf, toNDArray, valuesOf, withViews } from './arrays';

const fields = { m: smallSize, n: smallSize, count: between(0, 3), seed: anySeed, rankShare: share, layout: anyLayout };

describe.each(precisions)('$prefix', (precision) => {
  /** Runs `check` on matrices that are built from their SVD, with values between 2 and 1 and then zeros. */
  function forAllProblems(check) {
    forAll(precision, 40, fields, ({ m, n, count, seed, rankShare, layout }) => {
      const random = seededRandom(seed);
      const rank = portion(rankShare, Math.min(m, n));
      const values = Array.from({ length: rank }, (_, i) => 2 - i / rank);
      const [u, v] = [m, n].map((rows) => randomOrthonormal(precision, random, rows, rank));
      const a = rounded(precision, multiply(u, diagonal(rank, rank, values), adjoint(v)));
      const inverse = multiply(
        v,
        diagonal(
          rank,
          rank,
          values.map((x) => 1 / x),
        ),
        adjoint(u),
      );
      const call = (f, ...others) => withViews(precision, layout, [a, ...others], f);
      const close = (what, actual, expected, norm) =>
        expectClose(precision, what, actual, expected, Math.max(m, n), norm);
      const closeNumbers = (what, actual, expected, norm) =>
        close(what, fromRows([actual]), fromRows([expected]), norm);
      check({ m, n, count, random, rank, values, a, inverse, call, close, closeNumbers });
    });
  }

  test('matrixRank, orth, nullSpace and pinv', () => {
    forAllProblems(({ m, n, rank, a, inverse, call, close }) => {
      expect(call(matrixRank)).toBe(rank);
      const range = matrixOf(precision, call(orth), m, rank);
      const kernel = matrixOf(precision, call(nullSpace), n, n - rank);
      for (const basis of [range, kernel]) expectOrthonormal(precision, basis);
      close('range', multiply(range, adjoint(range), a), a);
      close('null space', multiply(a, kernel), zeros(m, n - rank), norm1(a));
      close('pinv', matrixOf(precision, call(pinv), n, m), inverse);
    });
  });

  test('lstsq', () => {
    forAllProblems(({ m, n, count, random, rank, values, a, inverse, call, close, closeNumbers }) => {
      const b = randomMatrix(precision, random, m, count);
      const result = call(lstsq, b);
      const x = multiply(inverse, b);
      expect(result.rank).toBe(rank);
      close('x', matrixOf(precision, result.x, n, count), x, norm1(b));
      const all = valuesOf(precision, result.S, Math.min(m, n));
      closeNumbers(
        'S',
        all,
        all.map((_, i) => values[i] ?? 0),
      );
      const squares = valuesOf(precision, result.residuals, m > n && rank === n ? count : 0);
      const misfit = subtract(b, multiply(a, x));
      closeNumbers(
        'residuals',
        squares,
        squares.map((_, j) => normFrobenius(block(misfit, 0, j, m, 1)) ** 2),
        m,
      );
    });
  });

  test('norm and cond', () => {
    forAllProblems(({ m, n, rank, values, a, call, closeNumbers }) => {
      const moduli = Array.from(a.re, (_, i) => abs(get(a, i, 0)));
      for (const [which, expected] of [
        [undefined, normFrobenius(a)],
        ['fro', normFrobenius(a)],
        ['nuc', values.reduce((sum, x) => sum + x, 0)],
        ['max', Math.max(0, ...moduli)],
        [1, norm1(a)],
        [2, values[0] ?? 0],
        [Infinity, norm1(adjoint(a))],
      ]) {
        closeNumbers(`norm ${which}`, [call((view) => norm(view, which))], [expected]);
      }
      if (rank < Math.min(m, n)) expect(call(cond)).toBeGreaterThan(0.01 / precision.ulp);
      else if (rank > 0) closeNumbers('cond', [call(cond)], [values[0] / values.at(-1)]);
    });
  });

  test('matmul', () => {
    forAllProblems(({ m, n, count, random, a, call, close }) => {
      const b = randomMatrix(precision, random, n, count);
      close('A B', matrixOf(precision, call(matmul, b), m, count), multiply(a, b), norm1(a) * norm1(b));
    });
  });

  test('rtol cuts the values up to that share of the largest', () => {
    const a = toNDArray(precision, diagonal(3, 3, [8, 2, 1]));
    expect([0, 0.125, 0.2, 0.25, 1].map((rtol) => matrixRank(a, { rtol }))).toEqual([3, 2, 2, 1, 0]);
    const options = { rtol: 0.2 };
    expectClose(precision, 'pinv', matrixOf(precision, pinv(a, options), 3, 3), diagonal(3, 3, [1 / 8, 1 / 2]), 3);
    expect([orth(a, options).shape[1], nullSpace(a, options).shape[1], lstsq(a, a, options).rank]).toEqual([2, 1, 2]);
    const rankWith = (ulps) => matrixRank(toNDArray(precision, diagonal(2, 5, [1, ulps * precision.ulp])));
    expect([rankWith(4), rankWith(6)]).toEqual([1, 2]);
  });

  test('results in range survive values and columns that are not', () => {
    const huge = toNDArray(
      precision,
      scale(
        fromRows([
          [1, 1],
          [1, -1],
        ]),
        precision.overflow,
      ),
    );
    expect(matrixRank(huge)).toBe(2);
    expect(cond(huge)).toBeCloseTo(1, 5);
    const units = [precision.safeMax, precision.safeMin];
    const { x } = lstsq(toNDArray(precision, fromRows([[1], [1]])), toNDArray(precision, fromRows([units, units])));
    units.forEach((unit, j) => expect(matrixOf(precision, x, 1, 2).re[j] / unit).toBeCloseTo(1, 5));
  });
});
