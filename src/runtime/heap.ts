/**
 * The memory that a call works in: its operands, then its scratch, on one stack.
 *
 * It never moves during a call, so views stay valid. `open` reserves far more than a call is likely to need, which is
 * free until it is touched. A call that still runs out has stored nothing yet, and starts again with more.
 *
 * The caller's code can run during a call, as a predicate or behind a plain array's elements. A call that it makes
 * gets a heap of its own, while the outer one is parked.
 */
import { createMemory, distrust, hasFma, hasSimd, isShared, pagesFor } from './engine';
import { widensVectors } from './host';
import { settings } from './settings';

/** WebAssembly addresses 4 GiB. */
const LIMIT = 4e9;
/** Room for packed blocks and panels. */
const MARGIN = 8e6;
/** A heap of which more than this was touched is given back after the call. */
const KEPT = 256e6;
/** The optimizer assumes that the first kilobyte is unused, in order to fold constant offsets. */
export const BASE = 1024;

const EXHAUSTED = Symbol('heap exhausted');
/** Thrown when a kernel does not compile. The call starts again with plainer ones. */
export const UNCOMPILED = Symbol('kernel not compiled');

/** The memory of an arena. While a routine works there, its views take the place of the heap's. */
export interface Region {
  readonly memory: WebAssembly.Memory;
  readonly buffer: ArrayBuffer;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** Where the room for copies of vectors ends, and the arrays begin. */
  readonly spareEnd: number;
  /** Its instances of kernels, by their assembly, and whether those fuse. */
  readonly instances: Map<object, object>;
  fma: boolean;
}

interface Heap {
  /** Null on the JavaScript back end. */
  memory: WebAssembly.Memory | null;
  /** Whether this call may run the SIMD kernels. */
  simd: boolean;
  fma: boolean;
  /** Whether the engine makes 256-bit vectors of the fused kernels' pairs. */
  wide: boolean;
  /** Called when `memory` is given up. */
  onReplace: (() => void) | null;
  /** Whether workers may be writing to `memory`. A call that is cut short, as by a `vm` timeout, leaves it set. */
  lent: boolean;
  f32: Float32Array;
  f64: Float64Array;
  i32: Int32Array;
  /** The arena that is being visited, and what `leave` puts back. */
  region: Region | null;
  own: { buffer: ArrayBufferLike; f32: Float32Array; f64: Float64Array; simd: boolean };
}

/** Sizes are in bytes. Fields of an object, unlike module variables, take a double without allocating. */
interface Stack {
  top: number;
  touched: number;
  capacity: number;
  wanted: number;
  /** The routine that is running, if any. */
  caller: string | null;
  /** Whether it works on the caller's arrays, and so cannot start again. */
  inPlace: boolean;
  /** The settings that the heap was made for. */
  backend: string | null;
  fma: boolean;
}

function emptyHeap(): Heap {
  const [f32, f64, i32] = [new Float32Array(0), new Float64Array(0), new Int32Array(0)];
  const own = { buffer: f32.buffer, f32, f64, simd: false };
  return {
    memory: null,
    simd: false,
    fma: false,
    wide: false,
    onReplace: null,
    lent: false,
    f32,
    f64,
    i32,
    region: null,
    own,
  };
}

function emptyStack(): Stack {
  return { top: 0, touched: 0, capacity: 0, wanted: 0, caller: null, inPlace: false, backend: null, fma: false };
}

export const heap: Heap = emptyHeap();
const stack = emptyStack();

/** What holds instances of kernels on `heap.memory`. */
export const linked: { kernels: object | null }[] = [];

/** The heaps of the outer calls, and those that inner calls have left for the next ones. */
const parked: [Heap, Stack][] = [];
const spares: [Heap, Stack][] = [];
let isWatched = false;

/** Starts a call whose operands and declared scratch take `bytes`. It must be closed, even if this throws. */
export function open(routine: string, bytes: number, inPlace = false): void {
  leave();
  if (stack.caller !== null && !heap.lent) park();
  stack.caller = routine;
  stack.inPlace = inPlace;
  if (heap.lent) giveBack();
  if (stack.backend !== settings.backend || stack.fma !== settings.fma) followSettings();
  if (2 * bytes + MARGIN / 2 > stack.capacity) reserve(bytes);
  start();
}

