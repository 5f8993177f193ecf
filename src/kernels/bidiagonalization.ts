/**
 * Unblocked bidiagonal reductions in one call, of a tall A with contiguous columns. Without SIMD each returns false, and
 * leaves the work to its twin: the loop of `bidiagonalize`, or `reduceTiny`.
 */
import { WIDTH } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/bidiagonalization.wasm';
import { onSimd, simd } from './simd';

export function reduceInOneCall(a: Matrix, tauq: Vector, taup: Vector): boolean {
  if (!onSimd(a)) return false;
  simd(assembly).reduce(a.rows, a.cols, a.offset, a.colStride, tauq.offset, taup.offset);
  return true;
}

/** A = U B V^H, with B on the diagonals of A. */
export function reduceAndForm(a: Matrix, u: Matrix | null, v: Matrix | null): boolean {
  if (!onSimd(a)) return false;
  const start = mark();
  // prettier-ignore
  simd(assembly).reduceAndForm(
    a.rows, a.cols, a.offset, a.colStride, u ? u.cols : 0, u ? u.offset : 0, u ? u.colStride : 0,
    v ? v.cols : 0, v ? v.offset : 0, v ? v.colStride : 0, allocateReals((a.rows + 2 * a.cols) * WIDTH),
  );
  release(start);
  return true;
}
