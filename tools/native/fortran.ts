/** Calls a Fortran routine, as gfortran compiles it, in this library's calling convention. */
import { type Signature, hasInfo } from '../../src/core/declaration/signature';
import { koffi, type LibraryHandle } from './koffi';

export interface Complex {
  re: number;
  im: number;
}
export type Argument = string | number | boolean | Complex | ArrayBufferView | null;
export type Routine<Result = number> = (...args: Argument[]) => Result;

const complexParts = (z: Argument): number[] =>
  typeof z === 'number' ? [z, 0] : [(z as Complex).re, (z as Complex).im];

/** Fortran takes every argument by reference. */
const REFERENCES: Record<string, (value: Argument) => ArrayBufferView | null> = {
  t: (text) => (Buffer.isBuffer(text) ? text : Buffer.from(text as string, 'latin1')),
  i: (n) => Int32Array.of(n as number),
  b: (flag) => Int32Array.of(flag ? 1 : 0),
  s: (x) => Float32Array.of(x as number),
  d: (x) => Float64Array.of(x as number),
  c: (z) => Float32Array.from(complexParts(z)),
  z: (z) => Float64Array.from(complexParts(z)),
  '*': (array) => array as ArrayBufferView | null,
};

const RESULTS: Record<string, string | ReturnType<typeof koffi.struct>> = {
  i: 'int',
  b: 'bool',
  s: 'float',
  d: 'double',
  c: koffi.struct({ re: 'float', im: 'float' }),
  z: koffi.struct({ re: 'double', im: 'double' }),
};

/**
 * Binds a routine by a signature of one letter per argument; spaces are ignored.
 *
 * - `t` text (a Buffer if it is written), `i` integer, `b` boolean, and `s`, `d`, `c`, `z` a scalar of that precision
 * - `*` a typed array or null, which also serves for a scalar output
 * - a final `!` is INFO, which is returned; a final `:` and a letter is a function's result
 *
 * So `dgeqrf` is `'ii *i * *i !'` and `ddot` is `'i *i *i :d'`. Nothing checks an array's type or length, and the
 * reference's XERBLA ends the process on an illegal argument.
 */
export function bind<Result = number>(library: LibraryHandle, name: string, signature: string): Routine<Result> {
  const { native, marshal, info } = foreign(library, name, signature);
  return (...args) => {
    const value = native(...marshal(args));
    return (info ? info[0] : value) as Result;
  };
}

/** The parts of a bound routine, for a timing that leaves the conversion of the arguments out. */
export interface Foreign {
  native(...args: unknown[]): unknown;
  marshal(args: Argument[]): unknown[];
  /** Where each call leaves INFO. */
  info?: Int32Array;
}

export function foreign(library: LibraryHandle, name: string, signature: string): Foreign {
  const parsed = /^([tibsdcz*]*)(?:(!)|:([ibsdcz]))?$/.exec(signature.replaceAll(' ', ''));
  if (!parsed) throw new Error(`${name}: cannot read the signature '${signature}'`);
  const [, letters, takesInfo, result] = parsed;
  const references = [...letters].map((letter) => REFERENCES[letter]);
  // The length of each string follows the visible arguments.
  const texts = [...letters].flatMap((letter, position) => (letter === 't' ? [position] : []));
  const info = takesInfo ? [new Int32Array(1)] : [];
  const native = library.func(`${name}_`, result ? RESULTS[result] : 'void', [
    ...[...references, ...info].map(() => 'void *'),
    ...texts.map(() => 'size_t'),
  ]);

  function marshal(args: Argument[]): unknown[] {
    if (args.length !== references.length) {
      throw new TypeError(`${name}: got ${args.length} arguments, expected ${references.length}`);
    }
    return [
      ...args.map((argument, position) => references[position](argument)),
      ...info,
      ...texts.map((position) => (args[position] as string).length),
    ];
  }
  return { native, marshal, info: info[0] };
}

const LETTERS = { char: 't', text: 't', bool: 'b', int: 'i', f32: 's', f64: 'd', c64: 'c', c128: 'z', fn: '*' };

/** One of this library's signatures, in the notation of `bind`. */
export function nativeSignature(signature: Signature): string {
  const { params, result } = signature;
  const letters = params
    .map(({ array, intent, type }) => (array || (intent !== 'in' && type !== 'char') ? '*' : LETTERS[type]))
    .join('');
  if (hasInfo(signature)) return `${letters.slice(0, -1)}!`;
  return result ? `${letters}:${LETTERS[result.type]}` : letters;
}