export function close(): void {
  if (stack.touched > KEPT) giveBack();
  stack.caller = null;
  stack.top = stack.capacity;
  if (parked.length > 0) exchange(spares, parked.pop()!);
}

/** Prepares to run the call again if it ran out of heap or lacks a kernel, and passes any other error on. */
export function recover(error: unknown): void {
  if (error === EXHAUSTED) reserve(stack.wanted);
  else if (error === UNCOMPILED) stepDown();
  else throw error;
  start();
}

/** From the fused kernels to the plain ones, and from those to JavaScript. */
function stepDown(): void {
  distrust(heap.fma ? 'fma' : 'simd');
  if (heap.fma) relink();
  else if (!replace(MARGIN)) refuse(MARGIN, 'the system would not give that much');
}

/** Lets the kernels work in an arena, which has no stack. None of the caller's code may run before `leave`. */
export function visit(region: Region): void {
  leave();
  heap.own.simd = heap.simd;
  heap.region = region;
  heap.simd = true;
  heap.f32 = region.f32;
  heap.f64 = region.f64;
}

/** Ends the visit, if there is one: also one that was cut short, as by a `vm` timeout. */
export function leave(): void {
  if (heap.region === null) return;
  heap.simd = heap.own.simd;
  heap.f32 = heap.own.f32;
  heap.f64 = heap.own.f64;
  heap.region = null;
}

export function isNested(): boolean {
  return parked.length > 0;
}

function start(): void {
  stack.top = BASE;
  heap.simd = heap.memory !== null && !stack.inPlace;
}

function followSettings(): void {
  if (stack.backend !== settings.backend) replace(MARGIN);
  stack.backend = settings.backend;
  stack.fma = settings.fma;
  relink();
}

function park(): void {
  exchange(parked, spares.pop() ?? [emptyHeap(), emptyStack()]);
  if (isWatched) return;
  isWatched = true;
  // No call is running by then. One that still seems to be was cut short, as by a `vm` timeout.
  void Promise.resolve().then(() => {
    while (stack.caller !== null) close();
    isWatched = false;
  });
}

function exchange(shelf: [Heap, Stack][], [nextHeap, nextStack]: [Heap, Stack]): void {
  shelf.push([{ ...heap }, { ...stack }]);
  Object.assign(heap, nextHeap);
  Object.assign(stack, nextStack);
  unlink();
}

/** The address of `bytes` fresh bytes, aligned to 16. */
export function allocate(bytes: number): number {
  const address = stack.top;
  const top = address + bytes + (-bytes & 15);
  if (top > stack.touched) {
    stack.wanted = top;
    if (top > stack.capacity) {
      if (stack.caller !== null && !stack.inPlace) throw EXHAUSTED;
      throw new Error('lapack-ts: a routine that runs in place needs more scratch than it declares');
    }
    stack.touched = top;
  }
  stack.top = top;
  return address;
}

export function hasRoom(bytes: number): boolean {
  return stack.top + bytes <= stack.capacity;
}

// The constructors are a quarter faster than `subarray`.
export function scratchIntegers(length: number): Int32Array {
  return new Int32Array(heap.own.buffer, allocate(4 * length), Math.max(0, length));
}

export function scratchDoubles(length: number): Float64Array {
  return new Float64Array(heap.own.buffer, allocate(8 * length), Math.max(0, length));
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
  throw new RangeError(`${stack.caller}: this problem needs at least ${bytes} bytes of working memory; ${reason}`);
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
  relink();
  return true;
}

function adopt(buffer: ArrayBuffer): void {
  heap.own.buffer = buffer;
  heap.f32 = heap.own.f32 = new Float32Array(buffer);
  heap.f64 = heap.own.f64 = new Float64Array(buffer);
  heap.i32 = new Int32Array(buffer);
  stack.capacity = buffer.byteLength;
}

function relink(): void {
  heap.fma = heap.memory !== null && settings.fma && hasFma();
  heap.wide = heap.fma && widensVectors();
  unlink();
}

function unlink(): void {
  for (const holder of linked.splice(0)) holder.kernels = null;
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
