import { fi, fromStoredIntegers, jacobiSvd, svd, svdType } from 'lapack-ts/fixed';
import { describe, expect, test } from 'vitest';
import { runTool } from '../support/manual';
import { adjoint, multiply } from '../support/matrix';
import { d, z } from '../support/precisions';
import { matrixWithSpectrum, seededRandom } from '../support/random';
import { runSvd } from '../support/svd';
import { errorsOf, matrixOf, normal, rowsOf, sample, toRows, valuesOf } from './support';

const SHAPES = [
  [1, 1],
  [1, 4],
  [5, 1],
  [2, 2],
  [6, 6],
  [7, 3],
  [3, 7],
];
const shapeOf = ({ rows, cols }) => [rows, cols];
const ulpOf = ({ fractionLength }) => 2 ** -fractionLength;
const referenceValues = (a) => Array.from(runSvd(z, 'gesdd', a).s);

/** What rounding the three results explains, at one unit in the last place each. */
function expectAccurate(A, result, floor = 1e-14) {
  const { residual, orthogonality } = errorsOf(matrixOf(A), result);
  const values = valuesOf(result);
  const unit = 2 * Math.max(A.rows, A.cols) * Math.max(ulpOf(result.U), floor);
  expect(orthogonality).toBeLessThan(2 * unit);
  expect(residual).toBeLessThanOrEqual(values[0] * unit + values.length * ulpOf(result.S));
  referenceValues(matrixOf(A)).forEach((value, i) => {
    expect(Math.abs(values[i] - value)).toBeLessThanOrEqual(1.1 * ulpOf(result.S) + floor * values[0]);
  });
  expect(values).toEqual(values.toSorted((x, y) => y - x));
  expect(result.overflows).toBe(0);
}

