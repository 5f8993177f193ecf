/** The routines that make a rotation: rotg and rotmg. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  abs,
  adjoint,
  diagonal,
  fromRows,
  get,
  multiply,
  normFrobenius,
  rounded,
  scale,
  subtract,
  unitScale,
} from '../support/matrix';
import { d, precisions, s } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { expectRatio } from '../support/ratios';
import { readMatrix } from '../support/storage';
import { expectSum } from './algebra';

/** x / |x| of a 1 x 1 matrix, however small. */
function phaseOf(x) {
  const scaled = scale(x, unitScale(x));
  return scale(scaled, 1 / normFrobenius(scaled));
}

describe.each(precisions)('rotg in $prefix', (precision) => {
  const { complex, ulp, safeMin, safeMax } = precision;

  /** Takes and gives 1 x 1 matrices, but for the numbers c and z. */
  function rotg(a, b) {
    const [first, second] = [a, b].map((x) => precision.Array.from(complex ? [x.re[0], x.im[0]] : x.re));
    const [c, sine] = [1, precision.width].map((length) => new precision.Array(length).fill(NaN));
    precision.routines.rotg(first, complex ? get(b, 0, 0) : second, c, sine);
    return { r: readMatrix(precision, first, 1, 1), c: c[0], s: readMatrix(precision, sine, 1, 1), z: second[0] };
  }

  /** Relative to the value itself, or below the normal range to the spacing there. */
  function expectClose(what, actual, expected) {
    expectRatio(what, normFrobenius(subtract(actual, expected)) / Math.max(normFrobenius(expected), safeMin) / ulp, 5);
  }

  test('is accurate from the subnormal numbers to overflow', () => {
    const [lowest, highest] = [Math.log2(safeMin * ulp), Math.log2(safeMax)];
    const ends = [between(lowest, lowest + 60), between(highest - 3, highest)];
    const exponent = fc.oneof(between(lowest, highest), between(-3, 3), ...ends);
    forAll(precision, 1000, { ea: exponent, eb: exponent, seed: anySeed }, ({ ea, eb, seed }) => {
      const random = seededRandom(seed);
      const [a, b] = [ea, eb].map((e) => rounded(precision, scale(randomMatrix(precision, random, 1, 1), 2 ** e)));
      fc.pre(normFrobenius(a) > 0 && normFrobenius(b) > 0);
      const unit = Math.min(unitScale(a), unitScale(b));
      const [sizeA, sizeB] = [a, b].map((x) => normFrobenius(scale(x, unit)));
      const norm = Math.hypot(sizeA, sizeB);
      // A real r has the sign of the larger element, and a complex one the phase of a.
      const phase = phaseOf(complex || sizeA > sizeB ? a : b);
      const cosine = multiply(phase, adjoint(phaseOf(a))).re[0] * (sizeA / norm);

      const result = rotg(a, b);
      expectClose('r', result.r, scale(scale(phase, norm), 1 / unit));
      expectClose('c', fromRows([[result.c]]), fromRows([[cosine]]));
      expectClose('s', result.s, scale(multiply(phase, adjoint(phaseOf(b))), sizeB / norm));
      if (complex) return;
      if (sizeA > sizeB) expect(result.z).toBe(result.s.re[0]);
      else if (result.c === 0) expect(result.z).toBe(1);
      else if (Math.abs(precision.round(1 / cosine)) === Infinity) expect(result.z).toBe(Infinity * cosine);
      else expectClose('z', fromRows([[result.z]]), fromRows([[1 / cosine]]));
    });
  });

  const flat = (a, b) => {
    const { r, c, s, z } = rotg(fromRows([[a]]), fromRows([[b]]));
    return (complex ? [r.re[0], r.im[0], c, s.re[0], s.im[0]] : [r.re[0], c, s.re[0], z]).map((x) => x + 0);
  };

  test.each([1, safeMin * ulp, precision.overflow])('of %s and a zero is exact', (x) => {
    expect(flat(0, 0)).toEqual(complex ? [0, 0, 1, 0, 0] : [0, 1, 0, 0]);
    expect(flat(-x, 0)).toEqual(complex ? [-x, 0, 1, 0, 0] : [-x, 1, 0, 0]);
    expect(flat(0, -x)).toEqual(complex ? [x, 0, 0, -1, 0] : [-x, 0, 1, 1]);
    if (complex) expect(flat(0, { re: 0, im: x })).toEqual([x, 0, 0, 0, -1]);
  });

  if (complex) {
    test('keeps the digits of c when |a| is subnormal and b is not', () => {
      const tiny = safeMin * ulp;
      const { c } = rotg(fromRows([[{ re: tiny, im: tiny }]]), fromRows([[2 ** -100]]));
      expectClose('c', fromRows([[c]]), fromRows([[Math.SQRT2 * (tiny * 2 ** 100)]]));
    });
  }

  test('gives the rotation even if r overflows', () => {
    const { r, c, s } = rotg(fromRows([[precision.overflow]]), fromRows([[precision.overflow]]));
    expect(r.re[0]).toBe(Infinity);
    expectClose('c and s', fromRows([[c, get(s, 0, 0)]]), fromRows([[Math.SQRT1_2, Math.SQRT1_2]]));
  });

  test('passes NaN on', () => {
    for (const [a, b] of [
      [NaN, 1],
      [1, NaN],
      [0, NaN],
      [NaN, 0],
    ]) {
      expect(abs(get(rotg(fromRows([[a]]), fromRows([[b]])).r, 0, 0))).toBeNaN();
    }
  });
});

