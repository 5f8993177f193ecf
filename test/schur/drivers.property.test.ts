import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { get, rounded, scale, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { checkEigenvectors, checkSchur, runGees, runGeev } from '../support/schur';

/** Each turns the element (i, j) of a random matrix of order n into its own. */
const KINDS = {
  dense: (x) => x,
  sparse: (x) => (Math.abs(x.re) < 0.25 ? x : 0),
  triangular: (x, i, j) => (i >= j ? x : 0),
  graded: (x, i, j, n) => ({ re: x.re * 2 ** ((12 * (i - j)) / n), im: x.im * 2 ** ((12 * (i - j)) / n) }),
  cyclic: (x, i, j, n) => Number(i === (j + 1) % n),
  ones: () => 1,
  zero: () => 0,
};

function matrixOf(precision, kind, n, seed, size = 1) {
  const a = randomMatrix(precision, seededRandom(seed), n, n);
  const shaped = tabulate(n, n, (i, j) => KINDS[kind](get(a, i, j), i, j, n));
  return rounded(precision, scale(shaped, size));
}

function checkGeev(precision, a, padding) {
  const both = runGeev(precision, a, 'VV', padding);
  checkEigenvectors(precision, a, both);
  assert.deepEqual(runGeev(precision, a, 'NN').values, both.values);
  assert.deepEqual(runGeev(precision, a, 'VN').left, both.left);
}

function checkGees(precision, a, padding, select) {
  const result = runGees(precision, a, { padding, select });
  checkSchur(precision, a, result);
  assert.deepEqual(runGees(precision, a, { select, jobvs: 'N' }).t, result.t);
  expect(result.values.map((value) => Boolean(select?.(value)))).toEqual(result.values.map((_, i) => i < result.sdim));
}

describeEachPrecision('the nonsymmetric drivers', (precision, backend) => {
  const fields = {
    kind: fc.constantFrom(...Object.keys(KINDS)),
    n: smallSize,
    seed: anySeed,
    size: fc.constantFrom(1, 1, precision.safeMin * 2 ** 30, precision.safeMax / 2 ** 18),
    padding: between(0, 2),
  };

  test('geev finds eigenvectors, with the same bits for every job', () =>
    forAll(precision, 40, fields, ({ kind, n, seed, size, padding }) =>
      checkGeev(precision, matrixOf(precision, kind, n, seed, size), padding),
    ));

  test('gees finds a Schur form, with the selected eigenvalues first', () =>
    forAll(precision, 40, { ...fields, sorts: fc.boolean() }, ({ kind, n, seed, size, padding, sorts }) => {
      const select = sorts ? ({ re }) => re > 0.3 * size : null;
      checkGees(precision, matrixOf(precision, kind, n, seed, size), padding, select);
    }));

  test.each(backend === 'js' ? ['dense'] : ['dense', 'cyclic'])(
    'both do so with chains of bulges, on a %s matrix',
    (kind) => {
      const a = matrixOf(precision, kind, 101, 1);
      checkGeev(precision, a, 1);
      checkGees(precision, a, 1, ({ re }) => re > 0.3);
    },
  );

  test('select may call the library, or throw', () => {
    const a = matrixOf(precision, 'dense', 6, 1);
    const plain = ({ re }) => re > 0;
    const busy = (value) => runGeev(precision, matrixOf(precision, 'dense', 8, 2)) && plain(value);
    expect(runGees(precision, a, { select: busy })).toEqual(runGees(precision, a, { select: plain }));
    expect(() => runGees(precision, a, { select: () => expect.fail('from within') })).toThrow('from within');
    checkSchur(precision, a, runGees(precision, a));
  });
});
