/** Calls of the public routines in the precision of their operands, with arguments that the type checker sees. */
import * as lapack from 'lapack-ts';
import type { Reals } from '../../core/precision';
import { type Dense, isComplex, isSingle, ld, realOf, zeros } from '../arrays/dense';

/** The routine of double precision gives the types of all: where it takes doubles, the others take their own arrays. */
type InAnyPrecision<Args> = { [I in keyof Args]: Float64Array extends Args[I] ? Args[I] | Float32Array : Args[I] };
type Sibling<Args> = (...args: { [I in keyof Args]: never } & never[]) => unknown;

/** In s, d, c and z; or in the two precisions of one kind. Each caller lists its own, so that bundlers can drop the others. */
type Family<Args extends unknown[], Result> = readonly [...Sibling<NoInfer<Args>>[], (...args: Args) => Result];
type Typed = Pick<Dense, 'dtype'>;

/** A legal LWORK for any problem. Scratch memory is the library's own, so no array has to be that long. */
export const AMPLE = 0x7fffffff;

export function pick<Args extends unknown[], Result>(
  { dtype }: Typed,
  family: Family<Args, Result>,
): (...args: InAnyPrecision<Args>) => Result {
  return family[(family.length > 2 && isComplex(dtype) ? 2 : 0) + (isSingle(dtype) ? 0 : 1)] as never;
}

/** A routine whose INFO > 0 is for the caller to judge. A negative one throws, which an xerbla handler need not. */
export function attempt<Args extends unknown[]>(
  name: string,
  a: Typed,
  family: Family<Args, number>,
): (...args: InAnyPrecision<Args>) => number {
  return (...args) => {
    const info = pick(a, family)(...args);
    if (info >= 0) return info;
    throw new lapack.LapackError(fullName(name, a), info, `${fullName(name, a)}: argument ${-info} is illegal`);
  };
}

/** A routine whose INFO > 0 means that it did not converge. */
export function run<Args extends unknown[]>(
  name: string,
  a: Typed,
  family: Family<Args, number>,
): (...args: InAnyPrecision<Args>) => void {
  return (...args) => expectConvergence(name, a, attempt(name, a, family)(...args));
}

export function expectConvergence(name: string, a: Typed, info: number): void {
  if (info > 0) throw new Error(`${fullName(name, a)} did not converge (INFO = ${info})`);
}

function fullName(name: string, { dtype }: Typed): string {
  const base = isComplex(dtype) ? name.replace(/^or/, 'un').replace(/^sy(?=ev|gv)/, 'he') : name;
  return { float32: 's', float64: 'd', complex64: 'c', complex128: 'z' }[dtype] + base;
}

/** A matrix and its leading dimension, as two arguments. */
export type Stored = [Reals | null, number];

export function matrix(a: Dense | null): Stored {
  return a ? [a.data, ld(a)] : [null, 1];
}

/** A work array that gets nothing but its size, and that size, as two arguments. */
export function work(): [number[], number] {
  return [[0, 0], AMPLE];
}

/** A work array, real or not, with room for whatever a routine reports about A. */
export function reports({ dtype, rows, cols }: Dense): Reals {
  return zeros(realOf(dtype), 2 * Math.min(rows, cols) + 8).data;
}

export function lange(letter: string, a: Dense): number {
  return pick(a, [lapack.slange, lapack.dlange, lapack.clange, lapack.zlange])(
    letter,
    a.rows,
    a.cols,
    ...matrix(a),
    null,
  );
}

/** For each of two factors, whether it counts as it is (N) or by its adjoint (C). */
type Operations = 'NN' | 'CN' | 'NC';

/** Up to this many multiplications, a plain loop is done before a call has copied its operands. */
const TINY_PRODUCT = 512;

/** C = alpha op(A) op(B) + beta C. */
export function addProduct(c: Dense, alpha: number, ops: Operations, a: Dense, b: Dense, beta = 1): Dense {
  const gemm = pick(c, [lapack.sgemm, lapack.dgemm, lapack.cgemm, lapack.zgemm]);
  gemm(
    ops[0],
    ops[1],
    c.rows,
    c.cols,
    ops[0] === 'N' ? a.cols : a.rows,
    alpha,
    a.data,
    ld(a),
    b.data,
    ld(b),
    beta,
    c.data,
    ld(c),
  );
  return c;
}

export function product(ops: Operations, a: Dense, b: Dense): Dense {
  const c = zeros(a.dtype, ops[0] === 'N' ? a.rows : a.cols, ops[1] === 'N' ? b.cols : b.rows);
  const { rows, cols, data } = c;
  if (ops !== 'NN' || a.dtype !== 'float64' || rows * cols * a.cols > TINY_PRODUCT)
    return addProduct(c, 1, ops, a, b, 0);
  const { data: left, cols: depth } = a;
  const right = b.data;
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let k = 0; k < depth; k++) sum += left[i + k * rows] * right[k + j * depth];
      data[i + j * rows] = sum;
    }
  }
  return c;
}

/** Q A Z^H. */
export function transformed(q: Dense, a: Dense, z: Dense): Dense {
  return product('NC', product('NN', q, a), z);
}
