/** Singular values in BigInt fixed-point arithmetic, to judge those that claim a small relative error. */

/** Bits under the last one of the smallest element. */
const GUARD = 160;

const bitLength = (x) => 4 * x.toString(16).length;

/** 2^k x, also where 2^k is out of range. */
const shifted = (x, k) => x * 2 ** Math.trunc(k / 2) * 2 ** (k - Math.trunc(k / 2));

const lastBit = (x) => Math.floor(Math.log2(Math.abs(x))) - 53;

function squareRoot(x) {
  if (x === 0n) return 0n;
  const half = BigInt(Math.max(0, bitLength(x) - 100) >> 1);
  let root = BigInt(Math.ceil(Math.sqrt(Number(x >> (2n * half)))) + 2) << half;
  for (let next; (next = (root + x / root) >> 1n) < root;) root = next;
  return root;
}

const squaredNorm = (x) => x.reduce((sum, [re, im]) => sum + re * re + im * im, 0n);

/** Makes two columns orthogonal, with `bits` fraction bits in the rotation. False if their cosine is below 2^-70. */
function rotate(x, y, bits) {
  let [re, im] = [0n, 0n];
  x.forEach(([a, b], i) => {
    re += a * y[i][0] + b * y[i][1];
    im += a * y[i][1] - b * y[i][0];
  });
  const [xx, yy, product] = [squaredNorm(x), squaredNorm(y), re * re + im * im];
  if (product << 140n <= xx * yy) return false;

  const gap = xx - yy;
  const divisor = gap + (gap < 0n ? -1n : 1n) * squareRoot(gap * gap + 4n * product);
  const tangent = [re, im].map((part) => ((2n * part) << bits) / divisor);
  const cosine = (1n << (2n * bits)) / squareRoot((1n << (2n * bits)) + squaredNorm([tangent]));
  const [sr, si] = tangent.map((part) => (part * cosine) >> bits);
  x.forEach(([a, b], i) => {
    const [c, d] = y[i];
    x[i] = [(cosine * a + sr * c + si * d) >> bits, (cosine * b + sr * d - si * c) >> bits];
    y[i] = [(cosine * c - sr * a + si * b) >> bits, (cosine * d - sr * b - si * a) >> bits];
  });
  return true;
}

/** The singular values of a tall matrix of full rank, in decreasing order, by one-sided Jacobi. */
export function exactValues(a) {
  const lastBits = [...a.re, ...a.im].filter((x) => x !== 0).map(lastBit);
  const unit = Math.min(...lastBits) - GUARD;
  const bits = BigInt(Math.max(...lastBits) - unit + 64);
  const fixed = (x) => (x === 0 ? 0n : BigInt(shifted(x, -lastBit(x))) << BigInt(lastBit(x) - unit));
  const columns = Array.from({ length: a.cols }, (_, j) =>
    Array.from({ length: a.rows }, (_, i) => [fixed(a.re[i + j * a.rows]), fixed(a.im[i + j * a.rows])]),
  );
  for (let sweep = 0, rotations = 1; rotations > 0; sweep++) {
    if (sweep === 100) throw new Error('the exact values did not converge');
    rotations = 0;
    columns.sort((x, y) => Number(squaredNorm(y) - squaredNorm(x)));
    columns.forEach((x, p) => columns.slice(p + 1).forEach((y) => (rotations += Number(rotate(x, y, bits)))));
  }
  return columns.map((x) => {
    const norm = squareRoot(squaredNorm(x));
    const dropped = bitLength(norm) - 80;
    return shifted(Number(norm >> BigInt(dropped)), dropped + unit);
  });
}
