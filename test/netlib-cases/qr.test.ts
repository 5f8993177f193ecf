import { test } from 'vitest';
import { largestPart, rounded, scale } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import {
  checkApply,
  checkFactorization,
  checkFormed,
  checkPivoted,
  diagonalModuli,
  LQ,
  QR,
  RQ,
  runFactor,
  runForm,
  runPivoted,
  THRESHOLD,
} from '../support/qr';
import { seededRandom } from '../support/random';
import { errorRatio, expectRatio, largestDifference } from '../support/ratios';
import { readMatrix } from '../support/storage';
import { loadCases } from './load';

/** One test per matrix type, over all shapes; a failure names its shape. */
function testEachType(name, cases, check) {
  test.each([...new Set(cases.map(({ type }) => type))])(`${name}, type %i`, (type) => {
    for (const recorded of cases.filter((candidate) => candidate.type === type)) {
      try {
        check(recorded);
      } catch (cause) {
        throw new Error(`m = ${recorded.m}, n = ${recorded.n}: ${cause.message}`, { cause });
      }
    }
  });
}

function compareDiagonal(precision, a, factorization, reference) {
  if (!reference) return;
  const error = largestDifference(diagonalModuli(factorization), reference.values);
  const ratio = errorRatio(error, largestPart(a), Math.max(a.rows, a.cols, reference.spread), precision.ulp);
  expectRatio('the diagonal against the reference', ratio, THRESHOLD);
}

/** Forms and applies the Q of all, none, one and half of the reflectors, as netlib does. */
function checkReflectors(precision, random, factorization, wholeQ) {
  const { family, packed, tau } = factorization;
  const all = tau.rows;
  for (const k of new Set([all, 0, Math.min(1, all), Math.floor(all / 2)])) {
    const thinQ = runForm(precision, family.form[0], factorization, { k, count: all });
    checkFormed(precision, random, factorization, k, thinQ);
    const q = k === all ? wholeQ : runForm(precision, family.form[0], factorization, { k });
    for (const side of ['L', 'R']) {
      for (const transposed of [false, true]) {
        checkApply(precision, random, family.apply[0], factorization, q, { k, side, transposed, count: packed.cols });
      }
    }
  }
}

describeEachPrecision("netlib's QR, LQ and RQ suites", (precision) => {
  const cases = loadCases('qr', precision);
  for (const family of [QR, LQ, RQ]) {
    const [name] = family.factor;
    testEachType(name, cases, (recorded) => {
      const a = rounded(precision, scale(readMatrix(precision, recorded.a, recorded.m, recorded.n), recorded.scale));
      const factorization = runFactor(precision, family, name, a);
      const q = runForm(precision, family.form[0], factorization);
      checkFactorization(precision, a, factorization, q);
      compareDiagonal(precision, a, factorization, recorded.diagonals[name]);
      checkReflectors(precision, seededRandom(recorded.type), factorization, q);
    });
  }
});

describeEachPrecision("netlib's pivoted QR suite", (precision) => {
  const cases = loadCases('qp', precision);
  for (const name of ['geqp3', 'geqpf']) {
    testEachType(name, cases, (recorded) => {
      const a = readMatrix(precision, recorded.a, recorded.m, recorded.n);
      const factorization = runPivoted(precision, name, a, recorded.jpvt);
      checkPivoted(precision, a, recorded.jpvt, factorization, runForm(precision, 'orgqr', factorization));
      compareDiagonal(precision, a, factorization, recorded.diagonal);
    });
  }
});
