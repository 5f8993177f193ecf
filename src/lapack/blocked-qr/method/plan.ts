/**
 * The T of geqr and gelq. Five elements come first: its size, the mb and nb of latsqr, the number of reflectors, and a
 * zero. The T of latsqr follows, without padding.
 */
import { QR_BLOCK } from '../../../core/blocking';
import { SINGLE, rounded } from '../../../core/precision';
import { WIDTH, ZERO, re, scalar } from '../../../core/scalar';
import { type Matrix, type Vector, matrixAt } from '../../../core/views';
import { fillVector } from '../../../kernels/copy';
import { workAnswer } from '../../../runtime/checks';
import { SKINNY_BLOCK, SKINNY_ELEMENTS, SKINNY_ROWS } from '../tuning';
import { rowBlockCount } from './row-blocks';

export const HEADER = 5;

export interface Plan {
  mb: number;
  nb: number;
  /** The columns of the T of latsqr. */
  cols: number;
}

/** The blocks for an m x n matrix. If their T would not fit into `room`, it is the n coefficients alone. */
export function planBlocks(m: number, n: number, room = Infinity): Plan {
  const k = Math.min(m, n);
  const mb = m > SKINNY_ROWS && m * n > SKINNY_ELEMENTS ? Math.floor(SKINNY_BLOCK / n) : 1;
  const plan = { mb, nb: Math.min(QR_BLOCK, n), cols: n * rowBlockCount(m, n, mb) };
  // A block must bring in many more rows than it carries along.
  return mb >= 4 * n && sizeOfPlan(plan) <= room ? plan : { mb: 1, nb: 1, cols: k };
}

export function sizeOfPlan({ nb, cols }: Plan): number {
  return HEADER + nb * cols;
}

/** The TSIZE that a query answers. The least is asked for by -2 in either size, unless TSIZE is -1. */
export function answeredSize(m: number, n: number, tsize: number, lwork: number): number {
  const wantsLeast = tsize !== -1 && (tsize === -2 || lwork === -2);
  return Math.max(HEADER + n, sizeOfPlan(planBlocks(m, n, wantsLeast ? 0 : Infinity)));
}

function trianglesIn(t: Vector, { nb, cols }: Plan): Matrix {
  return matrixAt(t.data, t.offset + HEADER * WIDTH, nb, cols, WIDTH, nb * WIDTH);
}

/** Writes the header, and returns the place of the triangles. */
export function writePlan(plan: Plan, reflectors: number, t: Vector): Matrix {
  fillVector(t, ZERO);
  // A size that single precision cannot hold must not come out too small.
  const size = workAnswer(sizeOfPlan(plan), 0, SINGLE);
  [size, plan.mb, plan.nb, reflectors].forEach((value, i) => t.set(i, scalar(value)));
  return trianglesIn(t, plan);
}

/** The rows in a block, and the triangles, of k reflectors of this order. */
export function readPlan(t: Vector, order: number, k: number): { mb: number; triangles: Matrix } {
  const [mb, nb] = [re(t.get(1)), re(t.get(2))];
  return { mb, triangles: trianglesIn(t, { mb, nb, cols: k * rowBlockCount(order, k, mb) }) };
}

/** Whether the caller's T holds k reflectors of this order. Of one block of rows, the first few will do as well. */
export function describes(t: ArrayLike<number>, tsize: number, order: number, k: number): boolean {
  const [mb, nb, reflectors] = [t[WIDTH], t[2 * WIDTH], t[3 * WIDTH]];
  if (!(Number.isInteger(mb) && Number.isInteger(nb) && mb >= 1 && nb >= 1)) return false;
  const fits = sizeOfPlan({ mb, nb, cols: k * rowBlockCount(order, k, mb) }) <= tsize;
  return fits && (k === reflectors || (rounded(k) <= reflectors && rowBlockCount(order, k, mb) === 1));
}
