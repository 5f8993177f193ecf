/** What every ?con, ?rfs and ?svx needs of a matrix and its factors, whatever their storage. */
import { generalNorm, hermitianNorm, symmetricNorm } from '../../../aux/norms/method/band-norms';
import type { Band } from '../../../core/band';
import { MINUS_ONE, type Scalar, abs1, mul, re, scalar, sub } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { addBandTimesVector } from '../../../kernels/band-product';
import { addSizeProduct } from '../../../kernels/size-product';
import { offDiagonal } from './bands';

export type Trans = 'N' | 'T' | 'C';

export interface Factors {
  order: number;
  /** B = op(A)^-1 B, without guards. A Hermitian A is only asked for 'N' and 'C', which are the same. */
  solve(trans: Trans, b: Matrix): void;
  /** Tells a NaN that came in from one that an overflow has made. */
  holdsNaN(): boolean;
  /** The largest element of |A^-1| w, where that is as cheap to compute as to estimate. */
  inverseNorm?(weights: Float64Array): number;
}

/** The equations op(A) x = b. */
export interface System {
  trans: Trans;
  factors: Factors;
  /** The most nonzeros in a row. */
  width: number;
  /** The 1-norm of op(A). */
  norm(): number;
  /** r -= op(A) x. */
  subtractProduct(x: Vector, r: Vector): void;
  /** sums += |op(A)| |x|, where |z| is |re z| + |im z|. */
  addModuliProduct(x: Vector, sums: Float64Array): void;
}

/** For a full, band or triangular A. */
export function generalSystem(trans: Trans, a: Band, factors: Factors): System {
  return {
    trans,
    factors,
    width: Math.min(a.cols, a.below + a.above + 1),
    norm: () => generalNorm(trans === 'N' ? '1' : 'I', a),
    subtractProduct: (x, r) => addBandTimesVector(MINUS_ONE, trans, a, x, r),
    addModuliProduct: (x, sums) => addSizeProduct(trans !== 'N', a, x, sums),
  };
}

/** For the A with this triangle that is its own transpose ('T'), or its own adjoint ('C') with a real diagonal. */
export function symmetricSystem(symmetry: 'T' | 'C', triangle: Band, factors: Factors): System {
  const strict = offDiagonal(triangle);
  const diagonal = triangle.diagonal();
  return {
    trans: 'N',
    factors,
    width: Math.min(triangle.cols, 2 * (triangle.below + triangle.above) + 1),
    norm: () => (symmetry === 'C' ? hermitianNorm('1', triangle) : symmetricNorm('1', triangle)),
    subtractProduct(x, r): void {
      addBandTimesVector(MINUS_ONE, 'N', strict, x, r);
      addBandTimesVector(MINUS_ONE, symmetry, strict, x, r);
      for (let i = 0; i < x.length; i++) {
        r.set(i, sub(r.get(i), mul(diagonalElement(symmetry, diagonal, i), x.get(i))));
      }
    },
    addModuliProduct(x, sums): void {
      addSizeProduct(false, strict, x, sums);
      addSizeProduct(true, strict, x, sums);
      for (let i = 0; i < x.length; i++) sums[i] += abs1(diagonalElement(symmetry, diagonal, i)) * abs1(x.get(i));
    },
  };
}

function diagonalElement(symmetry: 'T' | 'C', diagonal: Vector, i: number): Scalar {
  return symmetry === 'C' ? scalar(re(diagonal.get(i))) : diagonal.get(i);
}

export function holdsNaN(a: Band): boolean {
  return Number.isNaN(generalNorm('M', a));
}
