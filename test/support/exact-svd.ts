/** Singular values in BigInt fixed-point arithmetic, to judge those that claim a small relative error. */

/** Bits under the last one of the smallest element. */
const GUARD = 160;

export const bitLength = (x) => 4 * x.toString(16).length;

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

function innerProduct(x, y) {
  let [re, im] = [0n, 0n];
  x.forEach(([a, b], i) => {
    re += a * y[i][0] + b * y[i][1];
    im += a * y[i][1] - b * y[i][0];
  });
  return [re, im];
}

/** Makes two columns orthogonal, with `bits` fraction bits in the rotation. False if their cosine is below 2^-70. */
function rotate(x, y, bits) {
  const [re, im] = innerProduct(x, y);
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

const lastBitsOf = (...matrices) =>
  matrices
    .flatMap((a) => [...a.re, ...a.im])
    .filter((x) => x !== 0)
    .map(lastBit);

/** The columns of A in multiples of 2^unit. */
function fixedColumns(a, unit) {
  const fixed = (x) => (x === 0 ? 0n : BigInt(shifted(x, -lastBit(x))) << BigInt(lastBit(x) - unit));
  return Array.from({ length: a.cols }, (_, j) =>
    Array.from({ length: a.rows }, (_, i) => [fixed(a.re[i + j * a.rows]), fixed(a.im[i + j * a.rows])]),
  );
}

function oneSidedJacobi(columns, unit, bits) {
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

/** The singular values of a tall matrix of full rank, in decreasing order. */
export function exactValues(a) {
  const lastBits = lastBitsOf(a);
  const unit = Math.min(...lastBits) - GUARD;
  return oneSidedJacobi(fixedColumns(a, unit), unit, BigInt(Math.max(...lastBits) - unit + 64));
}

/**
 * The nonzero generalized singular values of A of full rank and a tall B of full rank, in decreasing order. They are the
 * singular values of A R^-1, where B = Q R by Gram-Schmidt.
 */
export function exactGeneralizedValues(a, b) {
  const lastBits = lastBitsOf(a, b);
  const unit = Math.min(...lastBits) - GUARD;
  const bits = BigInt(Math.max(...lastBits) - unit + 64);
  const [ofA, ofB] = [a, b].map((x) => fixedColumns(x, unit));
  ofB.forEach((column, p) => {
    const norm = squareRoot(squaredNorm(column));
    for (const x of [ofA, ofB]) x[p] = x[p].map((element) => element.map((part) => (part << bits) / norm));
    for (let j = p + 1; j < b.cols; j++) {
      const [re, im] = innerProduct(ofB[p], ofB[j]);
      for (const x of [ofA, ofB]) {
        x[j] = x[p].map(([c, d], i) => [
          x[j][i][0] - ((re * c - im * d) >> (2n * bits)),
          x[j][i][1] - ((re * d + im * c) >> (2n * bits)),
        ]);
      }
    }
  });
  const tall = a.rows >= a.cols ? ofA : ofA[0].map((_, i) => ofA.map((column) => column[i]));
  return oneSidedJacobi(tall, -Number(bits), 2n * bits);
}
