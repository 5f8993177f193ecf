import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { allocate, store } from '../support/storage';

describeEachPrecision('the orthogonal factorizations', (precision) => {
  const { routines, complex } = precision;
  const rwork = complex ? [null] : [];

  function answer(name, args, more = []) {
    const work = [0, 0];
    expect(routines[name](...args, work, -1, ...more)).toBe(0);
    return work[0];
  }

  test('answer queries as the reference does', () => {
    const shape = (m, n) => [m, n, null, m, null];
    for (const name of ['geqrf', 'geqrfp', 'geqlf']) expect(answer(name, shape(20, 5)), name).toBe(160);
    for (const name of ['gelqf', 'gerqf', 'tzrzf']) expect(answer(name, shape(5, 20)), name).toBe(160);
    for (const name of ['orgqr', 'orgql', 'orglq', 'orgrq'])
      expect(answer(name, [20, 20, 5, null, 20, null]), name).toBe(640);
    for (const name of ['ormqr', 'ormql', 'ormlq', 'ormrq'])
      expect(answer(name, ['L', 'N', 20, 7, 5, null, 20, null, null, 20]), name).toBe(4384);
    expect(answer('geqp3', [...shape(20, 5), null], rwork)).toBe(complex ? 192 : 202);
  });

  test('take the answer of geqrf for the routines that follow it', () => {
    const lwork = answer('geqrf', [20, 5, null, 20, null]);
    const [a, c] = [1, 2].map((seed) => store(precision, randomMatrix(precision, seededRandom(seed), 20, 20)).data);
    const [tau, work] = [allocate(precision, 5).data, [0, 0]];
    expect(routines.geqrf(20, 5, a, 20, tau, work, lwork)).toBe(0);
    expect(routines.ormqr('L', 'N', 20, 20, 5, a, 20, tau, c, 20, work, lwork)).toBe(0);
    expect(routines.orgqr(20, 20, 5, a, 20, tau, work, lwork)).toBe(0);
    expect(routines.geqp3(20, 5, c, 20, new Int32Array(5), tau, work, lwork, ...rwork)).toBe(0);
  });

  // Each of these calls would take seconds if it visited the empty rows or columns.
  test.each([
    [0, 2 ** 31 - 1],
    [2 ** 31 - 1, 0],
  ])('return at once from a %i x %i matrix', (m, n) => {
    const [ld, work] = [Math.max(1, m), [0, 0]];
    for (const name of ['geqrf', 'geqrfp', 'geqlf', 'gelqf', 'gerqf'])
      expect(routines[name](m, n, null, ld, null, work, 1), name).toBe(0);
    for (const name of ['geqr2', 'geqr2p', 'geql2', 'gelq2', 'gerq2'])
      expect(routines[name](m, n, null, ld, null, null), name).toBe(0);
    for (const name of ['geqrt', 'gelqt']) expect(routines[name](m, n, 1, null, ld, null, 1, null), name).toBe(0);
    for (const name of ['geqr', 'gelq'])
      expect(routines[name](m, n, null, ld, Array(10).fill(0), 5, work, 1), name).toBe(0);
    const any = 2 ** 31 - 1;
    expect(routines.ggqrf(m, n, n, null, ld, null, null, ld, null, work, any)).toBe(0);
    expect(routines.ggrqf(m, m, n, null, ld, null, null, ld, null, work, any)).toBe(0);
    expect(routines.gels('N', m, n, 0, null, ld, null, any, work, 1)).toBe(0);
    expect(routines.gelss(m, n, 0, null, ld, null, any, null, -1, [0], work, 1, ...rwork)).toBe(0);
  });
});