describe.each([s, d])('rotmg in $prefix', (precision) => {
  /** Stands in the entries of PARAM that are not written. */
  const BLANK = -777;
  /** The weights are kept between 1 / RANGE and RANGE. */
  const RANGE = 4096 ** 2;

  function rotmg(d1, d2, x1, y1) {
    const [scalars, param] = [precision.Array.of(d1, d2, x1), new precision.Array(5).fill(BLANK)];
    precision.routines.rotmg(scalars, scalars.subarray(1), scalars.subarray(2), y1, param);
    return { scalars: Array.from(scalars), param: Array.from(param) };
  }

  test('clears y1, keeps the weighted norm, and brings the weights into range', () => {
    const exponent = fc.oneof(between(-3, 3), between(-60, 60));
    const flags = new Set();
    forAll(precision, 500, { e1: exponent, e2: exponent, seed: anySeed }, ({ e1, e2, seed }) => {
      const random = seededRandom(seed);
      const [d1, d2] = [e1, e2].map((e) => precision.round((2 + random()) * 2 ** e));
      const [x1, y1] = [random(), random()].map(precision.round);
      const { scalars, param } = rotmg(d1, d2, x1, y1);
      const [flag, h11, h21, h12, h22] = param;
      flags.add(flag);
      const implied = { '-1': [], 0: [h11, h22], 1: [h21, h12] }[flag];
      expect(implied).toEqual(flag === -1 ? [] : [BLANK, BLANK]);

      const h = fromRows(
        flag === 0
          ? [
              [1, h12],
              [h21, 1],
            ]
          : flag === 1
            ? [
                [h11, 1],
                [-1, h22],
              ]
            : [
                [h11, h12],
                [h21, h22],
              ],
      );
      expectSum(precision, fromRows([[scalars[2]], [0]]), [[1, h, fromRows([[x1], [y1]])]]);
      expectSum(precision, diagonal(2, 2, [d1, d2]), [[1, adjoint(h), multiply(diagonal(2, 2, scalars), h)]]);
      for (const weight of scalars.slice(0, 2)) expectRatio('weight', Math.max(weight, 1 / weight) / RANGE, 1.001);
    });
    expect([...flags].sort()).toEqual([-1, 0, 1]);
  });

  test.each([
    ['y1 = 0', [2, 3, 5, 0], [2, 3, 5], [-2, BLANK, BLANK, BLANK, BLANK]],
    ['d2 = 0', [2, 0, 5, 7], [2, 0, 5], [-2, BLANK, BLANK, BLANK, BLANK]],
    ['d1 < 0', [-2, 3, 5, 7], [0, 0, 0], [-1, 0, 0, 0, 0]],
    ['a negative weighted norm', [1, -1, 1, 2], [0, 0, 0], [-1, 0, 0, 0, 0]],
    ['a removed row', [3, -1.5, 1, 1], [6, -3, 0.5], [0, BLANK, -1, -0.5, BLANK]],
    ['x1 = 0', [2, 3, 0, 7], [3, 2, 7], [1, 0, BLANK, BLANK, 0]],
    ['d1 = 0', [0, 3, 4, 8], [3, 0, 8], [1, 0, BLANK, BLANK, 0.5]],
    ['a tie', [2, 2, 3, 3], [1, 1, 6], [1, 1, BLANK, BLANK, 1]],
    ['two rescalings', [2 ** 51, 2 ** 51, 1, 1], [4, 4, 2 ** 25], [-1, 2 ** 24, -(2 ** 24), 2 ** 24, 2 ** 24]],
  ])('with %s', (_, args, scalars, param) => {
    expect(rotmg(...args)).toEqual({ scalars, param });
  });

  test.each([Infinity, NaN])('ends, and does not hide a weight of %s', (weight) => {
    for (const args of [
      [weight, 1, 1, 1],
      [1, weight, 1, 1],
    ])
      expect(rotmg(...args).scalars.every(Number.isFinite)).toBe(false);
  });
});
