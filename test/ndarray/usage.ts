/** Compiled against the published types by types.test.ts, and never run. */
import type {
  complex128ndarray,
  complex64ndarray,
  float32ndarray,
  float64ndarray,
  genericndarray,
  int32ndarray,
  ndarray,
  typedndarray,
} from '@stdlib/types/ndarray';
import {
  type DataType,
  type MatrixInput,
  type NDArray,
  type SvdOptions,
  bidiagonalSvd,
  gsvd,
  lstsq,
  matmul,
  norm,
  pinv,
  qr,
  svd,
  svdvals,
} from 'lapack-ts/ndarray';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
/** Compiles only if the dtype is exactly the expected one. */
declare function has<Expected>(): <D>(
  x: { dtype: D },
  ...mismatch: Same<D, Expected> extends true ? [] : [never]
) => void;

declare const s: float32ndarray, d: float64ndarray, c: complex64ndarray, z: complex128ndarray;
declare const integers: int32ndarray, generic: genericndarray<number>, reals: typedndarray<number>;
declare const untyped: ndarray, input: MatrixInput, options: SvdOptions;

has<'float32'>()(svd(s).U);
has<'complex64'>()(svd(c, { method: 'qr', vectors: 'full' }).Vh);
has<'float32'>()(svd(c, { vectors: 'none' }).S);
has<'float64'>()(svdvals(z));
has<'float64'>()(pinv(integers));
has<'float64'>()(pinv(generic));
has<'float64'>()(pinv([[1, 2]]));
has<'float64'>()(pinv([[1, 2]] as const));
has<'float64'>()(pinv([]));
has<'float32'>()(pinv([new Float32Array(2)]));
has<'complex128'>()(pinv([[{ re: 1, im: 2 }]]));
has<'float64' | 'complex128'>()(pinv([[1, { re: 1, im: 2 }]]));
has<'float32' | 'float64'>()(pinv(reals));
has<DataType>()(pinv(untyped));
has<DataType>()(pinv(input));
has<'complex64'>()(pinv(pinv(c)));
has<'complex128'>()(matmul(d, c));
has<'complex64'>()(matmul(s, pinv(c).data));
has<'complex64'>()(gsvd(s, c).X);
has<'float32'>()(gsvd(s, c).sigma);
has<'float64'>()(lstsq(s, [1, 2]).x);
has<'float32'>()(lstsq(s, new Float32Array(2)).x);
has<'float32'>()(bidiagonalSvd(s, s, { range: { index: [0, 1] } }).U);
has<'int32'>()(qr(d, { pivoting: true }).permutation);
has<'float64'>()(svd(d, options).S);

export const asStdlib: [float32ndarray, float64ndarray, complex64ndarray, complex128ndarray, int32ndarray, ndarray] = [
  pinv(s),
  pinv(d),
  pinv(c),
  pinv(z),
  qr(d, { pivoting: true }).permutation,
  pinv(untyped),
];
export const general: NDArray[] = [pinv(d), pinv(c)];
export const numbers: number[] = [svd(z).S.get(0), svd(z).U.get(0, 0).im, norm(d, Infinity)];

// @ts-expect-error The dtype is another.
has<'float64'>()(pinv(s));
// @ts-expect-error There are no vectors.
has<'float64'>()(svd(d, { vectors: 'none' }).U);
// @ts-expect-error There may be none.
has<'float64'>()(svd(d, options).U);
// @ts-expect-error There is no pivoting.
has<'int32'>()(qr(d).permutation);
// @ts-expect-error That method is for dense matrices.
bidiagonalSvd([1], [], { method: 'jacobi-low' });
// @ts-expect-error A range is of one kind.
svd(d, { range: { index: [0, 1], value: [0, 1] } });
// @ts-expect-error A vector is no matrix.
svd([1, 2]);
