import fc from 'fast-check';
import { describe, test } from 'vitest';
import { adjointTimes, block, get, identity, multiply, tabulate, upperTriangle } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, option, paddings, portion, share, smallSize } from '../support/property';
import {
  checkApply,
  checkFactorization,
  checkFormed,
  checkPivoted,
  expectAgreement,
  LQ,
  QL,
  QR,
  RQ,
  runFactor,
  runForm,
  runPivoted,
} from '../support/qr';
import { matrixOfRank, randomMatrix, seededRandom } from '../support/random';

const large = between(71, 110);
const nearLimit = fc.oneof(between(32, 34), between(64, 66));
const SIZES = [
  { title: 'small matrices', runs: 40, shape: fc.tuple(smallSize, smallSize), size: smallSize },
  {
    title: 'tall and wide matrices',
    runs: 4,
    shape: fc.oneof(fc.tuple(large, smallSize), fc.tuple(smallSize, large)),
    size: fc.oneof(smallSize, large),
  },
  {
    title: 'matrices at the limits of short reflectors',
    runs: 4,
    shape: fc.tuple(nearLimit, smallSize),
    size: smallSize,
  },
  { title: 'matrices of several blocks', runs: 2, shape: fc.tuple(large, large), size: large },
];

describeEachPrecision('orthogonal factorizations', (precision) => {
  test.each([
    ['a band', 90, (i, j) => i <= j + 3],
    ['a staircase', 150, (i, j) => i <= 2 * j + 1],
    ['a triangle with one element far below it', 90, (i, j) => i <= j || (i === 80 && j === 20)],
    ['zero columns before a full block', 90, (i, j) => j >= 20],
    ['reflectors long enough for wide blocks', 520, (i, j) => i < 500 || j >= 40],
  ])('geqrf and orgqr skip only the zero rows of %s', (_, m, isKept) => {
    const n = 90;
    const full = randomMatrix(precision, seededRandom(1), m, n);
    const a = tabulate(m, n, (i, j) => (isKept(i, j) ? get(full, i, j) : 0));
    const factorization = runFactor(precision, QR, 'geqrf', a);
    const q = runForm(precision, 'orgqr', factorization, { count: n });
    const r = upperTriangle(block(factorization.packed, 0, 0, n, n));
    expectAgreement(precision, 'Q R', multiply(q, r), a);
    expectAgreement(precision, 'Q^H Q', adjointTimes(q, q), identity(n));
  });

  describe.each(SIZES)('$title', ({ runs, shape, size }) => {
    /** Runs `check` on random matrices of any rank, with further `fields`. */
    function forAllMatrices(fields, check) {
      forAll(precision, runs, { seed: anySeed, shape, rank: share, padding: paddings(2), ...fields }, (values) => {
        const random = seededRandom(values.seed);
        const [m, n] = values.shape;
        const a = matrixOfRank(precision, random, m, n, portion(values.rank, Math.min(m, n)));
        check({ ...values, random, a });
      });
    }

    for (const family of [QR, QL, LQ, RQ]) {
      test.each(family.factor)('%s factors A', (name) => {
        forAllMatrices({}, ({ a, padding }) => {
          const factorization = runFactor(precision, family, name, a, padding[0]);
          checkFactorization(precision, a, factorization, runForm(precision, family.form[0], factorization));
        });
      });

      test.each(family.form)('%s forms part or all of the product of k reflectors', (name) => {
        forAllMatrices({ reflectors: share, extra: share }, ({ a, random, padding, reflectors, extra }) => {
          const factorization = runFactor(precision, family, family.factor[0], a);
          const k = portion(reflectors, factorization.tau.rows);
          const count = k + portion(extra, factorization.packed.rows - k);
          const q = runForm(precision, name, factorization, { k, count, padding: padding[0] });
          checkFormed(precision, random, factorization, k, q);
        });
      });

      test.each(family.apply)('%s applies k reflectors or their adjoint from either side', (name) => {
        const fields = { reflectors: share, count: size, sides: fc.tuple(option('Left'), option('Right')) };
        forAllMatrices(fields, ({ a, random, padding, reflectors, count, sides }) => {
          const factorization = runFactor(precision, family, family.factor[0], a);
          const k = portion(reflectors, factorization.tau.rows);
          const q = runForm(precision, family.form[0], factorization, { k });
          for (const side of sides) {
            for (const transposed of [false, true]) {
              checkApply(precision, random, name, factorization, q, { k, side, transposed, count, padding });
            }
          }
        });
      });
    }

    describe.each(['geqp3', 'geqpf'])('%s', (name) => {
      function check(a, fixed, padding) {
        const factorization = runPivoted(precision, name, a, fixed, padding[0]);
        checkPivoted(precision, a, fixed, factorization, runForm(precision, 'orgqr', factorization));
      }

      test('pivots on the largest column', () => {
        forAllMatrices({}, ({ a, padding }) => check(a, new Array(a.cols).fill(0), padding));
      });

      test('puts first the columns with any nonzero mark in JPVT', () => {
        const fields = { percentFixed: between(1, 100), mark: fc.constantFrom(1, -1, 1000) };
        forAllMatrices(fields, ({ a, random, padding, percentFixed, mark }) => {
          const fixed = Array.from({ length: a.cols }, () => (100 * Math.abs(random()) < percentFixed ? mark : 0));
          check(a, fixed, padding);
        });
      });
    });
  });
});
