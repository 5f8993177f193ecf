/** The usual course of small symmetric eigenproblems, in one call. The solvers' own loops are the twins. Call it through `real`. */
import { allocateReals } from '../core/scratch';
import type { Matrix, RealVector } from '../core/views';
import { assembly } from './assembly/small-symmetric.wasm';
import { LEAST_SQUARE } from './hermitian';
import { onSimd, simd } from './simd';

/**
 * Turns d into the sorted eigenvalues, and rotates the contiguous columns of Z; all lie on the heap. Returns false if it
 * leaves the matrix, or a similar one, to its caller: for one, after `patience` sweeps for one value.
 */
export function diagonalizeOnSimd(d: Float64Array, e: Float64Array, z: Matrix, patience: number): boolean {
  return (
    onSimd(z) &&
    Boolean(simd(assembly).diagonalize(d.length, d.byteOffset, e.byteOffset, z.offset, z.rows, z.colStride, patience))
  );
}

/**
 * In double precision: w, which is contiguous, gets the eigenvalues of a triangle, and A the vectors. Returns false, with A
 * as it was, if a step needs more care.
 */
export function solveSymmetricOnSimd(uplo: 'U' | 'L', a: Matrix, w: RealVector, patience: number): boolean {
  if (!onSimd(a)) return false;
  const n = a.cols;
  const room = allocateReals(2 * n * n + 4 * n + 4);
  return Boolean(
    simd(assembly).solveSymmetric(
      n,
      Number(uplo === 'U'),
      a.offset,
      a.colStride,
      w.offset,
      room,
      LEAST_SQUARE,
      patience,
    ),
  );
}
