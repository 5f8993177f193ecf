/** The small auxiliaries, where the reference has no answer to record, or a worse one. */
import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import {
  add,
  adjoint,
  block,
  diagonal,
  fromRows,
  get,
  identity,
  multiply,
  norm1,
  scale,
  subtract,
  tabulate,
  transpose,
} from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, store } from '../support/storage';
import { expectClose, leastOf, scalesOf } from './support';

const HUGE = 2 ** 31 - 1;

describeEachPrecision('small auxiliaries', (precision) => {
  const { routines, complex, ulp, scalar, round } = precision;
  const random = seededRandom(5);
  const draw = (rows, cols) => randomMatrix(precision, random, rows, cols);
  const expectNear = (actual, expected, ulps = 30) =>
    expect(norm1(subtract(actual, expected))).toBeLessThanOrEqual(ulps * ulp * norm1(expected));
  const nans = (rows, cols) => tabulate(rows, cols, () => NaN);

  test('axpby combines two vectors, and does not read one whose factor is zero', () => {
    const [x, y, alpha, beta] = [draw(1, 5), draw(1, 5), scalar(2, -1), scalar(0.5, 3)];
    const axpby = (a, first, b, second) => {
      const result = store(precision, second, 2);
      routines.axpby(5, a, first && store(precision, first).data, 1, b, result.data, 3);
      return result.read();
    };
    expectNear(axpby(alpha, x, beta, y), add(scale(x, alpha), scale(y, beta)));
    expectNear(axpby(0, null, beta, y), scale(y, beta));
    expectNear(axpby(alpha, x, 0, nans(1, 5)), scale(x, alpha));
  });

  test.each(['UNN', 'LNC', 'UTN', 'LCT'])('gemmtr %s updates one triangle', (options) => {
    const [uplo, transa, transb] = options;
    const stored = (trans, a) => store(precision, trans === 'N' ? a : trans === 'T' ? transpose(a) : adjoint(a), 1);
    const isInside = (i, j) => (uplo === 'U' ? i <= j : i >= j);
    const triangle = (a) => tabulate(a.rows, a.cols, (i, j) => (isInside(i, j) ? get(a, i, j) : 0));
    for (const [n, k, beta] of [
      [70, 5, scalar(0.5, 3)],
      [4, 0, 2],
      [5, 3, 0],
    ]) {
      const [left, right, old, alpha] = [draw(n, k), draw(k, n), draw(n, n), scalar(2, -1)];
      const [a, b, c] = [stored(transa, left), stored(transb, right), stored('N', beta === 0 ? nans(n, n) : old)];
      routines.gemmtr(uplo, transa, transb, n, k, alpha, a.data, a.ld, b.data, b.ld, beta, c.data, c.ld);
      c.expectUnchanged((i, j) => !isInside(i, j));
      expectNear(triangle(c.read()), triangle(add(scale(multiply(left, right), alpha), scale(old, beta))));
    }
  });

  test('lascl2 scales rows', () => {
    const [a, d] = [draw(3, 2), [2, -0.5, 3]];
    const x = store(precision, a, 1);
    routines.lascl2(3, 2, d, x.data, x.ld);
    expectNear(x.read(), multiply(diagonal(3, 3, d), a));
  });

  test('rscl divides by numbers whose reciprocals are out of range', () => {
    for (const unit of [4 * leastOf(precision), 1, precision.safeMax / 4]) {
      const x = store(precision, fromRows([[scalar(6 * unit, 8 * unit), 0]]), 1);
      routines.rscl(2, scalar(3 * unit, 4 * unit), x.data, 2);
      expectNear(x.read(), fromRows([[2, 0]]), 2);
    }
  });

  test.each([
    [7, 5, 3],
    [5, 7, 3],
    [4, 4, 4],
    [3, 5, 3],
  ])('labrd %i x %i returns the update of %i steps', (m, n, nb) => {
    const original = draw(m, n);
    const a = store(precision, original, 1);
    const [d, e] = [nb, nb].map((length) => allocate(realOf(precision), length).data);
    const [tauq, taup, x, y] = [[nb], [nb], [m, nb], [n, nb]].map((shape) => allocate(precision, ...shape));
    routines.labrd(m, n, nb, a.data, a.ld, d, e, tauq.data, taup.data, x.data, x.ld, y.data, y.ld);
    a.expectUnchanged((i, j) => i >= nb && j >= nb);
    const [stored, shift] = [a.read(), m >= n ? 0 : 1];
    const unit = (i, first, value) => (i < first ? 0 : i === first ? 1 : value);
    const v = tabulate(m, nb, (i, k) => unit(i, k + shift, get(stored, i, k)));
    const r = tabulate(nb, n, (k, j) => unit(j, k + 1 - shift, get(stored, k, j)));
    let reduced = original;
    for (let k = 0; k < nb; k++) {
      const reflector = (u, tau) => subtract(identity(u.rows), scale(multiply(u, adjoint(u)), get(tau.read(), k, 0)));
      const [h, g] = [reflector(block(v, 0, k, m, 1), tauq), reflector(adjoint(block(r, k, 0, 1, n)), taup)];
      reduced = multiply(adjoint(h), reduced, g);
      expectClose(precision, d[k], get(reduced, k, k).re, 30, norm1(original));
    }
    const updated = subtract(original, add(multiply(v, adjoint(y.read())), multiply(x.read(), r)));
    expectNear(...[updated, reduced].map((whole) => block(whole, nb, nb, m - nb, n - nb)), 100);
  });

  test('the norms of structured matrices are accurate over the whole range, and pass on NaN', () => {
    const frobenius = (data) => [
      routines.lansy('F', 'U', 2, data, 2, null) / 2,
      routines.lansp('F', 'L', 2, data, null) / 2,
      routines.langt('F', 2, data, data, data) / 2,
      routines.lanhs('F', 2, data, 2, null) / 2,
      routines.lantb('F', 'U', 'N', 2, 1, data, 2, null) / Math.sqrt(3),
    ];
    const filled = (value) =>
      store(
        precision,
        tabulate(4, 1, () => value),
      ).data;
    for (const unit of scalesOf(precision))
      for (const norm of frobenius(filled(unit))) expectClose(precision, norm, unit, 3);
    expect(frobenius(filled(NaN)).every(Number.isNaN)).toBe(true);
    for (const norm of 'M1IF') expect(routines.lantr(norm, 'U', 'U', 1, 2, filled(NaN), 1, null)).toBeNaN();
  });

  test('a diagonal is all that lagsy makes without further diagonals', () => {
    const a = allocate(precision, 3, 3);
    expect(routines.lagsy(3, 0, [1, 2, 3], a.data, 3, [1, 2, 3, 5], null)).toBe(0);
    expect(a.read()).toEqual(diagonal(3, 3, [1, 2, 3]));
  });

  test('latms writes only the rows of its storage, and reports a spectrum that it cannot scale', () => {
    const a = allocate(precision, 3, 6, 2);
    const latms = (n, mode, cond) =>
      routines.latms(
        n,
        n,
        'U',
        [1, 2, 3, 5],
        'N',
        new precision.Array(n),
        mode,
        cond,
        1,
        1,
        1,
        'Z',
        a.data,
        a.ld,
        null,
      );
    expect(latms(6, -3, 10)).toBe(0);
    expect(a.read().re.every(Number.isFinite)).toBe(true);
    expect(latms(1, 2, Infinity)).toBe(2);
  });

  test('an empty matrix may have any other dimension', () => {
    for (const [m, n] of [
      [0, HUGE],
      [HUGE, 0],
    ]) {
      for (const uplo of 'ULA') routines.lacpy(uplo, m, n, null, 1, null, 1);
      routines.lascl2(m, n, null, null, 1);
      expect(routines.lange('I', m, n, null, 1, null) + routines.lantr('I', 'L', 'U', m, n, null, 1, null)).toBe(0);
      for (const end of ['lr', 'lc']) expect(lapack[`ila${precision.prefix}${end}`](m, n, null, 1)).toBe(0);
    }
  });

  if (complex) {
    const laesy = (...elements) => {
      const outputs = Array.from({ length: 5 }, () => new precision.Array(2));
      routines.laesy(...elements, ...outputs);
      return outputs.map((value) => [value[0] + 0, value[1] + 0]);
    };

    test('laesy sets evscal for a diagonal matrix, and clears it for a defective one', () => {
      expect(laesy(1, 0, 2).flat()).toEqual([2, 0, 1, 0, 1, 0, 0, 0, 1, 0]);
      expect(laesy(1, scalar(0, 1), -1)[2]).toEqual([0, 0]);
    });

    test('laesy keeps a small element of the eigenvector', () => {
      expectClose(precision, laesy(2, ulp, 1)[4][0], ulp, 4);
    });
  } else {
    test('lasd4 finds the distance of a root that is very close to a pole, at any scale', () => {
      for (const unit of [2 ** -50, 1, 2 ** 50]) {
        const [delta, sigma, sums] = [2, 1, 2].map((length) => new precision.Array(length));
        expect(routines.lasd4(2, 1, [unit, 2 * unit], [ulp, 1], delta, unit * unit, sigma, sums)).toBe(0);
        // To first order, sigma^2 - 1 = ulp^2 / (1 + 1 / 3).
        expectClose(precision, delta[0], -0.375 * ulp * ulp * unit, 8);
      }
    });

    test('lamc3 rounds its sum, and isnan knows only NaN', () => {
      expect([routines.lamc3(1, ulp), routines.lamc3(1, ulp / 4)]).toEqual([round(1 + ulp), 1]);
      expect([NaN, Infinity, 0].map((x) => routines.isnan(x))).toEqual([true, false, false]);
    });
  }
});

