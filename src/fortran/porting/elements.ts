/** The types of Fortran's numbers, and their storage. */
import { alternatives, describe } from '../../runtime/describe';
import type { Complex, Holding } from '../../types';

/** INTEGER, REAL, DOUBLE PRECISION, COMPLEX and COMPLEX*16. */
export type ElementType = 'int32' | 'float32' | 'float64' | 'complex64' | 'complex128';

export type ValueOf<Type extends ElementType> = Type extends `complex${string}` ? Complex : number;

/** The typed array for a routine. Its type says whether it holds complex numbers, which are interleaved. */
export type FortranData<Type extends ElementType> = Type extends 'int32'
  ? Int32Array
  : (Type extends 'float32' | 'complex64' ? Float32Array : Float64Array) &
      Required<Holding<Type extends `complex${string}` ? 'complex' : 'real'>>;

export type Numbers = Int32Array | Float32Array | Float64Array;

const STORAGE = {
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
  complex64: Float32Array,
  complex128: Float64Array,
};

export function storageOf(caller: string, type: ElementType): (typeof STORAGE)[ElementType] {
  if (Object.hasOwn(STORAGE, type)) return STORAGE[type];
  throw new TypeError(`${caller}: the type is ${describe(type)}, must be ${alternatives(Object.keys(STORAGE))}`);
}

export function isComplex(type: ElementType): boolean {
  return type === 'complex64' || type === 'complex128';
}

/** A typed array would turn a value of the wrong kind into NaN or 0, in silence. */
export function checkedReal(value: unknown, isInteger: boolean): number {
  if (typeof value === 'number' && (!isInteger || (value | 0) === value)) return value;
  throw new TypeError(`cannot store ${describe(value)} in ${isInteger ? 'an INTEGER' : 'a real variable'}`);
}

export function storeComplex(data: Numbers, at: number, value: Complex | number): void {
  const { re, im } = typeof value === 'number' ? { re: value, im: 0 } : (value ?? {});
  if (typeof re !== 'number' || typeof im !== 'number')
    throw new TypeError(`cannot store ${describe(value)} in a complex variable`);
  data[at] = re;
  data[at + 1] = im;
}
