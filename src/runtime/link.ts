import { isShared } from './engine';
import { heap } from './heap';

/** One build of one precision's kernels. */
export interface Binary {
  readonly base64: string;
  /** The byte that declares the imported memory shared. */
  readonly sharedFlagAt: number;
  /** Compiled on first use: for an unshared memory, and for a shared one. */
  readonly modules: (WebAssembly.Module | undefined)[];
}

const SHARED_FLAG = 2;

export function compile(binary: Binary, shared: boolean): WebAssembly.Module {
  return (binary.modules[Number(shared)] ??= new WebAssembly.Module(decode(binary, shared)));
}

function decode({ base64, sharedFlagAt }: Binary, shared: boolean): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  if (!shared) bytes[sharedFlagAt] &= ~SHARED_FLAG;
  return bytes;
}

/** The kernels of a binary, working on the heap. */
export function link(binary: Binary): object {
  const memory = heap.memory!;
  return { ...new WebAssembly.Instance(compile(binary, isShared(memory)), { env: { memory } }).exports };
}
