import { describe, expect, test } from 'vitest';
import {
  adjoint,
  block,
  get,
  identity,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  scale,
  subtract,
  tabulate,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { matrixWithSpectrum, randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { allocate, nanArray, store } from '../support/storage';
import { expectClose, scalesOf, SHAPES } from './support';

const UNREAD = { re: NaN, im: NaN };

const reflector = (tau, v) => subtract(identity(v.rows), scale(multiply(v, adjoint(v)), tau));
const masked = (a, keep, other) => tabulate(a.rows, a.cols, (i, j) => (keep(i, j) ? get(a, i, j) : other));

/** The column x with increment `inc`, and NaN in the gaps. */
function storeStrided(precision, x, inc) {
  const row = tabulate(1, x.rows, (_, j) => get(x, inc > 0 ? j : x.rows - 1 - j, 0));
  return store(precision, row, Math.abs(inc) - 1);
}

function expectMatrix(precision, actual, expected) {
  const size = Math.max(expected.rows, expected.cols);
  expectRatio('the error', errorRatio(norm1(subtract(actual, expected)), norm1(expected), size, precision.ulp), 10);
}

/** k unitary reflectors of order n, of which the second is the identity, and their product H. */
function reflectors(precision, random, direct, n, k) {
  const depth = (i, j) => (direct === 'F' ? i - j : n - k + j - i);
  const entries = randomMatrix(precision, random, n, k);
  const v = tabulate(n, k, (i, j) => (depth(i, j) > 0 ? get(entries, i, j) : Number(depth(i, j) === 0)));
  const columns = Array.from({ length: k }, (_, j) => block(v, 0, j, n, 1));
  const turn = precision.complex ? { re: 1.6, im: 0.8 } : { re: 2, im: 0 };
  const tau = rounded(
    precision,
    scale(
      tabulate(k, 1, (j) => (j === 1 ? 0 : normFrobenius(columns[j]) ** -2)),
      turn,
    ),
  );
  const factors = columns.map((column, j) => reflector(get(tau, j, 0), column));
  const h = multiply(identity(n), ...(direct === 'F' ? factors : factors.reverse()));
  return { v, tau, h, stored: masked(v, (i, j) => depth(i, j) > 0, UNREAD) };
}

describeEachPrecision('reflectors', (precision) => {
  const { larf, larft, larfb, lapll } = precision.routines;

  describe('larf', () => {
    const tau = precision.scalar(0.75, -0.5);

    test.each(['Left', 'r'])('applies H from side %s', (side) => {
      const random = seededRandom(1);
      for (const [m, n] of SHAPES) {
        for (const inc of [1, 3, -1, -2]) {
          const v = randomMatrix(precision, random, side === 'Left' ? m : n, 1);
          const c = randomMatrix(precision, random, m, n);
          const [x, y] = [storeStrided(precision, v, inc), store(precision, c, 2)];
          larf(side, m, n, x.data, inc, tau, y.data, y.ld, nanArray(precision, Math.max(m, n)));
          x.expectUnchanged();
          expectMatrix(
            precision,
            y.read(),
            side === 'Left' ? multiply(reflector(tau, v), c) : multiply(c, reflector(tau, v)),
          );
        }
      }
    });

    test.each([1, -2])('ignores what meets the trailing zeros of v, with increment %i', (inc) => {
      const random = seededRandom(2);
      const v = masked(randomMatrix(precision, random, 5, 1), (i) => i < 3, 0);
      const c = randomMatrix(precision, random, 5, 5);
      const y = store(
        precision,
        masked(c, (i) => i < 3, UNREAD),
      );
      larf('L', 5, 5, storeStrided(precision, v, inc).data, inc, tau, y.data, 5, nanArray(precision, 5));
      y.expectUnchanged((i) => i >= 3);
      expectMatrix(precision, block(y.read(), 0, 0, 3, 5), block(multiply(reflector(tau, v), c), 0, 0, 3, 5));
    });

    test.each(['L', 'R'])('needs no more of C than meets the leading element of such a v, from side %s', (side) => {
      const v = store(
        precision,
        tabulate(3, 1, (i) => (i === 0 ? 2 : 0)),
      );
      const c = store(
        precision,
        tabulate(3, 3, (i, j) => 1 + i + 3 * j),
      );
      const reached = c.data.subarray(0, precision.width * (side === 'L' ? 7 : 3));
      larf(side, 3, 3, v.data, 1, precision.scalar(0.5), reached, 3, null);
      const expected = tabulate(3, 3, (i, j) => ((side === 'L' ? i : j) === 0 ? -1 : 1) * (1 + i + 3 * j));
      expect([...c.read().re]).toEqual([...expected.re]);
    });

    test('references no array when tau is 0, and rejects an increment of 0', () => {
      expect(() => larf('L', 3, 3, null, 1, precision.scalar(0), null, 3, null)).not.toThrow();
      const [v, c, work] = [2, 4, 2].map((length) => nanArray(precision, length));
      expect(() => larf('L', 2, 2, v, 0, tau, c, 2, work)).toThrow(/larf: argument 5 \(incv\)/);
    });
  });

  describe.each(['FC', 'FR', 'BC', 'BR'])('blocks stored as %s', ([direct, storev]) => {
    const inTriangle = (i, j) => (direct === 'F' ? i <= j : i >= j);
    const SIZES = [
      [1, 1],
      [4, 0],
      [5, 1],
      [5, 5],
      [9, 4],
      [19, 11],
    ];

    function formBlock(random, n, k) {
      const { v, tau, h, stored } = reflectors(precision, random, direct, n, k);
      const vectors = store(precision, storev === 'C' ? stored : adjoint(stored), 1);
      const t = allocate(precision, k, k, 2);
      larft(direct, storev, n, k, vectors.data, vectors.ld, store(precision, tau).data, t.data, t.ld);
      return { v, h, vectors, t };
    }

    test.each(SIZES)('larft forms T for order %i and %i reflectors', (n, k) => {
      const { v, h, vectors, t } = formBlock(seededRandom(3), n, k);
      vectors.expectUnchanged();
      t.expectUnchanged((i, j) => !inTriangle(i, j));
      expectMatrix(precision, subtract(identity(n), multiply(v, masked(t.read(), inTriangle, 0), adjoint(v))), h);
    });

    test.each(SIZES)('larfb applies order %i and %i reflectors', (order, k) => {
      const random = seededRandom(4);
      const { h, vectors, t: formed } = formBlock(random, order, k);
      const t = store(precision, formed.read(), 1);
      for (const side of 'LR') {
        for (const trans of precision.complex ? 'NC' : 'NTC') {
          for (const count of [0, 1, 7]) {
            const [m, n] = side === 'L' ? [order, count] : [count, order];
            const c = randomMatrix(precision, random, m, n);
            const y = store(precision, c, 3);
            const arrays = [vectors, t, y, allocate(precision, count, k)].flatMap((x) => [x.data, x.ld]);
            larfb(side, trans, direct, storev, m, n, k, ...arrays);
            const op = trans === 'N' ? h : adjoint(h);
            expectMatrix(precision, y.read(), side === 'L' ? multiply(op, c) : multiply(c, op));
          }
        }
      }
      vectors.expectUnchanged();
      t.expectUnchanged();
    });
  });

  test('larft and larfb reject more reflectors than the order, and larfb an unknown letter', () => {
    const x = nanArray(precision, 9);
    const apply = (side, trans, k) => () => larfb(side, trans, 'F', 'C', 2, 3, k, x, 3, x, 3, x, 3, x, 3);
    expect(() => larft('F', 'C', 2, 3, x, 3, x, x, 3)).toThrow(/larft: argument 4 \(k\)/);
    expect(apply('L', 'N', 3)).toThrow(/larfb: argument 7 \(k\)/);
    expect(apply('X', 'N', 1)).toThrow(/larfb: argument 1 \(side\)/);
    expect(apply('L', precision.complex ? 'T' : 'X', 1)).toThrow(/larfb: argument 2 \(trans\)/);
  });

  describe('lapll', () => {
    function smallerValue(a, incx = 1, incy = 1) {
      const [x, y] = [incx, incy].map((inc, j) => storeStrided(precision, block(a, 0, j, a.rows, 1), inc));
      const ssmin = [NaN];
      lapll(a.rows, x.data, incx, y.data, incy, ssmin);
      for (const vector of [x, y]) vector.expectUnchanged((i) => i > 0);
      return ssmin[0];
    }

    test('finds the smaller singular value at every scale', () => {
      const random = seededRandom(5);
      for (const size of [...scalesOf(precision), 0.99 * precision.overflow]) {
        for (const n of [2, 3, 17]) {
          for (const share of [0, 1e-3, 0.5, 1]) {
            const a = matrixWithSpectrum(precision, random, n, 2, [size, size * share]);
            expectClose(precision, smallerValue(a, 1 + (n % 2), 3), size * share, 10, size);
          }
        }
      }
    });

    test('is 0 for fewer than two rows or a zero column, and rejects an increment below 1', () => {
      for (const n of [0, 1]) expect(smallerValue(tabulate(n, 2, () => 3))).toBe(0);
      for (const zero of [0, 1]) expect(smallerValue(tabulate(4, 2, (i, j) => (j === zero ? 0 : i)))).toBe(0);
      expect(() => smallerValue(identity(2), -1, 1)).toThrow(/lapll: argument 3 \(incx\)/);
      expect(() => smallerValue(identity(2), 1, -1)).toThrow(/lapll: argument 5 \(incy\)/);
    });
  });
});
