import fc from 'fast-check';
import { gsvd, qr } from 'lapack-ts/ndarray';
import { describe, expect, test } from 'vitest';
import { abs, adjoint, diagonal, get, multiply, tabulate, upperTriangle } from '../support/matrix';
import { precisions, realOf } from '../support/precisions';
import { anySeed, forAll, portion, share, smallSize } from '../support/property';
import { matrixOfRank, randomMatrix, seededRandom } from '../support/random';
import { anyLayout, expectClose, expectOrthonormal, matrixOf, valuesOf, withViews } from './arrays';

function checkedGsvd(precision, a, b, layout) {
  const result = withViews(precision, layout, [a, b], gsvd);
  const { k, l } = result;
  const [m, p, n, r] = [a.rows, b.rows, a.cols, k + l];
  const size = Math.max(m, p, n);
  const [u, v, q, triangle] = Object.entries({ U: m, V: p, Q: n, R: r }).map(([name, order]) =>
    matrixOf(precision, result[name], order, order),
  );
  const [alpha, beta, sigma] = ['alpha', 'beta', 'sigma'].map((name) => valuesOf(precision, result[name], r));
  const [c, s] = [matrixOf(realOf(precision), result.C, m, r), matrixOf(realOf(precision), result.S, p, r)];
  const x = matrixOf(precision, result.X, n, r);

  for (const factor of [u, v, q]) expectOrthonormal(precision, factor);
  expect(triangle).toEqual(upperTriangle(triangle));
  expect(c).toEqual(diagonal(m, r, alpha));
  expect(s).toEqual(tabulate(p, r, (i, j) => (j === k + i ? beta[j] : 0)));
  alpha.forEach((cosine, i) => expect(Math.abs(Math.hypot(cosine, beta[i]) - 1)).toBeLessThan(4 * precision.ulp));
  expect(sigma).toEqual(alpha.map((cosine, i) => precision.round(cosine / beta[i])));
  expect(sigma.filter((value, i) => (i < k ? value !== Infinity : value > sigma[i - 1]))).toEqual([]);

  const padded = tabulate(r, n, (i, j) => (j < n - r ? 0 : get(triangle, i, j - n + r)));
  expectClose(precision, 'X', x, multiply(q, adjoint(padded)), size);
  expectClose(precision, 'A', multiply(u, c, adjoint(x)), a, size);
  expectClose(precision, 'B', multiply(v, s, adjoint(x)), b, size);
  return { k, l, sigma };
}

describe.each(precisions)('$prefix', (precision) => {
  const fields = { m: smallSize, n: smallSize, seed: anySeed, rankShare: share, layout: anyLayout };

  test('gsvd is sorted and holds both forms', () => {
    let shortOfRows = 0;
    forAll(precision, 100, { ...fields, p: smallSize }, ({ m, n, p, seed, rankShare, layout }) => {
      const random = seededRandom(seed);
      const rank = portion(rankShare, Math.min(p, n));
      const { k, l } = checkedGsvd(
        precision,
        randomMatrix(precision, random, m, n),
        matrixOfRank(precision, random, p, n, rank),
        layout,
      );
      expect([k + l, l]).toEqual([Math.min(m + rank, n), rank]);
      if (m < k + l && m > k + 1) shortOfRows++;
    });
    expect(shortOfRows).toBeGreaterThan(0);
  });

  test('gsvd sorts values whose alpha are all 1', () => {
    const unit = 2 ** 40;
    const { sigma } = checkedGsvd(precision, diagonal(3, 3, [unit, 4 * unit, 2 * unit]), diagonal(3, 3, [1, 1, 1]));
    [4, 2, 1].forEach((expected, i) => expect(sigma[i] / unit).toBeCloseTo(expected, 5));
  });

  test('qr', () => {
    const options = { mode: fc.constantFrom('thin', 'full', undefined), pivoting: fc.boolean() };
    forAll(precision, 60, { ...fields, ...options }, ({ m, n, seed, rankShare, layout, mode, pivoting }) => {
      const a = matrixOfRank(precision, seededRandom(seed), m, n, portion(rankShare, Math.min(m, n)));
      const { Q, R, permutation } = withViews(precision, layout, [a], (view) => qr(view, { mode, pivoting }));
      const inner = mode === 'full' ? m : Math.min(m, n);
      const [q, r] = [matrixOf(precision, Q, m, inner), matrixOf(precision, R, inner, n)];
      expectOrthonormal(precision, q);
      expect(r).toEqual(upperTriangle(r));
      const permuted = tabulate(m, n, (i, j) => get(a, i, pivoting ? permutation.get(j) : j));
      expectClose(precision, 'Q R', multiply(q, r), permuted, Math.max(m, n));
      if (!pivoting) return expect(permutation).toBeUndefined();
      expect(permutation.data.toSorted()).toEqual(Int32Array.from({ length: n }, (_, j) => j));
      for (let i = 1; i < Math.min(m, n); i++) {
        expect(abs(get(r, i, i))).toBeLessThanOrEqual(1.01 * abs(get(r, i - 1, i - 1)));
      }
    });
  });
});
