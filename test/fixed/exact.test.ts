import { fi, fromStoredIntegers, jacobiSvd, svdType } from 'lapack-ts/fixed';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../support/random';
import { errorsOf, matrixOf, sample } from './support';

const whole = (rows, wordLength) => fromStoredIntegers(rows, { wordLength, fractionLength: 0 });

describe('a cast', () => {
  const long = fromStoredIntegers([[(5n << 99n) + 1n, 5n << 99n, -(5n << 99n)]], {
    wordLength: 110,
    fractionLength: 100,
  });

  test.each([
    ['nearest', [3n, 3n, -2n]],
    ['floor', [2n, 2n, -3n]],
    ['convergent', [3n, 2n, -2n]],
    ['zero', [2n, 2n, -2n]],
  ])('rounds once, by %s, and sees bits that a double would lose', (rounding, expected) => {
    expect(fi(long, { wordLength: 8, fractionLength: 0, rounding }).storedIntegers()).toEqual([expected]);
  });

  test('finds the best fraction length, counts overflows, and changes the data type', () => {
    expect(fi(long, { wordLength: 8 }).fractionLength).toBe(5);
    expect(fi(whole([[-4n, 0n]], 8), { wordLength: 8 }).storedIntegers()).toEqual([[-128n, 0n]]);
    expect(fi(whole([[0n]], 8), { wordLength: 8 }).fractionLength).toBe(7);
    expect(fi(long, { wordLength: 8, fractionLength: 6 }).overflows).toBe(3);
    const doubles = fi(long, { wordLength: 8, dataType: 'double' });
    expect(doubles.toArray()).toEqual([[2.5, 2.5, -2.5]]);
    expect(fi(doubles, { wordLength: 4 }).storedIntegers()).toEqual([[5n, 5n, -5n]]);
  });
});

test('JSON keeps every bit', () => {
  const A = fromStoredIntegers([[{ re: 2n ** 70n + 1n, im: -2n }]], { wordLength: 80, fractionLength: 1 });
  expect(JSON.parse(JSON.stringify(A))).toMatchObject({
    rows: 1,
    wordLength: 80,
    fractionLength: 1,
    values: [[{ re: 2 ** 69, im: -1 }]],
    storedIntegers: [[{ re: '1180591620717411303425', im: '-2' }]],
  });
  expect(JSON.parse(JSON.stringify(fi([[0.1]], { wordLength: 8, dataType: 'double' }))).values).toEqual([[0.1]]);
});

describe('the exact product', () => {
  test('holds the largest sums', () => {
    const corner = { re: -128n, im: -128n };
    const A = whole([[corner, corner]], 8);
    const product = A.times(A.adjoint());
    expect(product.storedIntegers()).toEqual([[{ re: 65536n, im: 0n }]]);
    expect(product.wordLength).toBe(19);
    expect(
      whole([[2n, 3n]], 4)
        .times(whole([[{ re: 1n, im: 2n }], [5n]], 4))
        .storedIntegers(),
    ).toEqual([[{ re: 17n, im: 4n }]]);
  });

  test.each([false, true])('checks an SVD beyond double precision, complex: %s', (isComplex) => {
    const type = svdType(5, 4, 2, 100);
    const A = fi(sample(5, 4, isComplex, seededRandom(3)), type);
    const { U, S, V } = jacobiSvd(A, { schedule: 'parallel' });
    const coarser = { ...type, fractionLength: 60 };
    expect(fi(U.times(S.asDiagonal()).times(V.adjoint()), coarser).storedIntegers()).toEqual(
      fi(A, coarser).storedIntegers(),
    );
  });

  test('refuses what it cannot multiply', () => {
    const A = whole([[1n, 2n]], 8);
    expect(() => A.times(A)).toThrow('times: A has 2 columns, but B has 1 rows');
    expect(() => A.times([[1], [2]])).toThrow('times: B is');
    expect(() => A.times(fi([[1], [2]], { wordLength: 8, dataType: 'double' }))).toThrow('dataType of B');
    expect(() => A.asDiagonal()).toThrow('asDiagonal: the matrix has 2 columns');
  });
});

describe('the size of the datapath', () => {
  test.each([7, 8, 16])('ten parallel sweeps converge at order %i', (n) => {
    const A = fi(sample(n, n, false, seededRandom(n)), svdType(n, n, 1, 32));
    expect(errorsOf(matrixOf(A), jacobiSvd(A, { schedule: 'parallel' })).residual).toBeLessThan(
      n * 2 ** -A.fractionLength,
    );
  });

  test.each([{ guardBits: -1 }, { guardBits: 1.5 }, { cordicSteps: 0 }, { schedule: 'serial' }])(
    '%o is refused',
    (options) => {
      expect(() => jacobiSvd(whole([[1n]], 8), options)).toThrow(`jacobiSvd: ${Object.keys(options)[0]} is`);
    },
  );
});
