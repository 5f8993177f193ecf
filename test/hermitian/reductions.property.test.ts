import fc from 'fast-check';
import { test } from 'vitest';
import {
  THRESHOLD,
  callByName,
  randomHermitian,
  solveEigenproblem,
  storeTriangle,
  tridiagonalMatrix,
} from '../support/hermitian';
import { adjointTimes, conj, get, identity, multiply, norm1, tabulate } from '../support/matrix';
import { isInPart } from '../support/places';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { seededRandom } from '../support/random';
import { errorRatio, expectRatio, largestDifference, orthogonalityRatio, residualRatio } from '../support/ratios';
import { readMatrix } from '../support/storage';

const problems = { n: between(1, 16), kd: between(0, 18), uplo: fc.constantFrom('U', 'L'), seed: anySeed };
const tridiagonalOf = ({ n, d, e }) => ({ d: d.subarray(0, n), e: e.subarray(0, n - 1) });

describeEachPrecision('the Hermitian reductions', (precision) => {
  const square = (data, n) => readMatrix(precision, data, n, n, n + 1);
  const expectCongruent = (what, a, x, expected) =>
    expectRatio(what, residualRatio({ left: x, a, right: x, expected }, a.rows, precision.ulp), THRESHOLD);

  /** The whole matrix of a band that `storeTriangle` has laid out. */
  function readBand(data, uplo, n, kd) {
    const stored = readMatrix(precision, data, kd + 1, n, kd + 2);
    const entry = (i, j) => get(stored, (uplo === 'U' ? kd : 0) + i - j, j);
    return tabulate(n, n, (i, j) =>
      Math.abs(i - j) > kd ? 0 : isInPart(uplo, i, j) ? entry(i, j) : conj(entry(j, i)),
    );
  }

  test('sbtrd gives a unitary Q', () => {
    forAll(precision, 15, problems, ({ n, kd, uplo, seed }) => {
      const a = randomHermitian(precision, seededRandom(seed), n, kd);
      const result = callByName(precision, 'sbtrd', {
        vect: 'V',
        uplo,
        n,
        kd,
        ab: storeTriangle(precision, 'ab', uplo, a, kd),
      });
      expectRatio('Q', orthogonalityRatio(square(result.q, n), precision.ulp), THRESHOLD);
      expectCongruent('T', a, square(result.q, n), tridiagonalMatrix(tridiagonalOf(result)));
    });
  });

  test('the Q of sbevx takes A to the T that it leaves in the band', () => {
    forAll(precision, 6, problems, ({ n, kd, uplo, seed }) => {
      const a = randomHermitian(precision, seededRandom(seed), n, kd);
      const { q, ab } = solveEigenproblem(precision, 'sbevx', { a, kd, uplo, range: 'I', il: 1, iu: 1 });
      const band = readBand(ab, uplo, n, kd);
      expectCongruent(
        'T',
        a,
        square(q, n),
        tabulate(n, n, (i, j) => (Math.abs(i - j) > 1 ? 0 : get(band, i, j))),
      );
    });
  });

  test('sbgst takes A to C and B to I', () => {
    forAll(precision, 15, { ...problems, narrower: between(0, 2) }, ({ n, kd, narrower, uplo, seed }) => {
      const [random, kb] = [seededRandom(seed), Math.max(0, kd - narrower)];
      const [a, b] = [randomHermitian(precision, random, n, kd), randomHermitian(precision, random, n, kb, 2 * n)];
      const { ab: bb } = callByName(precision, 'pbstf', {
        uplo,
        n,
        kd: kb,
        ab: storeTriangle(precision, 'ab', uplo, b, kb),
      });
      const given = { vect: 'V', uplo, n, kd, ka: kd, kb, bb, ab: storeTriangle(precision, 'ab', uplo, a, kd) };
      const x = square(callByName(precision, 'sbgst', given).x, n);
      expectCongruent('C', a, x, readBand(given.ab, uplo, n, kd));
      expectCongruent('I', identity(n), identity(n), adjointTimes(x, multiply(b, x)));
    });
  });

  test('both forms of the two stages keep the eigenvalues', () => {
    const [first, second] = precision.complex ? ['hetrd_he2hb', 'hetrd_hb2st'] : ['sytrd_sy2sb', 'sytrd_sb2st'];
    forAll(precision, 4, { ...problems, n: between(20, 50), kd: between(1, 9) }, ({ n, kd, uplo, seed }) => {
      const a = randomHermitian(precision, seededRandom(seed), n);
      const given = () => ({ stage1: 'Y', vect: 'N', uplo, n, kd, a: storeTriangle(precision, 'a', uplo, a) });
      const { ab } = callByName(precision, first, {
        ...given(),
        ab: storeTriangle(precision, 'ab', uplo, identity(n), kd),
      });
      const expected = solveEigenproblem(precision, 'syev', { a, jobz: 'N' }).values;
      for (const name of [second, 'sytrd_2stage']) {
        const t = tridiagonalOf(callByName(precision, name, { ...given(), ab }));
        const { values } = solveEigenproblem(realOf(precision), 'stev', { ...t, jobz: 'N' });
        expectRatio(name, errorRatio(largestDifference(values, expected), norm1(a), n, precision.ulp), THRESHOLD);
      }
    });
  });
});
