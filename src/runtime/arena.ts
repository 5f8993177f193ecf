/** Arrays that lie in a WebAssembly memory of their own, where the SIMD kernels can reach them without a copy. */
import { describe } from './describe';
import { hasSimd, pagesFor } from './engine';
import { BASE, type Region } from './heap';
import { settings } from './settings';
import type { TypedArrayType } from './typed';

/** Hands out typed arrays on which the BLAS of levels 1 and 2 run with SIMD. */
export interface Arena {
  /** A new array of zeros. It throws a `RangeError` if fewer than 8 x length bytes are left. */
  float64(length: number): Float64Array;
  /** A new array of zeros. It throws a `RangeError` if fewer than 4 x length bytes are left. */
  float32(length: number): Float32Array;
}

/** With the padding and the spare room, this stays under the 4 GiB that WebAssembly addresses. */
const LIMIT = 4e9;
/** The most room for copies of the vectors that go with a matrix. */
const SPARE = 8e6;
/** Arrays of so many bytes start on a multiple of 16, which costs at most 12 bytes each. */
const ALIGNED = 256;

/** Keyed by buffer, so that a region lives as long as its arrays. Calls look no further until there has been one. */
export const arenas = { exist: false, regions: new WeakMap<ArrayBuffer, Region>() };

/**
 * Makes an arena whose arrays may take so many bytes in all. It never grows or moves, and is collected with its last
 * array. Without WebAssembly, or with `configure({ backend: 'js' })`, its arrays are plain typed arrays.
 */
export function createArena(bytes: number): Arena {
  checkSize('createArena: bytes', bytes);
  if (bytes > LIMIT) throw new RangeError(`createArena: bytes is ${bytes}, must be at most ${LIMIT}`);
  const spareEnd = BASE + 16 * Math.ceil(Math.min(bytes, SPARE) / 16);
  const size = spareEnd + 16 * Math.ceil((bytes * (1 + 12 / ALIGNED)) / 16);
  const buffer = createRegion(size, spareEnd)?.buffer;
  // Doubles are taken from the bottom and singles from the top, so that short arrays need no padding.
  let [left, bottom, top] = [bytes, spareEnd, size];

  function take<View>(name: string, Type: TypedArrayType<View> & (new (length: number) => View), length: number): View {
    checkSize(`arena.${name}: length`, length);
    const needed = length * Type.BYTES_PER_ELEMENT;
    if (needed > left) {
      throw new RangeError(`arena.${name}: length ${length} needs ${needed} bytes, and ${left} of ${bytes} are left`);
    }
    left -= needed;
    if (!buffer) return new Type(length);
    const unit = needed >= ALIGNED ? 16 : Type.BYTES_PER_ELEMENT;
    if (Type.BYTES_PER_ELEMENT === 4) return new Type(buffer, (top = unit * Math.floor((top - needed) / unit)), length);
    bottom = unit * Math.ceil(bottom / unit) + needed;
    return new Type(buffer, bottom - needed, length);
  }

  return {
    float64: (length) => take<Float64Array>('float64', Float64Array, length),
    float32: (length) => take<Float32Array>('float32', Float32Array, length),
  };
}

function checkSize(what: string, value: unknown): void {
  if (Number.isInteger(value) && (value as number) >= 0) return;
  const Failure = typeof value === 'number' ? RangeError : TypeError;
  throw new Failure(`${what} is ${describe(value)}, must be an integer of at least 0`);
}

function createRegion(size: number, spareEnd: number): Region | undefined {
  if (settings.backend === 'js' || !hasSimd()) return undefined;
  let memory;
  try {
    memory = new WebAssembly.Memory({ initial: pagesFor(size), maximum: pagesFor(size) });
  } catch {
    return undefined;
  }
  const { buffer } = memory;
  const [f32, f64] = [new Float32Array(buffer), new Float64Array(buffer)];
  const region = { memory, buffer, f32, f64, spareEnd, instances: new Map(), fma: false };
  arenas.regions.set(buffer, region);
  arenas.exist = true;
  return region;
}
