/** getri, and the variants of getrf. */
import { expect, test } from 'vitest';
import { fromRows, identity, multiply, norm1, subtract } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';

describeEachPrecision('inverses from LU', (precision) => {
  const { routines } = precision;

  test.each(['getrf', 'getrf2', 'getf2'])('invert the matrix that %s has factored', (name) => {
    forAll(precision, 5, { n: between(0, 110), seed: anySeed }, ({ n, seed }) => {
      const a = randomMatrix(precision, seededRandom(seed), n, n);
      const [stored, ipiv] = [store(precision, a, 2), new Int32Array(n)];
      expect(routines[name](n, n, stored.data, stored.ld, ipiv)).toBe(0);
      expect(routines.getri(n, stored.data, stored.ld, ipiv, [0, 0], Math.max(1, n))).toBe(0);
      const error = norm1(subtract(multiply(stored.read(), a), identity(n)));
      expectRatio('X A - I', errorRatio(error, norm1(a) * norm1(stored.read()), n, precision.eps), 5);
    });
  });

  test('leave singular factors alone', () => {
    const stored = store(
      precision,
      fromRows([
        [1, 2],
        [3, 0],
      ]),
    );
    expect(routines.getri(2, stored.data, 2, [1, 2], [0, 0], 2)).toBe(2);
    stored.expectUnchanged();
  });
});
