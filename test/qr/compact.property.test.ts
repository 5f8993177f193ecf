import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withQueriedWork } from '../support/least-squares';
import {
  adjoint,
  adjointTimes,
  block,
  get,
  identity,
  multiply,
  scale,
  subtract,
  tabulate,
  upperTriangle,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { QR, checkFactorization, expectAgreement, runFactor, runForm } from '../support/qr';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, nanArray, store } from '../support/storage';

const same = (a) => a;
const order = fc.oneof({ arbitrary: between(1, 20), weight: 4 }, { arbitrary: between(33, 45), weight: 1 });
const masked = (a, isKept, other) => tabulate(a.rows, a.cols, (i, j) => (isKept(i, j) ? get(a, i, j) : other));
const UNUSED = { re: NaN, im: NaN };

describeEachPrecision('factorizations in compact WY form', (precision) => {
  const { routines } = precision;
  const agree = (...args) => expectAgreement(precision, ...args);
  const scales = fc.constantFrom(1, precision.safeMax / 8, precision.safeMin * 2 ** 14);

  /** Checks that I - V T V^H is unitary and takes (R; 0) to A. */
  function checkBlock(a, v, t, r) {
    const q = subtract(identity(a.rows), multiply(v, upperTriangle(t), adjoint(v)));
    agree('Q^H Q', adjointTimes(q, q), identity(a.rows));
    agree('Q R', multiply(block(q, 0, 0, a.rows, a.cols), r), a);
    return q;
  }

  test.each([
    ['geqrt2', same],
    ['geqrt3', same],
    ['gelqt3', adjoint],
  ])('%s gives one block, and writes only the upper triangle of T', (name, flip) => {
    forAll(precision, 10, { seed: anySeed, n: order, more: smallSize, factor: scales }, ({ seed, n, more, factor }) => {
      const a = randomMatrix(precision, seededRandom(seed), n + more, n);
      const [stored, t] = [store(precision, flip(scale(a, factor)), 1), allocate(precision, n, n, 2)];
      expect(routines[name](stored.rows, stored.cols, stored.data, stored.ld, t.data, t.ld)).toBe(0);
      t.expectUnchanged((i, j) => i > j);
      const packed = flip(stored.read());
      const v = tabulate(a.rows, n, (i, j) => (i > j ? get(packed, i, j) : Number(i === j)));
      checkBlock(a, v, t.read(), scale(upperTriangle(block(packed, 0, 0, n, n)), 1 / factor));
    });
  });

  test.each([
    ['tpqrt2', same],
    ['tplqt2', adjoint],
  ])('%s and the products with its Q touch only the triangle and the pentagon', (name, flip) => {
    forAll(
      precision,
      10,
      { seed: anySeed, m: order, n: order, part: share, factor: scales },
      ({ seed, m, n, part, factor }) => {
        const l = portion(part, Math.min(m, n));
        const [inTriangle, inPentagon] = [(i, j) => i <= j, (i, j) => i - j <= m - l];
        const full = randomMatrix(precision, seededRandom(seed), n + m, n);
        const given = masked(full, (i, j) => (i < n ? inTriangle(i, j) : inPentagon(i - n, j)), 0);
        const storePart = (top, rows, isKept) =>
          store(precision, flip(masked(scale(block(full, top, 0, rows, n), factor), isKept, UNUSED)), 1);
        const [a, b, t] = [storePart(0, n, inTriangle), storePart(n, m, inPentagon), allocate(precision, n, n)];
        expect(routines[name](b.rows, b.cols, l, a.data, a.ld, b.data, b.ld, t.data, t.ld)).toBe(0);
        const outside = (isKept) => (i, j) => (flip === same ? !isKept(i, j) : !isKept(j, i));
        a.expectUnchanged(outside(inTriangle));
        b.expectUnchanged(outside(inPentagon));
        const tails = masked(flip(b.read()), inPentagon, 0);
        const v = tabulate(n + m, n, (i, j) => (i < n ? Number(i === j) : get(tails, i - n, j)));
        const q = checkBlock(given, v, t.read(), scale(upperTriangle(flip(a.read())), 1 / factor));

        // In either form the block reflector is this Q, and the Q of the LQ factorization is its adjoint.
        const c = randomMatrix(precision, seededRandom(seed + 1), n + m, 2);
        const [multiplier, trans, storev] = flip === same ? ['tpmqrt', 'N', 'C'] : ['tpmlqt', precision.adjoint, 'R'];
        const factors = [b.data, b.ld, t.data, t.ld];
        for (const apply of [
          (...pair) => routines[multiplier]('L', trans, m, 2, n, l, n, ...factors, ...pair, null),
          (...pair) => routines.tprfb('L', 'N', 'F', storev, m, 2, n, l, ...factors, ...pair, null, n),
        ]) {
          const [top, bottom] = [store(precision, block(c, 0, 0, n, 2), 2), store(precision, block(c, n, 0, m, 2), 3)];
          apply(top.data, top.ld, bottom.data, bottom.ld);
          const parts = [top.read(), bottom.read()];
          agree(
            'Q C',
            tabulate(n + m, 2, (i, j) => (i < n ? get(parts[0], i, j) : get(parts[1], i - n, j))),
            multiply(q, c),
          );
        }
      },
    );
  });

  test.each([
    ['geqr', 'gemqr', same],
    ['gelq', 'gemlq', adjoint],
  ])('%s and %s take a long matrix in blocks, or in the least T', (factor, apply, flip) => {
    const [m, n] = [17_000, 8];
    const a = randomMatrix(precision, seededRandom(1), m, n);
    const sizes = [-1, -2].map((query) => {
      const stored = store(precision, flip(a));
      const shape = [stored.rows, stored.cols, stored.data, stored.ld];
      const [answer, work] = [nanArray(precision, 5), [0, 0]];
      routines[factor](...shape, answer, query, work, query);
      const [tsize, t] = [answer[0], nanArray(precision, answer[0])];
      expect([routines[factor](...shape, t, tsize, work, work[0]), t[0]]).toEqual([0, tsize]);

      const c = store(precision, flip(a));
      const multiplyBy = (k) => (work, lwork) =>
        routines[apply](
          flip === same ? 'L' : 'R',
          precision.adjoint,
          c.rows,
          c.cols,
          k,
          stored.data,
          stored.ld,
          t,
          tsize,
          c.data,
          c.ld,
          work,
          lwork,
        );
      expect(withQueriedWork(precision, multiplyBy(n))).toBe(0);
      agree('Q^H A', flip(c.read()), upperTriangle(flip(stored.read())));
      if (query === -1) expect(() => withQueriedWork(precision, multiplyBy(n - 1))).toThrow('(t)');
      t.fill(NaN);
      expect(() => withQueriedWork(precision, multiplyBy(n))).toThrow('(t)');
      return tsize;
    });
    expect(sizes).toEqual([5 + 5 * n * n, 5 + n]);
  });

  test.each(['geqrfp', 'geqr2p'])(
    '%s gives a diagonal that is not negative, also where a column is nearly reduced',
    (name) => {
      const tails = fc.constantFrom(1, Math.sqrt(precision.ulp), 8 * precision.ulp, precision.ulp / 8, 0);
      forAll(
        precision,
        25,
        { seed: anySeed, m: smallSize, n: smallSize, tail: tails, factor: scales },
        ({ seed, m, n, tail, factor }) => {
          const full = randomMatrix(precision, seededRandom(seed), m, n);
          const a = store(
            precision,
            scale(
              tabulate(m, n, (i, j) => get(scale(block(full, i, j, 1, 1), i > j ? tail : 1), 0, 0)),
              factor,
            ),
          ).read();
          const factorization = runFactor(precision, QR, name, a);
          checkFactorization(precision, a, factorization, runForm(precision, 'orgqr', factorization));
          for (let i = 0; i < Math.min(m, n); i++) expect(get(factorization.packed, i, i).re).toBeGreaterThanOrEqual(0);
        },
      );
    },
  );

  test.each(['larf1f', 'larf1l'])('%s takes a one for what v holds at its end', (name) => {
    const fields = {
      seed: anySeed,
      m: between(1, 9),
      n: between(1, 9),
      side: fc.constantFrom('L', 'R'),
      inc: fc.constantFrom(1, -1),
    };
    forAll(precision, 20, fields, ({ seed, m, n, side, inc }) => {
      const random = seededRandom(seed);
      const length = side === 'L' ? m : n;
      const [c, given] = [randomMatrix(precision, random, m, n), randomMatrix(precision, random, length, 1)];
      const isGiven = (i) => i !== (name === 'larf1f' ? 0 : length - 1);
      const [v, tau] = [masked(given, isGiven, 1), precision.scalar(0.75, -0.5)];
      const h = subtract(identity(length), scale(multiply(v, adjoint(v)), tau));
      const held = masked(given, isGiven, UNUSED);
      const storedV = store(
        precision,
        tabulate(length, 1, (i) => get(held, inc > 0 ? i : length - 1 - i, 0)),
      );
      const storedC = store(precision, c, 1);
      routines[name](side, m, n, storedV.data, inc, tau, storedC.data, storedC.ld, null);
      storedV.expectUnchanged();
      agree('the product', storedC.read(), side === 'L' ? multiply(h, c) : multiply(c, h), length);
    });
  });
});
