/** What a template may know about its real precision. The generator emits the file once with each value of SINGLE. */
import type { Complex } from '../types';
import type { Scalar, SingleScalar } from './scalar';
import type { Matrix, Vector } from './views';

export declare const SINGLE: boolean;

/** Storage of this precision: a Float32Array when SINGLE. */
export type Reals = Float64Array | Float32Array;
export const REAL_BYTES: number = SINGLE ? 4 : 8;

/** The unit roundoff, lamch('E'). */
export const EPS: number = SINGLE ? 5.960464477539063e-8 : 1.1102230246251565e-16;
/** The spacing of the numbers just above 1, lamch('P'). */
export const ULP: number = SINGLE ? 1.1920928955078125e-7 : 2.220446049250313e-16;
/** The least normal number, lamch('S'). */
export const SAFE_MIN: number = SINGLE ? 1.1754943508222875e-38 : 2.2250738585072014e-308;
/** 1 / SAFE_MIN. */
export const SAFE_MAX: number = SINGLE ? 8.507059173023462e37 : 4.49423283715579e307;
/** The largest finite number, lamch('O'). */
export const OVERFLOW: number = SINGLE ? 3.4028234663852886e38 : 1.7976931348623157e308;

/** The value that x has once it is stored. Scalar work runs in double in every precision. */
export function rounded(x: number): number {
  return SINGLE ? Math.fround(x) : x;
}

/** A template's type T where the elements are of the type `Element`. */
type As<T, Element> = T extends Scalar
  ? Element
  : T extends Vector<Scalar, infer Conjugated>
    ? Vector<Element, Element extends number ? false : Conjugated>
    : T extends Matrix<Scalar, infer Conjugated>
      ? Matrix<Element, Element extends number ? false : Conjugated>
      : T;

type Build<T, Element> = T extends (...args: infer Args) => infer Result
  ? (...args: { [I in keyof Args]: As<Args[I], Element> }) => As<Result, Element>
  : As<T, Element>;

/** The real build of an imported function or value: `real(gemm)` is dgemm's algorithm in both d and z. */
export declare function real<T>(template: T): Build<T, number>;
/** The complex build: `complex(div)` divides `{ re, im }` numbers in both d and z. */
export declare function complex<T>(template: T): Build<T, Complex>;
/** The build in single precision: `single(getrf)` is sgetrf's algorithm in d, and cgetrf's in z. */
export declare function single<T>(template: T): Build<T, SingleScalar>;
