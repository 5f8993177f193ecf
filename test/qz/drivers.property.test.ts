/** ggev, gges and their variants. */
import { expect, test } from 'vitest';
import {
  abs,
  adjoint,
  diagonal,
  fromRows,
  get,
  identity,
  multiply,
  rounded,
  scale,
  tabulate,
  zeros,
} from '../support/matrix';
import {
  checkPencilForm,
  checkPencilVectors,
  quotient,
  randomPencil,
  runGges,
  runGgev,
  runGgevx,
} from '../support/pencil';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { spectralDistance } from '../support/schur';

describeEachPrecision('the drivers for pencils', (precision, backend) => {
  const isSingle = precision.Array === Float32Array;

  function checkBoth(pencil) {
    checkPencilVectors(precision, pencil, runGgev(precision, pencil));
    const form = runGges(precision, pencil);
    expect(form.info).toBe(0);
    checkPencilForm(precision, pencil, form);
    return form;
  }

  test('give eigenvectors and Schur forms, under each of their names', () => {
    forAll(precision, 8, { n: smallSize, seed: anySeed, padding: between(0, 2) }, ({ n, seed, padding }) => {
      const pencil = randomPencil(precision, seededRandom(seed), n);
      const [vectors, form] = [runGgev(precision, pencil, { padding }), runGges(precision, pencil, { padding })];
      checkPencilVectors(precision, pencil, vectors);
      checkPencilForm(precision, pencil, form);
      for (const name of ['ggev3', 'gegv']) expect(runGgev(precision, pencil, { name })).toEqual(vectors);
      for (const name of ['gges3', 'gegs']) expect(runGges(precision, pencil, { name })).toEqual(form);
    });
  });

  test('give the same bits with and without vectors, also with early deflation and infinite eigenvalues', () => {
    const n = backend === 'js' ? 70 : 101;
    const dense = randomPencil(precision, seededRandom(n), n);
    // Two columns can be isolated, and the rest splits in two.
    const isZero = (i, j) => i > j && (j < 2 || (j < 6 && i >= 6));
    const pencil = {
      a: tabulate(n, n, (i, j) => (isZero(i, j) ? 0 : get(dense.a, i, j))),
      b: tabulate(n, n, (i, j) => (isZero(i, j) || j === 20 ? 0 : get(dense.b, i, j))),
    };
    const both = runGgev(precision, pencil);
    checkPencilVectors(precision, pencil, both);
    expect(both.values.filter(({ beta }) => beta === 0)).toHaveLength(1);
    expect(runGgev(precision, pencil, { jobs: 'NN' }).values).toEqual(both.values);
    const { values, z } = runGgev(precision, pencil, { jobs: 'NV' });
    expect([values, z.re, z.im]).toEqual([both.values, both.z.re, both.z.im]);
  });

  test('sort the Schur form', () => {
    const select = ({ re }) => re < 0;
    forAll(precision, 4, { n: between(1, 45), seed: anySeed }, ({ n, seed }) => {
      const pencil = randomPencil(precision, seededRandom(seed), n);
      const form = runGges(precision, pencil, { select });
      checkPencilForm(precision, pencil, form);
      expect([form.info, form.sdim]).toEqual([0, runGges(precision, pencil).values.filter(select).length]);
      expect(form.values.map(select)).toEqual(form.values.map((_, j) => j < form.sdim));
    });
  });

  test('report a selection that no longer holds after sorting', () => {
    const answers = [true, false, false, true];
    const pencil = { a: diagonal(2, 2, [1, 2]), b: identity(2) };
    expect(runGges(precision, pencil, { select: () => answers.shift() })).toMatchObject({ info: 4, sdim: 1 });
  });

  test('find infinite eigenvalues, and keep them infinite while sorting', () => {
    const n = 9;
    const { a, b } = randomPencil(precision, seededRandom(3), n);
    const pencil = { a, b: tabulate(n, n, (i, j) => (i < 3 ? 0 : get(b, i, j))) };
    expect(checkBoth(pencil).values.filter(({ beta }) => beta === 0)).toHaveLength(3);
    for (const isFirst of [true, false]) {
      const form = runGges(precision, pencil, { select: ({ beta }) => (beta === 0) === isFirst });
      checkPencilForm(precision, pencil, form);
      expect([form.info, form.sdim]).toEqual([0, isFirst ? 3 : 6]);
    }
  });

  test('give beta = 0 for B = 0, alpha = 0 for A = 0, and both for a singular pencil', () => {
    const n = 6;
    const { a, b } = randomPencil(precision, seededRandom(4), n);
    const kinds = (pencil) =>
      checkBoth(pencil)
        .values.map((x) => `${Math.sign(abs(x))}/${Math.sign(x.beta)}`)
        .sort();
    const withoutColumn = (m) => tabulate(n, n, (i, j) => (j === 2 ? 0 : get(m, i, j)));
    expect(kinds({ a, b: zeros(n, n) })).toEqual(Array(n).fill('1/0'));
    expect(kinds({ a: zeros(n, n), b })).toEqual(Array(n).fill('0/1'));
    expect(kinds({ a: zeros(n, n), b: zeros(n, n) })).toEqual(Array(n).fill('0/0'));
    expect(kinds({ a: withoutColumn(a), b: withoutColumn(b) })).toEqual(['0/0', ...Array(n - 1).fill('1/1')]);
  });

  test('converge on sparse pencils whose elements differ by huge factors', () => {
    const step = isSingle ? 1e-10 : 1e-100;
    forAll(precision, 40, { n: between(2, 8), seed: anySeed, kind: between(0, 1) }, ({ n, seed, kind }) => {
      const random = seededRandom(seed);
      const entry = () => (random() < 0.1 ? 0 : Math.round(3.4 * random()) * step ** Math.floor(2 * random() + 2));
      const sparse = () => rounded(precision, tabulate(n, n, entry));
      checkBoth({ a: sparse(), b: kind ? identity(n) : sparse() });
    });
  });

  test.each([3, 8, 66])('converge on a cyclic shift of order %i', (n) => {
    const { values } = checkBoth({ a: tabulate(n, n, (i, j) => Number(i === (j + 1) % n)), b: identity(n) });
    const roots = values.map((_, k) => ({ re: Math.cos((2 * Math.PI * k) / n), im: Math.sin((2 * Math.PI * k) / n) }));
    expect(spectralDistance(values.map(quotient), roots)).toBeLessThan(10 * n * precision.ulp);
  });

  test('work at both ends of the range', () => {
    const { a, b } = randomPencil(precision, seededRandom(5), 7);
    const sizes = [precision.safeMin / precision.ulp, 1, precision.safeMax / 8];
    for (const x of sizes) for (const y of sizes) checkBoth({ a: scale(a, x), b: scale(b, y) });
  });

  test('scale alpha and beta together where alpha would overflow', () => {
    const full = fromRows([
      [1, 1],
      [1, 0.5],
    ]);
    const pencil = { a: scale(full, 3 * precision.safeMax), b: scale(identity(2), precision.safeMax) };
    const values = runGgev(precision, pencil).values.map(quotient);
    const expected = [1, -1].map((sign) => ({ re: 3 * (0.75 + (sign * Math.sqrt(17)) / 4), im: 0 }));
    expect(spectralDistance(values, expected)).toBeLessThan(30 * precision.ulp);
  });

  test('balancing recovers the eigenvalues of a badly scaled pencil', () => {
    const n = 6;
    const pencil = randomPencil(precision, seededRandom(6), n);
    const grading = (sign) =>
      diagonal(
        n,
        n,
        Array.from({ length: n }, (_, i) => 2 ** (sign * 12 * ((i * i) % 5))),
      );
    const [a, b] = [pencil.a, pencil.b].map((m) => multiply(grading(1), m, grading(-1)));
    const expected = runGgev(precision, pencil).values.map(quotient);
    const result = runGgevx(precision, { a, b }, 'B');
    expect(spectralDistance(result.values.map(quotient), expected)).toBeLessThan(1e4 * precision.ulp);
    checkPencilVectors(precision, { a, b }, result);
  });

  test('the condition number of an eigenvalue of a normal pencil is |(alpha, beta)|', () => {
    const n = 5;
    const random = seededRandom(7);
    const [q, z] = [0, 1].map(() => randomOrthonormal(precision, random, n));
    const entries = randomMatrix(precision, random, n, 2);
    const normal = (k) => tabulate(n, n, (i, j) => (i === j ? get(entries, i, k) : 0));
    const [a, b] = [0, 1].map((k) => rounded(precision, multiply(q, normal(k), adjoint(z))));
    const { values, rconde } = runGgevx(precision, { a, b }, 'N', 'E');
    values.forEach((x, j) =>
      expect(Math.abs(rconde[j] - Math.hypot(abs(x), x.beta))).toBeLessThan(100 * precision.ulp),
    );
  });
});
