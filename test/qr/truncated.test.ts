import { expect, test } from 'vitest';
import { withQueriedWork } from '../support/least-squares';
import {
  adjointTimes,
  block,
  diagonal,
  fromRows,
  get,
  norm1,
  normFrobenius,
  scale,
  tabulate,
  zeros,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { QR, expectAgreement, runForm } from '../support/qr';
import { matrixOfRank, randomMatrix, seededRandom } from '../support/random';
import { allocate, store } from '../support/storage';

describeEachPrecision('geqp3rk', (precision) => {
  function run(a, { b = zeros(a.rows, 0), kmax = 1000, abstol = -1, reltol = -1 } = {}) {
    const { rows: m, cols: n } = a;
    const stored = store(
      precision,
      tabulate(m, n + b.cols, (i, j) => (j < n ? get(a, i, j) : get(b, i, j - n))),
      1,
    );
    const [k, norm, share, jpiv, tau] = [[-1], [-1], [-1], new Int32Array(n), allocate(precision, Math.min(m, n))];
    const args = [m, n, b.cols, kmax, abstol, reltol, stored.data, stored.ld, k, norm, share, jpiv, tau.data];
    const more = precision.complex ? [null, null] : [null];
    const info = withQueriedWork(precision, (work, lwork) => precision.routines.geqp3rk(...args, work, lwork, ...more));
    return { info, k: k[0], norm: norm[0], share: share[0], jpiv, tau: tau.read(), packed: stored.read() };
  }

  const largestColumn = (a) =>
    Math.max(0, ...Array.from({ length: a.cols }, (_, j) => normFrobenius(block(a, 0, j, a.rows, 1))));

  /** Checks Q^H (A P, B) against what the array holds, and the norms against its residual. */
  function check(a, options, factor = 1) {
    const { rows: m, cols: n } = a;
    const { b = zeros(m, 0) } = options;
    const { info, k, norm, share, jpiv, tau, packed } = run(scale(a, factor), { ...options, b: scale(b, factor) });
    expect([info, [...jpiv.toSorted()]]).toEqual([0, Array.from(jpiv, (_, j) => j + 1)]);
    expect(norm1(block(tau, k, 0, tau.rows - k, 1))).toBe(0);
    const q = runForm(precision, 'orgqr', { family: QR, packed, tau }, { k });
    const given = tabulate(m, packed.cols, (i, j) => (j < n ? get(a, i, jpiv[j] - 1) : get(b, i, j - n)));
    const reduced = scale(
      tabulate(m, packed.cols, (i, j) => (j < k && i > j ? 0 : get(packed, i, j))),
      1 / factor,
    );
    expectAgreement(precision, 'Q^H (A P, B)', adjointTimes(q, given), reduced);
    const left = largestColumn(block(reduced, k, k, m - k, n - k));
    const slack = 10 * Math.sqrt(precision.eps) * left;
    expect(Math.abs(norm / factor - left)).toBeLessThanOrEqual(slack);
    expect(Math.abs(share * largestColumn(a) - left)).toBeLessThanOrEqual(slack);
    return k;
  }

  test('stops after kmax columns, and reflects B', () => {
    forAll(
      precision,
      25,
      { seed: anySeed, m: smallSize, n: smallSize, nrhs: between(0, 3), kmax: smallSize },
      ({ seed, m, n, nrhs, kmax }) => {
        const random = seededRandom(seed);
        const [a, b] = [n, nrhs].map((cols) => randomMatrix(precision, random, m, cols));
        expect(check(a, { b, kmax })).toBe(Math.min(m, n, kmax));
      },
    );
  });

  test.each([5, 32, 41])('finds the rank %i by either tolerance, also near overflow', (rank) => {
    const random = seededRandom(rank);
    const [a, b] = [matrixOfRank(precision, random, 70, 60, rank), randomMatrix(precision, random, 70, 2)];
    const factor = precision.safeMax / 64;
    expect(check(a, { b, reltol: 1e-3 })).toBe(rank);
    expect(check(a, { b, abstol: 1e-2 })).toBe(rank);
    expect(check(a, { b, abstol: 1e-2 * factor }, factor)).toBe(rank);
  });

  test('stops at a norm that equals a tolerance, and at a residual of zeros', () => {
    const a = diagonal(4, 4, [2, 8, 0, 4]);
    expect(run(a, { abstol: 4 })).toMatchObject({ k: 1, norm: 4, share: 0.5 });
    expect(run(a, { reltol: 0.25 })).toMatchObject({ k: 2, norm: 2, share: 0.25 });
    expect(run(a, { reltol: Infinity })).toMatchObject({ k: 0, norm: 8, share: 1, packed: a });
    expect(run(a)).toMatchObject({ k: 3, norm: 0, share: 0, jpiv: Int32Array.of(2, 4, 1, 3) });
    expect(run(zeros(2, 3))).toMatchObject({ info: 0, k: 0, norm: 0, share: 0 });
  });

  test('reports the column of NaN or Inf', () => {
    const withEntry = (value) =>
      fromRows([
        [1, 2, 3],
        [4, value, 6],
      ]);
    expect(run(withEntry(NaN))).toMatchObject({ info: 2, k: 0, norm: NaN, share: NaN });
    expect(run(withEntry(Infinity), { kmax: 0 })).toMatchObject({ info: 5, k: 0, norm: Infinity, share: 1 });
    expect(run(withEntry(Infinity))).toMatchObject({ info: 1, k: 0, norm: NaN, share: NaN });
    for (const name of ['abstol', 'reltol']) expect(() => run(withEntry(5), { [name]: NaN })).toThrow(`(${name})`);
  });
});
