import { ddisna, dstebz, dstemr, dstevr, sstebz, sstevx } from 'lapack-ts';
import { expect, test } from 'vitest';
import {
  HARD_FAMILIES,
  callByName,
  expectEigenpairs,
  solveEigenproblem,
  tridiagonalMatrix,
} from '../support/hermitian';
import { d, describeEachBackend, describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { seededRandom } from '../support/random';
import { readMatrix } from '../support/storage';

const laplacian = (n) => ({ d: new Array(n).fill(2), e: new Array(n - 1).fill(-1) });

describeEachPrecision('the tridiagonal solvers', (precision) => {
  const stored = (t) => ({ n: t.d.length, d: precision.Array.from(t.d), e: precision.Array.from(t.e) });

  test.each(['steqr', 'stedc', 'pteqr'])('%s finds all pairs', (name) => {
    forAll(precision, 4, { n: between(1, 60), seed: anySeed }, ({ n, seed }) => {
      const t = HARD_FAMILIES.random(seededRandom(seed), n);
      const given = stored({ ...t, d: t.d.map((x) => x + 3) });
      const a = tridiagonalMatrix(given);
      const { info, z } = callByName(precision, name, { ...given, compz: 'I' });
      // The values of pteqr fall, and so those of -T rise.
      const sign = name === 'pteqr' ? -1 : 1;
      expect(info).toBe(0);
      const pairs = { values: Array.from(given.d, (x) => sign * x), vectors: readMatrix(precision, z, n, n, n + 1) };
      expectEigenpairs(name, precision, { ...a, re: a.re.map((x) => sign * x) }, pairs);
    });
  });

  test.each(['stemr', 'stegr'])('%s applies an interval to the values as it returns them', (name) => {
    for (const factor of [1, precision.safeMin / 1024]) {
      forAll(precision, 4, { n: between(3, 12), seed: anySeed }, ({ n, seed }) => {
        const random = HARD_FAMILIES.random(seededRandom(seed), n);
        const t = stored({ d: random.d.map((x) => x * factor), e: random.e.map((x, i) => (i === 3 ? 0 : x * factor)) });
        const all = solveEigenproblem(precision, name, t);
        if (factor === 1) expectEigenpairs(name, precision, tridiagonalMatrix(t), all);
        const within = (vl, vu) => solveEigenproblem(precision, name, { ...t, range: 'V', vl, vu }).values;
        expect(within(all.values[0], all.values[n - 2])).toEqual(all.values.slice(1, n - 1));
        expect(within(-Infinity, Infinity)).toEqual(all.values);
      });
    }
  });

  test('stemr finds the small values of a graded matrix to all their digits', () => {
    // D T D, for a T with the pivots 4, 15/4 and 56/15, and a D so steep that these are the leading digits.
    const step = precision.eps / 4;
    const t = { d: [4, 4 * step ** 2, 4 * step ** 4], e: [step, step ** 3] };
    const { values, tryrac } = solveEigenproblem(precision, 'stemr', { ...t, tryrac: [true] });
    [(56 / 15) * step ** 4, (15 / 4) * step ** 2, 4].forEach((value, i) =>
      expect(Math.abs(values[i] / value - 1)).toBeLessThan(4 * precision.ulp),
    );
    expect(tryrac).toEqual([true]);
    expect(solveEigenproblem(precision, 'stemr', { ...laplacian(4), tryrac: [true] }).tryrac).toEqual([false]);
  });

  test('stein takes rough values, and reports one that is no eigenvalue', () => {
    const t = stored(laplacian(6));
    const { w, iblock, isplit } = callByName(realOf(precision), 'stebz', { ...t, range: 'A', order: 'B' });
    const rough = w.map((x) => x * (1 + 300 * precision.ulp));
    const { z, info } = callByName(precision, 'stein', { ...t, m: 6, w: rough, iblock, isplit });
    expect(info).toBe(0);
    const pairs = { values: Array.from(w.subarray(0, 6)), vectors: readMatrix(precision, z, 6, 6, 7) };
    expectEigenpairs('stein', precision, tridiagonalMatrix(t), pairs);

    const wrong = callByName(precision, 'stein', { ...t, m: 2, w: [w[0], 100], iblock, isplit });
    expect([wrong.info, ...wrong.ifail.subarray(0, 2)]).toEqual([1, 2, 0]);
  });

  test('stein refuses blocks that do not fit', () => {
    const given = { ...stored(laplacian(3)), m: 2, w: [1, 2] };
    const refuses = (more, name) =>
      expect(() => callByName(precision, 'stein', { ...given, ...more })).toThrow(`(${name})`);
    refuses({ iblock: [0, 1], isplit: [3] }, 'iblock');
    refuses({ iblock: [1, 1], isplit: [4] }, 'isplit');
    refuses({ iblock: [1, 1], isplit: [1, 3] }, 'iblock');
    refuses({ iblock: [1, 1], isplit: [3], w: [2, 1] }, 'w');
  });
});

describeEachBackend('a few pairs of a tridiagonal matrix', () => {
  test('take no room for all of them', () => {
    // A square of this order is beyond the library's memory.
    const n = 25_000;
    const { values, vectors } = solveEigenproblem(d, 'stevr', { ...laplacian(n), range: 'I', il: 1, iu: 2, nzc: 2 });
    values.forEach((value, k) => {
      const angle = (Math.PI * (k + 1)) / (n + 1);
      expect(Math.abs(value - 4 * Math.sin(angle / 2) ** 2)).toBeLessThan(4 * d.ulp);
      const overlap = vectors.re
        .subarray(k * n, (k + 1) * n)
        .reduce((sum, x, i) => sum + x * Math.sin(angle * (i + 1)), 0);
      expect(Math.abs(overlap) / Math.sqrt((n + 1) / 2)).toBeCloseTo(1, 10);
    });
  });

  test('come from blocks of any two scales', () => {
    const [m, w] = [[0], [0, 0, 0]];
    dstevr('N', 'I', 3, [1e300, 3e-300, 1e-300], [0, 0], 0, 0, 1, 2, 0, m, w, null, 1, null, [0], 60, [0], 30);
    expect(w.slice(0, m[0])).toEqual([1e-300, 3e-300]);
  });
});

test('stebz shares equal values out among the blocks', () => {
  const [m, nsplit, w, iblock, isplit] = [[0], [0], [0, 0, 0], [0, 0, 0], [0, 0, 0]];
  dstebz('I', 'E', 4, 0, 0, 3, 4, 0, [1, 0, 0, 1], [0, 1, 0], m, nsplit, w, iblock, isplit, null, null);
  expect({ m, nsplit, iblock, isplit }).toEqual({ m: [2], nsplit: [3], iblock: [2, 3, 0], isplit: [1, 3, 4] });
  expect(w).toEqual([1, 1, 0]);
});

test('stemr answers how many columns an interval needs, and refuses fewer', () => {
  const t = laplacian(5);
  const z = new Float64Array(25);
  const call = (nzc, lwork) =>
    dstemr(
      'V',
      'V',
      5,
      t.d,
      t.e,
      0.5,
      3.5,
      0,
      0,
      [0],
      [0, 0, 0],
      z,
      5,
      nzc,
      new Int32Array(6),
      [false],
      [0],
      lwork,
      [0],
      50,
    );
  expect([call(5, -1), z[0]]).toEqual([0, 0]);
  expect([call(-1, -1), z[0]]).toEqual([0, 3]);
  expect(() => call(2, 90)).toThrow('(nzc)');
  expect(call(3, 90)).toBe(0);
});

test('disna refuses values that are out of order', () => {
  expect(() => ddisna('E', 3, 0, [1, 3, 2], [0, 0, 0])).toThrow('(d)');
  expect(() => ddisna('L', 2, 2, [1, -1], [0, 0])).toThrow('(d)');
});

describeEachBackend('bisection in single precision', () => {
  const n = 12;
  const integers = (length) => new Int32Array(length);

  function bisected(stebz, Storage, diagonal, beside) {
    const w = new Storage(n);
    const [d, e] = [Storage.from(diagonal), Storage.from(beside)];
    stebz('A', 'E', n, 0, 0, 0, 0, 0, d, e, [0], [0], w, integers(n), integers(n), [0], [0]);
    return w;
  }

  test.each([1, 2 ** 100, 2 ** -100, 2 ** -124])('gives the rounded values of double precision at scale %d', (size) => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      // Grading gives small eigenvalues, which at the least scale are subnormal.
      const graded = (length) => Float32Array.from({ length }, (_, i) => (size * random()) / 4 ** i);
      const [d, e] = [graded(n), graded(n - 1)];
      const expected = Float32Array.from(bisected(dstebz, Float64Array, d, e));
      expect(bisected(sstebz, Float32Array, d, e)).toEqual(expected);
      const [w, z] = [new Float32Array(n), new Float32Array(n * n)];
      sstevx('V', 'I', n, d, e, 0, 0, 2, n, 0, [0], w, z, n, [0], [0], integers(n));
      expect(w.subarray(0, n - 1)).toEqual(expected.subarray(1));
    }
  });
});
