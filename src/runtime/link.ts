/**
 * The way into the WebAssembly kernels. They keep no state and take only numbers: offsets and strides in reals, as
 * views hold them, and a scalar as its two parts. So any thread that shares the heap can run them.
 */
import { isShared } from './engine';
import { type Region, UNCOMPILED, heap, linked } from './heap';

interface Binary {
  /**
   * Each byte as a character from code 39 on, after a '!' if 88 must be added or a '#' if 176. Base 64, which hides
   * repeated bytes, would be half as long again when gzipped.
   */
  readonly text: string;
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

/** The kernels of a file, working on the heap, or in the arena that is being visited. */
export function simd<Kernels extends object>(assembly: Assembly<Kernels>): Kernels {
  return heap.region === null ? (assembly.kernels ?? link(assembly)) : linkTo(heap.region, assembly);
}

function link<Kernels extends object>(assembly: Assembly<Kernels>): Kernels {
  assembly.kernels = instantiate(assembly, heap);
  linked.push(assembly);
  return assembly.kernels;
}

function linkTo<Kernels extends object>(region: Region, assembly: Assembly<Kernels>): Kernels {
  let kernels = region.instances.get(assembly);
  if (!kernels) region.instances.set(assembly, (kernels = instantiate(assembly, region)));
  return kernels as Kernels;
}

type Place = Pick<typeof heap, 'memory' | 'fma'>;

function instantiate<Kernels extends object>(assembly: Assembly<Kernels>, place: Place): Kernels {
  try {
    return {
      ...new WebAssembly.Instance(compile(assembly, place), { env: { memory: place.memory! } }).exports,
    } as Kernels;
  } catch {
    throw UNCOMPILED;
  }
}

/** The build that suits a memory. */
export function compile({ plain, fused = plain }: Assembly<object>, { memory, fma }: Place = heap): WebAssembly.Module {
  const binary = fma ? fused : plain;
  const shared = isShared(memory!);
  return (binary.modules[Number(shared)] ??= new WebAssembly.Module(decode(binary, shared)));
}

function decode({ text, sharedFlagAt }: Binary, shared: boolean): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 39) bytes[length] = code === 33 ? 88 : 176;
    else bytes[length++] += code - 39;
  }
  if (!shared) bytes[sharedFlagAt] &= ~SHARED_FLAG;
  return bytes.subarray(0, length);
}
