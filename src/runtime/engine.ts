/** What the JavaScript engine offers. */

const PAGE = 65536;

/** Compiles and runs a function of two doubles x and y that is a lane of the given operation on the vectors x, x, y. */
function probe(opcodes: number[], x: number, y: number): number | undefined {
  const splat = (argument: number): number[] => [0x20, argument, 0xfd, 0x14];
  const body = [0, ...splat(0), ...splat(0), ...splat(1), ...opcodes, 0xfd, 0x21, 0, 0x0b];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 7, 1, 0x60, 2, 0x7c, 0x7c, 1, 0x7c, 3, 2, 1, 0];
  const exportAsF = [7, 5, 1, 1, 0x66, 0, 0];
  const bytes = Uint8Array.of(...header, ...exportAsF, 10, body.length + 2, 1, body.length, ...body);
  try {
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    return (f as (x: number, y: number) => number)(x, y);
  } catch {
    return undefined;
  }
}

let simd: boolean | undefined;
let fma: boolean | undefined;

/** Validation would not tell: a content security policy allows that, and forbids compiling. */
export function hasSimd(): boolean {
  return (simd ??= probe([0xfd, 0x52], 1, 1) === 1); // v128.bitselect
}

/** An engine may have the instruction and still round the product, as on a processor without FMA. */
export function hasFma(): boolean {
  const h = 1 / (1 << 30);
  return (fma ??= probe([0xfd, 0x87, 0x02], 1 + h, -1 - 2 * h) === h * h); // f64x2.relaxed_madd
}

/** A probe that passes does not prove that a kernel compiles. After one has not, this gives up the feature that it used. */
export function distrust(feature: 'fma' | 'simd'): void {
  if (feature === 'fma') fma = false;
  else simd = false;
}

export function pagesFor(bytes: number): number {
  return Math.ceil(bytes / PAGE);
}

/**
 * A shared memory if there is one, since it can grow without detaching its buffer (which would slow every typed-array
 * loop in the process) and workers can use it. Null if the system gives no memory at all.
 */
export function createMemory(bytes: number, mostBytes: number): WebAssembly.Memory | null {
  const initial = pagesFor(bytes);
  for (const [maximum, shared] of [
    [pagesFor(mostBytes), true],
    [initial, false],
  ] as const) {
    try {
      return new WebAssembly.Memory({ initial, maximum, shared });
    } catch {
      continue;
    }
  }
  return null;
}

export function isShared(memory: WebAssembly.Memory): boolean {
  return !(memory.buffer instanceof ArrayBuffer);
}
