import { expect, test } from 'vitest';
import { get, scale, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { store } from '../support/storage';
import { SHAPES, expectClose, leastOf, numbered, scalesOf } from './support';

describeEachPrecision('lascl', (precision) => {
  const lascl = precision.routines.lascl;
  const { overflow } = precision;

  /** Checks that exactly the elements of the array for which `inside` holds are multiplied by 3 / 2. */
  function expectScaled({ type, kl = 0, ku = 0, m, n, rows = m }, inside) {
    const entries = numbered(precision, rows, n);
    const a = store(precision, entries, 1);
    expect(lascl(type, kl, ku, 2, 3, m, n, a.data, a.ld)).toBe(0);
    const scaled = scale(entries, 1.5);
    expect(a.read()).toEqual(tabulate(rows, n, (i, j) => get(inside(i, j) ? scaled : entries, i, j)));
  }

  function scaled(x, cfrom, cto) {
    const a = new precision.Array(precision.width).fill(x);
    lascl('G', 0, 0, cfrom, cto, 1, 1, a, 1);
    expect(a.at(-1)).toBe(a[0]);
    return a[0];
  }

  test.each([
    ['G', () => true],
    ['L', (i, j) => i >= j],
    ['U', (i, j) => i <= j],
    ['H', (i, j) => i <= j + 1],
  ])("scales storage '%s'", (type, inside) => {
    for (const [m, n] of SHAPES) expectScaled({ type, m, n }, inside);
  });

  test.each([
    ['B', 2, 2, 5, 5],
    ['B', 0, 0, 1, 1],
    ['Q', 2, 2, 5, 5],
    ['Q', 3, 3, 4, 4],
    ['Z', 1, 2, 5, 5],
    ['Z', 2, 1, 7, 4],
    ['Z', 1, 1, 2, 7],
  ])("scales band '%s' with kl = %i and ku = %i of a %i x %i matrix", (type, kl, ku, m, n) => {
    const [below, above, spare] = [type === 'Q' ? 0 : kl, type === 'B' ? 0 : ku, type === 'Z' ? kl : 0];
    expectScaled({ type, kl, ku, m, n, rows: spare + above + 1 + below }, (row, j) => {
      const i = j + row - spare - above;
      return row >= spare && i >= 0 && i < m;
    });
  });

  test('takes a number from any scale to any other', () => {
    const units = [leastOf(precision), ...scalesOf(precision)];
    for (const from of units) {
      for (const to of units) expectClose(precision, scaled(6 * from, -3 * from, 2 * to), -4 * to, 3);
    }
  });

  test('overflows and underflows only with the true result', () => {
    const least = leastOf(precision);
    expectClose(precision, scaled(overflow, overflow, 1), 1, 2);
    expectClose(precision, scaled(overflow, 5, 4), 0.8 * overflow, 2);
    expect(scaled(overflow, overflow, least)).toBe(least);
    expect([scaled(1, least, overflow), scaled(0, least, overflow), scaled(1, overflow, least)]).toEqual([
      Infinity,
      0,
      0,
    ]);
  });

  test('follows IEEE arithmetic for 0 and Inf', () => {
    const results = [scaled(2, 1, 0), scaled(2, -Infinity, 1), scaled(2, 1, Infinity), scaled(2, Infinity, Infinity)];
    expect([...results, scaled(NaN, 1, 0)]).toEqual([0, -0, Infinity, NaN, NaN]);
  });

  test.each([
    [1, ['X', 0, 0, 1, 2, 3, 3], 3],
    [2, ['Z', 3, 0, 1, 2, 3, 3], 9],
    [2, ['B', -1, 0, 1, 2, 3, 3], 3],
    [3, ['Z', 0, 3, 1, 2, 3, 3], 9],
    [3, ['Q', 1, 2, 1, 2, 3, 3], 3],
    [4, ['G', 0, 0, 0, 2, 3, 3], 3],
    [4, ['G', 0, 0, NaN, 2, 3, 3], 3],
    [5, ['G', 0, 0, 1, NaN, 3, 3], 3],
    [6, ['G', 0, 0, 1, 2, -1, 3], 3],
    [7, ['B', 0, 0, 1, 2, 3, 2], 3],
    [9, ['Z', 1, 1, 1, 2, 3, 3], 3],
  ])('refuses argument %i of %j', (position, args, lda) => {
    expect(() => lascl(...args, null, lda)).toThrow(`lascl: argument ${position} `);
  });
});
