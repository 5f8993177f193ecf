import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions';

describeEachPrecision('ggsvp3 with a tolerance that is NaN', ({ routines, complex }) => {
  function workAfter(tola, tolb, lwork) {
    const [a, b, work] = [
      [1, 0],
      [1, 0],
      [0, 0],
    ];
    const scratch = [[0], ...(complex ? [[0, 0]] : []), [0, 0], work, lwork];
    routines.ggsvp3('N', 'N', 'N', 1, 1, 1, a, 1, b, 1, tola, tolb, [0], [0], null, 1, null, 1, null, 1, ...scratch);
    return work[0];
  }

  test('answers a query, which the reference driver makes before it sets them', () => {
    expect(workAfter(NaN, NaN, -1)).toBe(1);
  });

  test('refuses a real call', () => {
    expect(() => workAfter(NaN, 0, 1)).toThrow(/TOLA/i);
    expect(() => workAfter(0, NaN, 1)).toThrow(/TOLB/i);
  });
});
