import { expect, test } from 'vitest';
import { get, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { seededRandom } from '../support/random';
import { store } from '../support/storage';
import { numbered, SHAPES } from './support';

/** The identity, a reversal, one long cycle, and some at random. */
function permutations(n) {
  const random = seededRandom(n);
  const identity = Array.from({ length: n }, (_, j) => j + 1);
  const shuffled = () => {
    const keys = identity.map(random);
    return identity.toSorted((i, j) => keys[i - 1] - keys[j - 1]);
  };
  return [identity, identity.toReversed(), identity.map((j) => (j % n) + 1), shuffled(), shuffled()];
}

describeEachPrecision('lapmt', (precision) => {
  const lapmt = precision.routines.lapmt;

  test.each(SHAPES)('permutes the columns of a %i x %i matrix both ways, and keeps K', (m, n) => {
    const a = numbered(precision, m, n);
    for (const order of permutations(n)) {
      for (const forward of [true, false]) {
        const [x, k] = [store(precision, a, 2), Int32Array.from(order)];
        lapmt(forward, m, n, x.data, x.ld, k);
        expect(x.read()).toEqual(tabulate(m, n, (i, j) => get(a, i, forward ? order[j] - 1 : order.indexOf(j + 1))));
        expect([...k]).toEqual(order);
      }
    }
  });

  test.each([[[2, 1, 1]], [[2, 1, 0]], [[2, 1, 4]], [[2, 1, -3]], [[2, 1, 2.5]], [[2, 1, NaN]], [[2, 1]]])(
    'rejects K = %j',
    (k) => {
      const x = store(precision, numbered(precision, 2, 3));
      expect(() => lapmt(true, 2, 3, x.data, x.ld, k)).toThrow(/lapmt: argument 6 \(k\)/);
      x.expectUnchanged();
    },
  );
});
