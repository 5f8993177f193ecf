/**
 * The way into the WebAssembly kernels. They keep no state and take only numbers: offsets and strides in reals, as
 * views hold them, and a scalar as its two parts. So any thread that shares the heap can run them.
 */
import { SINGLE } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import { heapReals } from '../core/scratch';
import { SHORT_LOOP } from '../core/tuning';
import type { MatrixOperand, VectorOperand } from '../core/views';
import { heap } from '../runtime/heap';
import { link } from '../runtime/link';
import { runOnThreads } from '../runtime/threads';
import { FUSED, PLAIN } from './binaries';

const PRECISION = (SINGLE ? 0 : 1) + (COMPLEX ? 2 : 0);

/**
 * Whether the SIMD kernels can reach a view; if not, its JavaScript twin runs. One operand tells for all: in a call
 * either every view is on the heap or none is.
 */
export function onSimd(view: VectorOperand | MatrixOperand): boolean {
  return view.data === heapReals() && heap.memory !== null;
}

/** `onSimd`, and enough elements to make up for the call. */
export function paysOnSimd(view: VectorOperand | MatrixOperand, elements: number): boolean {
  return elements > SHORT_LOOP && onSimd(view);
}

/** This precision's kernels, of which each file declares the ones that it calls. */
export function simd<Kernels>(): Kernels {
  return (heap.kernels[PRECISION] ??= link(heap.fma ? FUSED : PLAIN)) as Kernels;
}

/** Makes calls of one kernel that touch disjoint outputs. It gets the number of its thread as a last argument. */
export function runTasks(name: string, threads: number, calls: number[][]): void {
  const kernel = simd<Record<string, (...args: number[]) => void>>()[name];
  if (threads > 1 && calls.length > 1) runOnThreads(heap.fma ? FUSED : PLAIN, name, kernel, calls);
  else for (const args of calls) kernel(...args, 0);
}
