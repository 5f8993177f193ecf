import { fi, fromStoredIntegers, jacobiSvd, singularValueUpperBound, svd, svdType } from 'lapack-ts/fixed';
import { describe, expect, test } from 'vitest';

const stored = (values, type) => fi([values], type).storedIntegers()[0];

describe('fi', () => {
  test.each([
    [undefined, [-2, -1, 0, 1, 2, 3, -2, 2]],
    ['nearest', [-2, -1, 0, 1, 2, 3, -2, 2]],
    ['floor', [-3, -2, -1, 0, 1, 2, -2, 1]],
    ['convergent', [-2, -2, 0, 0, 2, 2, -2, 2]],
    ['zero', [-2, -1, 0, 0, 1, 2, -1, 1]],
  ])('rounds by %s', (rounding, expected) => {
    const values = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5, -1.75, 1.75].map((x) => x / 8);
    expect(stored(values, { wordLength: 8, fractionLength: 3, rounding })).toEqual(expected.map(BigInt));
  });

  test('rounds once, also just under a tie and far under the last place', () => {
    expect(stored([0.49999999999999994], { wordLength: 8, fractionLength: 0 })).toEqual([0n]);
    expect(stored([-5e-324, 5e-324], { wordLength: 8, fractionLength: 0, rounding: 'floor' })).toEqual([-1n, 0n]);
    expect(stored([5e-324], { wordLength: 8, fractionLength: 1076 })).toEqual([4n]);
  });

  test.each([
    ['saturate', [7, 7, -8, -8, 7]],
    ['wrap', [7, -8, -8, 7, 4]],
  ])('counts overflows that %s', (overflow, expected) => {
    const a = fi([[7, 7.5, -8.5, -9, 100]], { wordLength: 4, fractionLength: 0, overflow });
    expect([a.toArray(), a.overflows]).toEqual([[expected], 3]);
  });

  test('is exact at the shortest and the longest word', () => {
    expect(stored([-2, -1, 0, 1, 2], { wordLength: 2, fractionLength: 0 })).toEqual([-2n, -1n, 0n, 1n, 1n]);
    expect(stored([0.1, 2 ** 60], { wordLength: 256, fractionLength: 200 })).toEqual([
      3602879701896397n << 145n,
      2n ** 255n - 1n,
    ]);
  });

  test.each([
    [[Math.PI], 16, 13],
    [[-2, 1], 16, 14],
    [[2], 16, 13],
    [[0], 16, 15],
    [[0.99999], 8, 6],
    [[900], 4, -7],
    [[1000], 4, -8],
    [[1e-3], 8, 16],
    [[{ re: 0.5, im: -100 }], 16, 8],
  ])('gives %j at word %i the fraction length %i', (values, wordLength, fractionLength) => {
    expect(fi([values], { wordLength })).toMatchObject({ wordLength, fractionLength, overflows: 0 });
  });

  test('makes a matrix complex if one element is, and counts the parts apart', () => {
    const a = fi([[1, { re: 100, im: -100 }]], { wordLength: 4, fractionLength: 1 });
    expect(a.toArray()).toEqual([
      [
        { re: 1, im: 0 },
        { re: 3.5, im: -4 },
      ],
    ]);
    expect([a.storedIntegers()[0][1], a.overflows]).toEqual([{ re: 7n, im: -8n }, 2]);
  });

  test.each([
    ['ScaledDouble', [0.1, 1e300], 1],
    ['double', [0.1, 1e300], 0],
    ['single', [Math.fround(0.1), 3.4028234663852886e38], 1],
  ])('keeps floating point in %s', (dataType, values, overflows) => {
    const a = fi([[0.1, 1e300]], { wordLength: 8, fractionLength: 4, dataType });
    expect([a.toArray(), a.overflows, a.storedIntegers()[0][0]]).toEqual([[values], overflows, 2n]);
  });

  test('shares nothing with its input or its outputs', () => {
    const rows = [[1, 2]];
    const a = fi(rows, { wordLength: 8 });
    rows[0][0] = a.toArray()[0][1] = 9;
    expect(a.toArray()).toEqual([[1, 2]]);
  });
});

