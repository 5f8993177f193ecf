import { fromRows, tabulate } from '../support/matrix';
import { expectRatio } from '../support/ratios';

export const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 4],
  [4, 1],
  [5, 5],
  [7, 4],
  [4, 37],
];

/** The least positive number. */
export const leastOf = ({ safeMin, ulp }) => safeMin * ulp;

/** Powers of two from the subnormal numbers to an eighth of overflow, with those whose squares just leave the range. */
export function scalesOf({ safeMin, safeMax, ulp }) {
  const root = Math.sqrt(safeMax);
  return [
    16 * safeMin * ulp,
    safeMin,
    safeMin / ulp,
    0.25 / root,
    ulp,
    1,
    1 / ulp,
    4 * root,
    safeMax * ulp,
    safeMax / 2,
  ];
}

/** Fails unless the error is below `ulps` of `size`, or of the least normal number if that is more. */
export function expectClose(precision, actual, expected, ulps, size = Math.abs(expected)) {
  if (actual === expected) return;
  const ratio = Math.abs(actual - expected) / Math.max(size, precision.safeMin) / precision.ulp;
  expectRatio(`${actual} for ${expected}`, ratio, ulps);
}

/** A matrix of distinct positive integers. */
export const numbered = ({ complex }, rows, cols) =>
  tabulate(rows, cols, (i, j) => ({ re: 1 + i + rows * j, im: complex ? 500 + i + rows * j : 0 }));

/** The rotation [c s; -conj(s) c]. */
export const rotation = (cos, sin) =>
  fromRows([
    [cos, sin],
    [{ re: -sin.re, im: sin.im }, cos],
  ]);
