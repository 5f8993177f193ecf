import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import Float64ArrayFE from '@stdlib/array/fixed-endian-float64/lib/index.js';
import { LapackError, cscal, dgemm, dlasrt, dnrm2, dscal, setXerbla, xerbla, zdotc, zggsvd3, zscal } from 'lapack-ts';
import { afterEach, describe, expect, test } from 'vitest';
import { thrown } from './thrown';

afterEach(() => setXerbla(null));

const gsvd = (lda, lwork) => () =>
  zggsvd3('N', 'N', 'N', 5, 2, 2, [0], [0], [], lda, [], 2, [], [], null, 1, null, 1, null, 1, [0, 0], lwork, null, []);
const square = (transa, a, c) => dgemm(transa, 'N', 1, 1, 1, 1, a, 1, a, 1, 0, c, 1);

const FLAT = 'one flat array of numbers, with a matrix column by column';

describe('messages', () => {
  test.each([
    [gsvd(3, 100), 'zggsvd3: argument 10 (lda) is 3, must be at least max(1, m) = 5'],
    [() => square('X', [1], [0]), "dgemm: argument 1 (transa) is 'X', must be 'N', 'T' or 'C'"],
    [() => square('', [1], [0]), "dgemm: argument 1 (transa) is '', must be 'N', 'T' or 'C'"],
    [() => dlasrt('I', -1, []), 'dlasrt: argument 2 (n) is -1, must be at least 0'],
    [() => dlasrt('I', 1.5, []), 'dlasrt: argument 2 (n) is 1.5, must be an integer'],
    [() => dlasrt('I', '2', []), "dlasrt: argument 2 (n) is '2', must be an integer"],
    [() => dlasrt('I', 2 ** 31, []), 'dlasrt: argument 2 (n) is 2147483648, must be a 32-bit integer'],
    [() => zscal(2, 2, [1, 2, 3], 1), 'zscal: argument 3 (zx) holds 3 numbers, must hold at least 4'],
    [() => dlasrt('I', 0, [], []), 'dlasrt: argument 4 (info) holds 0 numbers, must hold at least 1'],
    [() => xerbla('MYSUB  ', 4), 'mysub: argument 4 has an illegal value'],
  ])('LapackError %#', (action, message) => {
    const error = thrown(action);
    const [, routine, position] = /^(\w+): argument (\d+)/.exec(message);
    expect(error).toBeInstanceOf(LapackError);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: 'LapackError', message, routine, info: -position });
  });

  test.each([
    [
      () => dscal(1, 2, new Float32Array(1), 1),
      'dscal: argument 3 (dx) is a Float32Array, must be a Float64Array or a number[]',
    ],
    [
      () => dscal(1, 2, new Complex64Array(1), 1),
      'dscal: argument 3 (dx) is a Complex64Array, must be a Float64Array or a number[]',
    ],
    [
      () => cscal(1, 2, new Complex128Array(1), 1),
      'cscal: argument 3 (cx) is a Complex128Array, must be a Float32Array, a Complex64Array or a number[]',
    ],
    [
      () => cscal(1, 2, new Float64Array(2), 1),
      'cscal: argument 3 (cx) is a Float64Array, must be a Float32Array, a Complex64Array or a number[]',
    ],
    [
      () => cscal(1, 2, new Float64ArrayFE('little-endian', [3]), 1),
      'cscal: argument 3 (cx) is a Float64ArrayFE, must be a Float32Array, a Complex64Array or a number[]',
    ],
    [() => dscal(2, 2, [1, '2'], 1), "dscal: argument 3 (dx) has '2' at index 1, must be all numbers"],
    [() => dscal(2, 2, [[1, 2]], 1), `dscal: argument 3 (dx) has an Array at index 0, must be ${FLAT}`],
    [
      () => square('N', [1], [new Float64Array(1)]),
      `dgemm: argument 12 (c) has a Float64Array at index 0, must be ${FLAT}`,
    ],
    [
      () => dscal(1, { re: 1, im: 0 }, [1], 1),
      'dscal: argument 2 (da) is an Object, must be a number, or a Float64Array of length 1',
    ],
    [() => dlasrt('I', 0, [], 0), 'dlasrt: argument 4 (info) is 0, must be an Int32Array or a number[]'],
    [() => setXerbla(), 'setXerbla: the handler is undefined, must be a function or null'],
  ])('TypeError %#, with a handler too', (action, message) => {
    setXerbla(() => {});
    expect(action).toThrow(new TypeError(message));
  });
});

test('the first illegal argument is reported, at its true position', () => {
  expect(thrown(gsvd(3, 0)).info).toBe(-10);
  expect(thrown(gsvd(5, 0)).info).toBe(-22);
});

test('only a LapackError is an instance of it', () => {
  class Special extends LapackError {}
  for (const other of [new Error('x'), { name: 'LapackError' }, null, 1])
    expect(other instanceof LapackError).toBe(false);
  expect(thrown(gsvd(3, 100)) instanceof Special).toBe(false);
  expect(new Special('x', -1, '') instanceof Special).toBe(true);
});

describe('a handler', () => {
  test('gets what is passed to xerbla, until null restores the default', () => {
    const reports = [];
    setXerbla((...report) => reports.push(report));
    xerbla('mysub ', 7);
    setXerbla(null);
    expect(() => xerbla('mysub', 7)).toThrow(LapackError);
    expect(reports).toEqual([['MYSUB', 7]]);
  });

  test('that returns leaves a function without a value', () => {
    setXerbla(() => {});
    expect(dnrm2(2, [1], 1)).toBeNaN();
    expect(zdotc(2, [1], 1, [1], 1)).toEqual({ re: NaN, im: NaN });
  });

  test('may call the library, and may throw', () => {
    const [own, c] = [new Error('mine'), [0]];
    setXerbla(() => {
      square('N', [3], c);
      throw own;
    });
    expect(thrown(() => square('X', [2], c))).toBe(own);
    expect(c).toEqual([9]);
    square('N', [4], c);
    expect(c).toEqual([16]);
  });
});
