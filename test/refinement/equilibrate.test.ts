/** What the recorded answers do not show of the routines that equilibrate. */
import { expect, test } from 'vitest';
import { diagonal, fromRows } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { store } from '../support/storage';
import { reals } from '../support/systems';

describeEachPrecision('equilibration', (precision) => {
  const { routines, safeMin, safeMax } = precision;

  function general(name, rows) {
    const a = fromRows(rows);
    const [r, c, ...scalars] = [a.rows, a.cols, 1, 1, 1].map((length) => reals(precision, length));
    const info = routines[name](a.rows, a.cols, store(precision, a).data, a.rows, r, c, ...scalars);
    return { info, r: [...r], c: [...c], amax: scalars[2][0] };
  }

  test('geequb rounds logarithms towards zero, exactly also at powers of two', () => {
    const sizes = [8, 15, 1 / 8, 3 / 16, 2 ** 29, 3 * 2 ** 29];
    const { r, amax } = general(
      'geequb',
      sizes.map((size) => [size]),
    );
    expect([r, amax]).toEqual([[1 / 8, 1 / 8, 8, 4, 2 ** -29, 2 ** -30], 3 * 2 ** 29]);
  });

  test('poequb does the same with half of them', () => {
    const [s, scond, amax] = [5, 1, 1].map((length) => reals(precision, length));
    expect(
      routines.poequb(5, store(precision, diagonal(5, 5, [16, 63, 64, 1 / 16, 1 / 15])).data, 5, s, scond, amax),
    ).toBe(0);
    expect([...s, ...scond, ...amax]).toEqual([1 / 4, 1 / 4, 1 / 8, 4, 2, 1 / 32, 64]);
  });

  test.each(['geequ', 'geequb'])('%s names a zero row or column, but not one that only underflows', (name) => {
    expect(
      general(name, [
        [0, 1],
        [0, 0],
      ]).info,
    ).toBe(2);
    expect(
      general(name, [
        [1, 0],
        [1, 0],
      ]).info,
    ).toBe(4);
    expect(general(name, [[safeMax, safeMin]])).toEqual({ info: 0, r: [safeMin], c: [1, safeMax], amax: safeMax });
  });

  test('laqge applies factors whose product overflows', () => {
    const [a, equed] = [store(precision, fromRows([[0, safeMin]])), ['?']];
    routines.laqge(1, 2, a.data, 1, [safeMax], [safeMax, 8], 1, 0, safeMin, equed);
    expect([equed, a.read()]).toEqual([['B'], fromRows([[0, 8]])]);
  });
});
