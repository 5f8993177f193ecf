/** The SVD of a 2 x 2 triangle in integers so long that no cancellation reaches the digits of a double. */
import { bitLength } from '../support/exact-svd';

/** Binary places: twice the span from the least to the largest double, and some to spare. */
const PLACES = 4400;

/** |x| 2^PLACES. */
function toFixed(x) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  const [biased, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  return (biased ? (fraction + 2n ** 52n) << (biased - 1n) : fraction) << BigInt(PLACES - 1074);
}

/** x / y as a double. */
function quotient(x, y) {
  if (x === 0n) return 0;
  const shift = 80 + bitLength(y) - bitLength(x);
  let value = Number((x << BigInt(shift)) / y);
  for (let rest = shift; rest !== 0;) {
    const step = Math.max(-30, Math.min(30, rest));
    value = step > 0 ? value / (1 << step) : value * (1 << -step);
    rest -= step;
  }
  return value;
}

/** The root to within a few units, by one Newton step from the root of the upper half. */
function sqrt(x) {
  if (x < 2n ** 100n) return BigInt(Math.floor(Math.sqrt(Number(x))));
  const dropped = BigInt(bitLength(x) / 4 - 4);
  const guess = sqrt(x >> (2n * dropped)) << dropped;
  return (guess + x / guess) >> 1n;
}

function direction(x, y) {
  const [cos, sin] = x > y ? [1, quotient(y, x)] : [quotient(x, y), 1];
  return [cos, sin].map((part) => part / Math.hypot(cos, sin));
}

/** The moduli of lasv2's outputs for [f g; 0 h], where g is not 0. */
export function exactSvd(...elements) {
  const [f, g, h] = elements.map(toFixed);
  const one = toFixed(1);
  const largest = (sqrt((f + h) ** 2n + g * g) + sqrt((f - h) ** 2n + g * g)) / 2n;
  // The eigenvectors of A^T A and A A^T for the larger value.
  const [csr, snr] = f === 0n ? [0, 1] : direction(f * g, largest * largest - f * f);
  const [csl, snl] = h === 0n ? [1, 0] : direction(largest * largest - h * h, g * h);
  return { ssmin: quotient(f * h, largest * one), ssmax: quotient(largest, one), snr, csr, snl, csl };
}
