/** gebal and ggbal on the caller's own arrays. */
import { expect, test } from 'vitest';
import { get, scale, set, tabulate } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { randomMatrix, seededRandom } from '../support/random';
import { store } from '../support/storage';

/** Columns long enough for the unrolled loops, which leave a rest. */
const N = 19;

describeEachPrecision('balancing by permutation', (precision) => {
  /** Row 4 and column 11 are zero off the diagonal. */
  function reducible(seed) {
    const full = randomMatrix(precision, seededRandom(seed), N, N);
    return tabulate(N, N, (i, j) => (i !== j && (i === 4 || j === 11) ? 0 : get(full, i, j)));
  }

  function permute(...matrices) {
    const stored = matrices.map((a) => store(precision, a, 2));
    const [ilo, ihi] = [[-1], [-1]];
    const records = matrices.map(() => new (realOf(precision).Array)(N));
    const args = ['P', N, ...stored.flatMap(({ data, ld }) => [data, ld]), ilo, ihi, ...records];
    const { gebal, ggbal } = precision.routines;
    const info = matrices.length === 1 ? gebal(...args) : ggbal(...args, [0]);
    return { info, range: [ilo[0], ihi[0]], records, stored };
  }

  const source = (k) => ({ 0: 11, 11: 0, 4: N - 1, [N - 1]: 4 })[k] ?? k;
  const expectedRecord = Array.from({ length: N }, (_, k) => (k === 0 ? 12 : k === N - 1 ? 5 : 1));

  test.each([
    [1, 1],
    [2, 1],
    [1, 1 / precision.safeMin],
  ])('isolates both eigenvalues of %d matrices with elements up to %d', (count, size) => {
    // The sum of the large ones overflows, although each is finite.
    const positive = (a) => tabulate(N, N, (i, j) => Math.abs(get(a, i, j).re));
    const matrices = [1, 2]
      .slice(0, count)
      .map((seed) => scale((size > 1 ? positive : (a) => a)(reducible(seed)), size));
    const { info, range, records, stored } = permute(...matrices);
    expect([info, range]).toEqual([0, [2, N - 1]]);
    for (const record of records) expect([...record]).toEqual(expectedRecord);
    matrices.forEach((a, k) => {
      expect(stored[k].read()).toEqual(tabulate(N, N, (i, j) => get(a, source(i), source(j))));
    });
  });

  test.each([NaN, Infinity, -Infinity])('finds %d in every row, and then changes nothing', (value) => {
    for (let i = 0; i < N; i++) {
      const bad = reducible(1);
      set(bad, i, (7 * i) % N, precision.complex && i % 2 === 0 ? { re: 1, im: value } : value);
      for (const [matrices, expected] of [
        [[bad], -3],
        [[bad, reducible(2)], -3],
        [[reducible(2), bad], -5],
      ]) {
        const { info, range, stored } = permute(...matrices);
        expect([info, range]).toEqual([expected, [-1, -1]]);
        for (const matrix of stored) matrix.expectUnchanged();
      }
    }
  });
});
