/** potrf and pptrf. */
import { expect, test } from 'vitest';
import {
  add,
  adjoint,
  adjointTimes,
  get,
  identity,
  norm1,
  rounded,
  set,
  subtract,
  tabulate,
  upperTriangle,
} from '../support/matrix';
import { isInPart, packedPlace } from '../support/places';
import { type Precision, describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';

function definiteMatrix(precision: Precision, seed, n) {
  const root = randomMatrix(precision, seededRandom(seed), n, n);
  return rounded(precision, add(adjointTimes(root, root), identity(n)));
}

/** Factors A in full and in packed storage, which must agree. All that is not to be read holds NaN. */
function factor(precision: Precision, uplo, a, padding = 0) {
  const [part, n] = [uplo[0].toUpperCase(), a.cols];
  const given = tabulate(n, n, (i, j) =>
    i === j ? { re: get(a, i, i).re, im: NaN } : isInPart(part, i, j) ? get(a, i, j) : NaN,
  );
  const pack = (matrix) => {
    const column = tabulate((n * (n + 1)) / 2, 1, () => 0);
    tabulate(
      n,
      n,
      (i, j) => (isInPart(part, i, j) && set(column, packedPlace(part, n, i, j), 0, get(matrix, i, j)), 0),
    );
    return store(precision, column).data;
  };
  const [full, packed] = [store(precision, given, padding), pack(given)];
  const info = precision.routines.potrf(uplo, n, full.data, full.ld);
  full.expectUnchanged((i, j) => !isInPart(part, i, j));
  expect([precision.routines.pptrf(uplo, n, packed), [...packed]]).toEqual([info, [...pack(full.read())]]);
  return { info, u: upperTriangle(part === 'U' ? full.read() : adjoint(full.read())) };
}

describeEachPrecision('Cholesky', (precision) => {
  const uplo = option('Upper', 'Lower');

  test('factors either triangle', () => {
    for (const size of [smallSize, between(90, 150)]) {
      forAll(
        precision,
        size === smallSize ? 40 : 3,
        { n: size, uplo, seed: anySeed, pads: paddings(1) },
        ({ n, uplo, seed, pads }) => {
          const a = definiteMatrix(precision, seed, n);
          const { info, u } = factor(precision, uplo, a, pads[0]);
          expect(info).toBe(0);
          expectRatio('A - U^H U', errorRatio(norm1(subtract(adjointTimes(u, u), a)), norm1(a), n, precision.eps), 5);
          for (let j = 0; j < n; j++) expect(get(u, j, j).re > 0 && get(u, j, j).im === 0).toBe(true);
        },
      );
    }
  });

  test.each([0, -1, NaN])('names the column whose pivot would be at most %d', (value) => {
    forAll(
      precision,
      4,
      { n: between(1, 110), column: between(0, 109), uplo, seed: anySeed },
      ({ n, column, uplo, seed }) => {
        const a = definiteMatrix(precision, seed, n);
        set(a, column % n, column % n, value);
        expect(factor(precision, uplo, a).info).toBe((column % n) + 1);
      },
    );
  });
});
