import { describe, test } from 'vitest';
import { adjoint, block, mapParts, normFrobenius, rounded, scale } from '../support/matrix';
import { d, describeEachPrecision } from '../support/precisions';
import {
  checkApply,
  checkFactorization,
  checkPivoted,
  LQ,
  QR,
  RQ,
  runFactor,
  runForm,
  runPivoted,
} from '../support/qr';
import { randomMatrix, seededRandom } from '../support/random';
import { hardCase } from './load';

/** A, scaled so that its largest column norm is 0.95 of overflow. */
function nearOverflow(precision, a) {
  const norms = Array.from({ length: a.cols }, (_, j) => normFrobenius(block(a, 0, j, a.rows, 1)));
  const factor = 0.95 / Math.max(...norms);
  return mapParts(a, (part) => precision.round(part * factor * precision.overflow));
}

describeEachPrecision('orthogonal factorizations near overflow', (precision) => {
  const random = seededRandom(1);
  const given = scale(hardCase('svd-near-overflow').a, precision.overflow / d.overflow);
  const dominated = randomMatrix(precision, random, 6, 5);
  for (let j = 0; j < dominated.cols; j++) dominated.re[j * dominated.rows] = 100;
  const matrices = {
    'svd-near-overflow': rounded(precision, scale(given, precision.complex ? { re: 0.6, im: -0.8 } : 1)),
    'one dominant row': nearOverflow(precision, dominated),
    blocked: nearOverflow(precision, randomMatrix(precision, random, 36, 82)),
  };

  describe.each(Object.entries(matrices))('%s', (_, columns) => {
    test.each(['geqp3', 'geqpf'])('%s', (name) => {
      const free = Array(columns.cols).fill(0);
      for (const fixed of [free, free.with(1, 1)]) {
        const factorization = runPivoted(precision, name, columns, fixed);
        checkPivoted(precision, columns, fixed, factorization, runForm(precision, 'orgqr', factorization));
      }
    });

    for (const family of [QR, LQ, RQ]) {
      const a = family.flip(columns);

      test.each(family.factor)('%s', (name) => {
        const factorization = runFactor(precision, family, name, a);
        checkFactorization(precision, a, factorization, runForm(precision, family.form[0], factorization));
      });

      test.each(family.apply)('%s', (name) => {
        const factorization = runFactor(precision, family, family.factor[0], a);
        const q = runForm(precision, family.form[0], factorization);
        const common = { k: factorization.tau.rows, count: columns.cols };
        for (const [side, c] of Object.entries({ L: columns, R: adjoint(columns) })) {
          for (const transposed of [false, true]) {
            checkApply(precision, random, name, factorization, q, { ...common, side, transposed, c });
          }
        }
      });
    }
  });
});
