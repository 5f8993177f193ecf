import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  THRESHOLD,
  expectEigenpairs,
  expectPencilPairs,
  randomHermitian,
  solveEigenproblem,
  storeTriangle,
  callByName,
} from '../support/hermitian';
import { identity, mapParts, norm1, rounded, scale, set } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { seededRandom } from '../support/random';
import { errorRatio, expectRatio, largestDifference } from '../support/ratios';

const uplo = fc.constantFrom('U', 'L');
const problems = { n: smallSize, kd: between(0, 22), uplo, seed: anySeed };
const namesOf = (kind, ...suffixes) =>
  ['sy', 'sp', 'sb'].flatMap((storage) => suffixes.map((suffix) => storage + kind + suffix));
const TWO_STAGES = ['syev', 'syevd', 'syevx', 'syevr', 'sbev', 'sbevd', 'sbevx'].map((name) => `${name}_2stage`);

describeEachPrecision('the Hermitian drivers', (precision) => {
  function expectValues(what, actual, expected, norm, n) {
    expectRatio(`${what}: values`, errorRatio(largestDifference(actual, expected), norm, n, precision.ulp), THRESHOLD);
  }

  /** With vectors, which prove the values, and then without. */
  function check(name, problem) {
    const result = solveEigenproblem(precision, name.replace('_2stage', ''), problem);
    expect(result.values).toHaveLength(problem.a.rows);
    expectEigenpairs(name, precision, problem.a, result);
    const { values } = solveEigenproblem(precision, name, { ...problem, jobz: 'N' });
    expectValues(name, values, result.values, norm1(problem.a), problem.a.rows);
  }

  test.each([...namesOf('ev', '', 'd', 'x'), 'syevr', ...TWO_STAGES])('%s solves at any scale', (name) => {
    const factor = fc.constantFrom(1, precision.safeMin / precision.ulp, precision.safeMax / 32);
    forAll(precision, 6, { ...problems, factor }, ({ n, kd, uplo, seed, factor }) =>
      check(name, {
        a: rounded(precision, scale(randomHermitian(precision, seededRandom(seed), n, kd), factor)),
        kd,
        uplo,
      }),
    );
  });

  test.each([
    ['syevd_2stage', 'U', 101, 101],
    ['syevr_2stage', 'L', 70, 70],
    ['sbev', 'U', 40, 1],
  ])('%s solves past the blocks and the leaves', (name, uplo, n, kd) =>
    check(name, { a: randomHermitian(precision, seededRandom(n), n, kd), kd, uplo }),
  );

  test.each(['syevx', 'syevr', 'spevx', 'sbevx'])('%s selects by index, and by its own values as bounds', (name) => {
    forAll(
      precision,
      4,
      { ...problems, n: between(2, 40), ends: fc.tuple(anySeed, anySeed) },
      ({ n, kd, uplo, seed, ends }) => {
        const problem = { a: randomHermitian(precision, seededRandom(seed), n, kd), kd, uplo };
        const [il, iu] = ends.map((end) => 2 + (end % (n - 1))).sort((i, j) => i - j);
        const { values } = solveEigenproblem(precision, name, problem);
        for (const range of [
          { range: 'I', il, iu },
          { range: 'V', vl: values[il - 2], vu: values[iu - 1] },
        ]) {
          const result = solveEigenproblem(precision, name, { ...problem, ...range });
          expect(result.values).toEqual(values.slice(il - 1, iu));
          expectEigenpairs(name, precision, problem.a, result);
        }
      },
    );
  });

  test.each([...namesOf('gv', '', 'd', 'x'), 'sygv_2stage'])('%s solves a definite pencil', (name) => {
    const itype = name.startsWith('sb') ? fc.constant(1) : between(1, 3);
    const orders = fc.oneof(smallSize, between(33, 40));
    forAll(
      precision,
      6,
      { ...problems, n: orders, narrower: between(0, 3), itype },
      ({ n, kd, narrower, uplo, seed, itype }) => {
        const [random, kb] = [seededRandom(seed), Math.max(0, kd - narrower)];
        const [a, b] = [randomHermitian(precision, random, n, kd), randomHermitian(precision, random, n, kb, 2 * n)];
        const problem = { itype, a, b, kd, kb, uplo };
        const result = solveEigenproblem(precision, name.replace('_2stage', ''), problem);
        expect(result.values).toHaveLength(n);
        expectPencilPairs(name, precision, problem, result);
        const { values } = solveEigenproblem(precision, name, { ...problem, jobz: 'N' });
        expectValues(name, values, result.values, Math.max(...values.map(Math.abs)), n);
      },
    );
  });

  test('sygv reports a B that is not definite, and leaves all of A alone', () => {
    const a = storeTriangle(precision, 'a', 'U', randomHermitian(precision, seededRandom(1), 3));
    const [before, b] = [a.slice(), identity(3)];
    set(b, 1, 1, -1);
    const given = { itype: 1, jobz: 'V', uplo: 'U', n: 3, a, b: storeTriangle(precision, 'b', 'U', b) };
    expect(callByName(precision, 'sygv', given).info).toBe(3 + 2);
    expect(a).toEqual(before);
  });

  test('sygvx reports a standard problem that overflows', () => {
    const a = mapParts(randomHermitian(precision, seededRandom(1), 3), (x) => x * precision.safeMax);
    const b = scale(identity(3), precision.safeMin);
    const stored = { a: storeTriangle(precision, 'a', 'L', a), b: storeTriangle(precision, 'b', 'L', b) };
    const { info, m } = callByName(precision, 'sygvx', { itype: 1, jobz: 'V', range: 'A', uplo: 'L', n: 3, ...stored });
    expect([info, m[0]]).toEqual([3, 0]);
  });
});
