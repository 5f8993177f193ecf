/**
 * The memory that a call works in: its operands, then its scratch, on one stack.
 *
 * It never moves during a call, so views stay valid. `open` reserves far more than a call is likely to need, which is
 * free until it is touched. A call that still runs out has stored nothing yet, and starts again with more.
 */
import { createMemory, hasFma, hasSimd, isShared, pagesFor } from './engine';
import { settings } from './settings';

/** WebAssembly addresses 4 GiB. */
const LIMIT = 4e9;
/** Room for packed blocks and panels. */
const MARGIN = 8e6;
/** A heap of which more than this was touched is given back after the call. */
const KEPT = 256e6;
/** The optimizer assumes that the first kilobyte is unused, in order to fold constant offsets. */
const BASE = 1024;

const EXHAUSTED = /* @__PURE__ */ Symbol('heap exhausted');

interface Heap {
  /** Null on the JavaScript back end. */
  memory: WebAssembly.Memory | null;
  fma: boolean;
  /** The kernels of each precision, once they are linked to `memory`. */
  kernels: (object | undefined)[];
  /** Called when `memory` is given up. */
  onReplace: (() => void) | null;
  /** Whether workers may be writing to `memory`. A call that is cut short, as by a `vm` timeout, leaves it set. */
  lent: boolean;
  f32: Float32Array;
  f64: Float64Array;
  i32: Int32Array;
}

export const heap: Heap = {
  memory: null,
  fma: false,
  kernels: [],
  onReplace: null,
  lent: false,
  f32: /* @__PURE__ */ new Float32Array(0),
  f64: /* @__PURE__ */ new Float64Array(0),
  i32: /* @__PURE__ */ new Int32Array(0),
};

// In bytes. Fields of an object, unlike module variables, take a double without allocating.
const stack = { top: 0, touched: 0, capacity: 0, wanted: 0 };
let backend: string | undefined;
let fma: boolean | undefined;
let caller = '';

/** Brings the heap in line with the settings. */
export function prepare(): void {
  if (backend === settings.backend && fma === settings.fma) return;
  if (backend !== settings.backend) replace(MARGIN);
  ({ backend, fma } = settings);
  unlink();
}

/** Starts a call whose operands and declared scratch take `bytes`. */
export function open(routine: string, bytes: number): void {
  caller = routine;
  if (heap.lent) giveBack();
  prepare();
  if (2 * bytes + MARGIN / 2 > stack.capacity) reserve(bytes);
  stack.top = BASE;
}

export function close(): void {
  if (stack.touched > KEPT) giveBack();
}

/** Prepares to run the call again if it ran out of heap, and passes any other error on. */
export function recover(error: unknown): void {
  if (error !== EXHAUSTED) throw error;
  reserve(stack.wanted);
  stack.top = BASE;
}

/** The address of `bytes` fresh bytes, aligned to 16. */
export function allocate(bytes: number): number {
  const address = stack.top;
  const top = address + bytes + (-bytes & 15);
  if (top > stack.touched) {
    stack.wanted = top;
    if (top > stack.capacity) throw EXHAUSTED;
    stack.touched = top;
  }
  stack.top = top;
  return address;
}

export function scratchIntegers(length: number): Int32Array {
  const start = allocate(4 * length) / 4;
  return heap.i32.subarray(start, start + length);
}

export function scratchDoubles(length: number): Float64Array {
  const start = allocate(8 * length) / 8;
  return heap.f64.subarray(start, start + length);
}

export function mark(): number {
  return stack.top;
}

/** Frees all that was allocated since `mark()`. */
export function release(mark: number): void {
  stack.top = mark;
}

function reserve(bytes: number): void {
  if (bytes > LIMIT) refuse(bytes, `the limit is ${LIMIT} bytes (4 GB)`);
  for (const capacity of [Math.min(3 * bytes + MARGIN, LIMIT), bytes]) {
    if (capacity <= stack.capacity || grow(capacity) || replace(capacity)) return;
  }
  refuse(bytes, `the system would not give that much (the library's limit is ${LIMIT} bytes)`);
}

function refuse(bytes: number, reason: string): never {
  throw new RangeError(`${caller}: this problem needs at least ${bytes} bytes of working memory; ${reason}`);
}

function grow(capacity: number): boolean {
  const { memory } = heap;
  if (!memory || !isShared(memory)) return false;
  try {
    memory.grow(pagesFor(capacity) - pagesFor(stack.capacity));
  } catch {
    return false;
  }
  adopt(memory.buffer);
  return true;
}

function replace(capacity: number): boolean {
  const memory = settings.backend === 'auto' && hasSimd() ? createMemory(capacity, LIMIT) : null;
  try {
    adopt(memory ? memory.buffer : new ArrayBuffer(Math.ceil(capacity / 16) * 16));
  } catch {
    return false;
  }
  heap.onReplace?.();
  heap.memory = memory;
  heap.lent = false;
  stack.touched = 0;
  unlink();
  return true;
}

function adopt(buffer: ArrayBuffer): void {
  heap.f32 = new Float32Array(buffer);
  heap.f64 = new Float64Array(buffer);
  heap.i32 = new Int32Array(buffer);
  stack.capacity = buffer.byteLength;
}

function unlink(): void {
  heap.fma = heap.memory !== null && settings.fma && hasFma();
  heap.kernels = [undefined, undefined, undefined, undefined];
}

function giveBack(): void {
  const { touched } = stack;
  replace(MARGIN);
  try {
    // The collector does not count shared memory, and would let old heaps pile up. It does count this buffer, whose
    // pages are never touched.
    void new ArrayBuffer(touched).byteLength;
  } catch {
    // A failed allocation has made the collector run, which is all that was wanted.
  }
}
