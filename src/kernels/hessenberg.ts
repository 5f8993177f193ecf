/** Small Hessenberg reductions in one call, on contiguous columns. The loops of gehd2 and orgqr are their twins. */
import { WIDTH } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/hessenberg.wasm';
import { multiplyInOneCall } from './householder';
import { onSimd, simd } from './simd';

function spareFor(hi: number): number {
  return allocateReals((2 * hi + 4) * WIDTH);
}

/** Reduces the columns from j on, and returns the first that it leaves to its caller, or hi - 1. */
export function reduceOrdinaryColumns(a: Matrix, j: number, hi: number, tau: Vector): number {
  if (!onSimd(a)) return j;
  const start = mark();
  const next = simd(assembly).reduceColumns(a.offset, a.colStride, a.cols, j, hi, tau.offset, spareFor(hi));
  release(start);
  return next;
}

/** Turns the identity in Q into the product of the reflectors in A, or returns false. */
export function multiplyReflectors(a: Matrix, lo: number, hi: number, tau: Vector, q: Matrix): boolean {
  if (!onSimd(a)) return false;
  const order = hi - lo - 1;
  if (order > 0)
    multiplyInOneCall(false, a.from(lo + 1, lo), tau.slice(lo, hi - 1), q.block(lo + 1, lo + 1, order, order), true);
  return true;
}

/** C = Q C for the reflectors under the subdiagonal of A, which may take the rows of C `upsideDown`; or returns false. */
export function applyReflectors(a: Matrix, tau: Vector, c: Matrix, upsideDown: boolean): boolean {
  if (!onSimd(a)) return false;
  const start = mark();
  // prettier-ignore
  simd(assembly).applyReflectors(
    a.cols, Number(upsideDown), a.offset, a.rowStride, a.colStride, tau.offset, c.offset, c.cols, c.colStride, spareFor(a.cols),
  );
  release(start);
  return true;
}
