import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactValues } from '../support/exact-svd';
import * as dense from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, portion, share, smallSize } from '../support/property';
import { matrixOfRank, matrixWithSpectrum, randomMatrix, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { nanArray } from '../support/storage';
import { THRESHOLD, checkSvd, expectRelativeValues, expectValues, runSvd } from '../support/svd';
import { columnNorms } from '../support/sweeps';

const { adjoint, diagonal, get, multiply, normFrobenius, rounded, scale, tabulate, zeros } = dense;

/** For each job argument, its letters. Those of gesvj that need more input have tests of their own. */
const LETTERS = {
  gesvj: ['G', 'UFN', 'VJN'],
  gejsv: ['CEFGAR', 'UFWN', 'VJWN', 'RN', 'NT', 'NP'],
  gesvdq: ['HEAM', 'PN', 'NT', 'ASURFN', 'AVRN'],
};

const isLegal = (precision, driver, jobs) =>
  driver !== 'gejsv' || precision.complex || !/^j/i.test(jobs[2]) || /^[uf]/i.test(jobs[1]);

const anyJobs = (precision, driver) =>
  fc
    .tuple(...LETTERS[driver].map((letters) => fc.noBias(option(...letters))))
    .filter((jobs) => isLegal(precision, driver, jobs));

const tallShape = (cols, extra) => fc.tuple(cols, fc.oneof(fc.constant(0), extra)).map(([n, more]) => [n + more, n]);
const SIZES = [
  { title: 'small matrices', runs: 80, shape: tallShape(smallSize, smallSize) },
  { title: 'matrices of several tiles and panels', runs: 2, shape: tallShape(between(33, 70), between(1, 40)) },
];

const square = (values) => diagonal(values.length, values.length, values);
const powersOfTwo = (...exponents) => exponents.map((k) => 2 ** k);

/** The condition estimate must lie within n^(1/4) of the norm of the inverse of A with unit columns. */
function expectCondition(estimate, a) {
  const inverseNorm = 1 / exactValues(multiply(a, square(columnNorms(a).map((norm) => 1 / norm)))).at(-1);
  expect(Math.max(estimate / inverseNorm, inverseNorm / estimate)).toBeLessThan(1.01 * a.cols ** 0.25);
}

function entropy(a) {
  const shares = columnNorms(a).map((norm) => (norm / normFrobenius(a)) ** 2);
  return -shares.reduce((sum, p) => sum + p * Math.log(p), 0) / Math.log(a.cols);
}

describeEachPrecision('SVD drivers of high accuracy', (precision) => {
  const { eps, ulp, safeMin, overflow } = precision;
  const graded = (a, scales) => rounded(precision, multiply(a, square(scales)));
  const randomOf = (m, n) => randomMatrix(precision, seededRandom(m + n), m, n);

  function checked(driver, a, jobs, options) {
    const result = runSvd(precision, driver, a, { jobs, ...options });
    checkSvd(precision, a, result);
    return result;
  }

  describe.each(Object.keys(LETTERS))('%s', (driver) => {
    test.each(SIZES)('any job on $title of any rank', ({ runs, shape }) => {
      const fields = { seed: anySeed, shape, rank: share, jobs: anyJobs(precision, driver), padding: paddings(3) };
      forAll(precision, runs, fields, ({ seed, shape: [m, n], rank, jobs, padding }) => {
        const a = matrixOfRank(precision, seededRandom(seed), m, n, portion(rank, n));
        const { s } = checked(driver, a, jobs, { padding });
        const all = Array.from({ length: n }, (_, i) => s[i] ?? 0);
        expectValues(precision, all, runSvd(precision, 'gesvd', a, { jobs: 'NN' }).s, m);
      });
    });

    test('repeated and zero rows and columns', () => {
      const fields = { seed: anySeed, shape: tallShape(between(2, 20), smallSize), kinds: between(1, 6) };
      forAll(precision, 20, fields, ({ seed, shape: [m, n], kinds }) => {
        const random = seededRandom(seed);
        const source = randomMatrix(precision, random, m, n);
        const picks = (size) => Array.from({ length: size }, (_, i) => (random() < -0.7 ? -1 : i % kinds));
        const [rows, cols] = [picks(m), picks(n)];
        const fromRows = tabulate(m, n, (i, j) => (rows[i] < 0 ? 0 : get(source, rows[i], j)));
        const fromColumns = tabulate(m, n, (i, j) => (cols[j] < 0 ? 0 : get(source, i, cols[j])));
        for (const a of [fromRows, fromColumns]) checked(driver, a);
      });
    });
  });

  test.each(['gesvj', 'gejsv'])('%s factors out a scale only if the largest value is out of range', (driver) => {
    const a = tabulate(6, 4, (i, j) => precision.scalar(i === j ? 3 : 2, (i + j) % 2));
    const values = exactValues(rounded(precision, a));
    for (const [factor, isFactored] of [
      [1, false],
      [safeMin, false],
      [1 / safeMin / 8, false],
      [safeMin * ulp, true],
      [1 / safeMin, true],
    ]) {
      const { sva, report, u, vt } = runSvd(precision, driver, scale(a, factor));
      expect(report[0] !== 1).toBe(isFactored);
      const s = Array.from(sva, (value) => value * (report[0] / factor));
      checkSvd(precision, a, { s, u, vt });
      expectRelativeValues(precision, s, values, 1);
    }
  });

  describe('gesvj', () => {
    test.each(['L', 'U'])("JOBA = '%s' reads one triangle", (joba) => {
      for (const full of [randomOf(1, 1), randomOf(11, 11), randomOf(14, 9)]) {
        const outside = (value) =>
          tabulate(full.rows, full.cols, (i, j) => ((joba === 'L' ? i >= j : i <= j) ? get(full, i, j) : value));
        checkSvd(precision, outside(0), runSvd(precision, 'gesvj', outside(NaN), { jobs: `${joba}UV` }));
      }
    });

    test("JOBU = 'N' leaves U S in A", () => {
      for (const factor of [1, 2 ** -40, overflow / 64]) {
        const a = rounded(precision, scale(randomOf(12, 9), factor));
        const { left, right } = checked('gesvj', a, 'GNV');
        expectRatio('A V - U S', residualRatio({ a, right, expected: left }, 12, ulp), THRESHOLD);
      }
    });

    test("JOBV = 'A' multiplies any number of rows by V", () => {
      const a = randomOf(12, 9);
      const { right } = checked('gesvj', a);
      for (const rows of [0, 1, 9, 15].map((mv) => randomOf(mv, 9))) {
        const expected = checked('gesvj', a, 'GUA', { rows, padding: [1, 0, 2] }).right;
        expectRatio('rows V', residualRatio({ a: rows, right, expected }, 9, ulp), THRESHOLD);
      }
    });

    test("JOBU = 'C' stops at the given tolerance", () => {
      const a = randomOf(30, 20);
      const tight = checked('gesvj', a, 'GCV', { ctol: 1 });
      const loose = runSvd(precision, 'gesvj', a, { jobs: 'GCV', ctol: 0.01 / eps });
      expect(loose.report[3]).toBeLessThan(tight.report[3]);
      expect(orthogonalityRatio(loose.u, 0.01)).toBeLessThan(1);
      expect(() => checked('gesvj', a, 'GCV', { ctol: 0.5 })).toThrow(/work\) .*at least 1/);
    });

    test('finds a single pair of columns that is not orthogonal, wherever it is', () => {
      const n = 11;
      const norms = Array.from({ length: n }, (_, j) => 1 + j);
      for (let p = 0; p < n; p++) {
        for (let q = 0; q < p; q++) {
          const a = square(norms);
          dense.set(a, p, q, 0.5);
          checked('gesvj', a);
        }
      }
    });

    test('converges on rows that span the whole range', () => {
      const scales = Array.from({ length: 60 }, (_, i) => safeMin ** (0.9 - i / 33));
      checked('gesvj', adjoint(graded(randomOf(60, 60), scales)));
    });

    test('keeps values near underflow beside values near overflow', () => {
      const a = graded(randomOf(7, 4), [1, 64 * safeMin, overflow / 4, 2 ** 20 * safeMin]);
      expectRelativeValues(precision, checked('gesvj', a).s, exactValues(a), 1);
    });

    test('reports its ranks, sweeps and last angles', () => {
      const orthogonal = diagonal(5, 4, [safeMin / 4, 0, 3, 2]);
      expect([...checked('gesvj', orthogonal).report]).toEqual([1, 3, 2, 1, 0, 0]);
      expect([...checked('gesvj', zeros(3, 2)).report.subarray(0, 3)]).toEqual([1, 0, 0]);

      const [factor, nonzero, normal, sweeps, cosine, sine] = checked('gesvj', randomOf(30, 20)).report;
      expect([factor, nonzero, normal]).toEqual([1, 20, 20]);
      expect(sweeps).toBeOneOf([4, 5, 6, 7, 8, 9]);
      expect(cosine > 0 && cosine < 30 * eps, `cosine ${cosine}`).toBe(true);
      expect(20 * cosine * sine).toBeLessThan(Math.sqrt(30) * eps);
    });
  });

  test('the condition estimates are within their bounds, whatever the scaling of the columns', () => {
    const fields = { seed: anySeed, shape: tallShape(between(1, 8), between(1, 4)), digits: between(0, 3) };
    forAll(precision, 8, fields, ({ seed, shape: [m, n], digits }) => {
      const random = seededRandom(seed);
      const values = Array.from({ length: n }, (_, i) => 10 ** ((-digits * i) / n));
      const scales = values.map(() => 2 ** (30 * random()));
      const a = graded(matrixWithSpectrum(precision, random, m, n, values), scales);
      for (const jobs of ['ENNNNN', 'GUVRNN']) expectCondition(checked('gejsv', a, jobs).report[2], a);
      for (const jobs of ['ENNNN', 'EPTSV']) expectCondition(checked('gesvdq', a, jobs).report[0], a);
    });
  });

  test('gejsv reports zeros for a matrix without columns', () => {
    const { report, iwork } = runSvd(precision, 'gejsv', zeros(3, 0));
    expect([...report, ...iwork]).toEqual(Array(report.length + iwork.length).fill(0));
  });

  test('the jobs that truncate cut at the rounding level, or at a gap that wide', () => {
    const step = Math.log2(ulp) + 8;
    const a = graded(randomOf(12, 6), powersOfTwo(2 * step, 0, 3 * step - 16, 0, step, -Infinity));
    for (const [joba, rank] of Object.entries({ A: 3, R: 4, C: 5, E: 5, F: 5, G: 5 })) {
      const { s, iwork, report } = checked('gejsv', a, `${joba}FVNNN`);
      expect([iwork[0], iwork[1], s.indexOf(0), report[2]]).toEqual([rank, rank, rank, -1]);
    }
    for (const [joba, rank] of Object.entries({ A: 3, M: 4, H: 5, E: 5 })) {
      const { numrank, report } = checked('gesvdq', a, `${joba}PNRR`);
      expect([numrank, report[0]]).toEqual([rank, -1]);
    }
  });

  describe('gejsv', () => {
    test("JOBR = 'R' drops the values beyond the restricted range", () => {
      const a = graded(randomOf(5, 3), [2 ** 20, safeMin * 2 ** 10, 1]);
      expect([...checked('gejsv', a, 'CUVRNN').iwork.subarray(0, 3)]).toEqual([2, 2, 0]);
      expectRelativeValues(precision, checked('gejsv', a, 'CUVNNN').s, exactValues(a), 1);
    });

    test('V stays orthonormal where small rows of U underflow', () => {
      const scales = Array.from({ length: 8 }, (_, i) => safeMin ** (0.8 - i / 4.5));
      checked('gejsv', adjoint(graded(randomOf(8, 8), scales)), 'FUVNNN');
    });

    test('warns of a subnormal column', () => {
      expect(checked('gejsv', graded(randomOf(5, 3), [1, safeMin / 64, 1])).iwork[2]).toBe(1);
      expect(checked('gejsv', graded(randomOf(5, 3), [1, 0, 1])).iwork[2]).toBe(0);
    });

    test("JOBT = 'T' takes the side of lower entropy, if A is square", () => {
      const byColumns = graded(randomOf(5, 5), powersOfTwo(-3, 0, -9, -1, -6));
      for (const a of [byColumns, adjoint(byColumns)]) {
        for (const sides of ['UV', 'FJ', 'UW', 'WV', 'NN']) {
          const { report, iwork } = checked('gejsv', a, `C${sides}NTN`);
          expect(report[5]).toBeCloseTo(entropy(a), 5);
          expect(report[6]).toBeCloseTo(entropy(adjoint(a)), 5);
          if (precision.complex) expect(iwork[3]).toBe(a === byColumns ? -1 : 1);
        }
      }
      expect([...checked('gejsv', randomOf(6, 5), 'CNNNTN').report]).toEqual([1, 1, -1, -1, -1, 0, 0]);
    });

    test('reports the conditions of both triangular factors with the full SVD', () => {
      const { report } = checked('gejsv', diagonal(4, 3, [1, 100, 0.01]), 'EUVNNN');
      for (const condition of report.subarray(2, 5)) expect(condition).toBeCloseTo(1, 5);
    });

    test("JOBV = 'J' needs U in real arithmetic", () => {
      const run = () => checked('gejsv', randomOf(4, 3), 'CNJNNN');
      if (precision.complex) run();
      else expect(run).toThrow(/argument 3 \(jobv\)/);
    });
  });

  test('gesvdq leaves its pivots, and R in the upper triangle', () => {
    const a = graded(randomOf(9, 4), powersOfTwo(-30, -20, -35, -25));
    const { iwork, reflectors, report } = checked('gesvdq', a, 'HNNFV');
    expect([...iwork, ...report]).toEqual([2, 4, 1, 3, -1, 0]);
    const norms = columnNorms(a);
    const pivoted = Array.from(iwork, (j) => norms[j - 1]);
    expectRelativeValues(precision, columnNorms(dense.upperTriangle(reflectors)), pivoted, 1);
    expect([...checked('gesvdq', zeros(3, 2)).report]).toEqual([-1, -1]);
  });

  describe('a workspace query names sufficient sizes, and reads no matrix', () => {
    const [m, n] = [9, 6];
    const matrices = (isQuery, count) =>
      Array.from({ length: count }, () => (isQuery ? null : new precision.Array(precision.width * m * m).fill(1)));
    const real = (length) => nanArray(realOf(precision), length);
    const work = (length) => nanArray(precision, length);
    const integers = (length) => new Int32Array(length);
    const rwork = precision.complex ? [real] : [];

    /** For each driver its work arrays, and its arguments around them. */
    const CALLS = {
      gesvj: [[work, ...rwork], ([a, v], sized) => [...'GUV', m, n, a, m, real(n), 0, v, n, ...sized]],
      gejsv: [
        [work, ...rwork],
        ([a, u, v], sized) => [...'GFVRTP', m, n, a, m, real(n), u, m, v, n, ...sized, integers(4)],
      ],
      gesvdq: [
        [integers, work, real],
        ([a, u, v], sized) => [...'EPNAA', m, n, a, m, real(n), u, m, v, n, integers(1), ...sized],
      ],
    };

    test.each(Object.keys(CALLS))('%s', (driver) => {
      const [makers, argumentsOf] = CALLS[driver];
      const call = (arrays, sizes) => {
        const sized = arrays.flatMap((array, i) => [array, sizes[i]]);
        return precision.routines[driver](...argumentsOf(matrices(sizes.includes(-1), 3), sized));
      };
      makers.forEach((_, asked) => {
        const answers = makers.map((make) => make(2));
        const query = makers.map((_, i) => (i === asked ? -1 : 0));
        expect(call(answers, query)).toBe(0);
        const sizes = answers.map(([size]) => size);
        const arrays = makers.map((make, i) => make(sizes[i]));
        expect(call(arrays, sizes)).toBe(0);
        // A second number in the answer is the least size.
        const second = answers[asked][makers[asked] === work ? precision.width : 1];
        const least = second > 0 ? second : sizes[asked];
        expect(call(arrays, sizes.with(asked, least))).toBe(0);
        expect(() => call(arrays, sizes.with(asked, least - 1))).toThrow(/\(l.?work\)/);
      });
    });
  });
});
