// Eigenvectors of a Schur form with contiguous columns, by back substitution without guards: a vector that meets a tiny
// pivot or overflows is given up. That of a real 2 x 2 block has its imaginary parts in a second column.
import { COMPLEX, Real } from './shared/build';
import { ELEMENT_BYTES, REAL_BYTES, SINGLY, WIDTH, bytes, get, getIm, getRe, put, zero } from './shared/lanes';
import { addColumns } from './matrix-vector';
import { axpy, divideReal } from './vector';

const ULP: f64 = REAL_BYTES === 8 ? 2.220446049250313e-16 : 1.1920928955078125e-7;
/** Pivots above this can be squared. The elements of T lie far enough from overflow. */
const LEAST_PIVOT: f64 = 1e-140;

function re(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

function im(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

function size(z: v128): f64 {
  return abs(re(z)) + abs(im(z));
}

function product(x: v128, y: v128): v128 {
  return f64x2(re(x) * re(y) - im(x) * im(y), re(x) * im(y) + im(x) * re(y));
}

function reciprocal(z: v128): v128 {
  return f64x2.div(f64x2(re(z), -im(z)), f64x2.splat(re(z) * re(z) + im(z) * im(z)));
}

/** `toIm` leads from a real part to its imaginary one, and is 0 if there is none. */
function read(x: i32, toIm: i32): v128 {
  return f64x2(getRe(x), toIm !== 0 ? getRe(x + toIm) : 0);
}

function write(x: i32, toIm: i32, z: v128): void {
  store<Real>(x, <Real>re(z));
  if (toIm !== 0) store<Real>(x + toIm, <Real>im(z));
}

function element(t: i32): v128 {
  return f64x2(getRe(t), getIm(t));
}

function clear(n: i32, x: i32): void {
  for (; n > 0; n--, x += ELEMENT_BYTES) put(x, zero(), SINGLY);
}

function blockBefore(tAt: i32, ld: i32, end: i32): i32 {
  return !COMPLEX && end > 1 && getRe(bytes(tAt + end - 1 + (end - 2) * ld)) !== 0 ? 2 : 1;
}

/** The 2 x 2 block at d less the shift, with partial pivoting. */
function solvePair(d: i32, ld: i32, shift: v128, least: f64, x: i32, toIm: i32): bool {
  const c11 = f64x2.sub(element(d), shift),
    c21 = element(d + REAL_BYTES),
    c12 = element(d + ld),
    c22 = f64x2.sub(element(d + ld + REAL_BYTES), shift);
  const swaps = size(c21) > size(c11);
  const pivot = swaps ? c21 : c11,
    beside = swaps ? c22 : c12,
    b1 = read(swaps ? x + REAL_BYTES : x, toIm),
    b2 = read(swaps ? x : x + REAL_BYTES, toIm);
  const inverse = reciprocal(pivot),
    multiplier = product(swaps ? c11 : c21, inverse),
    remainder = f64x2.sub(swaps ? c12 : c22, product(multiplier, beside));
  const x2 = product(f64x2.sub(b2, product(multiplier, b1)), reciprocal(remainder));
  write(x, toIm, product(f64x2.sub(b1, product(beside, x2)), inverse));
  write(x + REAL_BYTES, toIm, x2);
  return size(pivot) >= least && size(remainder) >= least;
}

/** Takes the unknowns from k to `end` out of the equations above them. */
function eliminate(tAt: i32, ld: i32, k: i32, end: i32, xAt: i32, cols: i32, xCol: i32): void {
  for (; cols > 0; cols--, xAt += xCol) {
    for (let j = k; j < end; j++) {
      const unknown = bytes(xAt + j * WIDTH);
      axpy(k, -getRe(unknown), -getIm(unknown), tAt + j * ld, WIDTH, 1, xAt, WIDTH);
    }
  }
}

/** The vector of the block of this order at row k, with a largest |re| + |im| of 1, in `rows` rows. False if given up. */
export function solveVector(tAt: i32, ld: i32, k: i32, order: i32, tiny: f64, xAt: i32, rows: i32, xCol: i32): bool {
  const x = bytes(xAt),
    length = k + order,
    toIm = COMPLEX ? REAL_BYTES : order === 2 ? bytes(xCol) : 0,
    d = bytes(tAt + k * (WIDTH + ld));
  for (let j = 0; j < order; j++) clear(rows, x + j * bytes(xCol));
  let shift = element(d);
  write(x + k * ELEMENT_BYTES, toIm, f64x2(1, 0));
  if (order === 2) {
    const above = getRe(d + bytes(ld)),
      below = getRe(d + REAL_BYTES),
      y = <f64>(<Real>(sqrt(abs(above)) * sqrt(abs(below))));
    shift = f64x2(re(shift), y);
    if (abs(above) < abs(below)) write(x + k * REAL_BYTES, toIm, f64x2(-y / below, 0));
    write(x + (k + 1) * REAL_BYTES, toIm, f64x2(0, abs(above) < abs(below) ? 1 : y / above));
  }
  const least = max(ULP * size(shift), max(tiny, LEAST_PIVOT));
  for (let end = length; k > 0;) {
    eliminate(tAt, ld, k, end, xAt, order, xCol);
    end = k;
    k -= blockBefore(tAt, ld, end);
    const diagonal = bytes(tAt + k * (WIDTH + ld)),
      unknown = x + k * ELEMENT_BYTES,
      pivot = f64x2.sub(element(diagonal), shift);
    if (end - k === 2 ? !solvePair(diagonal, bytes(ld), shift, least, unknown, toIm) : size(pivot) < least)
      return false;
    if (end - k === 1) write(unknown, toIm, product(read(unknown, toIm), reciprocal(pivot)));
  }
  let largest: f64 = 0;
  for (let i = 0; i < length; i++) largest = max(largest, size(read(x + i * ELEMENT_BYTES, toIm)));
  if (!(<Real>largest < <Real>Infinity)) return false;
  if (largest !== 1) for (let j = 0; j < order; j++) divideReal(length, largest, xAt + j * xCol, WIDTH);
  return true;
}

/**
 * Overwrites the columns of Q with their products with the vectors, from the last to the first or to one that is given
 * up. Returns the columns that are left. `spareAt` has room for four columns.
 */
export function transformVectors(tAt: i32, ld: i32, n: i32, tiny: f64, qAt: i32, qCol: i32, spareAt: i32): i32 {
  const height = n * WIDTH,
    productAt = spareAt + 2 * height;
  let end = n;
  while (end > 0) {
    const order = blockBefore(tAt, ld, end);
    if (!solveVector(tAt, ld, end - order, order, tiny, spareAt, end, height)) break;
    clear(order * n, bytes(productAt));
    for (let j = 0; j < order; j++) {
      addColumns(n, end, 1, 0, qAt, qCol, 1, spareAt + j * height, WIDTH, 1, productAt + j * height);
    }
    end -= order;
    for (let j = 0; j < order; j++) {
      const from = bytes(productAt + j * height),
        to = bytes(qAt + (end + j) * qCol);
      for (let i = 0; i < n; i++) put(to + i * ELEMENT_BYTES, get(from + i * ELEMENT_BYTES, SINGLY), SINGLY);
    }
  }
  return end;
}
