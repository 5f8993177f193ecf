/** What the output of f2c, and a C compiler without a C library, call for computation. */
import type { Complex } from '../../types';
import { cabs, ccos, cdiv, cexp, clog, conjg, cpow, csin, csqrt } from '../../numbers/complex';
import { aint, anint, dim, ipow, mod, power, sign } from '../porting/intrinsics';
import { type Import, readComplex, writeComplex } from './binding';
import type { ModuleMemory } from './memory';

/** What a STOP statement throws. */
export class FortranStop extends Error {
  /** The statement's text or number; empty if it has none. */
  readonly code: string;

  constructor(code: string) {
    super(`the Fortran program has stopped${code && `: ${code}`}`);
    this.name = 'FortranStop';
    this.code = code;
  }
}

type Operation = (...values: never[]) => unknown;

const MATHEMATICS = [
  'sqrt',
  'exp',
  'log',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
] as const;
const INPUT_OUTPUT = 'do_fio do_lio do_uio f_open f_clos f_inqu f_rew f_back f_end s_paus s_wsne s_rsne s_wsni s_rsni';
const BLANK = 32;

export function f2cRuntime(memory: ModuleMemory): Record<string, Import> {
  return { ...arithmetic(memory), ...characters(memory), ...standardLibrary(memory), ...inputOutput() };
}

/** These take pointers. */
function arithmetic(memory: ModuleMemory): Record<string, Import> {
  const imports: Record<string, Import> = {};
  /** `types` has a letter for each argument. A complex `result` is stored through a first pointer. */
  function define(name: string, types: string, operation: Operation, result?: string): void {
    const read = (pointer: number, i: number): number | Complex => {
      const { views } = memory;
      if (types[i] === 'c' || types[i] === 'z') return readComplex(views, types[i], pointer, name);
      const numbers = types[i] === 'i' ? views.i32 : types[i] === 'r' ? views.f32 : views.f64;
      return numbers[views.indexOf(pointer, numbers.BYTES_PER_ELEMENT, 1, name)];
    };
    imports[name] = (...raw) => {
      const value = operation(...(raw.slice(result ? 1 : 0).map(read) as never[]));
      if (!result) return value as number;
      readComplex(memory.views, result, raw[0], name);
      return void writeComplex(memory.views, result, raw[0], value as Complex);
    };
  }

  for (const t of 'ird') for (const [name, f] of Object.entries({ sign, mod, dim })) define(`${t}_${name}`, t + t, f);
  for (const [t, z] of ['rc', 'dz']) {
    const ofOne = { nint: anint, int: aint, lg10: Math.log10, abs: Math.abs };
    for (const [name, f] of [...Object.entries(ofOne), ...MATHEMATICS.map((name) => [name, Math[name]] as const)])
      define(`${t}_${name}`, t, f);
    define(`${t}_atn2`, t + t, Math.atan2);
    define(`${t}_imag`, z, ({ im }: Complex) => im);
    define(`${t}_cnjg`, z, conjg, z);
    define(`${z}_abs`, z, cabs);
    define(`${z}_div`, z + z, cdiv, z);
    for (const [name, f] of Object.entries({ sqrt: csqrt, exp: cexp, log: clog, sin: csin, cos: ccos }))
      define(`${z}_${name}`, z, f, z);
    define(`pow_${t}i`, `${t}i`, power);
    define(`pow_${z}i`, `${z}i`, cpow, z);
  }
  define('i_abs', 'i', Math.abs);
  define('i_nint', 'r', anint);
  define('i_dnnt', 'd', anint);
  define('d_prod', 'rr', (x: number, y: number) => x * y);
  define('pow_ii', 'ii', ipow);
  define('pow_dd', 'dd', Math.pow);
  define('pow_zz', 'zz', cpow, 'z');
  return imports;
}

function characters(memory: ModuleMemory): Record<string, Import> {
  const text = (pointer: number, length: number, name: string): string => memory.views.text(pointer, length, name);
  /** Cuts the text, or fills it up with blanks. */
  function assign(pointer: number, length: number, value: string, name: string): undefined {
    const { views } = memory;
    const start = views.indexOf(pointer, 1, length, name);
    for (let i = 0; i < length; i++) views.u8[start + i] = i < value.length ? value.charCodeAt(i) : BLANK;
  }
  function compare(x: number, y: number, xLength: number, yLength: number): number {
    const length = Math.max(xLength, yLength);
    const [left, right] = [text(x, xLength, 's_cmp').padEnd(length), text(y, yLength, 's_cmp').padEnd(length)];
    return left < right ? -1 : Number(left > right);
  }
  return {
    s_copy: (to, from, toLength, fromLength) => assign(to, toLength, text(from, fromLength, 's_copy'), 's_copy'),
    s_cat(to, pointers, lengths, count, toLength) {
      const { views } = memory;
      const list = (pointer: number, length: number): Int32Array =>
        views.i32.subarray(views.indexOf(pointer, 4, length, 's_cat')).subarray(0, length);
      const [n] = list(count, 1);
      const parts = Array.from(list(pointers, n), (part, i) => text(part, list(lengths, n)[i], 's_cat'));
      return assign(to, toLength, parts.join(''), 's_cat');
    },
    s_cmp: compare,
    l_lt: (...raw) => Number(compare(raw[0], raw[1], raw[2], raw[3]) < 0),
    l_le: (...raw) => Number(compare(raw[0], raw[1], raw[2], raw[3]) <= 0),
    l_gt: (...raw) => Number(compare(raw[0], raw[1], raw[2], raw[3]) > 0),
    l_ge: (...raw) => Number(compare(raw[0], raw[1], raw[2], raw[3]) >= 0),
    i_len: (_, length) => length,
    i_indx: (x, y, xLength, yLength) => text(x, xLength, 'i_indx').indexOf(text(y, yLength, 'i_indx')) + 1,
    s_stop(code, length) {
      throw new FortranStop(length > 0 ? text(code, length, 's_stop') : '');
    },
  };
}

/** These take values. */
function standardLibrary(memory: ModuleMemory): Record<string, Import> {
  const at = (pointer: number, length: number, name: string): number =>
    memory.views.indexOf(pointer, 1, length >>> 0, name);
  function move(to: number, from: number, length: number): number {
    const start = at(from, length, 'memmove');
    memory.views.u8.copyWithin(at(to, length, 'memmove'), start, start + (length >>> 0));
    return to;
  }
  const names = [...MATHEMATICS, 'atan2', 'pow', 'log10', 'floor', 'ceil'] as const;
  return {
    ...Object.fromEntries(names.flatMap((name) => [name, `${name}f`].map((alias) => [alias, Math[name]]))),
    fabs: Math.abs,
    fmod: (x, y) => x % y,
    memcpy: move,
    memmove: move,
    memset(to, byte, length) {
      const start = at(to, length, 'memset');
      memory.views.u8.fill(byte, start, start + (length >>> 0));
      return to;
    },
  };
}

/** A module that has such statements still links, and runs until it comes to one. */
function inputOutput(): Record<string, Import> {
  const statements = ['sfe', 'sfi', 'sle', 'sli', 'sue', 'dfe', 'due'].flatMap((kind) =>
    ['s_r', 's_w', 'e_r', 'e_w'].map((start) => start + kind),
  );
  const refusal = (name: string) => (): never => {
    throw new Error(
      `the module has called ${name}, which is Fortran input or output; lapack-ts supplies none, so remove that statement or add an import of this name`,
    );
  };
  return Object.fromEntries([...statements, ...INPUT_OUTPUT.split(' ')].map((name) => [name, refusal(name)]));
}
