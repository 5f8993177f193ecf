/** The memory of a module that was compiled from Fortran or C. */

/** What such a module exports. The table is needed only if it passes a procedure, as for SELECT. */
export type FortranExports = WebAssembly.Exports;

/** Views of the whole memory. They hold until it grows. */
export class Views {
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  readonly isShared: boolean;
  private readonly size: number;

  constructor(readonly buffer: ArrayBuffer) {
    this.u8 = new Uint8Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
    this.isShared = (buffer[Symbol.toStringTag] as string) === 'SharedArrayBuffer';
    this.size = buffer.byteLength;
  }

  /** The index of the first of `count` numbers of `size` bytes at a pointer. `what` names it in an error. */
  indexOf(pointer: number, size: number, count: number, what: string): number {
    const address = pointer >>> 0;
    if (address === 0 || address + size * count > this.size || (address & (size - 1)) !== 0) {
      throw this.badPointer(pointer, size, what);
    }
    return size === 8 ? address >>> 3 : size === 4 ? address >>> 2 : address;
  }

  /** Without a length, as from C, the text ends at a zero byte. */
  text(pointer: number, length: number | undefined, what: string): string {
    const start = this.indexOf(pointer, 1, length ?? 1, what);
    const longest = this.u8.subarray(start, start + (length ?? 64));
    const end = length ?? longest.indexOf(0);
    return Array.from(end < 0 ? longest : longest.subarray(0, end), (code) => String.fromCharCode(code)).join('');
  }

  private badPointer(pointer: number | undefined, size: number, what: string): Error {
    if (pointer === undefined) return new TypeError(`${what} is missing`);
    const address = pointer >>> 0;
    if (address === 0) return new RangeError(`${what} is a null pointer`);
    if (address % size !== 0) return new RangeError(`${what} points to ${address}, which is not a multiple of ${size}`);
    return new RangeError(`${what} points to ${address}, outside the memory of ${this.size} bytes`);
  }
}

export function memoryOf(exports: FortranExports | undefined, caller: string): WebAssembly.Memory {
  const memory = exports?.memory as WebAssembly.Memory | undefined;
  if (memory?.buffer === undefined) throw new TypeError(`${caller}: the module must export its memory as \`memory\``);
  return memory;
}

export class ModuleMemory {
  private memory: WebAssembly.Memory | undefined;
  private latest: Views | undefined;

  constructor(readonly getExports: () => FortranExports) {}

  get views(): Views {
    // Growing empties the views of a memory that is not shared, which is quicker to see than its new buffer.
    if (this.latest && !this.latest.isShared && this.latest.u8.length > 0) return this.latest;
    const { buffer } = (this.memory ??= memoryOf(this.getExports(), 'fortranImports'));
    return this.latest?.buffer === buffer ? this.latest : (this.latest = new Views(buffer));
  }
}
