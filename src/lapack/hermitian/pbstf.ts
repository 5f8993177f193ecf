import { storedTriangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { re, scalar } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { divideReal } from '../../kernels/divide';
import { addRankOne } from '../../kernels/hermitian';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { HERMITIAN } from './arguments';

/** The order of the upper triangular part of S. */
export function splitOf({ cols, below, above }: Band): number {
  return Math.min(cols, Math.floor((cols + below + above) / 2));
}

/** One step of Cholesky's method on a lower triangle. False if its pivot is not positive. */
function eliminateFirst(a: Matrix): boolean {
  const pivot = re(a.get(0, 0));
  if (!(pivot > 0)) return false;
  a.set(0, 0, scalar(Math.sqrt(pivot)));
  divideReal(a.column(0, 1), Math.sqrt(pivot));
  addRankOne(-1, a.column(0, 1), fullTriangle('L', a.from(1, 1)));
  return true;
}

/** Eliminates from the last row up to the split, and then from the first row down to it. Returns INFO. */
export function pbstf(b: Band): number {
  const lower = b.above === 0 ? b : b.transposed();
  const split = splitOf(b);
  for (let j = b.cols - 1; j >= split; j--) {
    const k = Math.min(j, lower.below);
    if (
      !eliminateFirst(
        lower
          .block(j - k, j - k, k + 1, k + 1)
          .reversed()
          .transposed(),
      )
    )
      return j + 1;
  }
  for (let j = 0; j < split; j++) {
    const k = Math.min(split - 1 - j, lower.below);
    if (!eliminateFirst(lower.block(j, j, k + 1, k + 1))) return j + 1;
  }
  return 0;
}

routine(
  { s: 'spbstf', d: 'dpbstf', c: 'cpbstf', z: 'zpbstf' },
  `The split Cholesky factorization A = S^H S of a ${HERMITIAN} positive definite band matrix, for sbgst.`,
)
  .remarks(
    'S = [U 0; M L] has the bandwidth of A, with U upper triangular of order (n + kd) / 2 and L lower triangular. An element of S whose place is not stored lies conjugated in the mirror image of that place.',
  )
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'inout', 'A triangle of A; afterwards S.', true))
  .info('i > 0 if the pivot in row i is not positive, or NaN.')
  .skips(({ n }) => n === 0)
  .runs(({ ab }) => ({ info: pbstf(ab) }));
