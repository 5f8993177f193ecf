/** Small symmetric indefinite factorizations, on the heap. Their JavaScript twins are the blocked algorithms. */
import { signOf } from '../core/band';
import { WIDTH } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/indefinite.wasm';
import { simd } from './simd';

/** (1 + sqrt 17) / 8, with which elements can grow as much in one 2 x 2 step as in two 1 x 1 steps. */
export const ALPHA = (1 + Math.sqrt(17)) / 8;

/** Finishes a diagonal pivoting from column k on, and records its steps. */
export function finishPivoting(
  symmetry: 'T' | 'C',
  isRook: boolean,
  lastOfEquals: boolean,
  a: Matrix,
  k: number,
  rows: Int32Array,
  sizes: Int32Array,
): void {
  const start = mark();
  const n = a.cols - k;
  // prettier-ignore
  simd(assembly).eliminate(
    n, a.at(k, k), a.colStride, signOf(symmetry), ALPHA, Number(isRook), Number(lastOfEquals),
    rows.byteOffset + 4 * k, sizes.byteOffset + 4 * k, k + 1, allocateReals(2 * n * WIDTH),
  );
  release(start);
}

/** Aasen's factorization with a tridiagonal T. */
export function tridiagonalize(symmetry: 'T' | 'C', a: Matrix, pivots: Int32Array): void {
  const start = mark();
  simd(assembly).tridiagonalize(
    a.cols,
    a.offset,
    a.colStride,
    signOf(symmetry),
    pivots.byteOffset,
    allocateReals(WIDTH),
  );
  release(start);
}

/** B = D^-1 B, where `sizes` has the orders of the blocks of D. */
// prettier-ignore
export function divideInOneCall(symmetry: 'T' | 'C', d: Vector, e: Vector, sizes: Int32Array, b: Matrix, isLower: boolean): void {
  simd(assembly).divideByBlocks(
    b.rows, d.offset, d.stride, e.offset, e.stride, signOf(symmetry), sizes.byteOffset, Number(isLower),
    b.cols, b.offset, b.rowStride, b.colStride,
  );
}
