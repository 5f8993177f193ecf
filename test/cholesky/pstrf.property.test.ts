/** The Cholesky factorization with complete pivoting. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeTriangle } from '../ldl/systems';
import { adjoint, diagonal, get, multiply, norm1, rounded, subtract, tabulate } from '../support/matrix';
import { isInPart } from '../support/places';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { randomOrthonormal, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';

describeEachPrecision('pstrf', (precision) => {
  function factor(uplo, a, tol, routine = precision.routines.pstrf) {
    const [stored, piv, rank] = [storeTriangle(precision, uplo, a, 1), new Int32Array(a.rows), [-1]];
    const info = routine(uplo, a.rows, stored.data, stored.ld, piv, rank, tol, null);
    stored.expectUnchanged((i, j) => !isInPart(uplo, i, j));
    return { info, rank: rank[0], piv: [...piv], lower: uplo === 'U' ? adjoint(stored.read()) : stored.read() };
  }

  test('finds the rank and the factor', () => {
    const n = fc.oneof(smallSize, between(65, 100));
    forAll(precision, 10, { n, share, uplo: fc.constantFrom('U', 'L'), seed: anySeed }, ({ n, share, uplo, seed }) => {
      const basis = randomOrthonormal(precision, seededRandom(seed), n, portion(share, n));
      const a = rounded(precision, multiply(basis, adjoint(basis)));
      const { info, rank, piv, lower } = factor(uplo, a, 1e-4);
      expect([info, rank]).toEqual([Number(basis.cols < n), basis.cols]);
      const l = tabulate(n, rank, (i, j) => (i >= j ? get(lower, i, j) : 0));
      const permuted = tabulate(n, n, (i, j) => get(a, piv[i] - 1, piv[j] - 1));
      const error = norm1(subtract(multiply(l, adjoint(l)), permuted));
      expectRatio('P^T A P - L L^H', errorRatio(error, norm1(a), n, precision.eps), 10);
    });
  });

  test.each([
    [[1, 4, 4], 1, 2, [2, 3, 1]],
    [[1, 4, 4], 4, 0, [1, 2, 3]],
    [[1, 4, 1e-30], -1, 2, [2, 1, 3]],
    [[-1, -2, -3], -1, 0, [1, 2, 3]],
    [[NaN, 1, 4], -1, 2, [3, 2, 1]],
  ])('stops on the diagonal %j with the tolerance %s after %i steps', (values, tol, rank, piv) => {
    for (const routine of [precision.routines.pstrf, precision.routines.pstf2]) {
      expect(factor('L', diagonal(3, 3, values), tol, routine)).toMatchObject({ info: 1, rank, piv });
    }
  });
});
