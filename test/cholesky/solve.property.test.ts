/** The factors, solves and inverses of positive definite matrices in every storage. */
import { expect, test } from 'vitest';
import { add, adjoint, adjointTimes, get, identity, multiply, norm1, set, subtract, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';
import { definiteBand, expectSolution, storeTriangle } from '../support/systems';

const KINDS = { po: 'full', pp: 'packed', pb: 'band' } as const;

describeEachPrecision('positive definite systems', (precision) => {
  const { routines } = precision;

  function factor(name, uplo, a, kd) {
    const stored = storeTriangle(precision, KINDS[name.slice(0, 2)], uplo, a, kd);
    return { stored, info: routines[name](uplo, a.cols, ...stored.widths, ...stored.args) };
  }

  function expectFactor(name, uplo, n, kd, seed) {
    const a = definiteBand(precision, seededRandom(seed), n, kd);
    const { stored, info } = factor(name, uplo, a, kd);
    const u = uplo === 'U' ? stored.read() : adjoint(stored.read());
    expect(info).toBe(0);
    expectRatio('A - U^H U', errorRatio(norm1(subtract(adjointTimes(u, u), a)), norm1(a), n, precision.eps), 5);
  }

  test.each(['potrf2', 'potf2', 'pbtrf', 'pbtf2'])('%s factors', (name) => {
    forAll(precision, 10, { n: smallSize, kd: smallSize, seed: anySeed }, ({ n, kd, seed }) =>
      expectFactor(name, 'UL'[seed % 2], n, kd, seed),
    );
  });

  test('pbtrf factors a band that is wide enough for panels', () => {
    expectFactor('pbtrf', 'U', 140, 131, 1);
    expectFactor('pbtrf', 'L', 171, 129, 2);
  });

  test.each([-1, NaN])('pbtrf names the column whose pivot would be at most %d', (value) => {
    for (const [uplo, kd, column] of [
      ['U', 3, 0],
      ['L', 3, 139],
      ['L', 9, 6],
      ['L', 130, 40],
    ]) {
      const a = definiteBand(precision, seededRandom(1), 140, kd);
      set(a, column, column, value);
      expect(factor('pbtrf', uplo, a, kd).info).toBe(column + 1);
    }
  });

  test.each(Object.keys(KINDS))('%ssv is the factorization and the solve', (kind) => {
    forAll(
      precision,
      8,
      { n: between(1, 40), kd: smallSize, nrhs: between(0, 9), seed: anySeed },
      ({ n, kd, nrhs, seed }) => {
        const [uplo, random] = ['UL'[seed % 2], seededRandom(seed)];
        const [a, b] = [definiteBand(precision, random, n, kd), randomMatrix(precision, random, n, nrhs)];
        const [stored, x, again] = [
          storeTriangle(precision, KINDS[kind], uplo, a, kd),
          store(precision, b),
          store(precision, b),
        ];
        expect(routines[`${kind}sv`](uplo, n, ...stored.widths, nrhs, ...stored.args, x.data, n)).toBe(0);
        expect(routines[`${kind}trs`](uplo, n, ...stored.widths, nrhs, ...stored.args, again.data, n)).toBe(0);
        expectSolution(precision, a, x.read(), b);
        expect(again.data).toEqual(x.data);
      },
    );
  });

  test.each(['po', 'pp'])('%stri inverts', (kind) => {
    forAll(precision, 6, { n: between(0, 50), seed: anySeed }, ({ n, seed }) => {
      const [uplo, a] = ['UL'[seed % 2], definiteBand(precision, seededRandom(seed), n, n)];
      const { stored } = factor(`${kind}trf`, uplo, a, n);
      expect(routines[`${kind}tri`](uplo, n, ...stored.args)).toBe(0);
      const half = stored.read();
      const inverse = add(half, adjoint(tabulate(n, n, (i, j) => (i === j ? 0 : get(half, i, j)))));
      const error = norm1(subtract(multiply(inverse, a), identity(n)));
      expectRatio('X A - I', errorRatio(error, norm1(a) * norm1(inverse), n, precision.eps), 5);
    });
  });
});
