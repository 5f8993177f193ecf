/** Sylvester's law of inertia: the signs of the pivots of a shifted tridiagonal matrix count its eigenvalues. */
import { real } from '../core/precision';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/sturm.wasm';
import { simd } from './simd';

/** Points that the SIMD kernels take at a time. */
export const POINTS = 8;

/**
 * Counts the eigenvalues up to each of the first `length` points, none of which is -0. Both arrays lie on the heap, with
 * room for a multiple of POINTS.
 */
export type Counter = (points: Float64Array, counts: Int32Array, length: number) => void;

/** Too small a part of d to change any sum d + s but an exact zero. */
const NUDGE = 1e-40;

/**
 * The eigenvalues up to x. A zero pivot makes the next one infinite, which is the right limit.
 * The count never decreases with x (Demmel, Dhillon and Ren), and no square is formed that could underflow.
 */
export function countUpTo(d: Float64Array, e: Float64Array, x: number): number {
  let pivot = x + 0 - d[0];
  let count = Number(pivot >= 0);
  for (let i = 1; i < d.length; i++) {
    pivot = x + 0 - d[i] - (e[i - 1] === 0 ? 0 : e[i - 1] * (e[i - 1] / pivot));
    count += Number(pivot >= 0);
  }
  return count;
}

/** For a matrix that lies on the heap. */
export function tridiagonalCounter(d: Float64Array, e: Float64Array): Counter {
  return counter(
    (x) => countUpTo(d, e, x),
    (points, counts) => simd(real(assembly)).countTridiagonal(d.length, d.byteOffset, e.byteOffset, points, counts),
  );
}

/** The pivot d + s of a qd transform, kept off zero. */
export function qdPivot(d: number, s: number): number {
  return d + s + d * NUDGE;
}

/** For L D L^T, given D and as many products l^2 d, by the stationary qd transform. */
export function factoredCounter(d: Float64Array, lld: Float64Array): Counter {
  return counter(
    (x) => {
      let count = 0;
      for (let i = 0, s = -x; i < d.length; i++) {
        const pivot = qdPivot(d[i], s);
        count += Number(pivot <= 0);
        s = lld[i] * (s / pivot) - x;
      }
      return count;
    },
    (points, counts) =>
      simd(real(assembly)).countFactored(d.length, d.byteOffset, lld.byteOffset, NUDGE, points, counts),
  );
}

function counter(atOne: (x: number) => number, atSeveral: (points: number, counts: number) => void): Counter {
  return (points, counts, length) => {
    if (!heap.simd) for (let k = 0; k < length; k++) counts[k] = atOne(points[k]);
    else for (let k = 0; k < length; k += POINTS) atSeveral(points.byteOffset + 8 * k, counts.byteOffset + 4 * k);
  };
}
