/** Loads native code into this process and redirects the calls that it makes. */
import { koffi } from '../../native/koffi';
import type { Elf } from '../elf';
import { viewAt } from './memory';

const RTLD_NOW = 2;
const PAGE = 4096;
const READ_WRITE = 3;

// The whole Fortran program runs on koffi's stack, whose size must be set before anything is loaded.
koffi.config({ sync_stack_size: 16 << 20 });
const libc = koffi.load('libc.so.6');
const dlopen = libc.func('uintptr_t dlopen(const char *, int)');
const dlsym = libc.func('void *dlsym(uintptr_t, const char *)');
const dlerror = libc.func('const char *dlerror()');
const mprotect = libc.func('int mprotect(uintptr_t, size_t, int)');

export type NativeType = string | ReturnType<typeof koffi.struct>;
/** A function of Fortran's raw arguments: addresses, and then the lengths of strings. */
export type RawFunction = (...raw: number[]) => unknown;

export function rawPrototype(result: NativeType, argumentCount: number): ReturnType<typeof koffi.proto> {
  return koffi.proto(result, Array(argumentCount).fill('uintptr_t'));
}

export class LoadedObject {
  private readonly handle: number;
  private readonly base: number;

  constructor(
    readonly elf: Elf,
    path = elf.path,
  ) {
    this.handle = dlopen(path, RTLD_NOW);
    if (!this.handle) throw new Error(dlerror());
    // A handle is a link_map, which begins with the load address.
    this.base = Number(viewAt(BigUint64Array, this.handle, 1)[0]);
  }

  /** A function of this object or of one that it depends on. */
  symbol(name: string): bigint {
    return dlsym(this.handle, name);
  }

  /** Sends this object's calls of `name`, if it makes any, to `target`. Other objects are not affected. */
  redirect(name: string, prototype: ReturnType<typeof rawPrototype>, target: RawFunction): void {
    const offset = this.elf.slots.get(name);
    if (offset === undefined) return;
    const slot = this.base + offset;
    if (mprotect(slot - (slot % PAGE), PAGE, READ_WRITE)) throw new Error(`cannot write the slot of ${name}`);
    viewAt(BigUint64Array, slot, 1)[0] = koffi.register(target, koffi.pointer(prototype));
  }

  runMain(): void {
    koffi.call(BigInt(this.base + this.elf.addressOfMain()), rawPrototype('int', 2), 0, 0);
  }
}
