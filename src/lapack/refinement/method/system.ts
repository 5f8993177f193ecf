/** What every ?con, ?rfs and ?svx needs of a matrix and its factors, whatever their storage. */
import { generalNorm, hermitianNorm, symmetricNorm } from '../../../aux/norms/method/band-norms';
import type { Band } from '../../../core/band';
import type { Matrix, Vector } from '../../../core/views';
import { subtractProduct } from '../../../kernels/residual';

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
  /** r -= op(A) x and terms += |op(A)| |x|, where |z| is |re z| + |im z|. */
  subtractProduct(x: Vector, r: Vector, terms: Float64Array): void;
}

/** For a full, band or triangular A. */
export function generalSystem(trans: Trans, a: Band, factors: Factors): System {
  return {
    trans,
    factors,
    width: Math.min(a.cols, a.below + a.above + 1),
    norm: () => generalNorm(trans === 'N' ? '1' : 'I', a),
    subtractProduct: (x, r, terms) => subtractProduct(trans, false, a, x, r, terms),
  };
}

/** For the A with this triangle that is its own transpose ('T'), or its own adjoint ('C') with a real diagonal. */
export function symmetricSystem(symmetry: 'T' | 'C', triangle: Band, factors: Factors): System {
  return {
    trans: 'N',
    factors,
    width: Math.min(triangle.cols, 2 * (triangle.below + triangle.above) + 1),
    norm: () => (symmetry === 'C' ? hermitianNorm('1', triangle) : symmetricNorm('1', triangle)),
    subtractProduct: (x, r, terms) => subtractProduct(symmetry, true, triangle, x, r, terms),
  };
}

export function holdsNaN(a: Band): boolean {
  return Number.isNaN(generalNorm('M', a));
}