describe.each([
  ['real', false],
  ['complex', true],
])('%s', (_, isComplex) => {
  test.each([1, 2, 3, 4, 5, 6])('the covariance example, seed %i', (seed) => {
    const random = seededRandom(seed);
    const A = fi(
      sample(16, 8, isComplex, () => normal(random)),
      { wordLength: 32, fractionLength: 23 },
    );
    const result = jacobiSvd(A, { preprocess: 'covariance' });
    expect(result.S).toMatchObject({ wordLength: 64, fractionLength: 46, rows: 8, cols: 1 });
    const covariance = multiply(adjoint(matrixOf(A)), matrixOf(A));
    const expected = referenceValues(covariance);
    const { residual, orthogonality } = errorsOf(covariance, result);
    expect(residual / expected[0]).toBeLessThan(2.3e-13);
    expect(Math.hypot(...valuesOf(result).map((x, i) => x - expected[i])) / Math.hypot(...expected)).toBeLessThan(
      5.7e-14,
    );
    expect(orthogonality).toBeLessThan(1.6e-14);
  });

  test.each([
    [8, 'nearest'],
    [16, 'floor'],
    [24, 'zero'],
    [40, 'convergent'],
  ])('every shape at word %i, rounding %s', (wordLength, rounding) => {
    const random = seededRandom(wordLength);
    for (const [m, n] of SHAPES) {
      const A = fi(sample(m, n, isComplex, random), { ...svdType(m, n, 1.5, wordLength), rounding });
      const result = jacobiSvd(A);
      const k = Math.min(m, n);
      expect([result.U, result.S, result.V].map(shapeOf)).toEqual([
        [m, k],
        [k, 1],
        [n, k],
      ]);
      expect(result.S).toMatchObject({ wordLength, fractionLength: A.fractionLength, rounding });
      expectAccurate(A, result);
    }
  });

  test.each([[[]], [[1]], [[2, 1]], [[1, 1, 1]], [[1, 1, 1, 1, 1]]])(
    'orthonormal vectors for the spectrum %j',
    (values) => {
      for (const [m, n] of [
        [5, 5],
        [8, 5],
        [5, 8],
      ]) {
        const a = matrixWithSpectrum(isComplex ? z : d, seededRandom(m), m, n, values);
        const A = fi(toRows(a, isComplex), svdType(m, n, 2, 32));
        expectAccurate(A, jacobiSvd(A));
        expectAccurate(A, svd(A));
      }
    },
  );

  test.each([2, 3, 5, 12, 64, 256])('nothing overflows in the type of svdType, word %i', (wordLength) => {
    for (const [m, n, maxAbs] of [
      [4, 4, 1],
      [4, 4, 0.999],
      [8, 2, 1000],
      [1, 1, 2 ** -30],
      [3, 5, 7],
    ]) {
      for (const rounding of ['nearest', 'floor']) {
        for (const x of [maxAbs, -maxAbs]) {
          const element = isComplex ? { re: 0.6 * x, im: 0.8 * x } : x;
          const A = fi(
            rowsOf(m, n, () => element),
            { ...svdType(m, n, maxAbs, wordLength), rounding },
          );
          const counts = ['qr', 'covariance'].map(
            (preprocess) => jacobiSvd(A, { preprocess, iterations: 3 }).overflows,
          );
          // Rounding to a word this short can enlarge a matrix many times.
          const enlarged = referenceValues(matrixOf(A))[0] > 2 * Math.sqrt(m * n) * maxAbs;
          if (!enlarged) expect([A.overflows, ...counts]).toEqual([0, 0, 0]);
          else expect(wordLength).toBeLessThan(8);
        }
      }
    }
  });

  test.each([
    ['ScaledDouble', 1e-14],
    ['double', 1e-14],
    ['single', 2e-6],
  ])('%s is not quantized', (dataType, accuracy) => {
    const A = fi(sample(6, 4, isComplex, seededRandom(1)), { wordLength: 8, fractionLength: 3, dataType });
    for (const result of [jacobiSvd(A), svd(A)]) {
      const { residual, orthogonality } = errorsOf(matrixOf(A), result);
      expect(Math.max(residual, orthogonality)).toBeLessThan(4 * accuracy);
      expect([result.S.dataType, result.overflows]).toEqual([dataType, 0]);
    }
  });

  test.each([
    [undefined, [5, 3], [5, 5], [5, 3], [3, 3]],
    ['full', [3, 5], [3, 3], [3, 5], [5, 5]],
    ['econ', [5, 3], [5, 3], [3, 3], [3, 3]],
    ['econ', [3, 5], [3, 3], [3, 3], [5, 3]],
    [0, [5, 3], [5, 3], [3, 3], [3, 3]],
    [0, [3, 5], [3, 3], [3, 5], [5, 5]],
  ])('svd with size %s on %j', (size, [m, n], ...shapes) => {
    const A = fi(sample(m, n, isComplex, seededRandom(m)), { wordLength: 16 });
    const result = svd(A, { size });
    expect([result.U, result.S, result.V].map(shapeOf)).toEqual(shapes);
    expectAccurate(A, result);
    expect(svd(A, { size, sigmaForm: 'vector' }).S.toArray()).toEqual(valuesOf(result).map((x) => [x]));
  });

  test.each([2, 16, 31, 256])('svd widens its type for the largest matrix of word %i', (wordLength) => {
    const least = -(2n ** BigInt(wordLength - 1));
    const A = fromStoredIntegers(
      rowsOf(4, 4, () => (isComplex ? { re: least, im: least } : least)),
      { wordLength, fractionLength: 0 },
    );
    expectAccurate(A, svd(A));
  });
});

test('the documented 3 x 3 matrix is within half a unit in the last place', () => {
  const A = fi(
    [
      [1, 0, 1],
      [-1, -2, 0],
      [0, 1, -1],
    ],
    { wordLength: 16, fractionLength: 10 },
  );
  const nearest = referenceValues(matrixOf(A)).map((value) => [BigInt(Math.round(1024 * value))]);
  expect(jacobiSvd(A).S.storedIntegers()).toEqual(nearest);
});

