import { close, heap, open } from './heap';
import { threadLimit } from './threads';

export interface RuntimeInfo {
  /** Which kernels run. */
  backend: 'wasm-simd' | 'js';
  /** Whether they fuse multiply-adds. */
  fma: boolean;
  /** The most threads that one call uses. */
  threads: number;
}

/** How the next call will run, given the engine and `configure`. */
export function runtimeInfo(): RuntimeInfo {
  try {
    open('runtimeInfo', 0);
    return { backend: heap.memory ? 'wasm-simd' : 'js', fma: heap.fma, threads: threadLimit() };
  } finally {
    close();
  }
}
