import { expect, test } from 'vitest';
import { checkGsvd, runGsvd, sortedValues, THRESHOLD } from '../support/gsvd';
import { describeEachPrecision } from '../support/precisions';
import { errorRatio, expectRatio, largestDifference } from '../support/ratios';
import { readMatrix } from '../support/storage';
import { loadCases } from './load';

function expectWithin(what, value, [least, most]) {
  expect(value, what).toBeGreaterThanOrEqual(least);
  expect(value, what).toBeLessThanOrEqual(most);
}

function compareWithReference(precision, result, { n, k, l, lRange, rankRange, values }) {
  expectWithin('l', result.l, lRange);
  expectWithin('k + l', result.k + result.l, rankRange);
  if (!values || result.k !== k || result.l !== l) return;
  for (const [name, actual] of Object.entries(sortedValues(result))) {
    const ratio = errorRatio(largestDifference(actual, values[name]), 1, Math.max(n, values.spread), precision.ulp);
    expectRatio(`${name} against the reference`, ratio, THRESHOLD);
  }
}

describeEachPrecision("netlib's GSVD suite", (precision) => {
  for (const recorded of loadCases('gsvd', precision)) {
    const { m, p, n, type } = recorded;
    test.each(['ggsvd3', 'ggsvd'])(`%s, m = ${m}, p = ${p}, n = ${n}, type ${type}`, (driver) => {
      const a = readMatrix(precision, recorded.a, m, n);
      const b = readMatrix(precision, recorded.b, p, n);
      const result = runGsvd(precision, driver, a, b);
      checkGsvd(precision, a, b, result);
      compareWithReference(precision, result, recorded);
    });
  }
});
