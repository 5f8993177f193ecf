import * as lapack from 'lapack-ts';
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
    expect(workAfter(NaN, NaN, -1)).toBe(66);
  });

  test('refuses a real call', () => {
    expect(() => workAfter(NaN, 0, 1)).toThrow(/TOLA/i);
    expect(() => workAfter(0, NaN, 1)).toThrow(/TOLB/i);
  });
});

const [m, n] = [20, 5];
/** Each matrix with its leading dimension. */
const [A, B, U, V] = [m, n, m, n].map((ld) => [null, ld]);

// Programs ask once, and use the answer for the routines that follow.
test.each([
  ['dgesvd', 335, (...work) => ['N', 'N', m, n, ...A, null, ...U, ...V, ...work]],
  ['dgesvd', 695, (...work) => ['A', 'O', m, n, ...A, null, ...U, ...V, ...work]],
  ['zgesvd', 380, (...work) => ['S', 'O', m, n, ...A, null, ...U, ...V, ...work, null]],
  ['dgesdd', 670, (...work) => ['A', m, n, ...A, null, ...U, ...V, ...work, null]],
  ['zgesdd', 455, (...work) => ['O', m, n, ...A, null, ...U, ...V, ...work, null, null]],
  ['dgesvdx', 370, (...work) => [...'VVA', m, n, ...A, 0, 0, 0, 0, null, null, ...U, ...V, ...work, null]],
  ['dgesvdq', 4805, (...work) => [...'HPNAV', m, n, ...A, null, ...U, ...V, null, [0], -1, ...work, [0, 0], -1]],
  ['zgejsv', 4360, (...work) => [...'CUVNNN', m, n, ...A, null, ...U, ...V, ...work, [0], -1, [0]]],
  ['dgebrd', 800, (...work) => [m, n, ...A, null, null, null, null, ...work]],
  ['dorgbr', 160, (...work) => ['Q', m, n, n, ...A, null, ...work]],
  [
    'dggsvd3',
    207,
    (...work) => [...'UVQ', m, n, n, null, null, ...A, ...B, null, null, ...U, ...V, ...V, ...work, null],
  ],
])("%s answers at least the reference's %i, and less than twice that", (name, reference, argumentsWith) => {
  const work = [0, 0, 0, 0];
  expect(lapack[name](...argumentsWith(work, -1))).toBe(0);
  expect(work[0]).toBeGreaterThanOrEqual(reference);
  expect(work[0]).toBeLessThan(2 * reference);
});