test.each([
  [
    [0.1524813437524597, 0.15248134380135017, 0.1524813459262119],
    [1.0779109234103567e-12, 0.9999999999950111, 3.1587868152796194e-6],
    0.007278199365132675,
  ],
  [
    [0, 0.1732292495708823, 0.5546354699573551],
    [3.430175538651086e-11, 1.894470921726545e-6, 0.9999999999982055],
    0.013141261450862448,
  ],
])('dlasd4 satisfies the secular equation beside a pole of tiny weight', (d, z, rho) => {
  const [delta, sums] = [new Float64Array(3), new Float64Array(3)];
  expect(lapack.dlasd4(3, 1, d, z, delta, rho, [0], sums)).toBe(0);
  const terms = z.map((element, j) => element ** 2 / delta[j] / sums[j]);
  expect(Math.abs(1 / rho + terms[0] + terms[1] + terms[2])).toBeLessThan(1e-14 * Math.abs(terms[0]));
});

// Baudin and Smith's hard cases, as exponents of 2: a, b, c, d and the two parts of the quotient.
test.each([
  [0, 0, 0, 1023, 2 ** -1023, -(2 ** -1023)],
  [0, 0, -1023, -1023, 2 ** 1023, 0],
  [1023, -1023, 677, -677, 2 ** 346, -(2 ** -1008)],
  [1023, 1023, 0, 0, 2 ** 1023, 0],
  [1020, -844, 656, -780, 2 ** 364, -(2 ** -1072)],
  [-71, 1021, 1001, -323, 2 ** -1072, 2 ** 20],
  [-1074, -1074, -1073, -1074, 0.6, 0.2],
])('dladiv keeps both parts of (2^%i + 2^%i i) / (2^%i + 2^%i i)', (a, b, c, d, re, im) => {
  const [p, q] = [new Float64Array(1), new Float64Array(1)];
  lapack.dladiv(2 ** a, 2 ** b, 2 ** c, 2 ** d, p, q);
  expect([p[0], q[0] + 0]).toEqual([re, im]);
});

test('the enquiries answer', () => {
  const version = new Int32Array(3);
  lapack.ilaver(version, version.subarray(1), version.subarray(2));
  expect([...version]).toEqual([3, 12, 1]);
  expect([3, 4, 6].map((n) => lapack.lsamen(n, 'DGEMM', 'dgesvd'))).toEqual([true, false, false]);
  expect(lapack.lsamen(3, 'ab', 'ab')).toBe(false);
  expect([lapack.ieeeck(0, 0, 1), lapack.ieeeck(1, 0, 1), lapack.ieeeck(1, 1, 1)]).toEqual([1, 1, 0]);
});

test('iparmq gives an even number of shifts that fits its block, and agrees with ilaenv', () => {
  for (const n of [15, 100, 5000]) {
    const shifts = lapack.iparmq(15, 'DHSEQR', 'SV', n, 1, n, -1);
    expect([shifts % 2, shifts >= 2, shifts < n]).toEqual([0, true, true]);
    for (let ispec = 12; ispec <= 18; ispec++) {
      expect(lapack.iparmq(ispec, 'DHSEQR', 'SV', n, 1, n, -1)).toBe(lapack.ilaenv(ispec, 'DHSEQR', 'SV', n, 1, n, -1));
    }
  }
});
