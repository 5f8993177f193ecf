/** The ends of the range, bad pivots, error bounds and equilibration. */
import { expect, test } from 'vitest';
import { abs, fromRows, get, multiply, scale, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { store } from '../support/storage';
import { DRIVERS, kindsOf, solve } from './systems';

describeEachPrecision('symmetric indefinite matrices', (precision) => {
  const { routines, safeMin, safeMax, ulp } = precision;
  const column = (...values) => fromRows(values.map((value) => [value]));
  const reals = (length) => new precision.Array(length);
  const work = reals(2);

  test.each([
    ['subnormal', safeMin / 1024],
    ['near overflow', safeMax / 8],
  ])('pivots that are %s lose nothing', (_, unit) => {
    // prettier-ignore
    const a = scale(fromRows([[0, 4, 2, 0], [4, 0, 2, 0], [2, 2, 4, 1], [0, 0, 1, 1]]), unit);
    const x = column(1, -1, 0.5, 1);
    for (const kind of kindsOf(precision)) {
      for (const driver of DRIVERS) {
        const solved = solve(precision, kind, driver, 'L', a, multiply(a, x));
        expect([solved.info, ...solved.x.re], kind + driver).toEqual([0, ...x.re]);
      }
    }
  });

  test('a zero on the diagonal is no pivot when the bound on it underflows', () => {
    const small = Math.sqrt(safeMin) * ulp;
    // prettier-ignore
    const a = fromRows([[0, small, 0], [small, 0, 1], [0, 1, 1]]);
    const { info, ipiv, x } = solve(precision, 'sy', 'sv', 'L', a, column(0, 1, 1));
    expect([info, ...ipiv, ...x.re.map(Math.abs)]).toEqual([0, -2, -2, 3, 0, 0, 1]);
  });

  test.each(DRIVERS)('NaN reaches the solution of %s', (driver) => {
    // prettier-ignore
    const { info, x } = solve(precision, 'sy', driver, 'U', fromRows([[1, 2, 3], [2, NaN, 1], [3, 1, 0]]), column(1, 1, 1));
    expect([info, x.re[1]]).toEqual([0, NaN]);
  });

  test('pivots that a routine cannot follow are illegal', () => {
    const [a, e, b] = [reals(18).fill(1), reals(6), reals(6)];
    expect(() => routines.sytrs('L', 3, 1, a, 3, [-2, -3, 3], b, 3)).toThrow(/argument 6 \(ipiv\)/);
    expect(() => routines.sytri_rook('U', 3, a, 3, [1, 2, -1], work)).toThrow(/argument 5 \(ipiv\)/);
    expect(() => routines.syconvf('L', 'C', 3, a, 3, e, [-1, -3, 3])).toThrow(/argument 7 \(ipiv\)/);
    expect(() => routines.syconvf('L', 'R', 3, a, 3, e, [-2, -3, 3])).toThrow(/argument 7 \(ipiv\)/);
    expect(() => routines.syconvf('U', 'R', 3, a, 3, e, [1, 2, 4])).toThrow(/argument 7 \(ipiv\)/);
    expect(() => routines.syswapr('L', 3, a, 3, 1, 4)).toThrow(/argument 6 \(i2\)/);
    for (const band of [0, 1.5, 2, NaN]) {
      const tb = reals(24).fill(band);
      expect(() => routines.sytrs_aa_2stage('L', 3, 1, a, 3, tb, 12, [1, 2, 3], [1, 2, 3], b, 3)).toThrow(/\(tb\)/);
    }
    expect(a).toEqual(reals(18).fill(1));
  });

  test("syconvf also reverts the reference's pivots, in which the first of a pair is positive", () => {
    const ipiv = [1, -3, 3];
    routines.syconvf('L', 'R', 3, reals(18), 3, reals(6), ipiv);
    expect(ipiv).toEqual([-3, -3, 3]);
  });

  test('sysvx gives the condition number, and a bound within a small factor of what rounding allows', () => {
    // The inverse is [0 1; 1 -8], and the solution is exact.
    // prettier-ignore
    const [a, b, x] = [fromRows([[8, 1], [1, 0]]), column(9, 1), column(0, 0)].map((matrix) => store(precision, matrix));
    const [rcond, ferr, berr] = [1, 1, 1].map(reals);
    const factors = [reals(8), 2, new Int32Array(2)];
    const outputs = [x.data, 2, rcond, ferr, berr, work, 6, null];
    expect(routines.sysvx('N', 'U', 2, 1, a.data, 2, ...factors, b.data, 2, ...outputs)).toBe(0);
    expect([...x.read().re, berr[0]]).toEqual([1, 1, 0]);
    expect(81 * rcond[0]).toBeCloseTo(1, 5);
    // |A^-1| (n + 1) eps (|A| |x| + |b|)
    expect(ferr[0] / precision.eps).toBeCloseTo(3 * (18 + 8 * 2), 3);
  });

  function equilibrate(a) {
    const [s, scond, amax] = [a.rows, 1, 1].map(reals);
    const info = routines.syequb('L', a.rows, store(precision, a).data, Math.max(1, a.rows), s, scond, amax, null);
    return { info, s: [...s], scond: scond[0], amax: amax[0] };
  }

  test('syequb names a row of zeros, and takes an empty matrix', () => {
    expect(equilibrate(tabulate(3, 3, (i, j) => (i === 1 || j === 1 ? 0 : 5)))).toMatchObject({ info: 2, amax: 5 });
    expect(equilibrate(tabulate(0, 0, () => 0))).toEqual({ info: 0, s: [], scond: 1, amax: 0 });
  });

  test.each([
    ['subnormal', tabulate(4, 4, (i, j) => safeMin * ulp * (1 + i + j))],
    ['huge', tabulate(4, 4, (i, j) => (safeMax / 4) * (1 + i + j))],
    ['graded', tabulate(5, 5, (i, j) => 1000 ** (i + j - 4))],
    ['hollow', tabulate(3, 3, (i, j) => (i === j ? 0 : 1000 ** (i + j)))],
  ])('syequb brings the rows of a %s matrix near 1', (_, a) => {
    const { info, s } = equilibrate(a);
    expect([info, s.map(Math.log2).every(Number.isInteger)]).toEqual([0, true]);
    for (let i = 0; i < a.rows; i++) {
      const sum = s.reduce((total, factor, j) => total + s[i] * abs(get(a, i, j)) * factor, 0);
      expect(Math.abs(Math.log2(sum))).toBeLessThan(4);
    }
  });
});
