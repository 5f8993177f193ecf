import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkGsvd, runGsvd, sortedValues, THRESHOLD } from '../support/gsvd';
import { adjoint, diagonal, multiply, rounded, scale, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, portion, share, smallSize } from '../support/property';
import { matrixOfRank, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { errorRatio, expectRatio, largestDifference } from '../support/ratios';

const allJobs = fc.constant(['U', 'V', 'Q']);
const anyJobs = fc.oneof(allJobs, fc.tuple(option('U', 'None'), option('V', 'None'), option('Q', 'None')));
const shapes = (size) => ({ m: size, p: size, n: size });

/**
 * A = U D1 X and B = V D2 X with k infinite and l finite values, where X has orthonormal rows scaled by 1 to 2.
 * The finite values stay away from 0 and infinity, so that neither rank is in doubt.
 */
function pairWithKnownValues(precision, random, { m, p, n, k, l }) {
  const angles = Array.from({ length: l }, () => Math.PI / 4 + random() / 2);
  const alpha = [...Array(k).fill(1), ...angles.map((angle, i) => (k + i < m ? Math.cos(angle) : 0))];
  const beta = [...Array(k).fill(0), ...angles.map((angle, i) => (k + i < m ? Math.sin(angle) : 1))];
  const rowNorms = alpha.map(() => 1.5 + random() / 2);
  const x = multiply(diagonal(k + l, k + l, rowNorms), adjoint(randomOrthonormal(precision, random, n, k + l)));
  const d1 = diagonal(Math.min(m, k + l), k + l, alpha);
  const d2 = tabulate(l, k + l, (i, j) => (j === k + i ? beta[j] : 0));
  const a = multiply(randomOrthonormal(precision, random, m, d1.rows), d1, x);
  const b = multiply(randomOrthonormal(precision, random, p, l), d2, x);
  return {
    a: rounded(precision, a),
    b: rounded(precision, b),
    values: sortedValues({ k, l, alpha: Float64Array.from(alpha), beta: Float64Array.from(beta) }),
  };
}

describeEachPrecision('GSVD', (precision) => {
  describe.each(['ggsvd3', 'ggsvd'])('%s', (driver) => {
    const common = { seed: anySeed, jobs: anyJobs, padding: paddings(5) };

    function solve(a, b, { jobs, padding }) {
      const result = runGsvd(precision, driver, a, b, { jobs, padding });
      checkGsvd(precision, a, b, result);
      return result;
    }

    function checkFullRank({ seed, m, p, n, ...options }) {
      const random = seededRandom(seed);
      const { k, l } = solve(randomMatrix(precision, random, m, n), randomMatrix(precision, random, p, n), options);
      expect({ l, rank: k + l }).toEqual({ l: Math.min(p, n), rank: Math.min(m + p, n) });
    }

    function checkKnownValues({ seed, m, p, n, shareK, shareL, ...options }) {
      const l = portion(shareL, Math.min(p, n));
      const k = portion(shareK, Math.min(m, n - l));
      const { a, b, values } = pairWithKnownValues(precision, seededRandom(seed), { m, p, n, k, l });
      const result = solve(a, b, options);
      expect({ k: result.k, l: result.l }).toEqual({ k, l });
      for (const [name, actual] of Object.entries(sortedValues(result))) {
        const ratio = errorRatio(largestDifference(actual, values[name]), 1, n, precision.ulp);
        expectRatio(`${name} against its known value`, ratio, THRESHOLD);
      }
    }

    test('decomposes pairs of full rank', () => {
      forAll(precision, 60, { ...common, ...shapes(smallSize) }, checkFullRank);
    });

    test('decomposes pairs of any ranks and unequal norms', () => {
      const fields = { ...common, ...shapes(smallSize), rankA: share, rankB: share, exponent: between(-12, 12) };
      forAll(precision, 80, fields, ({ seed, m, p, n, rankA, rankB, exponent, ...options }) => {
        const random = seededRandom(seed);
        const a = matrixOfRank(precision, random, m, n, portion(rankA, Math.min(m, n)));
        const b = matrixOfRank(precision, random, p, n, portion(rankB, Math.min(p, n)));
        solve(scale(a, 2 ** exponent), b, options);
      });
    });

    test('finds known ranks and values', () => {
      // The rank tolerances grow with n; from this size on they lie well above the rounding of the inputs.
      const fields = { ...common, ...shapes(smallSize), n: between(12, 24), shareK: share, shareL: share };
      forAll(precision, 40, fields, checkKnownValues);
    });

    test('decomposes pairs of several blocks', () => {
      const fields = { ...common, jobs: allJobs, m: between(71, 90), p: between(71, 80) };
      forAll(precision, 1, { ...fields, n: between(71, 160) }, checkFullRank);
      forAll(
        precision,
        1,
        { ...fields, n: between(90, 110), shareK: between(50, 90), shareL: between(20, 60) },
        checkKnownValues,
      );
    });
  });
});
