import fc from 'fast-check';
import * as lapack from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { fromRows, get, largestPart, mapParts, normFrobenius, rounded, scale, tabulate } from '../support/matrix';
import { d, precisions, realOf, s } from '../support/precisions';
import { between, smallSize } from '../support/property';
import { errorRatio, expectRatio } from '../support/ratios';
import { expectSum, op } from './algebra';
import { readUnlessZero } from './operand';
import { forAllCalls } from './trial';

const INCREMENTS = [1, -1, 2, -3, 0];
const PAIRS = { incx: INCREMENTS, incy: INCREMENTS };
const LENGTH = { n: fc.oneof(smallSize, between(21, 70)) };
/** Long enough for SIMD in an arena. */
const LONG = { n: between(128, 150) };

/** A random vector as the routine sees it: with increment 0, one element n times. */
function vectorFor(trial, n, inc) {
  const x = trial.matrix(n);
  return inc === 0 ? tabulate(n, 1, () => get(x, 0, 0)) : x;
}

/**
 * Checks a routine that replaces each pair (x, y) in turn by H (x, y). The data are small integers, so the result is
 * exact even where an increment of 0 makes every step work on one element.
 */
function checkPairwise(trial, { n, incx, incy }, [[h11, h12], [h21, h22]], call) {
  const operands = [incx, incy].map((inc) =>
    trial.vector(
      mapParts(trial.matrix(n), (v) => Math.round(8 * v)),
      {},
      inc,
    ),
  );
  const expected = operands.map((operand) => operand.read());
  for (const part of ['re', 'im']) {
    const [x, y] = expected.map((v) => v[part]);
    for (let step = 0; step < n; step++) {
      const [i, j] = [incx === 0 ? 0 : step, incy === 0 ? 0 : step];
      [x[i], y[j]] = [h11 * x[i] + h12 * y[j], h21 * x[i] + h22 * y[j]];
    }
    if (incx === 0) x.fill(x[0]);
    if (incy === 0) y.fill(y[0]);
  }
  call(...operands);
  const withoutSignedZeros = (v) => mapParts(v, (part) => part + 0);
  expect(operands.map((operand) => withoutSignedZeros(operand.read()))).toEqual(expected.map(withoutSignedZeros));
}

