import type { Complex } from '../types';

/** The four types that are computed in. */
export type DataType = 'float32' | 'float64' | 'complex64' | 'complex128';

/** What is read of an ndarray. Those of stdlib fit. */
export interface NDArrayLike {
  readonly data: { readonly length: number };
  readonly dtype: string | object;
  readonly shape: ArrayLike<number>;
  readonly strides: ArrayLike<number>;
  readonly offset: number;
}

/** An array, a typed array, or one of stdlib's complex arrays. */
export type FlatArray = ArrayLike<number | Complex> | { readonly length: number; get(index: number): Complex | void };

/** An ndarray with one dimension, or a flat array. */
export type VectorInput = NDArrayLike | FlatArray;

/** An ndarray with two dimensions, or an array of rows. */
export type MatrixInput = NDArrayLike | readonly FlatArray[];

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

type OfElement<E> = unknown extends E ? 'float64' | 'complex128' : E extends number ? 'float64' : 'complex128';

type OfFlat<A> = A extends Float32Array
  ? 'float32'
  : A extends { get(index: number): Complex | void; BYTES_PER_ELEMENT: infer Bytes }
    ? (8 extends Bytes ? 'complex64' : never) | (16 extends Bytes ? 'complex128' : never)
    : A extends ArrayLike<infer E>
      ? [E] extends [never]
        ? 'float64'
        : OfElement<E>
      : never;

type OfUnnamed<E> = unknown extends E ? DataType : E extends number ? 'float32' | 'float64' : DataType;

type OfName<Name, Data> = string extends Name
  ? OfUnnamed<Data extends ArrayLike<infer E> ? E : unknown>
  : Name extends DataType
    ? Name
    : Name extends 'generic'
      ? OfFlat<Data>
      : 'float64';

/** The type in which an input is read; a union where the input's own type leaves that open. */
export type DataTypeOf<A> = Extract<
  A extends NDArrayLike
    ? OfName<Extract<A['dtype'], string>, A['data']>
    : A extends readonly never[]
      ? 'float64'
      : A extends readonly (infer Row extends FlatArray)[]
        ? OfFlat<Row>
        : OfFlat<A>,
  DataType
>;

/** The real type of the same precision. */
export type RealOf<D extends DataType> = D extends 'float32' | 'complex64' ? 'float32' : 'float64';

/** The smallest type that holds both. */
export type Promoted<A extends DataType, B extends DataType> = {
  float32: B;
  float64: B extends 'float32' | 'float64' ? 'float64' : 'complex128';
  complex64: B extends 'float32' | 'complex64' ? 'complex64' : 'complex128';
  complex128: 'complex128';
}[A];

/** The type in which two inputs are combined. */
export type CommonType<A, B> = Promoted<DataTypeOf<A>, DataTypeOf<B>>;

/** min(m, n) vectors on each side, square U and Vh, or no vectors. */
export type Vectors = 'thin' | 'full' | 'none';

/** Singular values by position (0 is the largest; both ends count), or by size: lower < s <= upper. */
export type SvdRange =
  | { index: readonly [first: number, last: number]; value?: undefined }
  | { value: readonly [lower: number, upper: number]; index?: undefined };

/** The result of an SVD without vectors. */
export interface SingularValues<D extends DataType = DataType> {
  /** The singular values, in descending order. */
  S: NDArray<RealOf<D>>;
}

/** A = U diag(S) Vh. */
export interface Svd<D extends DataType = DataType> extends SingularValues<D> {
  /** The left singular vectors, as columns. */
  U: NDArray<D>;
  /** The conjugates of the right singular vectors, as rows. */
  Vh: NDArray<D>;
}

export type SvdResult<D extends DataType, V extends Vectors> = V extends 'none' ? SingularValues<D> : Svd<D>;
