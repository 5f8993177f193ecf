import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { identity, scale, zeros } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, portion, share, smallSize } from '../support/property';
import { matrixOfRank, matrixWithSpectrum, randomMatrix, seededRandom } from '../support/random';
import { checkSvd, expectValues, runSvd } from '../support/svd';

const pairs = (letters) => [...letters].flatMap((first) => [...letters].map((second) => first + second));
const JOBS = { gesvd: pairs('ASON').filter((jobs) => jobs !== 'OO'), gesdd: [...'ASON'], gesvdx: pairs('VN') };

const side = (...words) => option(...words, 'None');
const SPELLED_JOBS = {
  gesvd: fc
    .tuple(side('All', 'Some', 'Overwrite'), side('All', 'Some', 'Overwrite'))
    .filter((jobs) => !jobs.every((job) => /^o/i.test(job))),
  gesdd: fc.tuple(side('All', 'Some', 'Overwrite')),
  gesvdx: fc.tuple(side('Vectors'), side('Vectors')),
};

const eitherWay = (long, short) => fc.oneof(fc.tuple(long, short), fc.tuple(short, long));
const SIZES = [
  { title: 'small matrices', runs: 30, shape: fc.tuple(smallSize, smallSize) },
  { title: 'matrices that divide and conquer splits', runs: 3, shape: eitherWay(between(26, 70), between(26, 32)) },
];

/** Checks a result by its residuals, and its values against those of a whole decomposition that has passed. */
function checkJobs(precision, driver, a, options, values) {
  const result = runSvd(precision, driver, a, options);
  checkSvd(precision, a, result);
  expectValues(precision, result.s, values, Math.max(a.rows, a.cols));
}

function verifiedValues(precision, a) {
  const result = runSvd(precision, 'gesdd', a);
  checkSvd(precision, a, result);
  return result.s;
}

describeEachPrecision('SVD drivers', (precision) => {
  describe.each(Object.keys(JOBS))('%s', (driver) => {
    test('every job on every kind of shape', () => {
      const random = seededRandom(1);
      for (const [m, n] of pairs('01459')) {
        const a = randomMatrix(precision, random, Number(m), Number(n));
        const values = verifiedValues(precision, a);
        for (const jobs of JOBS[driver]) checkJobs(precision, driver, a, { jobs, padding: [1, 2, 3] }, values);
      }
    });

    test.each(SIZES)('$title of any rank', ({ runs, shape }) => {
      const fields = { seed: anySeed, shape, rank: share, jobs: SPELLED_JOBS[driver], padding: paddings(3) };
      forAll(precision, runs, fields, ({ seed, shape: [m, n], rank, jobs, padding }) => {
        const a = matrixOfRank(precision, seededRandom(seed), m, n, portion(rank, Math.min(m, n)));
        checkJobs(precision, driver, a, { jobs, padding }, verifiedValues(precision, a));
      });
    });

    test('matrices of several panels', () => {
      const shape = eitherWay(between(66, 140), between(66, 80));
      forAll(precision, 1, { seed: anySeed, shape, padding: paddings(3) }, ({ seed, shape: [m, n], padding }) => {
        const a = randomMatrix(precision, seededRandom(seed), m, n);
        checkSvd(precision, a, runSvd(precision, driver, a, { padding }));
      });
    });
  });

  test('the square side of an empty matrix is the identity', () => {
    for (const [driver, jobs] of Object.entries({ gesvd: 'AA', gesdd: 'A' })) {
      expect(runSvd(precision, driver, zeros(3, 0), { jobs }).u).toEqual(identity(3));
      expect(runSvd(precision, driver, zeros(0, 3), { jobs }).vt.re).toEqual(identity(3).re);
    }
  });

  test('gesvdx takes its own values as bounds, and leaves the lower one out', () => {
    const factor = fc.constantFrom(1, 1e-6, precision.safeMin / 64);
    forAll(precision, 30, { seed: anySeed, factor }, ({ seed, factor }) => {
      const a = scale(randomMatrix(precision, seededRandom(seed), 6, 6), factor);
      const all = runSvd(precision, 'gesvdx', a, { jobs: 'NN' }).s;
      const select = { range: 'V', vl: all[4], vu: all[1] };
      expect(runSvd(precision, 'gesvdx', a, { select }).s).toEqual(all.slice(1, 4));
    });
  });

  test('gesvdx selects by index and by value, into arrays of exactly NS vectors', () => {
    const size = between(1, 16);
    const fields = { seed: anySeed, m: size, n: size, ends: fc.tuple(between(0, 100), between(0, 100)) };
    const options = { jobs: SPELLED_JOBS.gesvdx, padding: paddings(3), exact: fc.boolean() };
    forAll(precision, 25, { ...fields, ...options }, ({ seed, m, n, ends, exact, jobs, padding }) => {
      const order = Math.min(m, n);
      const values = Array.from({ length: order }, (_, i) => order - i);
      const a = matrixWithSpectrum(precision, seededRandom(seed), m, n, values);
      const [start, end] = ends.map((percent) => portion(percent, order)).sort((x, y) => x - y);
      const vu = start === 0 ? Infinity : order - start + 0.75;
      const selections = [{ range: 'V', vl: order - end + 0.25, vu, count: exact ? end - start : undefined }];
      if (start < end) selections.push({ range: 'I', il: start + 1, iu: end });
      for (const select of selections) {
        const result = runSvd(precision, 'gesvdx', a, { jobs, padding, select });
        checkSvd(precision, a, result);
        expectValues(precision, result.s, values.slice(start, end), Math.max(m, n), order);
      }
    });
  });
});
