/** The choice between a WebAssembly kernel and its JavaScript twin. */
import type { Band } from '../core/band';
import { heapReals } from '../core/scratch';
import { SHORT_LOOP } from '../core/tuning';
import type { MatrixOperand, VectorOperand } from '../core/views';
import { heap } from '../runtime/heap';

export { simd } from '../runtime/link';
export { runTasks, threadsFor } from '../runtime/threads';

/** Whether the SIMD kernels can reach a view. One operand tells for all: if they can, every view is on the heap. */
export function onSimd(view: VectorOperand | MatrixOperand | Band): boolean {
  return view.data === heapReals() && heap.simd;
}

/** Whether they can reach these integers too. */
export function isOnHeap(integers: Int32Array): boolean {
  return integers.buffer === heap.own.buffer;
}

/** `onSimd`, and enough elements to make up for the call. */
export function paysOnSimd(view: VectorOperand | MatrixOperand, elements: number): boolean {
  return elements > SHORT_LOOP && onSimd(view);
}
