/** The routines that work on a generalized Schur form, and on its blocks. */
import { dggbak, dlag2, dlagv2, dtgevc, dtgex2, slag2, slagv2 } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import {
  abs,
  add,
  adjoint,
  block,
  fromRows,
  get,
  identity,
  multiply,
  normFrobenius,
  scale,
  subtract,
  upperTriangle,
} from '../support/matrix';
import {
  checkEquivalence,
  checkPencilForm,
  quotient,
  quotientArrays,
  randomPencil,
  runGges,
  rwork,
  work,
} from '../support/pencil';
import { d, describeEachPrecision, s } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { THRESHOLD, spectralDistance } from '../support/schur';
import { allocate, store } from '../support/storage';

describeEachPrecision('generalized Schur forms', (precision) => {
  const { tgexc, tgex2, tgsen, tgsyl, tgevc, gghrd, gghd3 } = precision.routines;
  const formOf = (n, seed) => runGges(precision, randomPencil(precision, seededRandom(seed), n));
  const blockAt = ({ a }, j) => (j + 1 < a.rows && abs(get(a, j + 1, j)) !== 0 ? 2 : 1);
  const startOf = (form, j) => (j > 0 && blockAt(form, j - 1) === 2 ? j - 1 : j);
  const pass = (...stored) => stored.flatMap(({ data, ld }) => [data, ld]);

  /** A form in padded arrays, with the identity for its vectors. */
  function stored(form) {
    const [a, b, q, z] = [form.a, form.b, identity(form.a.rows), identity(form.a.rows)].map((m) =>
      store(precision, m, 1),
    );
    return {
      pair: pass(a, b),
      vectors: pass(q, z),
      read: () => ({ a: a.read(), b: b.read(), q: q.read(), z: z.read() }),
    };
  }

  function expectMoved(form, from, result, to) {
    checkEquivalence(precision, form, result);
    const size = blockAt(form, from);
    const part = { a: block(result.a, to, to, size, size), b: block(result.b, to, to, size, size) };
    const expected = form.values.slice(from, from + size).map(quotient);
    const distance = spectralDistance(runGges(precision, part).values.map(quotient), expected);
    expect(distance).toBeLessThan(1e3 * precision.ulp * (1 + abs(expected[0]) ** 2));
  }

  test('tgexc moves a block up or down', () => {
    const fields = { n: between(1, 40), seed: anySeed, from: between(0, 99), to: between(0, 99) };
    forAll(precision, 8, fields, ({ n, seed, from, to }) => {
      const form = formOf(n, seed);
      const { pair, vectors, read } = stored(form);
      const [ifst, ilst] = [[(from % n) + 1], [(to % n) + 1]];
      const rest = precision.complex ? [ifst[0], ilst] : [ifst, ilst, ...work(precision)];
      expect(tgexc(true, true, n, ...pair, ...vectors, ...rest)).toBe(0);
      expect(ifst[0] - 1).toBe(startOf(form, from % n));
      expect(Math.abs(ilst[0] - 1 - (to % n))).toBeLessThanOrEqual(precision.complex ? 0 : 1);
      expectMoved(form, ifst[0] - 1, read(), ilst[0] - 1);
    });
  });

  test('tgex2 exchanges each two neighbouring blocks', () => {
    const n = 12;
    const form = formOf(n, 2);
    for (let j = 0; j + blockAt(form, j) < n; j += blockAt(form, j)) {
      const [first, second] = [blockAt(form, j), blockAt(form, j + blockAt(form, j))];
      const { pair, vectors, read } = stored(form);
      const sizes = precision.complex ? [] : [first, second, null, 0];
      expect(tgex2(true, true, n, ...pair, ...vectors, j + 1, ...sizes)).toBe(0);
      expectMoved(form, j, read(), j + second);
    }
  });

  test('tgsen gathers the selected eigenvalues, and its two estimates of dif agree roughly', () => {
    const n = 11;
    const form = formOf(n, 3);
    const select = form.values.map(({ re }) => re > 0);
    const [frobenius, oneNorm] = [4, 5].map((ijob) => {
      const { pair, vectors, read } = stored(form);
      const [values, m, pl, pr, dif] = [quotientArrays(precision, n), [0], [0], [0], [0, 0]];
      const outputs = [...values.arrays, ...vectors, m, pl, pr, dif];
      expect(tgsen(ijob, true, true, select, n, ...pair, ...outputs, ...work(precision), [0], 1e9)).toBe(0);
      checkPencilForm(precision, form, { ...read(), values: values.read() });
      expect(values.read().map(({ re }) => re > 0)).toEqual(select.map((_, j) => j < m[0]));
      return dif;
    });
    for (const i of [0, 1]) expect(Math.abs(Math.log(frobenius[i] / oneNorm[i]))).toBeLessThan(Math.log(n * n));
  });

  test.each(['N', precision.adjoint])('tgsyl solves the system %s', (trans) => {
    forAll(precision, 6, { m: between(1, 14), n: between(1, 14), seed: anySeed }, ({ m, n, seed }) => {
      const [{ a, b: dd }, { a: b, b: e }] = [formOf(m, seed), formOf(n, seed + 1)];
      const random = seededRandom(seed + 2);
      const [c, f] = [0, 1].map(() => randomMatrix(precision, random, m, n));
      const all = [a, b, c, dd, e, f].map((x) => store(precision, x, 1));
      const factor = [0];
      expect(tgsyl(trans, 0, m, n, ...pass(...all), factor, null, ...work(precision), null)).toBe(0);
      expect(factor).toEqual([1]);
      const [r, l] = [all[2].read(), all[5].read()];
      const images =
        trans === 'N'
          ? [subtract(multiply(a, r), multiply(l, b)), subtract(multiply(dd, r), multiply(l, e))]
          : [
              add(multiply(adjoint(a), r), multiply(adjoint(dd), l)),
              scale(add(multiply(r, adjoint(b)), multiply(l, adjoint(e))), -1),
            ];
      const total = (...list) => Math.hypot(...list.map(normFrobenius));
      const error = total(subtract(images[0], c), subtract(images[1], f));
      expectRatio('residual', errorRatio(error, total(a, b, dd, e) * total(r, l), 1, precision.ulp), THRESHOLD);
    });
  });

  test('tgsyl reports common eigenvalues, and scales a solution that would overflow', () => {
    const solve = (size, other, rhs) => {
      const all = [size, other * size, rhs, size, size, 0].map((x) => store(precision, fromRows([[x]])));
      const factor = [0];
      const info = tgsyl('N', 0, 1, 1, ...pass(...all), factor, null, ...work(precision), null);
      return { info, factor: factor[0], r: all[2].data[0] };
    };
    expect(solve(1, 1, 1).info).toBeGreaterThan(0);
    const [size, rhs] = [2 ** -40, precision.safeMax / 4];
    const { info, factor, r } = solve(size, 2, rhs);
    expect([info, factor < 1]).toEqual([0, true]);
    expect((r * size) / (factor * rhs)).toBeCloseTo(-1, 5);
  });

  test('tgevc gives selected vectors as among all, and leaves the other columns alone', () => {
    const n = 9;
    const form = formOf(n, 4);
    const run = (howmny, select) => {
      const [vl, vr, m] = [allocate(precision, n, n), allocate(precision, n, n), [0]];
      const rest = [n, m, null, ...rwork(precision)];
      expect(tgevc('B', howmny, select, n, ...stored(form).pair, ...pass(vl, vr), ...rest)).toBe(0);
      for (const v of [vl, vr]) v.expectUnchanged((_, j) => j >= m[0]);
      return [vl.read(), vr.read()];
    };
    const [j, size] = [startOf(form, 4), blockAt(form, startOf(form, 4))];
    const selected = run(
      'S',
      form.values.map((_, i) => i === 4),
    );
    expect(selected.map((v) => block(v, 0, 0, n, size))).toEqual(run('A', null).map((v) => block(v, 0, j, n, size)));
  });

  test('gghd3 is gghrd', () => {
    const n = 20;
    const { a, b } = randomPencil(precision, seededRandom(5), n);
    const [first, second] = [0, 1].map(() => stored({ a, b: upperTriangle(b) }));
    expect(gghrd('I', 'I', n, 1, n, ...first.pair, ...first.vectors)).toBe(0);
    expect(gghd3('V', 'V', n, 1, n, ...second.pair, ...second.vectors, ...work(precision))).toBe(0);
    expect(second.read()).toEqual(first.read());
  });
});

