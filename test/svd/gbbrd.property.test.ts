import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adjoint, get, rounded, scale, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { allocate, store } from '../support/storage';

describeEachPrecision('gbbrd', (precision) => {
  const { routines, complex, ulp, safeMin, safeMax } = precision;

  test('reduces any band at any scale, and gives the same B without vectors', () => {
    const units = fc.constantFrom(1, safeMin / ulp, safeMax / 64);
    const fields = { seed: anySeed, m: smallSize, n: smallSize, kl: between(0, 5), ku: between(0, 5), unit: units };
    forAll(precision, 60, fields, ({ seed, m, n, kl, ku, unit }) => {
      const random = seededRandom(seed);
      const full = rounded(precision, scale(randomMatrix(precision, random, m, n), unit));
      const a = tabulate(m, n, (i, j) => (i - j <= kl && j - i <= ku && random() < 0.8 ? get(full, i, j) : 0));
      const band = tabulate(kl + ku + 1, n, (k, j) => (k + j >= ku && k + j - ku < m ? get(a, k + j - ku, j) : NaN));
      const given = randomMatrix(precision, random, m, 2);
      const reduce = (vect, ncc) => {
        const [ab, q, pt, c] = [
          store(precision, band),
          allocate(precision, m, m, 1),
          allocate(precision, n, n),
          store(precision, given),
        ];
        const [d, e] = [0, 1].map((less) => new precision.Array(Math.max(0, Math.min(m, n) - less)));
        const arrays = [ab.data, ab.ld, d, e, q.data, q.ld, pt.data, pt.ld, c.data, c.ld];
        expect(routines.gbbrd(vect, m, n, ncc, kl, ku, ...arrays, ...(complex ? [null, null] : [null]))).toBe(0);
        return { d, e, q: q.read(), pt: pt.read(), c: c.read() };
      };
      const { d, e, q, pt, c } = reduce('B', 2);
      const b = tabulate(m, n, (i, j) => (j === i ? d[i] : j === i + 1 ? (e[i] ?? 0) : 0));
      expectRatio('B', residualRatio({ left: q, a, right: adjoint(pt), expected: b }, Math.max(m, n), ulp), 10);
      expectRatio('C', residualRatio({ left: q, a: given, expected: c }, m, ulp), 10);
      for (const factor of [q, pt]) expectRatio('orthogonality', orthogonalityRatio(factor, ulp), 10);
      expect(reduce('N', 0)).toMatchObject({ d, e });
    });
  });
});
