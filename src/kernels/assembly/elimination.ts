// Gaussian elimination on contiguous columns. Each element meets the reference's operations in the reference's order, but
// the columns to the right of a panel take its four steps in one pass.
import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  WIDTH,
  addTimes,
  bytes,
  crosswise,
  firstIm,
  firstRe,
  get,
  getIm,
  getRe,
  put,
  straight,
  zero,
} from './shared/lanes';
import { quotient } from './shared/quotient';
import { addOuterProduct } from './matrix-vector';
import { axpy, scale, swap } from './vector';

const PANEL: i32 = 4;
/** With shorter columns than this, panels do not pay. */
const LEAST_HEIGHT: i32 = 8;

function size(x: i32): Real {
  return COMPLEX ? abs(load<Real>(x)) + abs(load<Real>(x, REAL_BYTES)) : abs(load<Real>(x));
}

function indexOfLargest(n: i32, x: i32): i32 {
  let index = 0,
    largest = size(x);
  for (let i = 1; i < n; i++) {
    const candidate = size(x + i * ELEMENT_BYTES);
    if (candidate > largest) {
      largest = candidate;
      index = i;
    }
  }
  return index;
}

/**
 * Steps from j on, up to the end or to a pivot whose size is not between `least` and its reciprocal. Returns that step.
 * `above` is negative for a full matrix; `reach` is one past the last column that earlier pivot rows have filled. A band
 * needs room for a panel at `spareAt`.
 */
// prettier-ignore
export function eliminateFrom(
  j: i32, rows: i32, cols: i32, below: i32, above: i32, reach: i32, aAt: i32, aCol: i32, pivots: i32, least: f64, spareAt: i32,
): i32 {
  const steps = min(rows, cols);
  while (j < steps) {
    const first = j,
      end = min(below, rows - j) < LEAST_HEIGHT ? cols : min(j + PANEL, cols);
    for (; j < min(end, steps); j++) {
      const diagonal = aAt + j * (WIDTH + aCol),
        height = min(below, rows - j - 1),
        row = j + indexOfLargest(height + 1, bytes(diagonal)),
        pivot = bytes(diagonal + (row - j) * WIDTH);
      if (!(<f64>size(pivot) >= least && <f64>size(pivot) * least <= 1)) break;
      store<i32>(pivots + 4 * j, row + 1);
      reach = max(reach, min(cols, row + 1 + above));
      const reciprocal = quotient(1, 0, getRe(pivot), getIm(pivot)),
        left = above < 0 ? 0 : j,
        right = min(end, reach),
        under = diagonal + WIDTH;
      if (row !== j) swap(right - left, aAt + j * WIDTH + left * aCol, aCol, aAt + row * WIDTH + left * aCol, aCol);
      scale(height, firstRe(reciprocal), firstIm(reciprocal), under, WIDTH);
      addOuterProduct(height, right - j - 1, -1, 0, under, 1, diagonal + aCol, aCol, 1, under + aCol, aCol);
    }
    if (end < reach) {
      const count = j - first,
        height = min(rows - first, below + count),
        corner = aAt + first * (WIDTH + aCol),
        own = pivots + 4 * first;
      if (above >= 0) unpackPanel(height, count, below, corner, aCol, own, first, spareAt);
      const lAt = above < 0 ? corner : spareAt,
        lCol = above < 0 ? aCol : height * WIDTH,
        // The columns in which the first row of the panel has storage.
        full = count < PANEL ? end : above < 0 ? reach : min(reach, first + below + above + 1);
      takeFourSteps(height, full - end, bytes(lAt), bytes(lCol), own, first, bytes(corner + (end - first) * aCol), bytes(aCol));
      for (let k = full; k < reach; k++) {
        const skipped = above < 0 ? 0 : max(0, k - first - below - above);
        takeSteps(height, skipped, count, lAt, lCol, own, first, corner + (k - first) * aCol);
      }
    }
    if (j < min(end, steps)) break;
  }
  return j;
}

/** Copies the multipliers of a band to where the later interchanges would have moved them in a full matrix. */
function unpackPanel(rows: i32, cols: i32, below: i32, aAt: i32, aCol: i32, pivots: i32, first: i32, toAt: i32): void {
  for (let k = 0; k < cols; k++) {
    const from = bytes(aAt + k * aCol),
      to = bytes(toAt + k * rows * WIDTH),
      stored = min(rows, k + below + 1) * ELEMENT_BYTES;
    let i = (k + 1) * ELEMENT_BYTES;
    for (; i + 16 <= stored; i += 16) put(to + i, get(from + i, WHOLE), WHOLE);
    for (; i < rows * ELEMENT_BYTES; i += ELEMENT_BYTES)
      put(to + i, i < stored ? get(from + i, SINGLY) : zero(), SINGLY);
    for (let step = k + 1; step < cols; step++) exchange(to, step, pivotOffset(pivots, step, first));
  }
}

