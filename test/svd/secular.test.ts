import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';
import { seededRandom } from '../support/random';

/** A residual of this size, beside the sum of the terms, is what makes the merges of divide and conquer stable. */
const LARGEST_RESIDUAL = 16 * Number.EPSILON;

describeEachBackend('dlasd4', () => {
  test('solves the secular equation between close poles of tiny weight', () => {
    const random = seededRandom(1);
    const size = () => (random() < 0 ? 0.1 + Math.abs(random()) : 10 ** (-15 * Math.abs(random())));
    const n = 5;
    const [delta, sums] = [new Float64Array(n), new Float64Array(n)];
    let [worst, failures] = [0, 0];
    for (let trial = 0; trial < 2000; trial++) {
      const d = [0];
      while (d.length < n) d.push(d.at(-1) + size());
      const row = d.map(size);
      const norm = Math.hypot(...row);
      const [z, rho] = [row.map((element) => element / norm), norm ** 2];
      for (let i = 1; i <= n; i++) {
        failures += lapack.dlasd4(n, i, d, z, delta, rho, [0], sums);
        const terms = [1 / rho, ...z.map((element, j) => element ** 2 / delta[j] / sums[j])];
        const [sum, total] = [terms, terms.map(Math.abs)].map((list) => list.reduce((x, y) => x + y));
        worst = Math.max(worst, Math.abs(sum) / total);
      }
    }
    expect(failures).toBe(0);
    expect(worst).toBeLessThan(LARGEST_RESIDUAL);
  });
});