describe.each([
  [s, slag2, slagv2],
  [d, dlag2, dlagv2],
])('real 2 x 2 pencils, precision %#', (precision, lag2, lagv2) => {
  const outputs = (count) => Array.from({ length: count }, () => new precision.Array(1));

  test('lagv2 gives the Schur form, also of singular matrices', () => {
    forAll(precision, 200, { seed: anySeed }, ({ seed }) => {
      const random = seededRandom(seed);
      const entry = () => Math.round(2.4 * random());
      const pencil = {
        a: fromRows([
          [entry(), entry()],
          [entry(), entry()],
        ]),
        b: fromRows([
          [entry(), entry()],
          [0, entry()],
        ]),
      };
      const [a, b] = [store(precision, pencil.a), store(precision, pencil.b)];
      const [alphar, alphai, beta] = [0, 1, 2].map(() => new precision.Array(2));
      const [csl, snl, csr, snr] = outputs(4);
      lagv2(a.data, 2, b.data, 2, alphar, alphai, beta, csl, snl, csr, snr);
      const rotation = ([cs], [sn]) =>
        fromRows([
          [cs, -sn],
          [sn, cs],
        ]);
      checkEquivalence(precision, pencil, { a: a.read(), b: b.read(), q: rotation(csl, snl), z: rotation(csr, snr) });
      if (a.data[1] === 0)
        expect([...alphar, ...alphai, ...beta]).toEqual([a.data[0], a.data[3], 0, 0, b.data[0], b.data[3]]);
      else expect([alphai[0] > 0, alphai[1] < 0]).toEqual([true, true]);
    });
  });

  test('lag2 gives eigenvalues that lie outside the range of numbers', () => {
    const large = precision === s ? 80 : 700;
    for (const [p, q] of [
      [0, 0],
      [large, -large],
      [-large, large],
      [large, large],
      [-large, -large],
    ]) {
      for (const [entries, expected] of [
        [
          [1, 2, 0, 6],
          [6, 1, 0],
        ],
        [
          [3, 2, -2, 3],
          [3, 3, 2],
        ],
      ]) {
        const [[scale1], [scale2], [wr1], [wr2], [wi]] = ((results) => {
          const [a, b] = [entries.map((x) => x * 2 ** p), [2 ** q, NaN, 0, 2 ** q]];
          lag2(precision.Array.from(a), 2, precision.Array.from(b), 2, precision.safeMin, ...results);
          return results;
        })(outputs(5));
        const unscaled = (w, factor) => (w * 2 ** q) / (factor * 2 ** p);
        [unscaled(wr1, scale1), unscaled(wr2, scale2), unscaled(wi, scale1)].forEach((x, i) =>
          expect(x).toBeCloseTo(expected[i], 5),
        );
      }
    }
  });
});

