import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dense, mapElements, methodsOf, runBdsdc, runBdsqr, runBdsvdx } from '../support/bidiagonal';
import { adjoint, get, identity, normFrobenius, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, portion, share, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { checkSvd, expectRelativeValues, expectValues, THRESHOLD } from '../support/svd';

/** Element i of the diagonal, or of the line `beside` it. `bits` is the range of exponents that a grading may span. */
const KINDS = {
  random: ({ random }) => random(),
  'graded downwards': ({ random, i, n, bits }) => random() * 2 ** ((-bits * i) / n),
  'graded upwards': ({ random, i, n, bits }) => random() * 2 ** ((bits * i) / n),
  'small in the middle': ({ random, i, n, bits }) => random() * 2 ** (bits * Math.abs(i / n - 0.5)),
  'random exponents': ({ random, n, bits }) => random() * 2 ** ((bits * random()) / (2 * n)),
  'zeros and ties': ({ random }) => Math.round(2 * random()),
  clustered: ({ random, beside, ulp }) => (beside ? 100 * ulp * random() : 1 + 4 * ulp * random()),
  'glued Wilkinson': ({ i, beside, ulp }) => (!beside ? Math.abs((i % 7) - 3) + 1 : i % 7 === 6 ? Math.sqrt(ulp) : 1),
};

function bidiagonal(precision, kind, { seed, uplo, n }) {
  const common = {
    random: seededRandom(seed),
    n,
    ulp: precision.ulp,
    bits: Math.min(400, 0.7 * Math.log2(precision.safeMax)),
  };
  const line = (length, beside) => Array.from({ length }, (_, i) => KINDS[kind]({ ...common, i, beside }));
  return mapElements({ uplo, d: line(n, false), e: line(n - 1, true) }, precision.round);
}

/** The number of singular values above x, from the pivots of B^T B / x^2 - I by the stationary qd recurrence. */
function countAbove({ d, e }, x) {
  let count = 0;
  for (let i = 0, excess = -1; i < d.length; i++) {
    const pivot = (d[i] / x) ** 2 + excess || -Number.EPSILON;
    if (pivot > 0) count++;
    excess = (e[i] / x) * (excess / pivot) * (e[i] / x) - 1;
  }
  return count;
}

/** Each value to high relative accuracy, by bisection. One below 1e-150 times the largest element counts as zero. */
function exactValues(b) {
  const largest = Math.max(...b.d.map(Math.abs), ...b.e.map(Math.abs));
  return b.d.map((_, k) => {
    let [lower, upper] = [1e-150 * largest, 4 * largest];
    if (largest === 0 || countAbove(b, lower) <= k) return 0;
    for (let step = 0; step < 64; step++) {
      const middle = upper > 2 * lower ? Math.sqrt(lower) * Math.sqrt(upper) : (lower + upper) / 2;
      if (countAbove(b, middle) > k) lower = middle;
      else upper = middle;
    }
    return upper;
  });
}

const matrixFields = (n) => ({ seed: anySeed, uplo: option('Upper', 'Lower'), n });
const SIZES = [
  { runs: 5, n: smallSize },
  { runs: 1, n: between(26, 60) },
];

describeEachPrecision('bidiagonal SVD', (precision) => {
  test.each(Object.keys(KINDS))('every method on %s', (kind) => {
    for (const { runs, n } of SIZES) {
      forAll(precision, runs, matrixFields(n), (values) => {
        const b = bidiagonal(precision, kind, values);
        const exact = exactValues(b);
        for (const { run, relative } of methodsOf(precision)) {
          const result = run(precision, b);
          checkSvd(precision, dense(b), result);
          (relative ? expectRelativeValues : expectValues)(precision, result.s, exact, values.n);
        }
      });
    }
  });

  test('bdsqr turns any VT, U and C', () => {
    const count = fc.oneof(fc.constant(0), between(1, 40));
    const fields = { ...matrixFields(smallSize), ncvt: count, nru: count, ncc: count, padding: paddings(3) };
    forAll(precision, 30, fields, ({ ncvt, nru, ncc, padding, ...values }) => {
      const { n, seed } = values;
      const b = bidiagonal(precision, 'random', values);
      const own = runBdsqr(precision, b, { vt: identity(n), u: identity(n) });
      checkSvd(precision, dense(b), own);

      const random = seededRandom(seed + 1);
      const [vt, uAdjoint, c] = [ncvt, nru, ncc].map((cols) => randomMatrix(precision, random, n, cols));
      const result = runBdsqr(precision, b, { vt, u: adjoint(uAdjoint), c, padding });
      expectRelativeValues(precision, result.s, own.s, n);
      const products = {
        'P^T VT': { left: adjoint(own.vt), a: vt, expected: result.vt },
        'U Q': { left: own.u, a: uAdjoint, expected: adjoint(result.u) },
        'Q^T C': { left: own.u, a: c, expected: result.c },
      };
      for (const [what, product] of Object.entries(products)) {
        expectRatio(what, residualRatio(product, n, precision.ulp), THRESHOLD);
      }
    });
  });

  test('bdsqr takes the same steps however many rows the vectors have', () => {
    forAll(precision, 8, matrixFields(smallSize), (values) => {
      for (const kind of Object.keys(KINDS)) {
        const b = bidiagonal(precision, kind, values);
        const [few, many] = [1, 41].map((rows) => randomMatrix(precision, seededRandom(rows), rows, values.n));
        expect(runBdsqr(precision, b, { u: many }).s).toEqual(runBdsqr(precision, b, { u: few }).s);
      }
    });
  });

  if (precision.complex) return;

  describe('bdsdc', () => {
    test.each([25, 26, 51, 52, 103, 104])('at order %i, where the tree or the compact form grows', (n) => {
      for (const [kind, uplo] of Object.entries({ random: 'U', 'glued Wilkinson': 'L' })) {
        const b = bidiagonal(precision, kind, { seed: n, uplo, n });
        for (const compq of 'IP') checkSvd(precision, dense(b), runBdsdc(precision, b, compq, [1, 2]));
      }
    });

    test('a merge of several panels, in which nothing deflates', () => {
      const n = 270;
      const b = { uplo: 'U', d: Array(n).fill(1), e: Array(n - 1).fill(1) };
      const result = runBdsdc(precision, b, 'I');
      checkSvd(precision, dense(b), result);
      const exact = b.d.map((_, k) => 2 * Math.cos(((k + 1) * Math.PI) / (2 * n + 1)));
      expectValues(precision, result.s, exact, 1);
    });
  });

  describe('bdsvdx', () => {
    test('selects by index and by value, into arrays of exactly NS vectors', () => {
      const kinds = fc.constantFrom(...Object.keys(KINDS));
      const ends = fc.tuple(between(0, 100), share);
      const fields = { ...matrixFields(between(1, 30)), kind: kinds, ends, jobz: fc.constantFrom(...'VN') };
      forAll(precision, 50, { ...fields, padding: between(0, 3) }, ({ kind, ends, jobz, padding, ...values }) => {
        const b = bidiagonal(precision, kind, values);
        const exact = exactValues(b);
        const check = (select, expected) => {
          const result = runBdsvdx(precision, b, jobz, { ...select, count: expected.length }, padding);
          checkSvd(precision, dense(b), result);
          expectRelativeValues(precision, result.s, expected, values.n);
        };
        const [first, last] = ends.map((percent) => portion(percent, values.n - 1)).sort((x, y) => x - y);
        check({ range: 'I', il: first + 1, iu: last + 1 }, exact.slice(first, last + 1));

        const [vl, vu] = [0.99 * exact[last], 1.01 * exact[first]].map(precision.round);
        const within = exact.filter((value) => value > vl && value <= vu);
        if (vl < vu) check({ range: 'V', vl, vu }, within);
      });
    });

    test('the interval applies to the values as they are returned, also where those are subnormal', () => {
      const fields = { ...matrixFields(between(2, 8)), factor: fc.constantFrom(1, 7e10, precision.safeMin / 1024) };
      forAll(precision, 60, fields, ({ factor, ...values }) => {
        const b = mapElements(bidiagonal(precision, 'random', values), (x) => precision.round(x * factor));
        const all = runBdsvdx(precision, b, 'N').s;
        const [vl, vu] = [all.at(-1), all[(values.n - 2) >> 1]];
        const within = all.filter((value) => value > vl && value <= vu);
        if (vl < vu) expect(runBdsvdx(precision, b, 'N', { range: 'V', vl, vu }).s).toEqual(within);
      });
    });

    test.each([1, 3])('finds %i values that underflow, at an order too large for any n x n matrix', (count) => {
      const n = 24000;
      const e = Array.from({ length: n - 1 }, (_, i) => ((i + 1) % (n / count) === 0 ? 0 : 2));
      const b = { uplo: 'U', d: Array(n).fill(1), e };
      const { s, u, vt } = runBdsvdx(precision, b, 'V', { range: 'I', il: n - count + 1, iu: n });
      expect(Array.from(s)).toEqual(Array(count).fill(0));
      const v = adjoint(vt);
      for (const x of [u, v]) expectRatio('I - X^T X', orthogonalityRatio(x, precision.ulp), THRESHOLD);
      const at = (x, i, j) => (i >= 0 && i < n ? get(x, i, j).re : 0);
      const bv = tabulate(n, count, (i, j) => at(v, i, j) + (e[i] ?? 0) * at(v, i + 1, j));
      const ub = tabulate(n, count, (i, j) => at(u, i, j) + (e[i - 1] ?? 0) * at(u, i - 1, j));
      for (const product of [bv, ub]) expect(normFrobenius(product)).toBeLessThan(THRESHOLD * precision.ulp);
    });

    test.each([
      [1, 3, [3, 2, 2]],
      [0, 1, [1]],
      [2, Infinity, [3]],
      [3, 4, []],
    ])('the interval (%f, %f] has its upper end and not its lower', (vl, vu, expected) => {
      const b = { uplo: 'U', d: [2, 0, -3, 1, 2], e: [0, 0, 0, 0] };
      const result = runBdsvdx(precision, b, 'V', { range: 'V', vl, vu });
      expect(Array.from(result.s)).toEqual(expected);
      checkSvd(precision, dense(b), result);
    });
  });
});
