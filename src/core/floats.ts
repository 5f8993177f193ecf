/** Exact or overflow-free operations on doubles, the same in every precision and on every engine. */

/** sqrt(x^2 + y^2). Math.hypot is several times slower, and its last bit depends on the engine. */
export function hypot(x: number, y: number): number {
  const sum = x * x + y * y;
  if (sum > 1e-290 && sum < Infinity) return Math.sqrt(sum);
  const scale = sum < 1 ? 4.149515568880993e180 : 2.409919865102884e-181; // 2^600 and 2^-600
  return Math.sqrt(x * scale * (x * scale) + y * scale * (y * scale)) / scale;
}

/** |magnitude| with the sign of `sign`; -0 counts as negative, as in Fortran's SIGN. */
export function copySign(magnitude: number, sign: number): number {
  return sign < 0 || (sign === 0 && 1 / sign < 0) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

const bits = new DataView(new ArrayBuffer(8));

/** floor(log2 |x|) for a finite x other than 0, subnormals included. */
export function exponent(x: number): number {
  bits.setFloat64(0, x);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased === 0 && x !== 0 ? exponent(x * 18446744073709551616) - 64 : biased - 1023;
}

/** The normal powers that have been asked for. To read a double that was just written in halves stalls the processor. */
const powers = new Float64Array(2046);

/** 2^k exactly, for an integer k; `2 ** k` is off by an ulp on some engines. */
export function powerOfTwo(k: number): number {
  return (k >= -1022 && k <= 1023 && powers[k + 1022]) || newPowerOfTwo(k);
}

function newPowerOfTwo(k: number): number {
  if (k > 1023) return Infinity;
  if (k < -1022) return k < -1074 ? 0 : powerOfTwo(k + 64) / 18446744073709551616;
  bits.setUint32(0, (k + 1023) << 20);
  bits.setUint32(4, 0);
  return (powers[k + 1022] = bits.getFloat64(0));
}

/** x 2^k for any integer k with |k| <= 2044: exact, unless the result leaves the normal range. */
export function timesPowerOfTwo(x: number, k: number): number {
  return k === 0 ? x : x * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
}
