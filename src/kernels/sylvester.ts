/** The 2 x 2 blocks of a real Sylvester equation, many in one call. `solvePairs` is its twin. */
import { REAL_BYTES } from '../core/precision';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/sylvester.wasm';
import { onSimd, simd } from './simd';

/**
 * `solvePairs` for columns j and j + 1 of C, from row `end` up to `top`, or to a block that it leaves to its caller. Returns
 * the row after that block, or `top`.
 */
// prettier-ignore
export function solveColumnPair(
  a: Matrix, b: Matrix, c: Matrix, top: number, end: number, j: number, bottom: number, left: number, least: number, limit: number,
): number {
  if (!onSimd(c)) return end;
  const start = mark();
  const next = simd(assembly).solveColumnPair(
    a.offset, a.colStride, b.at(j, j), b.colStride, c.at(0, j), c.colStride, top, end, bottom, j - left,
    least, limit, allocateReals(24 * (8 / REAL_BYTES)),
  );
  release(start);
  return next;
}
