import type { Complex } from '../../types';
import type { NDArray } from '../result';

/** The four types that are computed in. */
export type DataType = 'float32' | 'float64' | 'complex64' | 'complex128';

/** What is read of an ndarray. Those of stdlib fit. Without strides or an order it is row-major, and real without a dtype. */
export interface NDArrayLike {
  readonly data: { readonly length: number };
  readonly dtype?: string | object;
  readonly shape: ArrayLike<number>;
  readonly strides?: ArrayLike<number>;
  readonly offset?: number;
  readonly order?: string;
}

/** An array, a typed array, or one of stdlib's complex arrays. */
export type FlatArray = ArrayLike<number | Complex> | { readonly length: number; get(index: number): Complex | void };

/** An ndarray with one dimension, or a flat array. */
export type VectorInput = NDArrayLike | FlatArray;

/** An ndarray with two dimensions, or an array of rows. */
export type MatrixInput = NDArrayLike | readonly VectorInput[];

/** Either. */
export type ArrayInput = MatrixInput | VectorInput;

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

type OfNDArray<A extends NDArrayLike> = 'dtype' extends keyof A
  ? OfName<Extract<A['dtype'], string>, A['data']>
  : OfFlat<A['data']>;

/** The type in which an input is read; a union where the input's own type leaves that open. */
export type DataTypeOf<A> = Extract<
  A extends NDArrayLike
    ? OfNDArray<A>
    : A extends readonly never[]
      ? 'float64'
      : A extends readonly (infer Row extends VectorInput)[]
        ? Row extends NDArrayLike
          ? OfNDArray<Row>
          : OfFlat<Row>
        : OfFlat<A>,
  DataType
>;

/** The real type of the same precision. */
export type RealOf<D extends DataType> = D extends 'float32' | 'complex64' ? 'float32' : 'float64';

/** The complex type of the same precision. */
export type ComplexOf<D extends DataType> = D extends 'float32' | 'complex64' ? 'complex64' : 'complex128';

/** A number of that type. */
export type ScalarOf<D extends DataType | 'int32'> = D extends 'complex64' | 'complex128' ? Complex : number;

/** The smallest type that holds both. */
export type Promoted<A extends DataType, B extends DataType> = {
  float32: B;
  float64: B extends 'float32' | 'float64' ? 'float64' : 'complex128';
  complex64: B extends 'float32' | 'complex64' ? 'complex64' : 'complex128';
  complex128: 'complex128';
}[A];

/** The type in which two inputs are combined. */
export type CommonType<A, B> = Promoted<DataTypeOf<A>, DataTypeOf<B>>;

/** The type in which a list of inputs is combined. */
export type CommonTypeOf<All extends readonly unknown[]> = All extends readonly [infer First, ...infer Rest]
  ? Promoted<DataTypeOf<First>, CommonTypeOf<Rest>>
  : All extends readonly []
    ? 'float32'
    : DataTypeOf<All[number]>;

/** The type of A and, if there is one, B. */
export type PencilType<A, B> = [B] extends [undefined] ? DataTypeOf<A> : CommonType<A, Exclude<B, undefined>>;

/** min(m, n) vectors on each side, square U and Vh, or no vectors. */
export type Vectors = 'thin' | 'full' | 'none';

/** Values by position in their order, from 0 and with both ends, or by size: lower < s <= upper. */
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
