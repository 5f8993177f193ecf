import { columnCount, operation, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { mul, sub } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { copyVector } from '../../kernels/copy';
import { luFactorsAlone } from './arguments';
import { type TridiagonalLu, applyStep, substituteBackward, substituteForward } from './method/elimination';

function solve({ dl, d, du, du2, pivots }: TridiagonalLu, x: Vector): void {
  for (let i = 0; i < dl.length; i++) applyStep(dl.get(i), pivots[i] !== i + 1, x, i);
  substituteBackward(d, du, du2, x);
}

function solveTransposed({ dl, d, du, du2, pivots }: TridiagonalLu, x: Vector): void {
  substituteForward(d, du, du2, x);
  for (let i = dl.length - 1; i >= 0; i--) {
    const next = x.get(i + 1);
    const rest = sub(x.get(i), mul(dl.get(i), next));
    const exchanges = pivots[i] !== i + 1;
    x.set(i, exchanges ? next : rest);
    if (exchanges) x.set(i + 1, rest);
  }
}

/** B = op(A)^-1 B. */
export function gttrs(trans: 'N' | 'T' | 'C', lu: TridiagonalLu, b: Matrix): void {
  for (let j = 0; j < b.cols; j++) {
    const x = b.column(j);
    // A^H x = b is the conjugate of A^T conj(x) = conj(b).
    if (trans === 'C') copyVector(x.conjugate(), x);
    if (trans === 'N') solve(lu, x);
    else solveTransposed(lu, x);
    if (trans === 'C') copyVector(x.conjugate(), x);
  }
}

routine(
  { s: 'sgttrs', d: 'dgttrs', c: 'cgttrs', z: 'zgttrs' },
  'Solves op(A) X = B for a tridiagonal A with the factors of gttrf. It does not test for singularity.',
)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(luFactorsAlone)
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .inPlace()
  .runs(({ trans, dlf, df, duf, du2, ipiv, b }) => gttrs(trans, { dl: dlf, d: df, du: duf, du2, pivots: ipiv }, b));
