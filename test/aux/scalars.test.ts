import { lsame } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { d, s } from '../support/precisions';
import { expectClose, leastOf, scalesOf } from './support';

test('lsame compares first letters in either case', () => {
  const same = [
    ['a', 'A'],
    ['Z', 'z'],
    ['Lower', 'left'],
    ['1', '1'],
    ['', ' '],
  ];
  const different = [
    ['a', 'b'],
    ['Nu', 'U'],
    ['[', '{'],
    ['@', '`'],
    ['1', 'Q'],
    ['', 'A'],
  ];
  expect(same.filter((pair) => !lsame(...pair))).toEqual([]);
  expect(different.filter((pair) => lsame(...pair))).toEqual([]);
});

describe.each([s, d])('$prefix', (precision) => {
  const { routines, eps, ulp, safeMin, overflow } = precision;

  test('lamch describes the format', () => {
    const [N, M, L] = precision === s ? [24, -125, 128] : [53, -1021, 1024];
    const expected = { E: eps, P: ulp, S: safeMin, U: safeMin, O: overflow, B: 2, R: 1, N, M, L, X: 0 };
    for (const [letter, value] of Object.entries(expected)) {
      expect([routines.lamch(letter), routines.lamch(`${letter.toLowerCase()}...`)]).toEqual([value, value]);
    }
  });

  test('lapy2 and lapy3 are accurate over the whole range', () => {
    for (const unit of [leastOf(precision), ...scalesOf(precision)]) {
      expect(routines.lapy2(-3 * unit, 4 * unit)).toBe(5 * unit);
      expectClose(precision, routines.lapy3(2 * unit, -3 * unit, 6 * unit), 7 * unit, 2);
    }
    expect([routines.lapy2(0, -0), routines.lapy3(0, -0, 0)]).toEqual([0, 0]);
    expect([routines.lapy2(-overflow, 1), routines.lapy3(safeMin, 1, -overflow)]).toEqual([overflow, overflow]);
    expect(routines.lapy2(overflow, overflow)).toBe(Infinity);
  });

  test.each([
    [NaN, 1, NaN],
    [NaN, Infinity, NaN],
    [-Infinity, 0, Infinity],
    [Infinity, Infinity, Infinity],
  ])('lapy2 and lapy3 of %d and %d are %d', (x, y, expected) => {
    const [lapy2, lapy3] = [routines.lapy2, routines.lapy3];
    expect([lapy2(x, y), lapy2(y, x), lapy3(x, y, 1), lapy3(1, x, y), lapy3(y, 1, x)]).toEqual(Array(5).fill(expected));
  });

  test('lasrt sorts the first n numbers, with NaN as the largest', () => {
    const sorted = [-Infinity, -overflow, -10, -2, -0, 0, leastOf(precision), 2, 2, 10, overflow, Infinity, NaN];
    const n = sorted.length;
    for (const [id, expected] of [
      ['I', sorted],
      ['D', sorted.toReversed()],
    ]) {
      const numbers = precision.Array.of(...sorted.map((_, i) => sorted[(5 * i + 3) % n]), 1);
      expect(routines.lasrt(id, n, numbers)).toBe(0);
      expect([...numbers]).toEqual([...expected, 1]);
    }
  });
});
