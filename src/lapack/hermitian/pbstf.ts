import { storedTriangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { re, scalar } from '../../core/scalar';
import { addHermitianSquare } from '../../kernels/band';
import { divideReal } from '../../kernels/divide';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { HERMITIAN } from './arguments';

/** The order of the upper triangular part of S. */
export function splitOf({ cols, below, above }: Band): number {
  return Math.min(cols, Math.floor((cols + below + above) / 2));
}

/** One step of Cholesky's method, on the rows and columns from `start` to `end`. False if its pivot is not positive. */
function eliminate(b: Band, j: number, start: number, end: number): boolean {
  const pivot = re(b.get(j, j));
  if (!(pivot > 0)) return false;
  b.set(j, j, scalar(Math.sqrt(pivot)));
  const isLower = b.above === 0;
  const isColumn = isLower === start > j;
  const x = isColumn ? b.column(j, start, end) : b.block(j, start, 1, end - start).row(0);
  divideReal(x, Math.sqrt(pivot));
  const rest = fullTriangle(isLower ? 'L' : 'U', b.block(start, start, x.length, x.length));
  addHermitianSquare(-1, isColumn ? x : x.conjugate(), rest);
  return true;
}

/** Eliminates from the last row up to the split, and then from the first row down to it. Returns INFO. */
export function pbstf(b: Band): number {
  const [split, width] = [splitOf(b), b.below + b.above];
  for (let j = b.cols - 1; j >= split; j--) if (!eliminate(b, j, Math.max(0, j - width), j)) return j + 1;
  for (let j = 0; j < split; j++) if (!eliminate(b, j, j + 1, Math.min(split, j + 1 + width))) return j + 1;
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
