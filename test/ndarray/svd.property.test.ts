import fc from 'fast-check';
import { bidiagonalSvd, svd, svdvals } from 'lapack-ts/ndarray';
import { describe, expect, test } from 'vitest';
import { adjoint, diagonal, multiply, norm1, scale, tabulate } from '../support/matrix';
import { d, precisions, s } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { matrixWithSpectrum, seededRandom } from '../support/random';
import { errorRatio, expectRatio, largestDifference } from '../support/ratios';
import {
  THRESHOLD,
  anyLayout,
  expectClose,
  expectOrthonormal,
  matrixOf,
  toNDArray,
  valuesOf,
  withViews,
} from './arrays';

const METHODS = ['dc', 'qr', 'qr-pivot', 'bisection', 'jacobi-high', 'jacobi-low'];
const anyVectors = fc.constantFrom('thin', 'full', 'none', undefined);

/** Checks a result that should hold these singular values of A, whose largest is `top`. */
function expectTriplets(precision, a, result, vectors, expected, top) {
  const [size, count] = [Math.max(a.rows, a.cols), expected.length];
  const values = valuesOf(precision, result.S, count);
  expect(values).toEqual(values.toSorted((x, y) => y - x));
  expectRatio('values', errorRatio(largestDifference(values, expected), top, size, precision.ulp), THRESHOLD);
  if (vectors === 'none') return expect(Object.keys(result)).toEqual(['S']);

  const [left, right] = vectors === 'full' ? [a.rows, a.cols] : [count, count];
  const u = matrixOf(precision, result.U, a.rows, left);
  const v = adjoint(matrixOf(precision, result.Vh, right, a.cols));
  const sigma = diagonal(left, right, values);
  for (const q of [u, v]) expectOrthonormal(precision, q);
  expectClose(precision, 'A V = U S', multiply(a, v), multiply(u, sigma), size, norm1(a));
  expectClose(precision, 'U^H A = S Vh', multiply(adjoint(u), a), multiply(sigma, adjoint(v)), size, norm1(a));
}

/** A matrix with the values rank, rank - 1, ..., 1 and then zeros. */
function problem(precision, { m, n, seed, rankShare }) {
  const rank = portion(rankShare, Math.min(m, n));
  const values = Array.from({ length: Math.min(m, n) }, (_, i) => Math.max(rank - i, 0));
  return { a: matrixWithSpectrum(precision, seededRandom(seed), m, n, values.slice(0, rank)), values, rank };
}

const fields = { m: smallSize, n: smallSize, seed: anySeed, rankShare: share, layout: anyLayout };

describe.each(precisions)('$prefix', (precision) => {
  test.each(METHODS)('svd by %s takes every shape, rank and layout', (method) => {
    forAll(precision, 40, { ...fields, vectors: anyVectors }, ({ vectors, layout, ...drawn }) => {
      const { a, values, rank } = problem(precision, drawn);
      const result = withViews(precision, layout, [a], (view) => svd(view, { method, vectors }));
      expectTriplets(precision, a, result, vectors, values, rank);
    });
  });

  test.each([undefined, ...METHODS])('svd by %s selects a range', (method) => {
    const vectors = fc.constantFrom('thin', 'none');
    forAll(precision, 12, { ...fields, vectors, ends: fc.tuple(between(0, 100), between(0, 100)) }, (drawn) => {
      const { a, values, rank } = problem(precision, drawn);
      const check = (range, expected) => {
        const result = svd(toNDArray(precision, a), { method, vectors: drawn.vectors, range });
        expectTriplets(precision, a, result, drawn.vectors, expected, rank);
      };
      const [low, high] = drawn.ends.map((end) => portion(end, Math.max(values.length - 1, 0))).sort((x, y) => x - y);
      if (values.length > 0) check({ index: [low, high] }, values.slice(low, high + 1));
      for (const value of [
        [low - 0.5, high + 0.5],
        [low + 0.5, Infinity],
        [-Infinity, -1],
        [1e300, 1e301],
      ]) {
        check(
          { value },
          values.filter((x) => value[0] < x && x <= value[1]),
        );
      }
    });
  });

  test.each(METHODS)('svd by %s undoes the scaling of a subnormal or huge matrix', (method) => {
    for (const unit of [precision.safeMin / 64, precision.safeMax / 4]) {
      const a = scale(
        tabulate(
          2,
          3,
          (i, j) =>
            [
              [0, 3, 4],
              [2, 0, 0],
            ][i][j],
        ),
        unit,
      );
      const values = valuesOf(precision, svd(toNDArray(precision, a), { method }).S, 2);
      expect(
        largestDifference(
          values.map((x) => x / unit),
          [5, 2],
        ),
      ).toBeLessThan(THRESHOLD * precision.ulp);
    }
  });

  test.each(METHODS)('the interval of %s is open below and closed above', (method) => {
    const a = toNDArray(precision, diagonal(4, 4, [2, 0, 3, 1]));
    const within = (...value) => Array.from(svd(a, { method, range: { value } }).S.data);
    expect([within(1, 2), within(0, 1), within(-1, 0), within(2 - 1e-12, 3 - 1e-12)]).toEqual([[2], [1], [0], [2]]);
  });

  test('svdvals', () => {
    forAll(precision, 20, fields, (drawn) => {
      const { a, values, rank } = problem(precision, drawn);
      expectTriplets(precision, a, { S: withViews(precision, drawn.layout, [a], svdvals) }, 'none', values, rank);
    });
  });
});

describe.each([s, d])('$prefix', (precision) => {
  test.each(['dc', 'qr', 'bisection', undefined])('bidiagonalSvd by %s', (method) => {
    const uplo = fc.constantFrom('upper', 'lower', undefined);
    forAll(
      precision,
      30,
      { n: fc.oneof(smallSize, between(26, 30)), uplo, vectors: anyVectors },
      ({ n, uplo, vectors }) => {
        // With ones on both diagonals, the values are known.
        const values = Array.from({ length: n }, (_, i) => 2 * Math.cos(((i + 1) * Math.PI) / (2 * n + 1)));
        const b = tabulate(n, n, (i, j) => (i === j ? (-1) ** i : +(j - i === (uplo === 'lower' ? -1 : 1))));
        const main = precision.Array.from(values, (_, i) => (-1) ** i);
        const beside = new precision.Array(Math.max(n - 1, 0)).fill(1);
        const check = (range, expected) =>
          expectTriplets(
            precision,
            b,
            bidiagonalSvd(main, beside, { method, uplo, vectors, range }),
            vectors,
            expected,
            2,
          );

        check(undefined, values);
        if (vectors === 'full') return;
        if (n > 2) check({ index: [1, n - 2] }, values.slice(1, -1));
        check(
          { value: [0.7, 1.7] },
          values.filter((x) => x > 0.7 && x <= 1.7),
        );
        check({ value: [2, Infinity] }, []);
      },
    );
  });
});
