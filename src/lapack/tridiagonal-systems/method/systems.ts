/** Tridiagonal matrices and their factors as condition estimates and refinement see them. */
import { bandedMatrix, bandedTriangle } from '../../../core/band';
import { real } from '../../../core/precision';
import { abs, scalar } from '../../../core/scalar';
import { scratchDoubles, scratchMatrix } from '../../../core/scratch';
import type { RealVector, VectorOperand } from '../../../core/views';
import { copyVector } from '../../../kernels/copy';
import { larger, largestModulus } from '../../../kernels/moduli';
import { type Factors, type System, type Trans, generalSystem, symmetricSystem } from '../../refinement/method/system';
import { gttrs } from '../gttrs';
import { pttrs } from '../pttrs';
import type { Tridiagonal, TridiagonalLu } from './tridiagonal';

function holdsNaN(x: VectorOperand): boolean {
  return Number.isNaN(largestModulus(x));
}

export function luAsFactors(lu: TridiagonalLu): Factors {
  return {
    order: lu.d.length,
    solve: (trans, b) => gttrs(trans, lu, b),
    holdsNaN: () => [lu.dl, lu.d, lu.du, lu.du2].some(holdsNaN),
  };
}

/**
 * A diagonal unitary similarity makes the subdiagonal of L negative, and then A^-1 is |A^-1|. So |A^-1| w is a solve with
 * the moduli of the factors (Higham, "Efficient algorithms for computing the condition number of a tridiagonal matrix").
 */
function inverseNorm(d: RealVector, l: VectorOperand, weights: Float64Array, x: Float64Array): number {
  let carried = 0;
  for (let i = 0; i < x.length; i++) x[i] = carried = weights[i] + (i > 0 ? abs(l.get(i - 1)) * carried : 0);
  let largest = 0;
  for (let i = x.length - 1; i >= 0; i--) {
    carried = x[i] / d.get(i) + (i < l.length ? abs(l.get(i)) * carried : 0);
    largest = larger(largest, Math.abs(carried));
  }
  return largest;
}

export function ldlAsFactors(d: RealVector, l: VectorOperand): Factors {
  const spare = scratchDoubles(d.length);
  return {
    order: d.length,
    solve: (_, b) => pttrs(d, l, b),
    holdsNaN: () => Number.isNaN(real(largestModulus)(d)) || holdsNaN(l),
    inverseNorm: (weights) => inverseNorm(d, l, weights, spare),
  };
}

export function tridiagonalSystem(trans: Trans, { dl, d, du }: Tridiagonal, lu: TridiagonalLu): System {
  const a = bandedMatrix(scratchMatrix(3, d.length), d.length, 1, 1);
  [dl, d, du].forEach((diagonal, k) => copyVector(diagonal, a.diagonal(k - 1)));
  return generalSystem(trans, a, luAsFactors(lu));
}

/** `e` is the subdiagonal of A. */
export function definiteSystem(d: RealVector, e: VectorOperand, factors: Factors): System {
  const a = bandedTriangle('L', scratchMatrix(2, d.length));
  for (let i = 0; i < d.length; i++) a.set(i, i, scalar(d.get(i)));
  copyVector(e, a.diagonal(-1));
  return symmetricSystem('C', a, factors);
}
