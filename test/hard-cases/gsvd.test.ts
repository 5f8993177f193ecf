import { describe, expect, test } from 'vitest';
import { checkGsvd, checkValues, reducedPair, runGsvd, sigmaOf, THRESHOLD, triangularFactor } from '../support/gsvd';
import {
  adjoint,
  diagonal,
  largestPart,
  mapParts,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  scale,
  subtract,
  tabulate,
  unitScale,
} from '../support/matrix';
import { describeEachPrecision, realOf, d } from '../support/precisions';
import { errorRatio, expectRatio, orthogonalityRatio } from '../support/ratios';
import { hardCase } from './load';

const I = { re: 0, im: 1 };
const POWERS_OF_I = [1, I, -1, { re: 0, im: -1 }];

/** In complex, unitary row factors and a common regular factor, which keep the values and keep integers exact. */
function inField({ complex }, x) {
  if (!complex) return x;
  const mixer = tabulate(x.cols, x.cols, (i, j) => (i === j ? 1 : j === i + 1 ? I : 0));
  return multiply(diagonal(x.rows, x.rows, POWERS_OF_I), x, mixer);
}

function expectSolution(precision, result, { k, l, sigma }, relativeTo = (value) => value) {
  expect({ k: result.k, l: result.l }).toEqual({ k, l });
  sigmaOf(result).forEach((value, i) => {
    const ratio = errorRatio(Math.abs(value - sigma[i]), relativeTo(sigma[i]), result.a.cols, precision.ulp);
    expectRatio(`${value} for ${sigma[i]}`, ratio, THRESHOLD);
  });
}

/** The residuals, where an element of R, ALPHA or BETA that underflows may be off by the least positive number. */
function checkWithUnderflow(precision, pair, result) {
  const { ulp, safeMin } = precision;
  checkValues(precision, result);
  const reduced = reducedPair(result);
  const floor = safeMin * Math.max(1, largestPart(triangularFactor(result)));
  for (const [name, left] of Object.entries({ a: result.u, b: result.v })) {
    const unit = unitScale(pair[name]);
    const x = scale(pair[name], unit);
    const error = norm1(subtract(multiply(adjoint(left), x, result.q), scale(reduced[name], unit)));
    expectRatio(`the residual of ${name}`, errorRatio(error, Math.max(norm1(x), floor * unit), x.cols, ulp), THRESHOLD);
  }
  for (const name of 'uvq') expectRatio(`${name} is unitary`, orthogonalityRatio(result[name], ulp), THRESHOLD);
}

const [huge, gap] = [hardCase('gsvd-both-huge'), hardCase('gsvd-norm-gap')];
const integers = (x, unit) => mapParts(x, (part) => Math.round(part / unit));
const [integerA, integerB] = [huge.a, huge.b].map((x) => integers(x, 2 ** 540));

/** Pairs of small integers, which stay exact at every scale. */
const INTEGER_PAIRS = {
  'full rank': { a: integerA, b: integerB, expected: huge.expected },
  'B of rank 2': {
    a: integers(gap.a, 1e20),
    b: gap.b,
    expected: { ...gap.expected, sigma: gap.expected.sigma.map((value) => value / 1e20) },
  },
  'm < k + l': {
    a: tabulate(2, 3, (i, j) => (i === 0 ? 2 : 3) * integerB.re[i + 3 * j]),
    b: integerB,
    expected: { k: 0, l: 3, sigma: [3, 2, 0] },
  },
};

describeEachPrecision('hard GSVD cases', (precision) => {
  const { safeMin, safeMax, ulp, overflow } = precision;

  describe.each(['ggsvd3', 'ggsvd'])('%s', (driver) => {
    function solve(a, b) {
      const result = runGsvd(precision, driver, a, b);
      checkGsvd(precision, a, b, result);
      return result;
    }

    const beyondSingle = realOf(precision) === d ? ['gsvd-both-huge', 'gsvd-both-tiny'] : [];
    test.each([
      ...beyondSingle,
      'gsvd-norm-gap',
      'gsvd-rank1-stall',
      'gsvd-1x2-stall',
      'gsvd-shared-null',
      'gsvd-residual',
    ])('%s', (id) => {
      const { a, b, expected } = hardCase(id);
      const result = solve(rounded(precision, a), rounded(precision, b));
      // This pair's smallest value is 3e-9 of its largest.
      const relativeTo = id === 'gsvd-residual' ? () => expected.sigma[0] : undefined;
      if (expected) expectSolution(precision, result, expected, relativeTo);
    });

    describe.each(Object.entries(INTEGER_PAIRS))('%s', (_, { expected, ...real }) => {
      const [a, b] = [inField(precision, real.a), inField(precision, real.b)];
      const root = Math.sqrt(safeMax);
      // The largest scale at which R is sure to be finite.
      const top = 2 ** Math.floor(Math.log2(overflow / Math.hypot(normFrobenius(a), normFrobenius(b))));
      const normal = [safeMin, safeMin / ulp, ulp / root, 1, root, safeMax * ulp, top];
      const subnormal = [64 * safeMin * ulp, safeMin / 1024];

      function forScales(scalesOfA, scalesOfB, check) {
        for (const x of scalesOfA) {
          for (const y of scalesOfB) {
            const pair = { a: scale(a, x), b: scale(b, y) };
            const result = runGsvd(precision, driver, pair.a, pair.b);
            expect(() => {
              expect({ k: result.k, l: result.l }).toEqual({ k: expected.k, l: expected.l });
              checkWithUnderflow(precision, pair, result);
              check?.(result, x / y);
            }, `A times ${x}, B times ${y}`).not.toThrow();
          }
        }
      }

      test('scaling A and B apart keeps the factors and scales the values', () => {
        const { u, v, q } = solve(a, b);
        forScales(normal, normal, (result, quotient) => {
          expect({ u: result.u, v: result.v, q: result.q }).toEqual({ u, v, q });
          // Past this gap an ALPHA or a BETA underflows.
          if (Math.max(quotient, 1 / quotient) > safeMax / 16) return;
          expectSolution(precision, result, { ...expected, sigma: expected.sigma.map((value) => value * quotient) });
        });
      });

      test('subnormal matrices are reproduced to the spacing of their numbers', () => {
        forScales(subnormal, [...subnormal, ...normal]);
        forScales(normal, subnormal);
      });
    });
  });
});
