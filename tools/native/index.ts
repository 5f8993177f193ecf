/**
 * Debian's native libraries, side by side in one process. Each loader returns undefined if its package is missing.
 *
 * The system's `libblas.so.3` and `liblapack.so.3` are OpenBLAS once that is installed. The dynamic linker, however,
 * satisfies a dependency with an already loaded library of that name, so each reference library is loaded by its own
 * path after the ones that it needs. All are loaded locally, which keeps their equal symbols apart.
 */
import { existsSync } from 'node:fs';
import { machine } from 'node:os';
import { koffi, type LibraryHandle } from './koffi';
import { bind, foreign, type Foreign, type Routine } from './fortran';

export { type Argument, type Complex, type Foreign, type Routine, nativeSignature } from './fortran';

export interface NativeLibrary {
  /** A routine of this library or of one that it depends on. See `bind` for the signature. */
  routine<Result = number>(name: string, signature: string): Routine<Result>;
  foreign(name: string, signature: string): Foreign;
}

const DIRECTORY = `/usr/lib/${machine()}-linux-gnu`;

/** Holding the handles keeps the libraries loaded. */
const handles = new Map<string, LibraryHandle>();

function open(file: string): LibraryHandle | undefined {
  const path = `${DIRECTORY}/${file}`;
  if (!handles.has(path) && existsSync(path)) handles.set(path, koffi.load(path, { deep: true }));
  return handles.get(path);
}

function wrap(handle: LibraryHandle): NativeLibrary {
  return {
    routine: (name, signature) => bind(handle, name, signature),
    foreign: (name, signature) => foreign(handle, name, signature),
  };
}

function reachesOpenBlas(handle: LibraryHandle): boolean {
  try {
    handle.func('const char *openblas_get_config()');
    return true;
  } catch {
    return false;
  }
}

function openReference(file: string): NativeLibrary | undefined {
  const handle = open(file);
  if (handle && reachesOpenBlas(handle)) throw new Error(`${file} is bound to OpenBLAS, which was loaded before it`);
  return handle && wrap(handle);
}

/** Netlib's BLAS, from `libblas3`. */
export function referenceBlas(): NativeLibrary | undefined {
  return openReference('blas/libblas.so.3');
}

/** Netlib's LAPACK over netlib's BLAS, from `liblapack3`. */
export function referenceLapack(): NativeLibrary | undefined {
  return referenceBlas() && openReference('lapack/liblapack.so.3');
}

/** Netlib's test matrix generators over netlib's LAPACK, from `libtmglib3`. */
export function matrixGenerators(): NativeLibrary | undefined {
  return referenceLapack() && openReference('libtmglib.so.3');
}

/** OpenBLAS with its LAPACK, on one thread, from `libopenblas0-pthread`. */
export function openBlas(): NativeLibrary | undefined {
  // Read at load time: without it an idle pool of threads starts and spins.
  process.env.OPENBLAS_NUM_THREADS = '1';
  const handle = open('openblas-pthread/libopenblas.so.0');
  handle?.func('void openblas_set_num_threads(int)')(1);
  return handle && wrap(handle);
}
