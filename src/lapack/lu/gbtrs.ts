import { columnCount, operation, order, rightHandSides } from '../../core/arguments';
import { type Band, signOf } from '../../core/band';
import { routine } from '../../core/routine';
import { neg, sub } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { exchangeElements } from '../../kernels/interchanges';
import { axpyRun, dotRun } from '../../kernels/runs';
import { substituteInBand } from '../../kernels/band';
import { bandwidths } from '../refinement/arguments';
import { diagonals } from '../refinement/method/bands';
import { type Factors, type Trans, holdsNaN } from '../refinement/method/system';
import { bandFactors } from './arguments';

/** x = L^-1 x, where L is the product of the interchanges and eliminations in the order of their steps. */
function replaySteps(lu: Band, pivots: Int32Array, x: Vector): void {
  for (let j = 0; j < x.length - 1; j++) {
    exchangeElements(x, j, pivots[j] - 1);
    const next = x.offset + (j + 1) * x.stride;
    axpyRun(lu.end(j) - j - 1, neg(x.get(j)), lu.data, lu.at(j + 1, j), lu.rowStride, 1, x.data, next, x.stride);
  }
}

/** x = op(L)^-1 x, for a transposed L. `sign` is -1 to conjugate it. */
function replayStepsTransposed(sign: number, lu: Band, pivots: Int32Array, x: Vector): void {
  for (let j = x.length - 2; j >= 0; j--) {
    const next = x.offset + (j + 1) * x.stride;
    const sum = dotRun(lu.end(j) - j - 1, lu.data, lu.at(j + 1, j), lu.rowStride, sign, x.data, next, x.stride, 1);
    x.set(j, sub(x.get(j), sum));
    exchangeElements(x, j, pivots[j] - 1);
  }
}

/** B = op(A)^-1 B, from the factors of gbtrf. */
export function gbtrs(trans: Trans, lu: Band, pivots: Int32Array, b: Matrix): void {
  for (let j = 0; j < b.cols; j++) {
    if (trans === 'N') replaySteps(lu, pivots, b.column(j));
    substituteInBand(trans, 'N', diagonals(lu, 0, lu.above), b.column(j));
    if (trans !== 'N') replayStepsTransposed(signOf(trans), lu, pivots, b.column(j));
  }
}

export function bandLuFactors(lu: Band, pivots: Int32Array): Factors {
  return { order: lu.cols, solve: (trans, b) => gbtrs(trans, lu, pivots, b), holdsNaN: () => holdsNaN(lu) };
}

routine(
  { s: 'sgbtrs', d: 'dgbtrs', c: 'cgbtrs', z: 'zgbtrs' },
  'Solves op(A) X = B with the factors of gbtrf. It does not test for singularity.',
)
  .with(operation)
  .with(order)
  .with(bandwidths)
  .with(columnCount)
  .with(bandFactors('ab'))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ trans, ab, ipiv, b }) => gbtrs(trans, ab, ipiv, b));
