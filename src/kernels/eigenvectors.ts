/**
 * Eigenvectors of a Schur form that need no guard against overflow. The guarded substitution is their twin, and takes
 * over where they give up. Columns are contiguous, T is far from overflow, and no pivot may be less than `tiny`.
 */
import { WIDTH } from '../core/scalar';
import { allocateReals } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/eigenvectors.wasm';
import { onSimd, simd } from './simd';

/** Puts the vector of the block at row k into x, which has as many columns as the block; or returns false. */
export function solveOrdinaryVector(t: Matrix, k: number, tiny: number, x: Matrix): boolean {
  return (
    onSimd(t) &&
    Boolean(simd(assembly).solveVector(t.offset, t.colStride, k, x.cols, tiny, x.offset, x.rows, x.colStride))
  );
}

/** Overwrites the last columns of Q with the vectors of Q T Q^H, and returns how many are left. It leaves its scratch. */
export function transformOrdinaryVectors(t: Matrix, tiny: number, q: Matrix): number {
  if (!onSimd(t)) return t.rows;
  return simd(assembly).transformVectors(
    t.offset,
    t.colStride,
    t.rows,
    tiny,
    q.offset,
    q.colStride,
    allocateReals(4 * WIDTH * t.rows),
  );
}
