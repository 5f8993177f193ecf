import fc from 'fast-check';
import * as linalg from 'lapack-ts/linalg';
import { describe, expect, test } from 'vitest';
import {
  abs,
  adjoint,
  adjointTimes,
  block,
  get,
  identity,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  tabulate,
  upperTriangle,
} from '../support/matrix';
import { precisions, realOf } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { matrixOfRank, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import {
  asDiagonal,
  complexOf,
  definite,
  expectClose,
  expectOrthonormal,
  hermitian,
  input,
  read,
  transformed,
} from './arrays';

const hessenbergPart = (a) => tabulate(a.rows, a.cols, (i, j) => (i <= j + 1 ? get(a, i, j) : 0));

describe.each(precisions)('$prefix', (precision) => {
  const [real, complex] = [realOf(precision), complexOf(precision)];
  const fields = { n: smallSize, seed: anySeed, hasB: fc.boolean(), output: fc.constantFrom('real', 'complex') };
  const given = (a) => input(precision, a);

  test('eigh, whole and in a range', () => {
    forAll(precision, 30, { ...fields, first: share, last: share }, ({ n, seed, hasB, first, last }) => {
      const random = seededRandom(seed);
      const [a, b] = [hermitian(precision, random, n), hasB ? definite(precision, random, n) : identity(n)];
      const B = hasB ? given(b) : undefined;
      const checked = (range) => {
        const { values, vectors } = linalg.eigh(given(a), { B, range });
        const [w, v] = [read(real, values), read(precision, vectors)];
        expectClose(precision, 'A V', multiply(a, v), multiply(b, v, asDiagonal(w)), n, norm1(a) * norm1(v));
        expectClose(precision, 'V^H B V', adjointTimes(v, multiply(b, v)), identity(w.rows), n);
        expectClose(precision, 'values', read(real, linalg.eigvalsh(given(a), { B, range })), w, n, norm1(a));
        return w;
      };
      const all = checked();
      expect(all.re).toEqual(all.re.toSorted());
      if (n === 0) return;
      const index = [first, last].map((percent) => portion(percent, n - 1)).sort((i, j) => i - j);
      const middle = (i) => (i === 0 ? -Infinity : i === n ? Infinity : (all.re[i - 1] + all.re[i]) / 2);
      for (const range of [{ index }, { value: [middle(index[0]), middle(index[1] + 1)] }])
        expectClose(
          precision,
          'range',
          checked(range),
          block(all, index[0], 0, index[1] - index[0] + 1, 1),
          n,
          norm1(a),
        );
    });
  });

  test('eig gives unit vectors on both sides', () => {
    forAll(precision, 30, fields, ({ n, seed, hasB }) => {
      const random = seededRandom(seed);
      const [a, b] = [randomMatrix(precision, random, n, n), hasB ? definite(precision, random, n) : identity(n)];
      const { values, vectors, left } = linalg.eig(given(a), { B: hasB ? given(b) : undefined, vectors: 'both' });
      const [w, v, u] = [asDiagonal(read(complex, values)), read(complex, vectors), read(complex, left)];
      expectClose(precision, 'A V', multiply(a, v), multiply(b, v, w), n, norm1(a) * norm1(v));
      expectClose(precision, 'U^H A', adjointTimes(u, a), multiply(w, adjoint(u), b), n, norm1(a) * norm1(u));
      for (let j = 0; j < n; j++) for (const x of [u, v]) expect(normFrobenius(block(x, 0, j, n, 1))).toBeCloseTo(1, 5);
    });
  });

  test('schur sorts', () => {
    forAll(precision, 20, fields, ({ n, seed, output }) => {
      const a = randomMatrix(precision, seededRandom(seed), n, n);
      const kind = output === 'complex' ? complex : precision;
      const { T, Z, count } = linalg.schur(given(a), { output, sort: ({ re }) => re < 0 });
      const [t, z] = [T, Z].map((x) => read(kind, x));
      expectOrthonormal(precision, z);
      expectClose(precision, 'Z T Z^H', transformed(z, t), a, n);
      expect(t).toEqual((kind.complex ? upperTriangle : hessenbergPart)(t));
      for (let i = 0; i < n; i++) expect(get(t, i, i).re < 0).toBe(i < count);
    });
  });

  test('qz sorts', () => {
    forAll(precision, 20, fields, ({ n, seed, output }) => {
      const random = seededRandom(seed);
      const [a, b] = [0, 1].map(() => randomMatrix(precision, random, n, n));
      const kind = output === 'complex' ? complex : precision;
      const sort = (alpha, beta) => abs(alpha) < Math.abs(beta.re ?? beta);
      const { S, T, Q, Z, alpha, beta, count } = linalg.qz(given(a), given(b), { output, sort });
      const [s, t, q, z] = [S, T, Q, Z].map((x) => read(kind, x));
      for (const x of [q, z]) expectOrthonormal(precision, x);
      expectClose(precision, 'A', transformed(q, s, z), a, n);
      expectClose(precision, 'B', transformed(q, t, z), b, n);
      expect([s, t]).toEqual([(kind.complex ? upperTriangle : hessenbergPart)(s), upperTriangle(t)]);
      for (let i = 0; i < n; i++) expect(sort(alpha.get(i), beta.get(i))).toBe(i < count);
    });
  });

  test('hessenberg', () => {
    forAll(precision, 15, fields, ({ n, seed }) => {
      const a = randomMatrix(precision, seededRandom(seed), n, n);
      const [h, q] = Object.values(linalg.hessenberg(given(a))).map((x) => read(precision, x));
      expectOrthonormal(precision, q);
      expectClose(precision, 'Q H Q^H', transformed(q, h), a, n);
      expect(h).toEqual(hessenbergPart(h));
    });
  });

  test('polar', () => {
    forAll(precision, 15, { ...fields, m: smallSize }, ({ m, n, seed }) => {
      const a = randomMatrix(precision, seededRandom(seed), m, n);
      const { U, P } = linalg.polar(given(a));
      const [u, p] = [U, P].map((x) => read(precision, x));
      expectOrthonormal(precision, m >= n ? u : adjoint(u));
      expectClose(precision, 'U P', multiply(u, p), a, Math.max(m, n));
      expect(Math.min(...linalg.eigvalsh(P).data)).toBeGreaterThanOrEqual(-30 * precision.ulp * norm1(a));
    });
  });

  test('cossin', () => {
    forAll(precision, 30, { m: between(2, 14), seed: anySeed, rows: share, cols: share }, ({ m, seed, rows, cols }) => {
      const x = rounded(precision, randomOrthonormal(precision, seededRandom(seed), m));
      const [p, q] = [rows, cols].map((percent) => 1 + portion(percent, m - 2));
      const { U, CS, Vh, theta } = linalg.cossin(given(x), p, q);
      const factors = [read(precision, U), read(real, CS), read(precision, Vh)];
      for (const factor of factors) expectOrthonormal(precision, factor);
      expectClose(precision, 'U CS Vh', multiply(...factors), x, m);
      expect([theta.shape[0], norm1(block(factors[0], p, 0, m - p, p))]).toEqual([Math.min(p, q, m - p, m - q), 0]);
    });
  });

  test('a thin gsvd, and one without vectors, agree with the full one', () => {
    const sizes = { m: between(0, 30), p: between(0, 30), n: between(0, 8), seed: anySeed, rankShare: share };
    forAll(precision, 40, sizes, ({ m, p, n, seed, rankShare }) => {
      const random = seededRandom(seed);
      const [a, b] = [
        randomMatrix(precision, random, m, n),
        matrixOfRank(precision, random, p, n, portion(rankShare, n)),
      ];
      const [full, thin, none] = ['full', 'thin', 'none'].map((vectors) =>
        linalg.gsvd(given(a), given(b), { vectors }),
      );
      const { k, l } = full;
      const [u, v, x] = [thin.U, thin.V, thin.X].map((factor) => read(precision, factor));
      expect([thin.k, thin.l, none.k, none.l, u.cols, v.cols, none.U]).toEqual([
        k,
        l,
        k,
        l,
        Math.min(m, k + l),
        l,
        undefined,
      ]);
      const size = Math.max(m, p, n);
      for (const factor of [u, v]) expectOrthonormal(precision, factor);
      expectClose(precision, 'A', transformed(u, read(real, thin.C), x), a, size);
      expectClose(precision, 'B', transformed(v, read(real, thin.S), x), b, size);
      for (const { alpha } of [thin, none])
        expectClose(precision, 'alpha', read(real, alpha), read(real, full.alpha), size);
    });
  });
});