test('fromStoredIntegers keeps every bit, and counts what does not fit', () => {
  const rows = [
    [
      { re: 2n ** 200n + 1n, im: -1n },
      { re: 0n, im: -(2n ** 255n) },
    ],
  ];
  const a = fromStoredIntegers(rows, { wordLength: 256, fractionLength: 200 });
  expect([a.storedIntegers(), a.toArray()[0][0], a.overflows]).toEqual([rows, { re: 1, im: -(2 ** -200) }, 0]);
  const wrapped = fromStoredIntegers([[128n]], { wordLength: 8, fractionLength: -1, overflow: 'wrap' });
  expect([wrapped.toArray(), wrapped.overflows]).toEqual([[[-256]], 1]);
});

test('svdType has ceil(log2(bound)) + 3 integer bits', () => {
  expect(singularValueUpperBound(16, 4, 1.5)).toBe(12);
  expect(svdType(16, 8, 3.6, 32)).toEqual({ wordLength: 32, fractionLength: 23 });
  expect([2, 2 + 2 ** -51, 2 ** -20, 0].map((x) => svdType(4, 4, x, 16).fractionLength)).toEqual([10, 9, 31, 13]);
});

const type = { wordLength: 16 };
const one = fi([[1]], type);
test.each([
  ['fi: the element in row 1, column 0 is NaN', () => fi([[1], [NaN]], type)],
  ['fi: im of the element in row 0, column 0 is Infinity', () => fi([[{ re: 1, im: Infinity }]], type)],
  ["fi: the element in row 0, column 0 is '1'", () => fi([['1']], type)],
  ['fi: the element in row 0, column 0 is null', () => fi([[null]], type)],
  ['fi: row 1 has 1 elements, but row 0 has 2', () => fi([[1, 2], [3]], type)],
  ['fi: row 0 is 1, must be an array', () => fi([1, 2], type)],
  ['fi: the matrix is 1', () => fi(1, type)],
  ['fi: the type is undefined', () => fi([[1]])],
  ['fi: wordLength is 1, must be an integer from 2 to 256', () => fi([[1]], { wordLength: 1 })],
  ['fi: wordLength is 257', () => fi([[1]], { wordLength: 257 })],
  ['fi: fractionLength is 1.5', () => fi([[1]], { ...type, fractionLength: 1.5 })],
  ["fi: rounding is 'up'", () => fi([[1]], { ...type, rounding: 'up' })],
  ["fi: overflow is 'clip'", () => fi([[1]], { ...type, overflow: 'clip' })],
  ["fi: dataType is 'half'", () => fi([[1]], { ...type, dataType: 'half' })],
  ["fi: a key of the type is 'fraction'", () => fi([[1]], { ...type, fraction: 3 })],
  ['fromStoredIntegers: the element in row 0, column 0 is 1, must be a bigint', () => fromStoredIntegers([[1]], type)],
  ['fromStoredIntegers: fractionLength is undefined', () => fromStoredIntegers([[1n]], type)],
  ['singularValueUpperBound: m is -1', () => singularValueUpperBound(-1, 1, 1)],
  ['svdType: maxAbs is NaN', () => svdType(1, 1, NaN, 16)],
  ['svdType: wordLength is 1', () => svdType(1, 1, 1, 1)],
  ['jacobiSvd: A is an Array', () => jacobiSvd([[1]])],
  ['jacobiSvd: iterations is 0', () => jacobiSvd(one, { iterations: 0 })],
  ["jacobiSvd: preprocess is 'lu'", () => jacobiSvd(one, { preprocess: 'lu' })],
  ["jacobiSvd: a key of the options is 'sweeps'", () => jacobiSvd(one, { sweeps: 3 })],
  ["svd: size is 'thin', must be 'full', 'econ' or 0", () => svd(one, { size: 'thin' })],
  ["svd: sigmaForm is 'row'", () => svd(one, { sigmaForm: 'row' })],
  ['svd: wordLength is 300', () => svd(one, { outputType: { wordLength: 300 } })],
])('%s', (message, call) => {
  expect(call).toThrow(message);
});

test('an illegal value of an option is a RangeError, and an unknown option a TypeError', () => {
  expect(() => fi([[1]], { wordLength: 8, rounding: 'up' })).toThrow(RangeError);
  expect(() => fi([[1]], { wordLength: 8, round: 'floor' })).toThrow(TypeError);
});
