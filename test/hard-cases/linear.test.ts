import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';
import { largestDifference } from '../support/ratios';
import { store } from '../support/storage';
import { hardSystems } from './systems';

/** Each returns INFO, and leaves the solution in `x`. */
const DRIVERS = {
  gesv: (routine, n, a, b, { x }) => (x.set(b), routine(n, 1, a, n, [...x], x, n)),
  posv: (routine, n, a, b, { x }) => (x.set(b), routine('L', n, 1, a, n, x, n)),
  gesvx: (routine, n, a, b, { x, rcond, ferr }, fact) =>
    routine(fact, 'N', n, 1, a, n, [...a], n, [...x], ['N'], [...x], [...x], b, n, x, n, rcond, ferr, [0], [0], [0]),
  posvx: (routine, n, a, b, { x, rcond, ferr }, fact) =>
    routine(fact, 'U', n, 1, a, n, [...a], n, ['N'], [...x], b, n, x, n, rcond, ferr, [0], null, null),
};

const cases = [...hardSystems('solve'), ...hardSystems('posdef')].flatMap((system) =>
  system.routines.flatMap((name) =>
    (name.endsWith('x') ? ['N', 'E'] : ['N']).map((fact) => ({ ...system, name, fact })),
  ),
);

describeEachBackend('hard linear systems', () => {
  test.each(cases)(
    '$id by $name, $fact',
    ({ name, fact, precision, n, a, b, expected, tolerance, reciprocalCondition }) => {
      const results = { x: new Float64Array(expected.length), rcond: [NaN], ferr: [NaN] };
      const info = DRIVERS[name.slice(1)](
        lapack[name],
        n,
        store(precision, a).data,
        store(precision, b).data,
        results,
        fact,
      );
      const error = largestDifference(results.x, expected);
      expect(info).toBe(0);
      expect(error).toBeLessThanOrEqual(tolerance);
      if (!name.endsWith('x')) return;
      expect(results.ferr[0]).toBeLessThan(1);
      expect(error).toBeLessThanOrEqual(results.ferr[0] * 2 * Math.max(...expected.map(Math.abs)));
      if (reciprocalCondition && fact === 'N') expect(results.rcond[0] / reciprocalCondition).toBeCloseTo(1, 3);
    },
  );
});
