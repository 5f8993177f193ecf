/** The auxiliaries that set and move elements, all exactly. */
import { expect, test } from 'vitest';
import { conj, get, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { allocate, store } from '../support/storage';
import { SHAPES, numbered } from './support';

const PARTS = [
  ['U', (i, j) => i <= j],
  ['L', (i, j) => i >= j],
  ['Full', () => true],
  [' ', () => true],
];

describeEachPrecision('moving', (precision) => {
  const { routines } = precision;
  const unset = precision.scalar(NaN, NaN);

  test.each(PARTS)("lacpy copies part '%s'", (uplo, inside) => {
    for (const [m, n] of SHAPES) {
      const entries = numbered(precision, m, n);
      const [a, b] = [store(precision, entries, 1), allocate(precision, m, n, 2)];
      routines.lacpy(uplo, m, n, a.data, a.ld, b.data, b.ld);
      expect(b.read()).toEqual(tabulate(m, n, (i, j) => (inside(i, j) ? get(entries, i, j) : unset)));
      b.expectUnchanged((i, j) => !inside(i, j));
      a.expectUnchanged();
    }
  });

  test.each(PARTS)("laset sets part '%s'", (uplo, inside) => {
    const [alpha, beta] = [precision.scalar(0.1, -2), precision.scalar(-Infinity, 3)];
    for (const [m, n] of SHAPES) {
      const a = allocate(precision, m, n, 1);
      routines.laset(uplo, m, n, alpha, beta, a.data, a.ld);
      expect(a.read()).toEqual(tabulate(m, n, (i, j) => (i === j ? beta : inside(i, j) ? alpha : unset)));
      a.expectUnchanged((i, j) => !inside(i, j));
    }
  });

  test('negative dimensions count as 0', () => {
    const a = allocate(precision, 2, 2);
    routines.laset('A', -1, 2, 1, 1, a.data, 2);
    routines.lacpy('A', 2, -1, null, 2, a.data, 2);
    a.expectUnchanged();
  });

  test.each([1, 2, -1, -3, 0])('laswp exchanges rows in the order that incx = %i gives', (incx) => {
    const [m, n, k1, k2, pivots] = [7, 37, 2, 5, [7, 3, 1, 7]];
    const ipiv = new Int32Array(k1 + (k2 - k1) * Math.abs(incx)).fill(-1);
    pivots.forEach((pivot, i) => (ipiv[k1 - 1 + i * Math.abs(incx)] = pivot));
    const rows = incx > 0 ? [4, 7, 3, 1, 2, 6, 5] : incx < 0 ? [4, 5, 3, 1, 7, 6, 2] : [1, 2, 3, 4, 5, 6, 7];
    const entries = numbered(precision, m, n);
    const a = store(precision, entries, 1);
    routines.laswp(n, a.data, a.ld, k1, k2, ipiv, incx);
    expect(a.read()).toEqual(tabulate(m, n, (i, j) => get(entries, rows[i] - 1, j)));
  });

  test('laswp refuses a row outside the matrix', () => {
    const a = store(precision, numbered(precision, 3, 2));
    const swapping = (n, k1, ipiv) => () => routines.laswp(n, a.data, 3, k1, 2, ipiv, 1);
    expect(swapping(2, 1, [2, 0])).toThrow('argument 6 (ipiv)');
    expect(swapping(2, 1, [2, 1.5])).toThrow('argument 6 (ipiv)');
    expect(swapping(2, 1, [2, 4])).toThrow('argument 3 (lda)');
    expect(swapping(1, 1, [2, 7])).toThrow('argument 2 (a)');
    expect(swapping(2, 0, [2, 1])).toThrow('argument 4 (k1)');
    a.expectUnchanged();
  });

  if (!precision.complex) return;

  test.each([1, 3, -2])('lacgv conjugates with incx = %i', (incx) => {
    const entries = numbered(precision, 1, 5);
    const x = store(precision, entries, Math.abs(incx) - 1);
    routines.lacgv(5, x.data, incx);
    expect(x.read()).toEqual(tabulate(1, 5, (i, j) => conj(get(entries, i, j))));
  });

  test.each([2, 3])('lacgv with incx = 0 conjugates one element %i times', (n) => {
    for (const x of [precision.Array.of(1, 2), [1, 2]]) {
      routines.lacgv(n, x, 0);
      expect([...x]).toEqual([1, 2 * (-1) ** n]);
    }
  });
});
