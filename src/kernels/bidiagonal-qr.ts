/** The QR iteration on a small bidiagonal matrix in one call. `qrIteration` is its twin. */
import { real } from '../core/precision';
import type { RealMatrix } from '../core/views';
import { allocate, heap, mark, release } from '../runtime/heap';
import { assembly } from './assembly/bidiagonal-qr.wasm';
import { simd } from './simd';

/**
 * Starts with `lowering` rotations of U, which make a lower matrix upper. Returns whether it has converged in `budget`
 * steps; or null, with nothing changed, without SIMD or for a matrix that is singular or needs scaling.
 */
export function iterateInOneCall(
  d: Float64Array,
  e: Float64Array,
  lowering: number,
  tolerance: number,
  shiftable: number,
  budget: number,
  u: RealMatrix | undefined,
  v: RealMatrix | undefined,
): boolean | null {
  if (!heap.simd) return null;
  const n = d.length;
  const { f64 } = heap;
  const start = mark();
  const at = allocate(16 * n) >>> 3;
  for (let i = 0; i < n; i++) f64[at + i] = d[i];
  for (let i = 0; i < e.length; i++) f64[at + n + i] = e[i];
  // prettier-ignore
  const outcome = simd(real(assembly)).iterate(
    n, 8 * at, 8 * (at + n), lowering, tolerance, shiftable, budget,
    u ? u.offset : 0, u ? u.rows : 0, u ? u.colStride : 0, v ? v.offset : 0, v ? v.rows : 0, v ? v.colStride : 0,
  );
  for (let i = 0; i < n; i++) d[i] = f64[at + i];
  for (let i = 0; i < e.length; i++) e[i] = f64[at + n + i];
  release(start);
  return outcome < 0 ? null : outcome > 0;
}
