import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions';
import { errorRatio, expectRatio } from '../support/ratios';
import { readMatrix } from '../support/storage';
import { checkSweeps, runSweeps } from '../support/sweeps';
import { loadCases } from './load';

describeEachPrecision("the reference's Jacobi sweeps", (precision) => {
  const agreement = precision.Array === Float32Array ? 2e-4 : 1e-9;

  for (const { m, n, type, a, d, sva, runs } of loadCases('gsvj', precision)) {
    test(`m = ${m}, n = ${n}, ${type}`, () => {
      expect(runs).not.toEqual([]);
      const problem = { a: readMatrix(precision, a, m, n), d: readMatrix(precision, d, n, 1), sva };
      for (const { n1, tol, nsweep, ...expected } of runs) {
        const what = JSON.stringify({ n1, tol, nsweep });
        const result = runSweeps(precision, { ...problem, n1, tol, nsweep });
        expect(result.info, what).toBe(expected.info);
        expected.sva.forEach((norm, j) => {
          expectRatio(`sva[${j}] of ${what}`, errorRatio(Math.abs(result.sva[j] - norm), norm, 1, agreement), 1);
        });
        checkSweeps(precision, problem, result);
      }
    });
  }
});
