/** The usual course of the real QR iteration, in one call. The iteration's own loop is its twin, and does all the rest. */
import { REAL_BYTES } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/francis.wasm';
import { onSimd, simd } from './simd';

export function sweepsOnSimd(h: Matrix): boolean {
  return !COMPLEX && onSimd(h);
}

/** Deflates from `hi` up, until `lo`, a 2 x 2 block, or `most` sweeps in a row that deflate nothing. Returns the new hi. */
export function sweepWhileConverging(
  h: Matrix,
  z: Matrix | null,
  whole: boolean,
  lo: number,
  hi: number,
  tiny: number,
  most: number,
): number {
  const start = mark();
  const entries = REAL_BYTES * allocateReals((hi - lo) * (64 / REAL_BYTES));
  // prettier-ignore
  const end = simd(assembly).sweepWhileConverging(
    h.offset, h.colStride, whole ? h.cols : 0, z ? z.offset : 0, z ? z.rows : 0, z ? z.colStride : 0, lo, hi, tiny, most, entries,
  );
  release(start);
  return end;
}
