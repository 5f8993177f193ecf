import { expect, test } from 'vitest';
import { tabulate } from '../support/matrix';
import { describeEachBackend, describeEachPrecision } from '../support/precisions';
import { seededRandom } from '../support/random';
import { checkEigenvectors, checkSchur, runGees, runGeev, spectralDistance } from '../support/schur';
import { hardSystems } from './systems';

describeEachBackend('hard eigenproblems', () => {
  test.each(hardSystems('eig'))('$id', ({ precision, a, routines, expected, tolerance }) => {
    const truth = Array.from({ length: a.rows }, (_, i) => ({ re: expected[2 * i], im: expected[2 * i + 1] }));
    for (const name of routines) {
      const [run, check] = name.endsWith('gees') ? [runGees, checkSchur] : [runGeev, checkEigenvectors];
      const result = run(precision, a);
      expect(spectralDistance(result.values, truth)).toBeLessThanOrEqual(tolerance);
      check(precision, a, result);
    }
  });
});

/** Small integers times a few powers of `step`, among many zeros. */
function sparseMatrix(precision, seed, step) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(((random() + 1) / 2) * count);
  const n = 3 + below(7);
  return tabulate(n, n, () => {
    const value = below(5) < 2 ? precision.round([1, -1, 2, -2, 3][below(5)] * step ** (1 - below(4))) : 0;
    return precision.complex && below(2) ? { re: 0, im: value } : value;
  });
}

describeEachPrecision('sparse matrices with entries of very different sizes', (precision) => {
  const first = 150 * Number(process.env.PROPERTY_SEED ?? 1);

  test.each([1e4, precision.ulp < 1e-10 ? 1e100 : 1e12])('converge, in steps of %d', (step) => {
    for (let seed = first; seed < first + 150; seed++) {
      const a = sparseMatrix(precision, seed, step);
      checkSchur(precision, a, runGees(precision, a));
      const both = runGeev(precision, a);
      checkEigenvectors(precision, a, both);
      expect(runGeev(precision, a, 'NN').values).toEqual(both.values);
    }
  });
});
