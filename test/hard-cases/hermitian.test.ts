import { describe, expect, test } from 'vitest';
import { HARD_FAMILIES, THRESHOLD, expectEigenpairs, solveEigenproblem, tridiagonalMatrix } from '../support/hermitian';
import { norm1 } from '../support/matrix';
import { describeEachBackend, d as double, s as single } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { seededRandom } from '../support/random';
import { largestDifference } from '../support/ratios';
import { hardSystems } from './systems';

const DENSE = ['syev', 'syevd', 'syevr', 'syevx', 'spev', 'spevx', 'sbev', 'sbevx'];
const TRIDIAGONAL = ['stev', 'stevd', 'stevr', 'stevx', 'stemr'];

/** With and without vectors; and, where the routine has a range, for all values and for those from il to iu. */
function expectSolved(precision, name, problem, expected, tolerance, [il, iu]) {
  const a = problem.a ?? tridiagonalMatrix(problem);
  for (const range of /[rx]$/.test(name) ? 'AI' : 'A') {
    for (const jobz of 'VN') {
      const what = `${name}('${jobz}', '${range}')`;
      const result = solveEigenproblem(precision, name, { ...problem, jobz, range, il, iu });
      const wanted = range === 'A' ? expected : expected.slice(il - 1, iu);
      expect(largestDifference(result.values, wanted), what).toBeLessThanOrEqual(tolerance);
      expectEigenpairs(what, precision, a, result);
    }
  }
}

describeEachBackend('hard Hermitian eigenproblems', () => {
  for (const { id, precision, routines, n, a, d, e, expected, tolerance, select } of [
    ...hardSystems('symeig'),
    ...hardSystems('tridiag'),
  ]) {
    test.each(routines)(`${id} by %s`, (name) => {
      for (const problem of a
        ? [
            { a, uplo: 'U' },
            { a, uplo: 'L' },
          ]
        : [{ d, e }]) {
        expectSolved(precision, name.slice(1), problem, expected, tolerance, select ?? [2, Math.ceil(n / 2)]);
      }
    });
  }

  describe.each([single, double])('in $prefix', (precision) => {
    test.each(Object.keys(HARD_FAMILIES))('matrices %s', (family) => {
      forAll(precision, 2, { n: between(3, 45), seed: anySeed }, ({ n, seed }) => {
        const random = seededRandom(seed);
        const drawn = HARD_FAMILIES[family](random, n);
        const t = { d: drawn.d.map(precision.round), e: drawn.e.map(precision.round) };
        const a = tridiagonalMatrix(t);
        const ends = [0, 1].map(() => 1 + Math.floor(n * Math.abs(random()))).sort((i, j) => i - j);
        // Their vectors prove these values, when it is this routine's turn.
        const { values } = solveEigenproblem(precision, 'stev', t);
        const tolerance = THRESHOLD * precision.ulp * norm1(a);
        for (const name of TRIDIAGONAL) expectSolved(precision, name, t, values, tolerance, ends);
        for (const name of DENSE) expectSolved(precision, name, { a, kd: 2 }, values, tolerance, ends);
      });
    });
  });
});
