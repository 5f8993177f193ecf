import { expect, test } from 'vitest';
import { adjoint, multiply, norm1, set } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { readMatrix, store } from '../support/storage';
import { expectClose } from './support';

describeEachPrecision('the norm estimators', (precision) => {
  const { routines, complex, width } = precision;

  function start(name, n) {
    const [v, x, est] = [width * n, width * n, 1].map((length) => new precision.Array(length));
    const [isgn, kase, isave] = [n, 1, 3].map((length) => new Int32Array(length));
    const step = () =>
      routines[name](n, v, x, ...(complex ? [] : [isgn]), est, kase, ...(name === 'lacn2' ? [isave] : []));
    return { v, x, est, kase, isave, step };
  }

  function estimate(name, a) {
    const { v, x, est, kase, step } = start(name, a.rows);
    let products = 0;
    for (step(); kase[0] !== 0; step(), products++) {
      x.set(store(precision, multiply(kase[0] === 1 ? a : adjoint(a), readMatrix(precision, x, a.rows, 1))).data);
    }
    return { est: est[0], v: readMatrix(precision, v, a.rows, 1), products };
  }

  test.each([0, 1, 2, 7, 30])('give the same close lower bound at order %i', (n) => {
    const a = randomMatrix(precision, seededRandom(n), n, n);
    const result = estimate('lacn2', a);
    expect(estimate('lacon', a)).toEqual(result);
    expect(result.products).toBeLessThanOrEqual(11);
    expect(result.est).toBeLessThanOrEqual(norm1(a) * (1 + n * precision.ulp));
    expect(result.est).toBeGreaterThanOrEqual(norm1(a) / 2);
    expectClose(precision, norm1(result.v), result.est, 4);
  });

  test('pass on a NaN', () => {
    const a = randomMatrix(precision, seededRandom(1), 4, 4);
    set(a, 2, 3, NaN);
    expect(estimate('lacn2', a).est).toBeNaN();
  });

  test('refuse a state that no call has left', () => {
    const { kase, isave, step } = start('lacn2', 3);
    kase[0] = 2;
    isave.set([4, 9, 2]);
    expect(step).toThrow(/lacn2: argument \d \(isave\)/);
    const idle = start('lacon', 3);
    idle.kase[0] = 1;
    expect(idle.step).toThrow(/lacon: argument \d \(kase\)/);
  });
});