describe.each(precisions)('level 1 in $prefix', (precision) => {
  const { prefix, complex, round, ulp, safeMin, overflow } = precision;
  const realPrefix = realOf(precision).prefix;
  /** As in dznrm2, and as in zdrot. */
  const [realResult, realArgument] = complex ? [realPrefix + prefix, prefix + realPrefix] : [prefix, prefix];
  const forAllLengths = (runs, options, longOptions) => (check) => {
    forAllCalls(precision, runs, options, LENGTH, check);
    forAllCalls(precision, runs / 2, longOptions, LONG, check);
  };
  const forAllPairs = forAllLengths(8, PAIRS, { ...PAIRS, incx: [1, 1, -2] });
  const forAllVectors = forAllLengths(20, { inc: INCREMENTS }, { inc: [1, 1, 2] });
  const forAllStrides = forAllLengths(80, {}, {});

  test('copy', () => {
    forAllPairs((trial, values) =>
      checkPairwise(
        trial,
        values,
        [
          [1, 0],
          [1, 0],
        ],
        (x, y) => trial.call(`${prefix}copy`, [values.n, x, y], y),
      ),
    );
  });

  test('swap', () => {
    forAllPairs((trial, values) =>
      checkPairwise(
        trial,
        values,
        [
          [0, 1],
          [1, 0],
        ],
        (x, y) => trial.call(`${prefix}swap`, [values.n, x, y], x, y),
      ),
    );
  });

  test('axpy and rot go in order, with any increments', () => {
    forAllPairs((trial, values) => {
      const { n } = values;
      checkPairwise(
        trial,
        values,
        [
          [1, 0],
          [-3, 1],
        ],
        (x, y) => trial.call(`${prefix}axpy`, [n, -3, x, y], y),
      );
      // With both increments 0, a larger C would make the pair grow beyond the exact integers.
      const c = values.incx === 0 && values.incy === 0 ? 0 : 1;
      checkPairwise(
        trial,
        values,
        [
          [c, -1],
          [1, c],
        ],
        (x, y) => trial.call(`${realArgument}rot`, [n, x, y, c, -1], x, y),
      );
    });
  });

  test('axpy', () => {
    forAllStrides((trial, { n }) => {
      const [alpha, x, y] = [trial.factor(), trial.matrix(n), trial.matrix(n)];
      const output = trial.vector(y);
      trial.call(`${prefix}axpy`, [n, alpha, trial.vector(x, readUnlessZero(alpha)), output], output);
      expectSum(precision, output.read(), [
        [alpha, x],
        [1, y],
      ]);
    });
  });

  test(`${realArgument}rot`, () => {
    forAllStrides((trial, { n }) => {
      const [c, s] = [trial.factor({ real: true }), trial.factor({ real: true })];
      const [x, y] = [trial.matrix(n), trial.matrix(n)];
      const outputs = [trial.vector(x), trial.vector(y)];
      trial.call(`${realArgument}rot`, [n, ...outputs, c, s], ...outputs);
      expectSum(precision, outputs[0].read(), [
        [c, x],
        [s, y],
      ]);
      expectSum(precision, outputs[1].read(), [
        [-s, x],
        [c, y],
      ]);
    });
  });

  test.each([...new Set([prefix, realArgument])])('%sscal, which ignores an increment below 1', (start) => {
    forAllVectors((trial, { n, inc }) => {
      const [alpha, x] = [trial.factor({ real: start !== prefix }), vectorFor(trial, n, inc)];
      const output = trial.vector(x, {}, inc);
      trial.call(`${start}scal`, [n, alpha, output], output);
      if (inc <= 0) output.expectUnchanged();
      else expectSum(precision, output.read(), [[alpha, x]]);
    });
    const x = precision.Array.of(NaN, Infinity);
    lapack[`${start}scal`](2 / precision.width, 0, x, 1);
    expect([...x]).toEqual([NaN, NaN]);
  });

  test.each(
    complex
      ? [
          ['dotu', 'T'],
          ['dotc', 'C'],
        ]
      : [['dot', 'T']],
  )('%s', (base, trans) => {
    forAllPairs((trial, { n, incx, incy }) => {
      const [x, y] = [vectorFor(trial, n, incx), vectorFor(trial, n, incy)];
      const dot = fromRows([[trial.call(prefix + base, [n, trial.vector(x, {}, incx), trial.vector(y, {}, incy)])]]);
      expectSum(precision, dot, [[1, op(trans, x), y]]);
      expect(dot).toEqual(rounded(precision, dot));
    });
  });

  test('asum adds |re| + |im|, and is 0 for an increment below 1', () => {
    forAllVectors((trial, { n, inc }) => {
      const x = vectorFor(trial, n, inc);
      const sum = trial.call(`${realResult}asum`, [n, trial.vector(x, {}, inc)]);
      const expected = inc <= 0 ? 0 : [...x.re, ...x.im].reduce((total, part) => total + Math.abs(part), 0);
      expectRatio('sum', errorRatio(Math.abs(sum - expected), expected, n, ulp), 2);
      expect(sum).toBe(round(sum));
    });
  });

  test('iamax finds the first largest |re| + |im|, and is 0 for an increment below 1', () => {
    forAllVectors((trial, { n, inc }) => {
      // Few values, so that most maxima are ties.
      const x = mapParts(vectorFor(trial, n, inc), (part) => Math.round(4 * part));
      const sizes = x.re.map((re, i) => Math.abs(re) + Math.abs(x.im[i]));
      const expected = inc <= 0 ? 0 : 1 + sizes.indexOf(Math.max(...sizes));
      expect(trial.call(`i${prefix}amax`, [n, trial.vector(x, {}, inc)])).toBe(expected);
    });
  });

  const ofValues = (name, values) =>
    lapack[name](values.length, precision.Array.from(values.flatMap((x) => (complex ? [0, x] : x))), 1);

  test.each([
    [[0, -0, 0], 1],
    [[1, -Infinity, Infinity], 2],
    [[0, safeMin * ulp], 2],
    [[NaN, 1, Infinity], 1],
    [[1, NaN, 3, 2], 3],
    [[2, 1, NaN], 1],
  ])('iamax of %s is %i: nothing exceeds a NaN, and a NaN exceeds nothing', (values, index) => {
    expect(ofValues(`i${prefix}amax`, values)).toBe(index);
  });

  test('nrm2 is accurate from the subnormal numbers to overflow', () => {
    const [lowest, highest] = [Math.log2(safeMin * ulp), Math.log2(precision.safeMax) + 1];
    const exponent = fc.oneof(between(lowest, highest), between(lowest, lowest + 60), between(highest - 5, highest));
    const fields = { ...LENGTH, exponent, spread: fc.constantFrom(0, 10, highest) };
    forAllCalls(precision, 120, { inc: INCREMENTS }, fields, (trial, { n, inc, exponent, spread }) => {
      const graded = mapParts(trial.matrix(n), (part) => part * 2 ** (-spread * Math.abs(trial.random())));
      const operand = trial.vector(scale(graded, 2 ** exponent), {}, inc);
      const norm = trial.call(`${realResult}nrm2`, [n, operand]);
      const x = operand.read();
      const expected = round(normFrobenius(x));
      if (expected === Infinity || largestPart(x) === 0) expect(norm).toBe(expected);
      else
        expectRatio('norm', errorRatio(Math.abs(norm - expected), Math.max(expected, safeMin), Math.sqrt(n), ulp), 2);
      expect(norm).toBe(round(norm));
    });
  });

  test.each([
    [[3, -4].map((x) => x * safeMin * ulp), 5 * safeMin * ulp],
    [[safeMin, -overflow, 1], overflow],
    [[overflow, overflow], Infinity],
    [[1, -Infinity, Infinity], Infinity],
    [[safeMin, NaN], NaN],
    [[Infinity, NaN, overflow], NaN],
  ])('nrm2 of %s is %s', (values, norm) => {
    expect(ofValues(`${realResult}nrm2`, values)).toBe(norm);
  });

  test('a negative length counts as 0', () => {
    const [x, y] = [precision.Array.of(1, 2), precision.Array.of(3, 4)];
    for (const base of ['copy', 'swap']) lapack[prefix + base](-1, x, 1, y, 1);
    lapack[`${prefix}axpy`](-1, 2, x, 1, y, 1);
    lapack[`${prefix}scal`](-1, 2, x, 1);
    lapack[`${realArgument}rot`](-1, x, 1, y, 1, 0, 1);
    expect([...x, ...y]).toEqual([1, 2, 3, 4]);
    for (const name of [`${realResult}nrm2`, `${realResult}asum`, `i${prefix}amax`])
      expect(lapack[name](-1, x, 1)).toBe(0);
  });

  if (complex) return;

  test('rotm reads only the entries that its flag does not imply', () => {
    const check = (trial, values) => {
      const { n, flag } = values;
      const [param, h] = {
        '-2': [
          [NaN, NaN, NaN, NaN],
          [
            [1, 0],
            [0, 1],
          ],
        ],
        '-1': [
          [2, -3, 1, -2],
          [
            [2, 1],
            [-3, -2],
          ],
        ],
        0: [
          [NaN, -3, 2, NaN],
          [
            [1, 2],
            [-3, 1],
          ],
        ],
        1: [
          [2, NaN, NaN, -3],
          [
            [2, 1],
            [-1, -3],
          ],
        ],
      }[flag];
      const stored = precision.Array.of(flag, ...param);
      checkPairwise(trial, values, h, (x, y) => trial.call(`${prefix}rotm`, [n, x, y, stored], x, y));
    };
    const flag = [-2, -1, 0, 1];
    forAllCalls(precision, 3, { ...PAIRS, flag }, { n: between(0, 9) }, check);
    forAllCalls(precision, 6, { incx: [1], incy: [1, 1, -2], flag }, LONG, check);
  });
});

