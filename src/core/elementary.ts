/**
 * Elementary functions that give the same bits on every engine, which those of `Math` do not. Each reduces its argument
 * and sums a Taylor series, to within two units in the last place.
 */

import { copySign, exponent, timesPowerOfTwo } from './floats';

// Constants in parts (Cody and Waite): all but the last are so short that their small multiples are exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const RIGHT_ANGLE_HIGH = 1.5707963267341256;
const RIGHT_ANGLE_MIDDLE = 6.077100506303966e-11;
const RIGHT_ANGLE_LOW = 2.0222662487959506e-21;

/** pi - Math.PI */
const PI_REST = 1.2246467991473532e-16;
const LARGEST_ANGLE = 1e6;

/** 1/3, 1/5, ... */
const ODD_RECIPROCALS = Float64Array.from({ length: 26 }, (_, k) => 1 / (2 * k + 3));

/** z/3 + z^2/5 + ... in `terms` terms: atanh(s)/s - 1 at z = s^2, and atan(s)/s - 1 at z = -s^2. */
function oddSeries(z: number, terms: number): number {
  let sum = 0;
  for (let k = terms - 1; k >= 0; k--) sum = z * (ODD_RECIPROCALS[k] + sum);
  return sum;
}

/** The natural logarithm. */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN;
  let k = exponent(x);
  let fraction = timesPowerOfTwo(x, -k);
  if (fraction > Math.SQRT2) [fraction, k] = [fraction / 2, k + 1];
  // log(1 + f) = 2 atanh(s), and 2 s = f - s f leaves the exact f as the leading term.
  const f = fraction - 1;
  const s = f / (2 + f);
  return k * LN2_HIGH + (f - (s * (f - 2 * oddSeries(s * s, 11)) - k * LN2_LOW));
}

/** e^x. */
export function exp(x: number): number {
  if (!(Math.abs(x) < 750)) return x < 0 ? 0 : x * Infinity;
  const k = Math.round(x * Math.LOG2E);
  const r = x - k * LN2_HIGH - k * LN2_LOW;
  let rest = 0;
  for (let n = 14; n > 1; n--) rest = (r / n) * (1 + rest);
  return timesPowerOfTwo(1 + (r + r * rest), k);
}

/** sin(x + quarters pi/2). */
function turnedSine(x: number, quarters: number): number {
  if (!(Math.abs(x) <= LARGEST_ANGLE)) return NaN;
  const k = Math.round(x / (Math.PI / 2));
  const r = x - k * RIGHT_ANGLE_HIGH - k * RIGHT_ANGLE_MIDDLE - k * RIGHT_ANGLE_LOW;
  const quadrant = (k + quarters) & 3;
  const cosine = quadrant & 1;
  let rest = 0;
  for (let n = 19 - cosine; n > 1; n -= 2) rest = ((-r * r) / (n * (n - 1))) * (1 + rest);
  const value = cosine ? 1 + rest : r + r * rest;
  return quadrant < 2 ? value : -value;
}

/** The sine, for |x| <= 10^6; NaN beyond. */
export function sin(x: number): number {
  return x === 0 ? x : turnedSine(x, 0);
}

/** The cosine, for |x| <= 10^6; NaN beyond. */
export function cos(x: number): number {
  return turnedSine(x, 1);
}

/** The angle of the point (x, y), in [-pi, pi], with IEEE's rules for zeros and infinities. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  const t = up === across ? Math.sign(up) : Math.min(up, across) / Math.max(up, across);
  // The angle is eighths pi/4 + atan(s), with |s| <= 1/2.
  let eighths = t > 0.5 ? 1 : 0;
  let s = t > 0.5 ? (t - 1) / (t + 1) : t;
  if (up > across) [eighths, s] = [2 - eighths, -s];
  if (copySign(1, x) < 0) [eighths, s] = [4 - eighths, -s];
  return copySign((eighths / 4) * Math.PI + (s + (s * oddSeries(-s * s, 26) + (eighths / 4) * PI_REST)), y);
}
