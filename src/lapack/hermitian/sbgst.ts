import { setIdentity } from '../../aux/storage/laset';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, re, scalar } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { chase } from '../../kernels/band-rotation';
import { cloneVector } from '../../kernels/copy';
import { divideReal } from '../../kernels/divide';
import { addRankTwo } from '../../kernels/hermitian';
import { addOuterProduct } from '../../kernels/matrix-vector';
import { axpy } from '../../kernels/vector';
import { CONGRUENT, pencilBand } from './arguments';
import { copyDiagonals, widthOf, workingBand } from './method/bands';
import { splitOf } from './pbstf';

/** A = F^-H A F^-1 and X = X F^-1, where F is the identity but for row i: s left of the diagonal, and `pivot` on it. */
function divideByRow(a: Band, i: number, s: Vector, pivot: number, x: Matrix | null): void {
  const start = mark();
  const k = s.length;
  const first = Math.max(0, i - a.below + 1);
  const column = a.column(i, i + 1, Math.min(a.rows, i + 1 + a.below - Math.max(1, k)));
  const row = a.block(i, first, 1, i - first).row(0);
  const diagonal = re(a.get(i, i)) / pivot / pivot;
  a.set(i, i, scalar(diagonal));
  divideReal(column, pivot);
  divideReal(row, pivot);

  const [far, near] = [row.slice(0, row.length - k), row.from(row.length - k)];
  addOuterProduct(MINUS_ONE, column, s, a.block(i + 1, i - k, column.length, k));
  addOuterProduct(MINUS_ONE, s.conjugate(), far, a.block(i - k, first, k, far.length));
  axpy(scalar(-diagonal / 2), s, near);
  addRankTwo(
    MINUS_ONE,
    cloneVector(s.conjugate()),
    cloneVector(near.conjugate()),
    fullTriangle('L', a.block(i - k, i - k, k, k)),
  );
  axpy(scalar(-diagonal / 2), s, near);
  if (x) {
    divideReal(x.column(i), pivot);
    addOuterProduct(MINUS_ONE, x.column(i), s, x.sliceColumns(i - k, i));
  }
  release(start);
}

/**
 * Crawford's method, for the rows of a lower S from the last up to `end`; none of them reaches left of `edge`. Rotations
 * of later rows and columns, which commute with the rest of S, keep A in its band.
 */
function divideByRows(a: Band, s: Band, end: number, edge: number, x: Matrix | null): void {
  const n = a.rows;
  const width = a.below - 1;
  for (let i = n - 1; i >= end; i--) {
    const k = Math.min(s.below - 1, i - edge);
    // Column i is about to be added to the k before it. Shortened first, it leaves one bulge in each.
    for (let r = Math.min(i + width, n - 1); r > i + width - k + 1; r--) chase(a, r, i, Math.max(0, r - 1 - width), x);
    divideByRow(a, i, s.block(i, i - k, 1, k).row(0), re(s.get(i, i)), x);
    for (let j = i - k; k > 0 && j + width + 1 < n; j++) chase(a, j + width + 1, j, j, x, j + width + 2);
  }
}

/** A = X^H A X, for the S of pbstf. The upper part of S is a lower one in reverse order. */
export function sbgst(ab: Band, bb: Band, x: Matrix | null): void {
  const start = mark();
  const [n, split, width] = [ab.cols, splitOf(bb), widthOf(ab)];
  const a = workingBand(ab);
  if (x) setIdentity(x);
  divideByRows(a, workingBand(bb), split, 0, x);

  copyDiagonals(a, ab, width);
  copyDiagonals(ab, a, width, true);
  divideByRows(a, workingBand(bb, true), n - split, n - split, x && x.reversedColumns());
  copyDiagonals(a, ab, width, true);
  release(start);
}

routine(
  { s: 'ssbgst', d: 'dsbgst', c: 'chbgst', z: 'zhbgst' },
  'Turns the banded definite problem A x = lambda B x into C y = lambda y, where C = X^H A X has the bandwidth of A and X^H B X = I.',
)
  .flag('vect', 'VN', "Forms X ('V') or not ('N').")
  .with(pencilBand(CONGRUENT))
  .band(
    'bb',
    'ldbb',
    'in',
    ({ uplo, n, kb }) => [n, n, uplo === 'L' ? kb : 0, uplo === 'U' ? kb : 0],
    'The factor of B from pbstf.',
  )
  .matrix('x', 'ldx', 'out', ({ n }) => [n, n], 'X.', { job: ({ vect }) => vect === 'V', whole: true })
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ ab, bb, x }) => sbgst(ab, bb, x));
