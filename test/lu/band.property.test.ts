/** gbtrf, gbtf2, gbtrs and gbsv, against the factors of getf2. */
import { expect, test } from 'vitest';
import { get, largestPart, scale, set, subtract, upperTriangle } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { store } from '../support/storage';
import { bandOf, expectSolution, op, randomBand, readBand, storeBand } from '../support/systems';

describeEachPrecision('band LU', (precision, backend) => {
  const { routines } = precision;

  function factor(name, a, kl, ku) {
    const [ab, ipiv] = [storeBand(precision, a, kl, ku, kl), new Int32Array(Math.min(a.rows, a.cols))];
    return { info: routines[name](a.rows, a.cols, kl, ku, ab.data, ab.ld, ipiv), ab, ipiv };
  }

  function expectDenseFactors(name, a, kl, ku) {
    const { info, ab, ipiv } = factor(name, a, kl, ku);
    const [dense, pivots] = [store(precision, a), ipiv.map(() => 0)];
    expect([info, ipiv]).toEqual([routines.getf2(a.rows, a.cols, dense.data, dense.ld, pivots), pivots]);
    if (ipiv.length === 0) return;
    const u = upperTriangle(dense.read());
    const difference = subtract(upperTriangle(readBand(ab, a.rows, kl, kl + ku)), u);
    expect(largestPart(difference)).toBeLessThanOrEqual(8 * precision.ulp * largestPart(u));
  }

  test('takes the steps of the full matrix, whatever the shape', () => {
    const [size, width] = [between(0, 40), between(0, 24)];
    forAll(precision, 40, { m: size, n: size, kl: width, ku: width, seed: anySeed }, ({ m, n, kl, ku, seed }) => {
      expectDenseFactors(
        seed % 2 ? 'gbtrf' : 'gbtf2',
        bandOf(randomMatrix(precision, seededRandom(seed), m, n), kl, ku),
        kl,
        ku,
      );
    });
  });

  test('goes on after a zero or subnormal pivot, wherever it falls in a panel', () => {
    for (let column = 4; column < 9; column++) {
      for (const factor of [0, precision.safeMin / 8]) {
        const a = randomBand(precision, seededRandom(column), 30, 10, 3);
        const shrunk = scale(a, factor);
        for (let i = 0; i < 30; i++) set(a, i, column, get(shrunk, i, column));
        expectDenseFactors('gbtrf', a, 10, 3);
      }
    }
  });

  function expectSolves(n, kl, ku, trans, seed) {
    const random = seededRandom(seed);
    const [a, b] = [randomBand(precision, random, n, kl, ku, 0.5), randomMatrix(precision, random, n, 2)];
    const [{ info, ab, ipiv }, x] = [factor('gbtrf', a, kl, ku), store(precision, b, 1)];
    expect([info, routines.gbtrs(trans, n, kl, ku, 2, ab.data, ab.ld, ipiv, x.data, x.ld)]).toEqual([0, 0]);
    expectSolution(precision, op(trans[0].toUpperCase(), a), x.read(), b);
  }

  test('solves with A, its transpose and its adjoint', () => {
    const fields = {
      n: smallSize,
      kl: smallSize,
      ku: smallSize,
      trans: option('No', 'Transpose', 'Conjugate'),
      seed: anySeed,
    };
    forAll(precision, 30, fields, ({ n, kl, ku, trans, seed }) => expectSolves(n, kl, ku, trans, seed));
  });

  test('solves with a band that is wide enough for panels', () => {
    expectSolves(150, 100, 7, 'N', 1);
    if (backend === 'auto') expectSolves(230, 130, 20, 'C', 2);
  });

  test('gbsv needs no more than the band, and leaves B alone if A is singular', () => {
    // The rows (-1 4 -1) map ones to twos, and to threes at the ends. A full matrix of this order would need 5 GB.
    const n = 35_000;
    const elements = (count, value) =>
      precision.Array.from({ length: count * precision.width }, (_, at) =>
        at % precision.width ? 0 : value(at / precision.width),
      );
    const band = () => elements(4 * n, (at) => [NaN, -1, 4, -1][at % 4]);
    const [x, ipiv] = [elements(n, (i) => (i % (n - 1) ? 2 : 3)), new Int32Array(n)];
    expect(routines.gbsv(n, 1, 1, 1, band(), 4, ipiv, x, n)).toBe(0);
    expect(x.every((part, at) => Math.abs(part - Number(at % precision.width === 0)) < 4 * precision.ulp)).toBe(true);

    const kept = x.slice();
    expect(routines.gbsv(n, 1, 1, 1, band().fill(0, 4 * precision.width, 8 * precision.width), 4, ipiv, x, n)).toBe(2);
    expect(x.every((part, at) => part === kept[at])).toBe(true);
  });
});
