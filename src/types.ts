/** A complex number. stdlib's `Complex64` and `Complex128` fit. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** What this library needs of stdlib's `Complex64Array` (8 bytes an element) and `Complex128Array` (16). */
export interface PackedComplexArray<Bytes extends number> {
  readonly BYTES_PER_ELEMENT: Bytes;
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly length: number;
}

/** A mark, in the types alone, with which `lapack-ts/fortran` keeps real and complex arrays apart. Any plain array fits. */
export interface Holding<Kind extends 'real' | 'complex'> {
  readonly '~holds'?: Kind;
}

/** An INTEGER: a number, or an array that holds just that, such as another routine's output. */
export type IntegerScalar = number | Int32Array;
/** A REAL: a number, or an array that holds just that. */
export type SingleScalar = number | Float32Array;
/** A DOUBLE PRECISION: a number, or an array that holds just that. */
export type DoubleScalar = number | Float64Array;
/** A COMPLEX: a complex or a real number, or an array that holds just its two parts. */
export type SingleComplexScalar = Complex | SingleScalar;
/** A COMPLEX*16: a complex or a real number, or an array that holds just its two parts. */
export type DoubleComplexScalar = Complex | DoubleScalar;

/** A LOGICAL array. In a typed one, any number but 0 is true, and 1 is written. */
export type LogicalArray = boolean[] | Int32Array | Uint8Array;
/** An INTEGER array. */
export type IntegerArray = Int32Array | number[];
/** A REAL array. */
export type SingleArray = (Float32Array & Holding<'real'>) | number[];
/** A DOUBLE PRECISION array. */
export type DoubleArray = (Float64Array & Holding<'real'>) | number[];
/** A COMPLEX array: real and imaginary parts interleaved, or a `Complex64Array`. */
export type SingleComplexArray = (Float32Array & Holding<'complex'>) | number[] | PackedComplexArray<8>;
/** A COMPLEX*16 array: real and imaginary parts interleaved, or a `Complex128Array`. */
export type DoubleComplexArray = (Float64Array & Holding<'complex'>) | number[] | PackedComplexArray<16>;
