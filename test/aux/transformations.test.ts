/** Reflectors and plane rotations. */
import { expect, test } from 'vitest';
import * as matrix from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { allocate, store } from '../support/storage';
import { SHAPES, expectClose, rotation, scalesOf } from './support';

const { adjoint, block, fromRows, get, identity, multiply, rounded, scale, set, tabulate, transpose } = matrix;
const THRESHOLD = 5;

describeEachPrecision('transformations', (precision) => {
  const { routines, ulp, safeMin, overflow } = precision;
  const sample = (seed, m, n, unit = 1) =>
    rounded(precision, scale(randomMatrix(precision, seededRandom(seed), m, n), unit));
  const first = (stored) => get(stored.read(), 0, 0);
  const scalar = ({ re, im }) => precision.scalar(re, im);

  /** Checks that Q is unitary and that Q^H x = (head, 0, ..., 0), up to the rounding of a subnormal head. */
  function expectAnnihilates(q, x, head) {
    expectRatio('orthogonality', orthogonalityRatio(q, ulp), THRESHOLD);
    const expected = tabulate(x.rows, 1, (i) => (i === 0 ? head : 0));
    const unit = ulp * Math.max(1, safeMin / matrix.largestPart(x));
    expectRatio('residual', residualRatio({ left: q, a: x, expected }, x.rows, unit), THRESHOLD);
  }

  function larfg(x, incx = 1) {
    const n = x.rows;
    const order = (i) => (incx > 0 ? i + 1 : n - 1 - i);
    const alpha = store(precision, block(x, 0, 0, 1, 1));
    const tail = store(
      precision,
      tabulate(1, n - 1, (_, i) => get(x, order(i), 0)),
      Math.abs(incx) - 1,
    );
    const tau = allocate(precision, 1);
    routines.larfg(n, alpha.data, tail.data, incx, tau.data);
    const v = tabulate(n, 1, () => 1);
    for (let i = 0; i < n - 1; i++) set(v, order(i), 0, get(tail.read(), 0, i));
    const h = matrix.subtract(identity(n), scale(multiply(v, adjoint(v)), first(tau)));
    return { beta: first(alpha), tau: first(tau), h };
  }

  function lartg(f, g) {
    const [c, s, r] = [allocate(realOf(precision), 1), allocate(precision, 1), allocate(precision, 1)];
    routines.lartg(f, g, c.data, s.data, r.data);
    return { c: c.data[0], s: first(s), r: first(r) };
  }

  test.each([1, 3, -2])('larfg reflects a vector with head and tail of any scales, with incx = %i', (incx) => {
    for (const head of [0, ...scalesOf(precision)]) {
      for (const tail of scalesOf(precision)) {
        const x = sample(3, 6, 1, tail);
        set(x, 0, 0, get(sample(4, 1, 1, head), 0, 0));
        const { beta, h } = larfg(x, incx);
        expectAnnihilates(h, x, beta);
        expect(beta.im).toBe(0);
        expect(Math.sign(beta.re) * Math.sign(x.re[0])).toBeLessThanOrEqual(0);
      }
    }
  });

  test('larfg stays finite where alpha - beta overflows', () => {
    const x = rounded(precision, fromRows([[0.7 * overflow], [0.7 * overflow]]));
    const { beta, h } = larfg(x);
    expectAnnihilates(h, x, beta);
  });

  test('larfg gives the identity only for a real head and a zero tail', () => {
    for (const x of [fromRows([[-2]]), fromRows([[-2], [0], [0]])]) {
      expect(larfg(x)).toMatchObject({ beta: { re: -2, im: 0 }, tau: { re: 0, im: 0 } });
    }
    if (!precision.complex) return;
    const x = fromRows([[{ re: 3, im: 4 }]]);
    expect(larfg(x).beta).toEqual({ re: -5, im: 0 });
    expectAnnihilates(larfg(x).h, x, -5);
  });

  test('lartg rotates numbers of any two scales, with c >= 0', () => {
    let seed = 0;
    const scales = [0, ...scalesOf(precision), 0.49 * overflow];
    for (const units of scales.flatMap((unit) => scales.map((other) => [unit, other]))) {
      const [f, g] = units.map((unit) => get(sample(seed++, 1, 1, unit), 0, 0));
      const { c, s, r } = lartg(scalar(f), scalar(g));
      expect(c).toBeGreaterThanOrEqual(0);
      expectAnnihilates(adjoint(rotation(c, s)), fromRows([[f], [g]]), r);
    }
  });

  test('lartg has the signs of LAPACK 3.10 and later', () => {
    for (const [f, g, ...expected] of [
      [0, 0, 1, 0, 0],
      [-3, 0, 1, 0, -3],
      [0, -4, 0, -1, 4],
      [-3, 4, 0.6, -0.8, -5],
      [3, -4, 0.6, -0.8, 5],
    ]) {
      const { c, s, r } = lartg(f, g);
      [c, s.re, r.re].forEach((value, i) => expectClose(precision, value, expected[i], 1));
    }
  });

  test('lartg gives c and s where only r overflows', () => {
    const { c, s, r } = lartg(overflow, overflow);
    for (const value of [c, s.re]) expectClose(precision, value, Math.SQRT1_2, 2);
    expect(r.re).toBe(Infinity);
  });

  test('larfg and lartg pass on NaN', () => {
    for (const [f, g] of [
      [NaN, 1],
      [1, NaN],
      [0, NaN],
    ]) {
      expect([lartg(f, g).r.re, larfg(fromRows([[f], [g]])).beta.re]).toEqual([NaN, NaN]);
    }
  });

  const options = [...'LR'].flatMap((side) =>
    [...'VTB'].flatMap((pivot) => [
      [side, pivot, 'F'],
      [side, pivot, 'B'],
    ]),
  );

  test.each(options)('lasr %s %s %s applies the product of its rotations', (side, pivot, direct) => {
    for (const [m, n] of SHAPES) {
      const order = side === 'L' ? m : n;
      const [c, s] = [Math.cos, Math.sin].map((f) => precision.Array.from({ length: order - 1 }, (_, k) => f(k)));
      const entries = sample(1, m, n);
      let expected = side === 'L' ? entries : transpose(entries);
      for (const k of direct === 'F' ? c.keys() : [...c.keys()].reverse()) {
        const [i, j] = { V: [k, k + 1], T: [0, k + 1], B: [k, order - 1] }[pivot];
        const p = identity(order);
        for (const entry of [
          [i, i, c[k]],
          [i, j, s[k]],
          [j, i, -s[k]],
          [j, j, c[k]],
        ])
          set(p, ...entry);
        expected = multiply(p, expected);
      }
      const a = store(precision, entries, 1);
      routines.lasr(side, pivot, direct, m, n, c, s, a.data, a.ld);
      const actual = side === 'L' ? a.read() : transpose(a.read());
      expectRatio('residual', residualRatio({ a: expected, expected: actual }, order, ulp), THRESHOLD);
    }
  });

  test('lasr does not spread Inf through an identity', () => {
    const a = store(precision, fromRows([[Infinity], [1]]));
    routines.lasr('L', 'V', 'F', 2, 1, [1], [0], a.data, a.ld);
    a.expectUnchanged();
  });

  if (!precision.complex) return;

  test.each([
    [1, 1],
    [2, -3],
    [-1, -1],
  ])('rot takes a complex sine, with increments %i and %i', (incx, incy) => {
    const [n, c, s] = [7, 0.5, { re: 0.25, im: -0.75 }];
    const pair = sample(2, 2, n);
    const index = (inc, j) => (inc > 0 ? j : n - 1 - j);
    const incs = [incx, incy];
    const rows = incs.map((inc, i) =>
      store(
        precision,
        tabulate(1, n, (_, j) => get(pair, i, index(inc, j))),
        Math.abs(inc) - 1,
      ),
    );
    routines.rot(n, rows[0].data, incx, rows[1].data, incy, c, s);
    const expected = tabulate(2, n, (i, j) => get(rows[i].read(), 0, index(incs[i], j)));
    expectRatio('residual', residualRatio({ left: adjoint(rotation(c, s)), a: pair, expected }, 2, ulp), THRESHOLD);
  });
});
