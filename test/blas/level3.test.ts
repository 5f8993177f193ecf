import { expect, test } from 'vitest';
import { abs, get, scale, set } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { smallSize } from '../support/property';
import {
  conjugate,
  expectRealDiagonal,
  expectSum,
  op,
  restricted,
  selfMirrored,
  triangle,
  triangular,
} from './algebra';
import { readUnlessZero } from './operand';
import { combinations, forAllCalls, forEachCase } from './trial';

const TRIANGULAR = { side: 'LR', uplo: 'UL', trans: 'NTC', diag: 'NU' };

/** M and N when A has this order and B this other dimension. */
const shapeOf = ({ side, order, other }) => (side === 'L' ? [order, other] : [other, order]);
const onSide = (side, a, b) => (side === 'L' ? [a, b] : [b, a]);
/** A random A for which op(A) has this shape. */
const operandFor = (trial, trans, rows, cols) => (trans === 'N' ? trial.matrix(rows, cols) : trial.matrix(cols, rows));
/** A large case is not spent on a quick return. */
const alphaFor = (trial, { large }, kind) => (large ? trial.pick([1, trial.generalFactor(kind)]) : trial.factor(kind));

function checkGeneral(trial, name, values) {
  const { transa, transb, m, n, k } = values;
  const [alpha, beta] = [alphaFor(trial, values), trial.factor()];
  const [a, b, c] = [operandFor(trial, transa, m, k), operandFor(trial, transb, k, n), trial.matrix(m, n)];
  const inputs = [a, b].map((x) => trial.dense(x, readUnlessZero(alpha)));
  const output = trial.dense(c, readUnlessZero(beta));
  trial.call(name, [transa, transb, m, n, k, alpha, ...inputs, beta, output], output);
  expectSum(trial.precision, output.read(), [
    [alpha, op(transa, a), op(transb, b)],
    [beta, c],
  ]);
}

function checkMirroredProduct(trial, name, values) {
  const { side, uplo, order, mirror } = values;
  const [m, n] = shapeOf(values);
  const [alpha, beta] = [alphaFor(trial, values), trial.factor()];
  const [a, b, c] = [selfMirrored(trial, mirror, order), trial.matrix(m, n), trial.matrix(m, n)];
  const half = trial.dense(a, { ...readUnlessZero(alpha, triangle(uplo)), realDiagonal: mirror === 'C' });
  const output = trial.dense(c, readUnlessZero(beta));
  trial.call(name, [side, uplo, m, n, alpha, half, trial.dense(b, readUnlessZero(alpha)), beta, output], output);
  expectSum(trial.precision, output.read(), [
    [alpha, ...onSide(side, a, b)],
    [beta, c],
  ]);
}

function checkUpdate(trial, name, values) {
  const { uplo, trans, n, k, mirror } = values;
  const [hermitian, twoTerms] = [mirror === 'C', name.endsWith('2k')];
  const [alpha, beta] = [alphaFor(trial, values, { real: hermitian && !twoTerms }), trial.factor({ real: hermitian })];
  const factors = Array.from({ length: twoTerms ? 2 : 1 }, () => operandFor(trial, trans, n, k));
  const [c, part] = [selfMirrored(trial, mirror, n), triangle(uplo)];
  const inputs = factors.map((x) => trial.dense(x, readUnlessZero(alpha)));
  const output = trial.dense(c, { part, ...readUnlessZero(beta, part), realDiagonal: hermitian });
  trial.call(name, [uplo, trans, n, k, alpha, ...inputs, beta, output], output);
  if ((alpha === 0 || k === 0) && beta === 1) return output.expectUnchanged();

  const [a, b = a] = factors.map((x) => op(trans, x));
  const terms = [
    [alpha, a, op(mirror, b)],
    [beta, c],
  ];
  if (twoTerms) terms.push([hermitian ? conjugate(alpha) : alpha, b, op(mirror, a)]);
  const result = output.read();
  expectSum(trial.precision, result, terms, part);
  if (hermitian) expectRealDiagonal(result);
}

/** trmm or trsm. */
function applyTriangle(trial, name, { side, uplo, trans, diag }, alpha, { a, reads }, b) {
  const output = trial.dense(b, readUnlessZero(alpha));
  const input = trial.dense(a, readUnlessZero(alpha, reads));
  trial.call(name, [side, uplo, trans, diag, b.rows, b.cols, alpha, input, output], output);
  return output.read();
}

/** Judges the entries of the result within `part`, which must depend on no others. */
function expectTriangleApplied({ precision }, name, { side, trans }, alpha, { a }, b, result, part) {
  if (name.endsWith('mm') || alpha === 0) {
    expectSum(precision, result, [[alpha, ...onSide(side, op(trans, a), b)]], part);
  } else {
    expectSum(precision, scale(b, alpha), [[1, ...onSide(side, op(trans, a), result)]], part);
  }
}

function checkTriangle(trial, name, values) {
  const problem = [alphaFor(trial, values), triangular(trial, values, values.order), trial.matrix(...shapeOf(values))];
  expectTriangleApplied(trial, name, values, ...problem, applyTriangle(trial, name, values, ...problem));
}