test('NaN in a Schur form reaches every eigenvector', () => {
  const vr = [0, 0, 0, 0];
  expect(dtgevc('R', 'A', null, 2, [1, 0, NaN, 2], 2, [1, 0, 0, 1], 2, null, 1, vr, 2, 2, [0], null)).toBe(0);
  expect(vr).toEqual([NaN, NaN, NaN, NaN]);
});

test('arguments that describe no Schur form or balancing are refused', () => {
  const vectors = (first, second) =>
    dtgevc('R', 'A', null, 2, first, 2, second, 2, null, 1, [0, 0, 0, 0], 2, 2, [0], null);
  expect(vectors([1, 1, 1, 1], [1, 0, 0, 1])).toBe(1);
  expect(() => vectors([0, 1, -1, 0], [1, 0, 1, 1])).toThrow('argument 7 (p)');
  expect(() => dggbak('P', 'R', 2, 1, 1, null, [1, 3], 1, [1, 2], 2)).toThrow('argument 7 (rscale)');
  const [a, b] = [
    [1, 0, 1, 2],
    [1, 0, 0, 1],
  ];
  expect(() => dtgex2(false, false, 2, a, 2, b, 2, null, 1, null, 1, 2, 1, 1, null, 0)).toThrow('argument 12 (j1)');
});