test('all 256 bits count', () => {
  // The values of [1 1; 0 1] are (sqrt(5) + 1) / 2 and (sqrt(5) - 1) / 2, the roots of x^2 - x - 1 and x^2 + x - 1.
  const one = 2n ** 250n;
  const { S } = jacobiSvd(
    fi(
      [
        [1, 1],
        [0, 1],
      ],
      { wordLength: 256, fractionLength: 250 },
    ),
  );
  S.storedIntegers().forEach(([x], i) => {
    const polynomial = (y) => y * y + (i === 0 ? -y : y) * one - one * one;
    expect([polynomial(x - 1n) < 0n, polynomial(x + 1n) > 0n]).toEqual([true, true]);
  });
});

test('one sweep leaves more error than ten', () => {
  const A = fi(sample(6, 6, false, seededRandom(1)), { wordLength: 32, fractionLength: 24 });
  expect(errorsOf(matrixOf(A), jacobiSvd(A, { iterations: 1 })).residual).toBeGreaterThan(0.01);
});

test('svd converges on repeated values at a long word', () => {
  const a = matrixWithSpectrum(d, seededRandom(1), 12, 12, [3, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1]);
  const A = fi(toRows(a, false), { wordLength: 128 });
  expectAccurate(A, svd(A));
});

test.each([
  ['Fixed', 'saturate', 127 / 64],
  ['Fixed', 'wrap', -1],
  ['ScaledDouble', 'saturate', 3],
])('an overflow of S in %s with %s is counted', (dataType, overflow, value) => {
  const A = fi(
    [
      [1.5, 1.5],
      [1.5, 1.5],
    ],
    { wordLength: 8, fractionLength: 6, dataType, overflow },
  );
  const result = jacobiSvd(A);
  expect([A.overflows, result.S.overflows, result.overflows]).toEqual([0, 1, 1]);
  expect(valuesOf(result)[0]).toBeCloseTo(value, 12);
  expect(svd(A).overflows).toBe(0);
  expect(svd(A, { outputType: { wordLength: 8, fractionLength: 6 } }).overflows).toBe(1);
});

test('outputType sets the type of S and the word of U and V', () => {
  const A = fi(sample(4, 3, false, seededRandom(2)), { wordLength: 8, rounding: 'zero' });
  for (const outputType of [
    { wordLength: 48, fractionLength: 40 },
    { wordLength: 6, fractionLength: 2 },
    { wordLength: 20 },
  ]) {
    const result = svd(A, { outputType });
    expect(result.S).toMatchObject({ ...outputType, rounding: 'zero' });
    expect(result.U).toMatchObject({ wordLength: outputType.wordLength, fractionLength: outputType.wordLength - 2 });
    expectAccurate(A, result);
  }
});

test('floating point works at the ends of its range', () => {
  for (const x of [1e308, 5e-320]) {
    const { S } = jacobiSvd(
      fi(
        [
          [x, x],
          [x, -x],
        ],
        { wordLength: 8, dataType: 'double' },
      ),
    );
    for (const [value] of S.toArray()) expect(value / x).toBeCloseTo(Math.SQRT2, x > 1 ? 14 : 3);
  }
});

test('empty matrices have empty or identity factors', () => {
  const A = fi([[], []], { wordLength: 16 });
  expect(Object.values(jacobiSvd(A)).slice(0, 3).map(shapeOf)).toEqual([
    [2, 0],
    [0, 1],
    [0, 0],
  ]);
  expect(svd(A).U.toArray()).toEqual([
    [1, 0],
    [0, 1],
  ]);
});

test('the example program meets the reference figures', () => {
  const output = runTool(['examples/fixed-covariance.ts']);
  expect(output).toContain('S has word 64, fraction 46; 0 overflows');
  const errors = [...output.matchAll(/error of .*: (.*)/g)].map(([, error]) => Number(error));
  expect(errors).toHaveLength(12);
  expect(Math.max(...errors)).toBeLessThan(1.6e-14);
});
