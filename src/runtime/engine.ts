/** What the JavaScript engine offers. */

const PAGE = 65536;

/** A module with one function that computes i8x16.splat(0) three times and combines them with the given opcodes. */
function probe(...opcodes: number[]): Uint8Array<ArrayBuffer> {
  const splat = [0x41, 0, 0xfd, 0x0f];
  const body = [0, ...splat, ...splat, ...splat, ...opcodes, 0x0b];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b, 3, 2, 1, 0];
  return Uint8Array.of(...header, 10, body.length + 2, 1, body.length, ...body);
}

let simd: boolean | undefined;
let fma: boolean | undefined;

export function hasSimd(): boolean {
  try {
    // Compiled, not just validated: a content security policy forbids only the former.
    simd ??= Boolean(new WebAssembly.Module(probe(0xfd, 0x52))); // v128.bitselect
  } catch {
    simd = false;
  }
  return simd;
}

export function hasFma(): boolean {
  return (fma ??= hasSimd() && WebAssembly.validate(probe(0xfd, 0x87, 0x02))); // f64x2.relaxed_madd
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
