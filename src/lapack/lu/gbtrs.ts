import { columnCount, operation, order, rightHandSides } from '../../core/arguments';
import { type Band, signOf } from '../../core/band';
import { routine } from '../../core/routine';
import { neg, sub } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { replayOnSimd, sweepColumns } from '../../kernels/band';
import { exchangeElements } from '../../kernels/interchanges';
import { axpyRun, dotRun } from '../../kernels/runs';
import { bandwidths } from '../refinement/arguments';
import { diagonals } from '../refinement/method/bands';
import { type Factors, type Trans, holdsNaN } from '../refinement/method/system';
import { bandFactors } from './arguments';

/** B = op(L)^-1 B, where L is the product of the interchanges and eliminations in the order of their steps. */
function replaySteps(trans: Trans, lu: Band, pivots: Int32Array, b: Matrix): void {
  if (replayOnSimd(trans, lu, pivots, b)) return;
  for (let k = 0; k < b.cols; k++) {
    const x = b.column(k);
    for (let done = 0; done < x.length - 1; done++) {
      const j = trans === 'N' ? done : x.length - 2 - done;
      const [length, at, next] = [lu.end(j) - j - 1, lu.at(j + 1, j), x.offset + (j + 1) * x.stride];
      if (trans !== 'N')
        x.set(j, sub(x.get(j), dotRun(length, lu.data, at, lu.rowStride, signOf(trans), x.data, next, x.stride, 1)));
      exchangeElements(x, j, pivots[j] - 1);
      if (trans === 'N') axpyRun(length, neg(x.get(j)), lu.data, at, lu.rowStride, 1, x.data, next, x.stride);
    }
  }
}

/** B = op(A)^-1 B, from the factors of gbtrf. */
export function gbtrs(trans: Trans, lu: Band, pivots: Int32Array, b: Matrix): void {
  if (trans === 'N') replaySteps(trans, lu, pivots, b);
  sweepColumns(true, trans, 'N', diagonals(lu, 0, lu.above), b);
  if (trans !== 'N') replaySteps(trans, lu, pivots, b);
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
