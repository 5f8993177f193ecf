import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions';
import { loadCases } from './load';

const SYMMETRIC_UNIFORM = 2;
const ROOM = 2000;

describeEachPrecision('the eigenvectors of small Hermitian matrices', (precision) => {
  const { width, complex, routines, ulp } = precision;
  const work = () => new precision.Array(width * ROOM);

  function agrees({ name, uplo, n, seed, firstRow }) {
    const a = new precision.Array(width * n * n);
    routines.larnv(SYMMETRIC_UNIFORM, Int32Array.from(seed), n * n, a);
    const more = name.endsWith('d')
      ? [...(complex ? [work(), ROOM] : []), new Int32Array(ROOM), ROOM]
      : complex
        ? [work()]
        : [];
    expect(lapack[name]('V', uplo, n, a, n, new precision.Array(n), work(), ROOM, ...more)).toBe(0);
    return a.filter((_, at) => at % (width * n) < width).every((x, i) => Math.abs(x - firstRow[i]) < 1000 * ulp);
  }

  test("are the reference's, signs included, for 99% of them and 90% of each order", () => {
    const cases = loadCases('eigenvector-signs', precision);
    const misses = cases.filter((recorded) => !agrees(recorded));
    expect(misses.length / cases.length).toBeLessThan(0.01);
    const ofOrder = (list, order) => list.filter(({ n }) => n === order).length;
    for (const { n } of misses) expect(ofOrder(misses, n) / ofOrder(cases, n), `order ${n}`).toBeLessThan(0.1);
  });
});