function checkInfinity(trial, name, values) {
  const { side, uplo, trans, order } = values;
  const [alpha, t, b] = [trial.generalFactor(), triangular(trial, values, order), trial.matrix(...shapeOf(values))];
  const [row, col] = [b.rows, b.cols].map((size) => trial.pick([...Array(size).keys()]));
  const reach = triangle((uplo === 'U') === (trans === 'N') ? 'U' : 'L');
  const isClean = (i, j) => !(side === 'L' ? j === col && reach(i, row) : i === row && reach(col, j));
  set(b, row, col, Infinity);
  const result = applyTriangle(trial, name, values, alpha, t, b);
  expect(abs(get(result, row, col)) < Infinity).toBe(false);
  expectTriangleApplied(trial, name, values, alpha, t, restricted(b, isClean), restricted(result, isClean), isClean);
}

describeEachPrecision('level 3', (precision) => {
  const { prefix, complex } = precision;

  /**
   * Small sizes and the `medium` ones meet every combination of options. The `large` ones, which cross the blocks of
   * the product, meet a sample of them that differs between precisions.
   */
  function testRoutine(base, check, options, { runs, medium, large, thin }) {
    const run = (trial, values) => check(trial, prefix + base, values);
    const cases = (sizes) =>
      sizes.flatMap((size) => combinations(options).map((x) => ({ ...x, ...size, large: true })));
    const fields = Object.fromEntries(Object.keys(medium).map((name) => [name, smallSize]));
    const turn = 'sdcz'.indexOf(prefix);
    // Prime to the number of combinations, or the sample would always meet the same letters.
    const stride = combinations(options).length % 3 === 0 ? 5 : 3;

    test(base, () => forAllCalls(precision, runs, options, fields, run));
    test(`${base} with a dimension of 1`, () => forEachCase(precision, 1000 * turn, cases([...thin, ...thin]), run));
    test(`${base} across its blocks`, () => {
      const sample = cases(large).filter((_, index) => (index + turn) % stride === 0);
      forEachCase(precision, 1000 * turn, [...cases([medium]), ...sample], run);
    });
  }

  testRoutine(
    'gemm',
    checkGeneral,
    { transa: 'NTC', transb: 'NTC' },
    {
      runs: 15,
      medium: { m: 101, n: 14, k: 35 },
      thin: [
        ...[17, 51].flatMap((size) => [
          { m: 1, n: size, k: size },
          { m: size, n: 1, k: size },
          { m: size, n: size, k: 1 },
        ]),
        { m: 1, n: 1, k: 259 },
        { m: 259, n: 1, k: 1 },
        { m: 1, n: 259, k: 1 },
      ],
      large: [
        { m: 19, n: 13, k: 521 },
        { m: 9, n: 1031, k: 10 },
        { m: 203, n: 9, k: 261 },
      ],
    },
  );

  test.each([
    [20, 1],
    [20, 20],
  ])('gemm may overwrite its own %i x %i B', (m, n) => {
    const whole = (length) => precision.Array.from({ length: length * precision.width }, (_, i) => (i * i) % 7);
    const [a, b, c] = [whole(m * m), whole(m * n), whole(m * n)];
    precision.routines.gemm('N', 'N', m, n, m, 1, a, m, b, m, 0, c, m);
    precision.routines.gemm('N', 'N', m, n, m, 1, a, m, b, m, 0, b.subarray(0), m);
    expect(b).toEqual(c);
  });

  const sided = {
    medium: { order: 69, other: 11 },
    thin: [{ order: 19, other: 1 }],
    large: [
      { order: 267, other: 6 },
      { order: 19, other: 203 },
    ],
  };
  const updates = {
    runs: 15,
    medium: { n: 67, k: 13 },
    thin: [
      { n: 19, k: 1 },
      { n: 1, k: 259 },
    ],
    large: [
      { n: 203, k: 5 },
      { n: 21, k: 521 },
    ],
  };

  for (const [family, mirror] of complex
    ? [
        ['sy', 'T'],
        ['he', 'C'],
      ]
    : [['sy', 'T']]) {
    testRoutine(`${family}mm`, checkMirroredProduct, { side: 'LR', uplo: 'UL', mirror }, { runs: 20, ...sided });
    const options = { uplo: 'UL', trans: complex ? `N${mirror}` : 'NTC', mirror };
    for (const base of [`${family}rk`, `${family}r2k`]) testRoutine(base, checkUpdate, options, updates);
  }

  for (const base of ['trmm', 'trsm']) {
    testRoutine(base, checkTriangle, TRIANGULAR, { runs: 8, ...sided });

    test(`${base} keeps an Inf from the entries that do not depend on it`, () => {
      const cases = [7, 41].flatMap((order) => combinations(TRIANGULAR).map((x) => ({ ...x, order, other: 9 })));
      forEachCase(precision, 1, cases, (trial, values) => checkInfinity(trial, prefix + base, values));
    });
  }
});
