import { expect, test } from 'vitest';
import { adjoint, fromRows, get, norm1, normFrobenius, rounded, scale, set, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { store } from '../support/storage';
import { SHAPES, expectClose, scalesOf } from './support';

const largestModulus = (a) => norm1({ ...a, rows: 1, cols: a.re.length });
const NORMS = {
  M: largestModulus,
  1: norm1,
  O: norm1,
  I: (a) => norm1(adjoint(a)),
  F: normFrobenius,
  E: normFrobenius,
};

describeEachPrecision('norms', (precision) => {
  const { routines, round, overflow } = precision;
  const sample = (m, n, unit) => rounded(precision, scale(randomMatrix(precision, seededRandom(m + n), m, n), unit));

  function lange(norm, entries) {
    const a = store(precision, entries, 1);
    return routines.lange(norm, a.rows, a.cols, a.data, a.ld, null);
  }

  /** The new [scale, sumsq] after a row vector. */
  function lassq(entries, [scale, sumsq], incx = 1) {
    const results = [precision.Array.of(scale), precision.Array.of(sumsq)];
    routines.lassq(entries.cols, store(precision, entries, Math.abs(incx) - 1).data, incx, ...results);
    return results.map(([value]) => value);
  }
  const rootOf = ([scale, sumsq]) => scale * Math.sqrt(sumsq);

  test.each(Object.entries(NORMS))("lange '%s' is accurate over the whole range", (norm, expected) => {
    for (const unit of scalesOf(precision)) {
      for (const [m, n] of SHAPES) {
        const a = sample(m, n, unit / 4);
        expectClose(precision, lange(norm, a), round(expected(a)), 2 + m + n);
      }
    }
  });

  test.each(Object.keys(NORMS))("lange '%s' passes on NaN and Inf from anywhere", (norm) => {
    for (let at = 0; at < 6; at++) {
      const a = sample(2, 3, 1);
      set(a, at % 2, at >> 1, precision.complex ? { re: 1, im: -Infinity } : -Infinity);
      expect(lange(norm, a)).toBe(Infinity);
      a.re[5 - at] = NaN;
      expect(lange(norm, a)).toBeNaN();
    }
    expect(
      lange(
        norm,
        fromRows([
          [0, -overflow],
          [1, 0],
        ]),
      ),
    ).toBe(overflow);
    expect(lange(norm, fromRows([[0, -0]]))).toBe(0);
  });

  test('lange refuses an unknown norm', () => {
    expect(() => lange('2', sample(2, 2, 1))).toThrow('argument 1 (norm)');
  });

  test.each([1, 2, -3])('lassq accumulates vectors of any two scales, with incx = %i', (incx) => {
    for (const first of scalesOf(precision)) {
      for (const second of scalesOf(precision)) {
        const [x, y] = [sample(1, 5, first), sample(1, 4, second)];
        const both = tabulate(1, 9, (_, j) => (j < 5 ? get(x, 0, j) : get(y, 0, j - 5)));
        expectClose(precision, rootOf(lassq(y, lassq(x, [0, 1], incx), incx)), normFrobenius(both), 5);
      }
    }
  });

  test('lassq takes any split of the sum so far', () => {
    for (const unit of scalesOf(precision)) {
      for (const start of [
        [unit, 9],
        [3 * unit, 1],
        [unit / 16, 2304],
      ]) {
        expectClose(precision, rootOf(lassq(fromRows([[4 * unit]]), start)), 5 * unit, 2);
      }
    }
  });

  test('lassq holds a norm beyond overflow', () => {
    const [scale, sumsq] = lassq(fromRows([Array(16).fill(overflow)]), [1, 0]);
    expectClose(precision, (scale / overflow) * Math.sqrt(sumsq), 4, 4);
  });

  test('lassq keeps its sum for an empty or zero vector, and passes on NaN and Inf', () => {
    for (const [x, start, expected] of [
      [[], [2, 9], 6],
      [[0, 0], [2, 9], 6],
      [[0], [0, 1], 0],
      [[1, NaN, Infinity], [1, 0], NaN],
      [[1, -Infinity, Infinity], [1, 1], Infinity],
      [[1], [1, NaN], NaN],
      [[1], [NaN, 0], NaN],
      [[1], [1, Infinity], Infinity],
      [[1], [Infinity, 1], Infinity],
    ]) {
      expect(rootOf(lassq(fromRows([x]), start)), `${x} after ${start}`).toBe(expected);
    }
  });
});
