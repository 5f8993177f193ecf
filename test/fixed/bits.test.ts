import { fi, fromStoredIntegers, jacobiSvd, svd, svdType } from 'lapack-ts/fixed';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../support/random';
import { ceilLog2, covarianceOf, model } from './model';
import { sample } from './support';

const integersOf = ({ U, S, V }) => ({ U: U.storedIntegers(), S: S.storedIntegers(), V: V.storedIntegers() });
const pairsOf = (A) => A.storedIntegers().map((row) => row.map((x) => (typeof x === 'bigint' ? { re: x, im: 0n } : x)));

function expectModel(A, result, { covariance, ...settings }) {
  const times = covariance ? 2 : 1;
  const isComplex = typeof A.toArray()[0][0] === 'object';
  const expected = model(covariance ? covarianceOf(pairsOf(A)) : pairsOf(A), {
    W: times * A.wordLength,
    F: times * A.fractionLength,
    Ws: result.S.wordLength,
    Fs: result.S.fractionLength,
    rounding: A.rounding,
    isComplex,
    B: covariance ? ceilLog2(A.rows * (isComplex ? 2 : 1)) : 0,
    ...settings,
  });
  expect(integersOf(result)).toEqual(expected);
}

describe.each([false, true])('the specification gives the same bits, complex: %s', (isComplex) => {
  test.each(['nearest', 'floor', 'convergent', 'zero'])('rounding by %s', (rounding) => {
    const random = seededRandom(8);
    for (const [m, n, wordLength] of [
      [1, 1, 8],
      [4, 4, 6],
      [3, 3, 16],
      [5, 3, 33],
      [2, 4, 12],
      [3, 2, 100],
    ]) {
      const A = fi(sample(m, n, isComplex, random), { ...svdType(m, n, 2, wordLength), rounding });
      expectModel(A, jacobiSvd(A), { iterations: 10 });
      expectModel(A, jacobiSvd(A, { iterations: 1 }), { iterations: 1 });
      expectModel(A, jacobiSvd(A, { iterations: 3, preprocess: 'covariance' }), { iterations: 3, covariance: true });
      expectModel(A, svd(A, { sigmaForm: 'vector' }), { full: true });
      expectModel(A, svd(A, { sigmaForm: 'vector', size: 'econ', outputType: { wordLength: 14 } }), {});
    }
  });

  test.each([
    { schedule: 'parallel' },
    { guardBits: 0 },
    { guardBits: 2, cordicSteps: 9, schedule: 'parallel' },
    { cordicSteps: 60 },
  ])('with %o', (options) => {
    const random = seededRandom(9);
    for (const [m, n] of [
      [1, 1],
      [2, 2],
      [5, 5],
      [7, 6],
      [4, 5],
    ]) {
      const A = fi(sample(m, n, isComplex, random), svdType(m, n, 2, 16));
      const settings = { ...options, iterations: 2 };
      expectModel(A, jacobiSvd(A, settings), settings);
      expectModel(A, jacobiSvd(A, { ...settings, preprocess: 'covariance' }), { ...settings, covariance: true });
    }
  });

  test('at the ends of the range, where the registers are fullest, and with ties', () => {
    for (const part of [() => -128n, () => 0n, ((k) => () => (k++ % 3 ? 127n : -128n))(0)]) {
      const A = fromStoredIntegers(sample(4, 4, isComplex, part), { wordLength: 8, fractionLength: 0 });
      expectModel(A, svd(A, { sigmaForm: 'vector' }), { full: true });
    }
  });
});

test('the specification gives the same bits when they are so few that the working matrix saturates', () => {
  const type = { wordLength: 2, fractionLength: 0, overflow: 'wrap' };
  const rows = [
    [1n, -2n, 1n],
    [-2n, -2n, 1n],
    [1n, 1n, -2n],
  ].map((row) => row.map((re) => ({ re, im: 1n })));
  const settings = { guardBits: 0, iterations: 30 };
  const exact = model(rows, { W: 2, F: 0, Ws: 2, Fs: 0, rounding: 'nearest', isComplex: true, ...settings });
  const [U, S, V] = [exact.U, exact.S, exact.V].map((integers) => fromStoredIntegers(integers, type));
  expect(exact.S[0][0]).toBe(2n ** 5n - 1n);
  expect(integersOf(jacobiSvd(fromStoredIntegers(rows, type), settings))).toEqual(integersOf({ U, S, V }));
});

describe('golden stored integers', () => {
  const text = (result) =>
    Object.entries(integersOf(result)).map(
      ([name, rows]) =>
        `${name}: ${rows.map((row) => row.map((x) => (typeof x === 'bigint' ? x : `(${x.re} ${x.im})`)).join(' ')).join('; ')}`,
    );

  test('real and square', () => {
    const A = fi(
      [
        [1, 0, 1],
        [-1, -2, 0],
        [0, 1, -1],
      ],
      { wordLength: 16, fractionLength: 10 },
    );
    expect(text(jacobiSvd(A))).toEqual([
      'U: 1966 13266 9411; -14774 -2509 6623; 6804 -9281 11662',
      'S: 2520; 1740; 245',
      'V: 6804 9281 11662; 14774 -2509 -6623; -1966 13266 -9411',
    ]);
  });

  test('complex and tall, after two sweeps that round down', () => {
    const rows = [
      [{ re: 1, im: -0.5 }, 0.25],
      [
        { re: 0, im: 1 },
        { re: -1.5, im: 0.75 },
      ],
      [0.5, { re: 1, im: 1 }],
    ];
    const A = fi(rows, { wordLength: 12, fractionLength: 7, rounding: 'floor' });
    expect(text(jacobiSvd(A, { iterations: 2 }))).toEqual([
      'U: (264 -177) (-349 -860); (-85 774) (-63 -154); (577 -81) (145 374)',
      'S: 327; 116',
      'V: (553 -1) (0 -862); (496 -704) (452 319)',
    ]);
  });

  test('by covariance, in 64 bits', () => {
    const A = fi(
      [
        [0.1, -0.7],
        [1.3, 0.4],
        [-0.9, 2.2],
      ],
      { wordLength: 32, fractionLength: 23 },
    );
    expect(text(jacobiSvd(A, { preprocess: 'covariance' }))).toEqual([
      'U: 1792991350574230732 4248862194673375141; -4248862194673375141 1792991350574230732',
      'S: 431757986796684; 131191973335515',
      'V: 1792991350574230732 4248862194673375141; -4248862194673375141 1792991350574230732',
    ]);
  });

  test('wide and full, in the widened type', () => {
    const A = fi(
      [
        [3, 1, -2],
        [0.5, -4, 1],
      ],
      { wordLength: 8, fractionLength: 4 },
    );
    expect(text(svd(A))).toEqual([
      'U: 616983832 878778957; -878778957 616983832',
      'S: 151588120 0 0; 0 110478115 0',
      'V: 312452992 894403904 -505308112; 914651206 -482658846 -288747493; -467662061 -346415356 -902335914',
    ]);
  });
});
