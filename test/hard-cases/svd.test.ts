import { describe, expect, test } from 'vitest';
import { adjoint, get, mapParts, scale, set, tabulate } from '../support/matrix';
import { d, describeEachPrecision, realOf } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { checkSvd, expectRelativeValues, expectValues, runSvd } from '../support/svd';
import { hardCase } from './load';

/** The drivers that take no wide matrix, and are accurate where a case asks for relative accuracy. */
const ACCURATE_JOBS = {
  gesvj: ['GUV', 'GUN', 'GNV', 'GNN'],
  gejsv: ['FUVNNN', 'GFJRTP', 'CUNNNN', 'ENVRTN', 'FNNRNP'],
  gesvdq: ['HPNAA', 'EPTFV', 'HNNSN', 'HPNNV', 'ENNNN'],
};
const JOBS = {
  gesvd: ['AA', 'OS', 'SN', 'NO', 'NN'],
  gesdd: [...'ASON'],
  gesvdx: ['VV', 'VN', 'NV', 'NN'],
  ...ACCURATE_JOBS,
};
const POSITION_OF_A = { gesvd: 5, gesdd: 4, gesvdx: 6, gesvj: 6, gejsv: 9, gesvdq: 8 };

/** For each case, the factor that puts it at the like place in the range of single precision. */
const TO_SINGLE = {
  'svd-complex-constant': 1,
  'svd-equal-columns': 1,
  'svd-companion': 1,
  'svd-subnormal': 2 ** (1022 - 126),
  'svd-near-overflow': 2 ** (128 - 1024),
  'svd-interval-scaled': 1e-175,
};

/** The same singular values: each row and column times a phase, or the moduli of a constant matrix if that is real. */
function inField(precision, a, isComplex) {
  return tabulate(a.rows, a.cols, (i, j) => {
    const { re, im } = get(a, i, j);
    if (isComplex) return precision.complex ? { re, im } : Math.hypot(re, im);
    return precision.complex ? { re: re * Math.cos(i + 2 * j), im: re * Math.sin(i + 2 * j) } : re;
  });
}

/** Over three rows of zeros for each of its own, so that QR comes first. */
const tall = (a) => tabulate(4 * a.rows, a.cols, (i, j) => (i % 4 === 1 ? get(a, i >> 2, j) : 0));

describeEachPrecision('SVD hard cases', (precision) => {
  describe.each(Object.keys(TO_SINGLE))('%s', (id) => {
    const given = hardCase(id);
    const factor = realOf(precision) === d ? 1 : TO_SINGLE[id];
    const a = mapParts(inField(precision, given.a, given.complex), (x) => precision.round(x * factor));
    const values = given.expected.s.map((x) => x * factor);
    const shapes = id === 'svd-companion' ? [a] : [a, adjoint(a), tall(a), adjoint(tall(a))];

    function check(driver, options, expected) {
      const isAccurate = driver in ACCURATE_JOBS;
      for (const matrix of shapes.filter(({ rows, cols }) => rows >= cols || !isAccurate)) {
        const result = runSvd(precision, driver, matrix, options);
        checkSvd(precision, matrix, result);
        expectValues(precision, result.s, expected, a.rows, values[0]);
        if (isAccurate && given.expected.accuracy === 'relative')
          expectRelativeValues(precision, result.s, expected, 2);
      }
    }

    test.each(Object.keys(JOBS))('%s', (driver) => {
      for (const jobs of JOBS[driver]) check(driver, { jobs }, values);
    });

    test('gesvdx on a range', () => {
      check('gesvdx', { select: { range: 'I', il: 2, iu: 3 } }, values.slice(1, 3));
      const { vl, vu } = given.select ?? { vl: 0.9 * given.expected.s[0], vu: 1.1 * given.expected.s[0] };
      const select = { range: 'V', vl: vl * factor, vu: vu * factor };
      const within = values.filter((value) => value > select.vl && value <= select.vu);
      check('gesvdx', { select: { ...select, count: within.length } }, within);
    });
  });

  test.each(Object.keys(JOBS))('%s on a constant matrix of many rows', (driver) => {
    const a = scale(
      tabulate(70, 66, () => 1),
      precision.scalar(1, 2),
    );
    checkSvd(precision, a, runSvd(precision, driver, a));
  });

  test.each(Object.entries(POSITION_OF_A))('%s returns on one Inf', (driver, position) => {
    const a = randomMatrix(precision, seededRandom(1), 5, 4);
    set(a, 2, 1, Infinity);
    expect(() => runSvd(precision, driver, a)).toThrow(expect.objectContaining({ actual: -position }));
  });
});