/** The bytes from row `first` to the pivot row of that step of the panel. */
function pivotOffset(pivots: i32, step: i32, first: i32): i32 {
  return (load<i32>(pivots + 4 * step) - 1 - first) * ELEMENT_BYTES;
}

function exchange(x: i32, step: i32, offset: i32): void {
  const held = get(x + offset, SINGLY);
  put(x + offset, get(x + step * ELEMENT_BYTES, SINGLY), SINGLY);
  put(x + step * ELEMENT_BYTES, held, SINGLY);
}

/** Takes one column through some steps of a panel. */
function takeSteps(rows: i32, from: i32, to: i32, lAt: i32, lCol: i32, pivots: i32, first: i32, xAt: i32): void {
  for (let k = from; k < to; k++) exchange(bytes(xAt), k, pivotOffset(pivots, k, first));
  for (let k = from; k < to; k++) {
    const u = bytes(xAt + k * WIDTH),
      under = (k + 1) * WIDTH;
    axpy(rows - k - 1, -getRe(u), -getIm(u), lAt + k * lCol + under, WIDTH, 1, xAt + under, WIDTH);
  }
}

/** The halves of the multiplier -u, for the first element of a vector. */
function minusStraight(u: v128): v128 {
  return straight(-firstRe(u), 1);
}

function minusCrosswise(u: v128): v128 {
  return crosswise(-firstIm(u), 1);
}

// prettier-ignore
function takeFourSteps(rows: i32, cols: i32, l0: i32, ld: i32, pivots: i32, first: i32, x: i32, ldx: i32): void {
  const E = ELEMENT_BYTES, l1 = l0 + ld, l2 = l1 + ld, l3 = l2 + ld;
  for (; cols > 0; cols--, x += ldx) {
    exchange(x, 0, pivotOffset(pivots, 0, first)); exchange(x, 1, pivotOffset(pivots, 1, first));
    exchange(x, 2, pivotOffset(pivots, 2, first)); exchange(x, 3, pivotOffset(pivots, 3, first));
    const u0 = get(x, SINGLY), s0 = minusStraight(u0), c0 = minusCrosswise(u0);
    const u1 = addTimes(get(x + E, SINGLY), s0, c0, get(l0 + E, SINGLY)), s1 = minusStraight(u1), c1 = minusCrosswise(u1);
    const u2 = addTwo(get(x + 2 * E, SINGLY), s0, c0, l0 + 2 * E, s1, c1, l1 + 2 * E, SINGLY);
    const s2 = minusStraight(u2), c2 = minusCrosswise(u2);
    const u3 = addTimes(addTwo(get(x + 3 * E, SINGLY), s0, c0, l0 + 3 * E, s1, c1, l1 + 3 * E, SINGLY), s2, c2, get(l2 + 3 * E, SINGLY));
    const s3 = minusStraight(u3), c3 = minusCrosswise(u3);
    put(x + E, u1, SINGLY); put(x + 2 * E, u2, SINGLY); put(x + 3 * E, u3, SINGLY);
    let i = 4 * E;
    for (; i + 32 <= rows * E; i += 32) {
      const upper = addTwo(get(x + i, WHOLE), s0, c0, l0 + i, s1, c1, l1 + i, WHOLE);
      const lower = addTwo(get(x + i + 16, WHOLE), s0, c0, l0 + i + 16, s1, c1, l1 + i + 16, WHOLE);
      put(x + i, addTwo(upper, s2, c2, l2 + i, s3, c3, l3 + i, WHOLE), WHOLE);
      put(x + i + 16, addTwo(lower, s2, c2, l2 + i + 16, s3, c3, l3 + i + 16, WHOLE), WHOLE);
    }
    for (; i < rows * E; i += E) {
      const partial = addTwo(get(x + i, SINGLY), s0, c0, l0 + i, s1, c1, l1 + i, SINGLY);
      put(x + i, addTwo(partial, s2, c2, l2 + i, s3, c3, l3 + i, SINGLY), SINGLY);
    }
  }
}

function addTwo(sum: v128, s0: v128, c0: v128, x0: i32, s1: v128, c1: v128, x1: i32, whole: bool): v128 {
  return addTimes(addTimes(sum, s0, c0, get(x0, whole)), s1, c1, get(x1, whole));
}
