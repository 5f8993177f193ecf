/** Calls of the public routines in the precision of their operands. */
import { LapackError, cgemm, dgemm, sgemm, zgemm } from 'lapack-ts';
import type { Reals } from '../core/precision';
import { type Dense, isComplex, isSingle, ld, realOf, zeros } from './dense';
import type { DataType } from './types';

type Routine = (...args: never[]) => unknown;

/** A routine in s, d, c and z, or in s and d alone. Each caller lists its own, so that bundlers can drop the others. */
type Family = [Routine, Routine] | [Routine, Routine, Routine, Routine];

/** A legal LWORK for any problem. Scratch memory is the library's own, so no array has to be that long. */
export const AMPLE = 0x7fffffff;

export function call(dtype: DataType, family: Family, args: unknown[]): unknown {
  return family[(isComplex(dtype) ? 2 : 0) + (isSingle(dtype) ? 0 : 1)](...(args as never[]));
}

/** Calls a routine that returns INFO. It can be negative, since an xerbla handler need not throw. */
export function run(name: string, dtype: DataType, family: Family, args: unknown[]): void {
  const info = call(dtype, family, args) as number;
  if (info === 0) return;
  const routine = { float32: 's', float64: 'd', complex64: 'c', complex128: 'z' }[dtype] + name;
  if (info < 0) throw new LapackError(routine, info, `${routine}: argument ${-info} is illegal`);
  throw new Error(`${routine} did not converge (INFO = ${info})`);
}

/** A matrix and its leading dimension, as two arguments. */
export function matrix(a: Dense | null): [Reals | null, number] {
  return a ? [a.data, ld(a)] : [null, 1];
}

interface Workspace {
  work: Reals;
  rwork: Reals;
  iwork: Int32Array;
  /** For a complex matrix the argument RWORK, and otherwise none. */
  rworkIfComplex: Reals[];
}

/** Room for whatever a routine reports about A in its work arrays. */
export function workspace({ dtype, rows, cols }: Dense): Workspace {
  const length = rows + cols + 7;
  const rwork = zeros(realOf(dtype), length).data;
  const rworkIfComplex = isComplex(dtype) ? [rwork] : [];
  return { work: zeros(dtype, length).data, rwork, iwork: new Int32Array(length), rworkIfComplex };
}

/** For each of two factors, whether it counts as it is (N) or by its adjoint (C). */
type Operations = 'NN' | 'CN' | 'NC';

/** C += alpha op(A) op(B). */
export function addProduct(c: Dense, alpha: number, ops: Operations, a: Dense, b: Dense): Dense {
  const sizes = [c.rows, c.cols, ops[0] === 'N' ? a.cols : a.rows];
  call(
    c.dtype,
    [sgemm, dgemm, cgemm, zgemm],
    [ops[0], ops[1], ...sizes, alpha, ...matrix(a), ...matrix(b), 1, ...matrix(c)],
  );
  return c;
}

export function product(ops: Operations, a: Dense, b: Dense): Dense {
  const c = zeros(a.dtype, ops[0] === 'N' ? a.rows : a.cols, ops[1] === 'N' ? b.cols : b.rows);
  return addProduct(c, 1, ops, a, b);
}