describe('dsdot and sdsdot', () => {
  test('are accurate in double precision, with any increments', () => {
    forAllCalls(s, 8, PAIRS, LENGTH, (trial, { n, incx, incy }) => {
      const [x, y, sb] = [vectorFor(trial, n, incx), vectorFor(trial, n, incy), trial.factor()];
      const vectors = [trial.vector(x, {}, incx), trial.vector(y, {}, incy)];
      const dot = trial.call('dsdot', [n, ...vectors]);
      expectSum(d, fromRows([[dot]]), [[1, op('T', x), y]]);
      expect(trial.call('sdsdot', [n, sb, ...vectors])).toBe(Math.fround(sb + dot));
    });
  });

  test('keep what single precision would lose', () => {
    const [x, y] = [Float32Array.of(2 ** 24, 1, -(2 ** 24)), Float32Array.of(1, 1, 1)];
    expect(lapack.dsdot(2, x, 1, y, 1)).toBe(2 ** 24 + 1);
    expect(lapack.sdsdot(3, 0.5, x, 1, y, 1)).toBe(1.5);
    expect(lapack.sdsdot(2, -(2 ** 24), x, 1, y, 1)).toBe(1);
    expect(lapack.dsdot(1, [2 ** 100], 1, [2 ** 100], 1)).toBe(2 ** 200);
  });

  test('round plain numbers to single precision first', () => {
    expect(lapack.dsdot(1, [0.1], 1, [1], 1)).toBe(Math.fround(0.1));
  });
});
