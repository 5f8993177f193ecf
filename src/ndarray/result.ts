/** `lapack-ts/ndarray` is `lapack-ts/linalg`, built with this file in the place of its own: results are stdlib's ndarrays. */
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import StdlibNDArray from '@stdlib/ndarray/ctor/lib/index.js';
import type { DataType } from '../linalg/arrays/types';
import type { Complex } from '../types';

/** stdlib's `Complex64` or `Complex128`. */
interface ComplexElement<PartBytes, Bytes> extends Complex {
  readonly BYTES_PER_ELEMENT: PartBytes;
  readonly byteLength: Bytes;
}

/** stdlib's `Complex64Array` or `Complex128Array`. */
interface ComplexData<PartBytes, Bytes> {
  readonly BYTES_PER_ELEMENT: Bytes;
  readonly buffer: ArrayBufferLike;
  readonly byteLength: number;
  readonly byteOffset: number;
  readonly length: number;
  get(index: number): ComplexElement<PartBytes, Bytes> | undefined;
  set(value: ArrayLike<number | Complex> | Complex, index?: number): void;
}

interface Storage {
  int32: { data: Int32Array; element: number; bytes: 4 };
  float32: { data: Float32Array; element: number; bytes: 4 };
  float64: { data: Float64Array; element: number; bytes: 8 };
  complex64: { data: ComplexData<4, 8>; element: ComplexElement<4, 8>; bytes: 8 };
  complex128: { data: ComplexData<8, 16>; element: ComplexElement<8, 16>; bytes: 16 };
}

/** A result: a stdlib ndarray, column-major and contiguous, with data of its own. */
export interface NDArray<D extends DataType | 'int32' = DataType> {
  readonly dtype: D;
  readonly data: Storage[D]['data'];
  readonly shape: number[];
  readonly strides: number[];
  readonly offset: number;
  readonly order: 'row-major' | 'column-major';
  readonly ndims: number;
  /** The number of elements. */
  readonly length: number;
  readonly byteLength: number;
  readonly BYTES_PER_ELEMENT: Storage[D]['bytes'];
  readonly flags: { ROW_MAJOR_CONTIGUOUS: boolean; COLUMN_MAJOR_CONTIGUOUS: boolean; READONLY: boolean };
  /** The element at these subscripts. */
  get(...subscripts: number[]): Storage[D]['element'];
  /** Takes the subscripts, then the value. */
  set(...args: (D extends 'complex64' | 'complex128' ? number | Complex : number)[]): this;
  /** The element at a linear index. */
  iget(index: number): Storage[D]['element'];
}

/** Takes over column-major data, which are interleaved if complex. */
export function wrap(
  dtype: DataType | 'int32',
  data: Float32Array | Float64Array | Int32Array,
  shape: number[],
  strides: number[],
): unknown {
  const ComplexArray = dtype === 'complex64' ? Complex64Array : dtype === 'complex128' ? Complex128Array : null;
  // stdlib refuses an explicit length of 0.
  const elements =
    ComplexArray &&
    (data.length === 0 ? new ComplexArray() : new ComplexArray(data.buffer, data.byteOffset, data.length / 2));
  return new StdlibNDArray(dtype, elements ?? data, shape, shape.length === 0 ? [0] : strides, 0, 'column-major');
}
