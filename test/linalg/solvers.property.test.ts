import fc from 'fast-check';
import * as linalg from 'lapack-ts/linalg';
import { describe, expect, test } from 'vitest';
import {
  abs,
  add,
  adjoint,
  fromRows,
  get,
  identity,
  multiply,
  norm1,
  rounded,
  scale,
  subtract,
  tabulate,
  transpose,
  upperTriangle,
} from '../support/matrix';
import { precisions } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { definite, expectClose, hermitian, input, read, shifted, transformed } from './arrays';

const rowsIn = (a, order) => tabulate(a.rows, a.cols, (i, j) => get(a, order.get(i), j));
const lowerTriangle = (a) => transpose(upperTriangle(transpose(a)));

describe.each(precisions)('$prefix', (precision) => {
  const fields = { n: smallSize, k: between(0, 3), seed: anySeed };
  const given = (a) => input(precision, a);
  const expectSolves = (a, b, X) => {
    const x = read(precision, X);
    expectClose(precision, 'A X', multiply(a, x), b, a.rows, norm1(a) * norm1(x));
  };
  const square = (random, n) => randomMatrix(precision, random, n, n);
  const MATRICES = {
    general: square,
    posdef: (random, n) => definite(precision, random, n),
    hermitian: (random, n) => hermitian(precision, random, n),
    symmetric: (random, n) => ((a) => rounded(precision, add(a, transpose(a))))(square(random, n)),
    lower: (random, n) => shifted(precision, square(random, n), 3),
    upper: (random, n) => shifted(precision, square(random, n), 3),
  };

  test.each(Object.keys(MATRICES))('solve with a %s matrix', (assume) => {
    forAll(precision, 15, fields, ({ n, k, seed }) => {
      const random = seededRandom(seed);
      const [a, b] = [MATRICES[assume](random, n), randomMatrix(precision, random, n, k)];
      const meant = { lower: lowerTriangle, upper: upperTriangle }[assume]?.(a) ?? a;
      expectSolves(meant, b, linalg.solve(given(a), given(b), { assume }));
    });
  });

  test.each(['general', 'posdef', 'hermitian'])('the scale of a %s matrix does not make it singular', (assume) => {
    const random = seededRandom(5);
    const [a, b] = [definite(precision, random, 9), randomMatrix(precision, random, 9, 1)];
    const d = tabulate(9, 9, (i, j) => (i === j ? 2 ** (7 * (i - 4)) : 0));
    const x = read(precision, linalg.solve(given(multiply(d, a, d)), given(multiply(d, b)), { assume }));
    expectClose(precision, 'A D X', multiply(a, d, x), b, 9);
  });

  test('solveBanded', () => {
    forAll(precision, 20, { ...fields, lower: between(0, 3), upper: between(0, 3) }, ({ n, k, seed, lower, upper }) => {
      const random = seededRandom(seed);
      const [band, b] = [randomMatrix(precision, random, lower + upper + 1, n), randomMatrix(precision, random, n, k)];
      const a = tabulate(n, n, (i, j) => (i - j <= lower && j - i <= upper ? get(band, upper + i - j, j) : 0));
      expectSolves(a, b, linalg.solveBanded({ lower, upper }, given(band), given(b)));
    });
  });

  test('inv, cond and negative powers', () => {
    forAll(precision, 15, fields, ({ n, seed }) => {
      const a = shifted(precision, square(seededRandom(seed), n), n + 1);
      const inverse = read(precision, linalg.inv(given(a)));
      expectClose(precision, 'A A^-1', multiply(a, inverse), identity(n), n);
      expectClose(
        precision,
        'A^-3',
        read(precision, linalg.matrixPower(given(a), -3)),
        multiply(inverse, inverse, inverse),
        n,
      );
      if (n > 0) expect(linalg.cond(given(a), 1) / (norm1(a) * norm1(inverse))).toBeCloseTo(1, 4);
    });
  });

  test('lu, of any shape', () => {
    forAll(precision, 20, { ...fields, m: fc.option(smallSize, { freq: 2 }) }, ({ n, k, seed, m }) => {
      const random = seededRandom(seed);
      const [a, b] = [randomMatrix(precision, random, m ?? n, n), randomMatrix(precision, random, n, k)];
      const { L, U, permutation, solve } = linalg.lu(given(a));
      const [l, u] = [L, U].map((x) => read(precision, x));
      expect([l, u]).toEqual([lowerTriangle(l), upperTriangle(u)]);
      expectClose(precision, 'L U', multiply(l, u), rowsIn(a, permutation), n);
      U.data.fill(NaN);
      if (a.rows === n) expectSolves(a, b, solve(given(b)));
    });
  });

  test('cholesky and ldl', () => {
    forAll(precision, 20, fields, ({ n, k, seed }) => {
      const random = seededRandom(seed);
      const [a, h, b] = [
        definite(precision, random, n),
        hermitian(precision, random, n),
        randomMatrix(precision, random, n, k),
      ];
      const [root, factors] = [linalg.cholesky(given(a)), linalg.ldl(given(h))];
      const [r, l, d] = [root.L, factors.L, factors.D].map((x) => read(precision, x));
      expectClose(precision, 'L L^H', multiply(r, adjoint(r)), a, n);
      expectClose(precision, 'L D L^H', transformed(l, d), h, n);
      const triangles = [r, rowsIn(l, factors.permutation)];
      expect(triangles).toEqual(triangles.map(lowerTriangle));
      expectSolves(a, b, root.solve(given(b)));
      expectSolves(h, b, factors.solve(given(b)));
    });
  });

  test('det and slogdet of a permuted triangle', () => {
    forAll(precision, 20, fields, ({ n, seed }) => {
      const t = upperTriangle(shifted(precision, square(seededRandom(seed), n), 2));
      const a = tabulate(n, n, (i, j) => get(t, n - 1 - i, j));
      let expected = fromRows([[(n >> 1) % 2 ? -1 : 1]]);
      for (let i = 0; i < n; i++) expected = scale(expected, get(t, i, i));
      const { sign, logabsdet } = linalg.slogdet(given(a));
      expectClose(precision, 'det', fromRows([[linalg.det(given(a))]]), expected, n);
      expectClose(precision, 'slogdet', scale(fromRows([[sign]]), Math.exp(logabsdet)), expected, n);
    });
  });

  test('arithmetic', () => {
    forAll(precision, 15, { ...fields, m: smallSize }, ({ m, n, k, seed }) => {
      const random = seededRandom(seed);
      const [a, b, c, e] = [
        [m, n],
        [m, n],
        [n, k],
        [k, k],
      ].map((shape) => randomMatrix(precision, random, ...shape));
      const alpha = precision.scalar(0.5, -2);
      const check = (f, operands, expected, norm) =>
        expectClose(precision, f.name, read(precision, f(...operands.map(given))), expected, n, norm);
      check(linalg.add, [a, b], add(a, b));
      check(linalg.subtract, [a, b], subtract(a, b));
      check((x) => linalg.scale(alpha, x), [a], scale(a, alpha));
      check(linalg.transpose, [a], transpose(a));
      check(linalg.adjoint, [a], adjoint(a));
      check(linalg.matmul, [a, c, e, e], multiply(a, c, e, e), norm1(a) * norm1(c) * norm1(e) ** 2);
      check((x) => linalg.matrixPower(x, 5), [e], multiply(e, e, e, e, e), norm1(e) ** 5);
      check(
        linalg.kron,
        [e, c],
        tabulate(k * n, k * k, (i, j) => get(scale(c, get(e, Math.floor(i / n), Math.floor(j / k))), i % n, j % k)),
      );
      const sum = multiply(
        tabulate(1, k, () => 1),
        tabulate(k, 1, (i) => get(e, i, i)),
      );
      expect(abs(get(subtract(fromRows([[linalg.trace(given(e))]]), sum), 0, 0))).toBeLessThan(8 * precision.ulp);
    });
  });
});
