/**
 * The way into the WebAssembly kernels. They keep no state and take only numbers: offsets and strides in reals, as
 * views hold them, and a scalar as its two parts. So any thread that shares the heap can run them.
 */
import { isShared } from './engine';
import { heap, linked } from './heap';

interface Binary {
  readonly base64: string;
  /** The byte that declares the imported memory shared. */
  readonly sharedFlagAt: number;
  /** Compiled on first use: for an unshared memory, and for a shared one. */
  readonly modules: (WebAssembly.Module | undefined)[];
}

/** One file of src/kernels/assembly in one precision, which `import { assembly } from './assembly/NAME.wasm'` gives. */
export interface Assembly<Kernels extends object> {
  readonly plain: Binary;
  /** With fused multiply-adds, unless it has none to fuse. */
  readonly fused?: Binary;
  /** Its instance on the heap, once there is one. */
  kernels: Kernels | null;
}

const SHARED_FLAG = 2;

/** The kernels of a file, working on the heap. */
export function simd<Kernels extends object>(assembly: Assembly<Kernels>): Kernels {
  return assembly.kernels ?? link(assembly);
}

function link<Kernels extends object>(assembly: Assembly<Kernels>): Kernels {
  const { exports } = new WebAssembly.Instance(compile(assembly), { env: { memory: heap.memory! } });
  linked.push(assembly);
  return (assembly.kernels = { ...exports } as Kernels);
}

/** The build that suits the heap. */
export function compile({ plain, fused = plain }: Assembly<object>): WebAssembly.Module {
  const binary = heap.fma ? fused : plain;
  const shared = isShared(heap.memory!);
  return (binary.modules[Number(shared)] ??= new WebAssembly.Module(decode(binary, shared)));
}

function decode({ base64, sharedFlagAt }: Binary, shared: boolean): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  if (!shared) bytes[sharedFlagAt] &= ~SHARED_FLAG;
  return bytes;
}
