import { expect, test } from 'vitest';
import { dense, methodsOf, runBdsvdx } from '../support/bidiagonal';
import { adjoint, scale } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { allocate, nanArray, readMatrix, store } from '../support/storage';
import { callWithWork, checkSvd, expectRelativeValues, expectValues, pass, runSvd } from '../support/svd';
import { loadCases } from './load';

/** Each type takes the next job, so that every shape meets them all. */
const JOBS = {
  gesvd: ['AA', 'SS', 'OS', 'SO', 'AN', 'NA', 'NN'],
  gesdd: ['A', 'S', 'O', 'N'],
  gesvdx: ['VV', 'VN', 'NV', 'VV', 'NN'],
  gesvj: ['GUV', 'GUN', 'GNV', 'GUV', 'GNN'],
  gejsv: ['GUVRNN', 'CFJNTP', 'EUNRTN', 'FNVNNP', 'AUVRNN', 'RNNNTN'],
  gesvdq: ['HNNAA', 'EPTSV', 'APNFV', 'MNTUN', 'HPNNV', 'ENNNN'],
};

/** All values, the middle third by index, and an interval whose lower end lies in a gap of S; with what they select. */
function selections(s) {
  const all = { select: { range: 'A' }, expected: s };
  if (!(s[0] > 0)) return [all];
  const il = Math.ceil(s.length / 3);
  const iu = s.length + 1 - il;
  const gap = (i) => s[i] - (s[i + 1] ?? 0);
  const last = s.reduce((widest, _, i) => (gap(i) > gap(widest) ? i : widest), 0);
  return [
    all,
    { select: { range: 'I', il, iu }, expected: s.slice(il - 1, iu) },
    { select: { range: 'V', vl: s[last] - gap(last) / 2, vu: 2 * s[0] }, expected: s.slice(0, last + 1) },
  ];
}

function bidiagonalize(precision, a) {
  const order = Math.min(a.rows, a.cols);
  const [d, e] = [order, Math.max(0, order - 1)].map((length) => nanArray(realOf(precision), length));
  const taus = [order, order].map((length) => allocate(precision, length).data);
  callWithWork(precision, 'gebrd', [a.rows, a.cols, ...pass(store(precision, a)), d, e, ...taus]);
  return { d, e };
}

describeEachPrecision("netlib's SVD suite", (precision) => {
  for (const recorded of loadCases('svd', precision)) {
    const { m, n, type, s } = recorded;
    const title = `m = ${m}, n = ${n}, type ${type}`;
    const matrix = () => scale(readMatrix(precision, recorded.a, m, n), recorded.scale);

    function check(a, result, expected, relative = false) {
      expect(result.s.length).toBe(expected.length);
      checkSvd(precision, a, result);
      if (relative) expectRelativeValues(precision, result.s, expected, s.length);
      else expectValues(precision, result.s, expected, Math.max(m, n), s[0]);
    }

    test(`${recorded.a ? 'gebrd and ' : ''}the bidiagonal methods, ${title}`, () => {
      const { d, e } = recorded.a ? bidiagonalize(precision, matrix()) : recorded;
      const b = { uplo: m >= n ? 'U' : 'L', d, e };
      const [full, isExact] = [dense(b), !recorded.a];
      for (const { run, relative } of methodsOf(precision)) check(full, run(precision, b), s, isExact && relative);
      if (precision.complex) return;
      for (const { select, expected } of selections(s).slice(1)) {
        check(full, runBdsvdx(precision, b, 'V', select), expected, isExact);
      }
    });

    if (!recorded.a) continue;
    test(`the drivers, ${title}`, () => {
      const a = matrix();
      const run = (driver, select) =>
        runSvd(precision, driver, a, { jobs: JOBS[driver][type % JOBS[driver].length], select });
      check(a, run('gesvd'), s);
      check(a, run('gesdd'), s);
      for (const { select, expected } of selections(s)) check(a, run('gesvdx', select), expected);
    });

    test(`the drivers for tall matrices, ${title}`, () => {
      const a = m >= n ? matrix() : adjoint(matrix());
      for (const driver of ['gesvj', 'gejsv', 'gesvdq']) {
        check(a, runSvd(precision, driver, a, { jobs: JOBS[driver][type % JOBS[driver].length] }), s);
      }
    });
  }
});
