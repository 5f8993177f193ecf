/** The process's own memory, seen from JavaScript without copying. */
import { koffi } from '../../native/koffi';

/** Fortran passes no lengths, so every array is given this many numbers, far more than it has. */
export const ARRAY_LENGTH = 2 ** 22;

const WINDOW = 2 ** 28;
/** Node aborts on a view that starts at address 0, and its heap can lie in the first window. */
const ORIGIN = 4096;

const windows = new Map<number, ArrayBuffer>();

export type ArrayType<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

export function viewAt<View>(Type: ArrayType<View>, address: number, length: number): View {
  const offset = (address - ORIGIN) % WINDOW;
  const start = address - offset;
  let window = windows.get(start);
  if (!window) {
    window = koffi.view(BigInt(start), WINDOW + Float64Array.BYTES_PER_ELEMENT * ARRAY_LENGTH);
    windows.set(start, window);
  }
  return new Type(window, offset, length);
}
