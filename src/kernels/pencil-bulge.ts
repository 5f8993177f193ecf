/** The inner loop of a QZ sweep, after Moler and Stewart. */
import { copySign, hypot } from '../core/floats';
import { COMPLEX, type Scalar, ZERO, conj, im, neg, re, scalar } from '../core/scalar';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/pencil.wasm';
import type { TransformLog } from './pencil-log';
import { type Rotation, lartg } from './rotation';
import { onSimd, simd } from './simd';

/** The rows and columns from `start` to `end` of a pencil, and the logs of what is done to them. */
export interface PencilWindow {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly start: number;
  readonly end: number;
  readonly left: TransformLog;
  readonly right: TransformLog;
}

/** One shift, or two in real arithmetic, on the way through the unreduced block from `first` to `end`. */
export interface Bulge {
  first: number;
  end: number;
  /** The nonzero part of the first column of the shift polynomial in A B^-1: two elements, or three. */
  column: Scalar[];
}

/** The rotation of two columns that maps a row (x, y) to (0, r). */
export function rotationToRight(x: Scalar, y: Scalar): Rotation {
  const { c, s } = lartg(y, x);
  return { c, s: neg(conj(s)) };
}

/**
 * Takes the steps from `from` to `to` inside the window, each of which adds one record to either log. Step j clears
 * column j - 1 of A from the left, or brings the bulge in, and then column j of B from the right.
 */
export function chaseBulge(window: PencilWindow, bulge: Bulge, from: number, to: number): void {
  const { a, b, left, right } = window;
  const { first, end, column } = bulge;
  const isDouble = !COMPLEX && column.length === 3;
  if (!onSimd(a)) {
    for (let j = from; j < to; j++) step(window, bulge, j, isDouble && j + 2 < end ? 3 : 2);
    return;
  }
  simd(assembly).chaseBulge(
    from,
    to,
    Number(isDouble),
    first,
    end,
    window.start,
    window.end,
    a.offset,
    a.colStride,
    b.offset,
    b.colStride,
    left.codes.byteOffset + 4 * left.count,
    left.records + 3 * left.count,
    right.codes.byteOffset + 4 * right.count,
    right.records + 3 * right.count,
    re(column[0]),
    COMPLEX ? im(column[0]) : re(column[1]),
    COMPLEX ? re(column[1]) : isDouble ? re(column[2]) : 0,
    im(column[1]),
  );
  left.count += to - from;
  right.count += to - from;
}

function step({ a, b, start, end, left, right }: PencilWindow, bulge: Bulge, j: number, size: number): void {
  const entry = (i: number): Scalar => (j === bulge.first ? bulge.column[i] : a.get(j + i, j - 1));
  let head: Scalar;
  if (size === 3) head = scalar(addReflector(left, j, re(entry(0)), re(entry(1)), re(entry(2))));
  else {
    const rotation = lartg(entry(0), entry(1));
    left.addRotation(j, rotation);
    head = rotation.r;
  }
  if (j > bulge.first) for (let i = 0; i < size; i++) a.set(j + i, j - 1, i === 0 ? head : ZERO);
  left.applyTo(a.sliceColumns(j, end).transposed(), left.count - 1);
  left.applyTo(b.sliceColumns(j, end).transposed(), left.count - 1);

  if (size === 3) addOppositeReflector(right, b, j);
  else right.addRotation(j, rotationToRight(b.get(j + 1, j), b.get(j + 1, j + 1)));
  right.applyTo(a.sliceRows(start, Math.min(j + size + 1, bulge.end)), right.count - 1);
  right.applyTo(b.sliceRows(start, j + size), right.count - 1);
  for (let i = 1; i < size; i++) b.set(j + i, j, ZERO);
}

/** The reflector that maps (x, y, z) to (beta, 0, 0). Returns beta. */
function addReflector(log: TransformLog, j: number, x: number, y: number, z: number): number {
  if (y === 0 && z === 0) {
    log.addReflector(j, 0, 0, 0);
    return x;
  }
  // A subnormal norm would spoil tau.
  const factor = Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e-290 ? 1.2676506002282294e30 : 1; // 2^100
  const beta = -copySign(hypot(x * factor, hypot(y * factor, z * factor)), x);
  const head = x * factor - beta;
  log.addReflector(j, -head / beta, (y * factor) / head, (z * factor) / head);
  return beta / factor;
}

/**
 * The reflector whose first column is a null vector of the two rows under B(j,j), so that it clears column j (Watkins,
 * "Performance of the QZ algorithm in the presence of infinite eigenvalues"). Their cross product is such a vector, and
 * is backward stable once the middle element of one row has been eliminated.
 */
function addOppositeReflector(log: TransformLog, b: Matrix, j: number): void {
  const entry = (i: number, k: number): number => re(b.get(j + i, j + k));
  const pivot = Math.abs(entry(1, 1)) >= Math.abs(entry(2, 1)) ? 1 : 2;
  const [p0, p1, p2] = [entry(pivot, 0), entry(pivot, 1), entry(pivot, 2)];
  const size = Math.abs(p0) + Math.abs(p1) + Math.abs(p2);
  if (!(Math.abs(p1) > 1e-200 * size)) return void addReflector(log, j, 0, 1, 0);
  const multiplier = entry(3 - pivot, 1) / p1;
  const r0 = entry(3 - pivot, 0) - multiplier * p0;
  const r2 = entry(3 - pivot, 2) - multiplier * p2;
  const rest = Math.abs(r0) + Math.abs(r2);
  const x = rest === 0 ? 1 : r2 / rest;
  const z = rest === 0 ? 0 : -r0 / rest;
  addReflector(log, j, (p1 / size) * x, -((p0 / size) * x + (p2 / size) * z), (p1 / size) * z);
}
