/** Hands dense matrices to the user as stdlib ndarrays. */
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import StdlibNDArray from '@stdlib/ndarray/ctor/lib/index.js';
import { type Dense, firstNonFinite, isComplex, isSingle } from './dense';
import type { DataType, NDArray } from './types';

/** The signature of each public function says which dtype it returns. */
type Result = NDArray<never>;

export function wrap(dtype: DataType | 'int32', data: unknown, shape: number[]): Result {
  const strides = shape.length === 2 ? [1, Math.max(1, shape[0])] : [shape.length];
  return new StdlibNDArray(dtype, data, shape, strides, 0, 'column-major') as Result;
}

/** Takes over the data of A, which must be finite. */
export function result(name: string, a: Dense, shape = [a.rows, a.cols]): Result {
  const { dtype, data } = a;
  if (firstNonFinite(a) >= 0) throw new RangeError(`${name} overflows ${dtype}`);
  if (!isComplex(dtype)) return wrap(dtype, data, shape);
  const ComplexArray = isSingle(dtype) ? Complex64Array : Complex128Array;
  // stdlib refuses an explicit length of 0.
  const elements =
    data.length === 0 ? new ComplexArray() : new ComplexArray(data.buffer, data.byteOffset, data.length / 2);
  return wrap(dtype, elements, shape);
}

export function vectorResult(name: string, x: Dense): Result {
  return result(name, x, [x.rows * x.cols]);
}
