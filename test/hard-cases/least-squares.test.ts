import { expect, test } from 'vitest';
import { ANY_RANK, runDriver, runGglse } from '../support/least-squares';
import { zeros } from '../support/matrix';
import { describeEachBackend } from '../support/precisions';
import { largestDifference } from '../support/ratios';
import { hardSystems } from './systems';

describeEachBackend('hard least-squares problems', () => {
  for (const { id, precision, routines, a, b, rcond, rank, expected, tolerance } of hardSystems('lstsq')) {
    test.each(routines)(`%s solves ${id}`, (routine) => {
      const name = routine.slice(1);
      const result =
        name === 'gglse'
          ? runGglse(precision, a, zeros(0, a.cols), b, zeros(0, 1))
          : runDriver(precision, name, a, b, { rcond });
      expect(result.info).toBe(0);
      expect(largestDifference(result.x.re, expected)).toBeLessThanOrEqual(tolerance);
      if (ANY_RANK.includes(name)) expect(result.rank).toBe(rank);
    });
  }
});
