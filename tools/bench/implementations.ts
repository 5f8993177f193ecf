/** This library and its peers, each behind the same Fortran argument list. */
import { resolve } from 'node:path';
import { isComplexType, isSingleType, type Parameter, type Signature } from '../../src/core/declaration/signature';
import { nativeSignature, openBlas, referenceLapack, type Complex, type NativeLibrary } from '../native';
import { koffi } from '../native/koffi';
import { library, load, type Callable } from './library';
import { FIRST, OURS, type Column } from './suite';

export interface Binding {
  routine: Callable;
  /** Turns Fortran's arguments into the routine's own, over the same storage. It is not timed. */
  adapt?(args: unknown[]): unknown[];
  /** Turns the routine's value into Fortran's. */
  result?(value: unknown): unknown;
}

export interface Implementation {
  column: Column;
  /** Undefined if this implementation lacks the routine. */
  bind(signature: Signature): Binding | undefined;
}

function native(column: Column, handle: NativeLibrary | undefined): Implementation {
  return {
    column,
    bind: (signature) => handle && { routine: handle.routine(signature.name, nativeSignature(signature)) as Callable },
  };
}

const TRANSPOSITIONS = { N: 'no-transpose', T: 'transpose', C: 'conjugate-transpose' };
const STDLIB_FLAGS: Record<string, Record<string, string>> = {
  trans: TRANSPOSITIONS,
  transa: TRANSPOSITIONS,
  transb: TRANSPOSITIONS,
  uplo: { U: 'upper', L: 'lower' },
  diag: { U: 'unit', N: 'non-unit' },
  side: { L: 'left', R: 'right' },
};

function stdlibArgument({ name, type, array }: Parameter, value: unknown): unknown {
  if (type === 'char') return STDLIB_FLAGS[name][value as string];
  if (!isComplexType(type)) return value;
  const single = isSingleType(type);
  if (array) {
    const { buffer, byteOffset, length } = value as Float64Array;
    return new (load(`@stdlib/array/complex${single ? 64 : 128}`))(buffer, byteOffset, length / 2);
  }
  const { re, im } = typeof value === 'number' ? { re: value, im: 0 } : (value as Complex);
  return new (load(`@stdlib/complex/float${single ? 32 : 64}/ctor`))(re, im);
}

function bindStdlib({ name, params }: Signature): Binding | undefined {
  let path;
  try {
    path = load.resolve(`@stdlib/blas/base/${name}/lib/main.js`);
  } catch {
    return undefined;
  }
  const layout = params.some((param) => /^(lda|ap)$/.test(param.name)) ? ['column-major'] : [];
  return {
    routine: load(path),
    adapt: (args) => [...layout, ...args.map((x, i) => stdlibArgument(params[i], x))],
    result: name.endsWith('amax') ? (index) => (index as number) + 1 : undefined,
  };
}

const reference = referenceLapack();
const optimized = openBlas();
const { FIRST_RELEASE } = process.env;
const firstRelease: typeof library | undefined = FIRST_RELEASE
  ? load(resolve(FIRST_RELEASE, 'dist/index.cjs'))
  : undefined;
firstRelease?.configure({ threads: 1 });

export const IMPLEMENTATIONS: Implementation[] = [
  { column: OURS, bind: ({ name }) => ({ routine: library[name] }) },
  native('reference', reference),
  native('OpenBLAS', optimized),
  { column: 'stdlib', bind: bindStdlib },
  { column: FIRST, bind: ({ name }) => firstRelease?.[name] && { routine: firstRelease[name] } },
];

function describeReference(handle: NativeLibrary): string {
  const version = [0, 0, 0].map(() => new Int32Array(1));
  handle.routine('ilaver', '***')(...version);
  return `LAPACK ${version.join('.')} over netlib's BLAS`;
}

function describeOpenBlas(): string {
  // The dynamic linker answers with the copy that is already loaded.
  const handle = koffi.load('libopenblas.so.0');
  const [config, core] = ['config', 'corename'].map((what) => handle.func(`const char *openblas_get_${what}()`)());
  return `${config.split(' ')[1]}, core ${core}`;
}

const versionOf = (name: string): string => load(`./node_modules/${name}/package.json`).version;

/** A line on each peer, or on why it is skipped. */
export function describePeers(): string[] {
  const skipped = (name: string): string => `skipped, since Debian's ${name} is not installed`;
  return [
    `reference: ${reference ? describeReference(reference) : skipped('liblapack3')}`,
    `OpenBLAS: ${optimized ? describeOpenBlas() : skipped('libopenblas0-pthread')}`,
    `${FIRST}: ${FIRST_RELEASE || 'skipped, since FIRST_RELEASE does not name a built checkout of commit 6bfe7ae'}`,
    `stdlib: @stdlib/blas ${versionOf('@stdlib/blas')}`,
    ...['ml-matrix', 'svd-js'].map((name) => `${name}: ${versionOf(name)}`),
  ];
}
