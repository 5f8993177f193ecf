import { expect, test } from 'vitest';
import { exactValues } from '../support/exact-svd';
import { add, fromRows, get, identity, rounded, scale, tabulate } from '../support/matrix';
import { d, describeEachPrecision, realOf } from '../support/precisions';
import { matrixWithSpectrum, seededRandom } from '../support/random';
import { checkSvd, runSvd } from '../support/svd';

test('the exact values are those of matrices that have them in closed form', () => {
  const tiny = 2 ** -900;
  const lauchli = fromRows([[1, 1, 1, 1], ...[0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? tiny : 0)))]);
  expect(exactValues(lauchli)).toEqual([2, tiny, tiny, tiny]);
  const hermitian = fromRows([
    [7, { re: 3, im: 4 }],
    [{ re: 3, im: -4 }, 7],
  ]);
  expect(exactValues(hermitian)).toEqual([12, 2]);
});

const SHAPES = [
  [2, 2],
  [7, 7],
  [11, 5],
  [19, 18],
];

/** Where in [0, 1] each of `count` scales lies between the smallest and the largest. */
const ORDERS = {
  falling: (i, count) => 1 - i / (count - 1),
  rising: (i, count) => i / (count - 1),
  scattered: (i) => (i * 0.618) % 1,
  clustered: (i) => (i % 3) / 2,
};

function wellConditioned(precision, random, m, n) {
  const spectrum = Array.from({ length: n }, (_, i) => 1 + (2 * i) / n);
  return matrixWithSpectrum(precision, random, m, n, spectrum);
}

/** Scaled on both sides, B determines the values only as well as its principal blocks are conditioned. */
const dominant = (precision, random, _, n) => add(wellConditioned(precision, random, n, n), scale(identity(n), 4));

const BY_COLUMNS = { gesvj: ['GUV', 'GNN'], gejsv: ['CUVNNN', 'EUJRNP', 'CNNRNN', 'FNVNTN'] };
const BY_ROWS = { gejsv: ['FUVNNN', 'GUJRTP', 'FNNRNN'] };

/** The exact values cost more than the rest, and are the same for both back ends. */
const known = new Map();

describeEachPrecision('relative accuracy', (precision) => {
  const [digits, tolerance] = realOf(precision) === d ? [150, 1e-13] : [17, 2e-5];

  /** The ranges are those of the decimal exponents of the row and column scales, in units of `digits`. */
  const SCALINGS = [
    { title: 'small columns', rows: [0, 0], cols: [-1, 0], drivers: BY_COLUMNS },
    { title: 'small and large columns', rows: [0, 0], cols: [-1, 1], drivers: BY_COLUMNS },
    { title: 'small and large rows', rows: [-1, 1], cols: [0, 0], drivers: BY_ROWS },
    { title: 'rows and columns', rows: [-1, 0], cols: [0, 1], drivers: BY_ROWS, matrix: dominant },
  ];

  test.each(SCALINGS)('scaled $title', ({ title, rows, cols, drivers, matrix = wellConditioned }) => {
    const turn = SCALINGS.findIndex((scaling) => scaling.title === title);
    Object.values(ORDERS).forEach((order, k) => {
      const b = matrix(precision, seededRandom(k), ...SHAPES[(k + turn) % SHAPES.length]);
      const [m, n] = [b.rows, b.cols];
      const scaleOf = ([low, high], i, count) => 10 ** (digits * (low + (high - low) * order(i, count)));
      const scaled = tabulate(m, n, (i, j) => {
        const [{ re, im }, factor] = [get(b, i, j), scaleOf(rows, i, m) * scaleOf(cols, j, n)];
        return { re: re * factor, im: im * factor };
      });
      const a = rounded(precision, scaled);
      const key = [precision.prefix, title, k].join();
      if (!known.has(key)) known.set(key, exactValues(a));

      for (const [driver, allJobs] of Object.entries(drivers)) {
        for (const jobs of allJobs) {
          const result = runSvd(precision, driver, a, { jobs });
          checkSvd(precision, a, result);
          const errors = known.get(key).map((value, i) => Math.abs(result.s[i] / value - 1));
          expect(Math.max(...errors), `${driver} ${jobs}, ${m} x ${n}`).toBeLessThan(tolerance);
        }
      }
    });
  });
});
