import { expect, test } from 'vitest';
import { DRIVERS, solve } from '../ldl/systems';
import { describeEachBackend } from '../support/precisions';
import { largestDifference } from '../support/ratios';
import { allocate, store } from '../support/storage';
import { hardSystems } from './systems';

describeEachBackend('hard indefinite systems', () => {
  test.each(hardSystems('indefinite'))('$id', ({ precision, n, a, b, expected, tolerance }) => {
    for (const uplo of 'UL') {
      for (const driver of DRIVERS) {
        const { info, x } = solve(precision, 'he', driver, uplo, a, b);
        expect(info).toBe(0);
        expect(largestDifference(store(precision, x).data, expected), driver).toBeLessThanOrEqual(tolerance);
      }
      const [matrix, sides] = [a, b].map((input) => [store(precision, input).data, n]);
      const [af, x] = [allocate(precision, n, n).data, allocate(precision, n).data];
      const outputs = [x, n, [0], [0], [0], [0, 0], 3 * n, null];
      expect(precision.routines.hesvx('N', uplo, n, 1, ...matrix, af, n, new Int32Array(n), ...sides, ...outputs)).toBe(
        0,
      );
      expect(largestDifference(x, expected), 'svx').toBeLessThanOrEqual(tolerance);
    }
  });
});
