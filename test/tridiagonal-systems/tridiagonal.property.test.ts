/** The gt and pt routines, judged by residuals. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completed, expectSolution } from '../ldl/systems';
import { adjoint, fromRows, get, identity, norm1, scale, set, tabulate, transpose } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { store } from '../support/storage';

describeEachPrecision('tridiagonal systems', (precision) => {
  const { routines } = precision;
  const fields = { n: smallSize, nrhs: between(0, 3), seed: anySeed };
  const reals = (length) => new precision.Array(length);

  const diagonalOf = (a, k, kind = precision) =>
    store(
      kind,
      tabulate(Math.max(0, a.rows - Math.abs(k)), 1, (i) => get(a, i + Math.max(0, -k), i + Math.max(0, k))),
    ).data;
  const diagonalsOf = (a) => [-1, 0, 1].map((k) => diagonalOf(a, k));
  const definiteDiagonalsOf = (a) => [diagonalOf(a, 0, realOf(precision)), diagonalOf(a, -1)];

  function generate({ n, nrhs, seed }) {
    const [full, b] = [n, nrhs].map((cols) => randomMatrix(precision, seededRandom(seed + cols), n, cols));
    return { a: tabulate(n, n, (i, j) => (Math.abs(i - j) <= 1 ? get(full, i, j) : 0)), b, x: store(precision, b, 1) };
  }

  function generateDefinite(options) {
    const system = generate(options);
    for (let i = 0; i < options.n; i++) set(system.a, i, i, 3);
    return { ...system, a: completed('he', 'L', system.a) };
  }

  test('gtsv solves, and leaves the U of gttrf', () => {
    forAll(precision, 40, fields, ({ n, nrhs, seed }) => {
      const { a, b, x } = generate({ n, nrhs, seed });
      const [[dl, d, du], factors] = [diagonalsOf(a), diagonalsOf(a)];
      const du2 = reals(precision.width * Math.max(0, n - 2));
      expect(routines.gtsv(n, nrhs, dl, d, du, x.data, x.ld)).toBe(0);
      expectSolution('A X - B', precision, a, x.read(), b);
      routines.gttrf(n, ...factors, du2, new Int32Array(n));
      expect([d, du, dl.slice(0, du2.length)]).toEqual([factors[1], factors[2], du2]);
    });
  });

  test('gttrs solves with A, its transpose and its adjoint', () => {
    forAll(precision, 40, { ...fields, trans: fc.constantFrom(...'NTC') }, ({ n, nrhs, seed, trans }) => {
      const { a, b, x } = generate({ n, nrhs, seed });
      const factors = [...diagonalsOf(a), reals(2 * n), new Int32Array(n)];
      expect([routines.gttrf(n, ...factors), routines.gttrs(trans, n, nrhs, ...factors, x.data, x.ld)]).toEqual([0, 0]);
      expectSolution('op(A) X - B', precision, { N: a, T: transpose(a), C: adjoint(a) }[trans], x.read(), b);
    });
  });

  test('a column of zeros is named', () => {
    forAll(precision, 20, { ...fields, n: between(1, 9) }, ({ n, nrhs, seed }) => {
      const { a, x } = generate({ n, nrhs, seed });
      for (let i = 0; i < n; i++) set(a, i, seed % n, 0);
      expect(routines.gttrf(n, ...diagonalsOf(a), reals(2 * n), new Int32Array(n))).toBe((seed % n) + 1);
      expect(routines.gtsv(n, nrhs, ...diagonalsOf(a), x.data, x.ld)).toBe((seed % n) + 1);
    });
  });

  test.each([
    ['subnormal', precision.safeMin / 1024],
    ['near overflow', precision.safeMax / 2],
  ])('pivots that are %s lose nothing', (_, unit) => {
    const factor = { re: unit, im: precision.complex ? unit : 0 };
    // prettier-ignore
    const [a, b] = [[[1, 2], [4, 2]], [[-1], [2]]].map((rows) => scale(fromRows(rows), factor));
    const x = store(precision, b);
    expect([routines.gtsv(2, 1, ...diagonalsOf(a), x.data, 2), ...x.read().re]).toEqual([0, 1, -1]);
  });

  test('ptsv solves, and ptcon gives the true condition number', () => {
    forAll(precision, 30, { n: between(1, 20), seed: anySeed }, ({ n, seed }) => {
      const { a } = generateDefinite({ n, nrhs: 0, seed });
      const [factors, inverse, rcond] = [definiteDiagonalsOf(a), store(precision, identity(n), 1), reals(1)];
      expect(routines.ptsv(n, n, ...factors, inverse.data, inverse.ld)).toBe(0);
      expectSolution('A X - I', precision, a, inverse.read(), identity(n));
      routines.ptcon(n, ...factors, norm1(a), rcond, null);
      expect(Math.abs(rcond[0] * norm1(a) * norm1(inverse.read()) - 1)).toBeLessThan(20 * precision.ulp);
    });
  });

  test('ptrfs repairs a solution, and its bound is that of the rounding errors in a residual', () => {
    forAll(precision, 20, { n: between(3, 20), seed: anySeed }, ({ n, seed }) => {
      const { a, b, x } = generateDefinite({ n, nrhs: 1, seed });
      const [factors, ferr, berr] = [definiteDiagonalsOf(a), reals(1), reals(1)];
      routines.pttrf(n, ...factors);
      const system = [n, 1, ...definiteDiagonalsOf(a), ...factors, store(precision, b).data, n, x.data, x.ld];
      if (precision.complex) routines.ptrfs('L', ...system, ferr, berr, null, null);
      else routines.ptrfs(...system, ferr, berr, null);
      expectSolution('A X - B', precision, a, x.read(), b);
      expect(berr[0]).toBeLessThan(4 * precision.eps);
      expect(ferr[0] / precision.eps).toSatisfy((ratio) => ratio > 4 && ratio < 200);
    });
  });

  test.each([0, -1, NaN])('pttrf names a pivot of %s', (pivot) => {
    for (const at of [0, 1, 2]) expect(routines.pttrf(3, reals(3).fill(1).with(at, pivot), reals(4))).toBe(at + 1);
  });
});
