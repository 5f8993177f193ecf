import { describe, expect, test } from 'vitest';
import { abs } from '../support/matrix';
import { checkPencilForm, checkPencilVectors, quotient, runGges, runGgev, runGgevx } from '../support/pencil';
import { d, describeEachBackend, z } from '../support/precisions';
import { spectralDistance } from '../support/schur';
import { hardSystems } from './systems';

describeEachBackend('hard pencils', () => {
  describe.each(hardSystems('geneig'))('$id', ({ a, b, expected, tolerance, infinite }) => {
    const finite = Array.from({ length: expected.length / 2 }, (_, i) => ({
      re: expected[2 * i],
      im: expected[2 * i + 1],
    }));

    function expectValues({ values }) {
      const quotients = values.filter(({ beta }) => beta > 0).map(quotient);
      expect(spectralDistance(quotients, finite)).toBeLessThanOrEqual(tolerance);
      expect(values.filter((value) => abs(value) > 1e6 * value.beta).length).toBeGreaterThanOrEqual(infinite);
    }

    test.each([d, z])('in $prefix', (precision) => {
      for (const name of ['ggev', 'ggev3']) {
        const result = runGgev(precision, { a, b }, { name });
        expectValues(result);
        checkPencilVectors(precision, { a, b }, result);
      }
      const form = runGges(precision, { a, b });
      expect(form.info).toBe(0);
      expectValues(form);
      checkPencilForm(precision, { a, b }, form);
    });

    test('balancing gives no NaN or Inf', () => {
      const { values, q, z: right } = runGgevx(d, { a, b }, 'B');
      expect([...values.flatMap(Object.values), ...q.re, ...right.re].every(Number.isFinite)).toBe(true);
    });
  });
});
