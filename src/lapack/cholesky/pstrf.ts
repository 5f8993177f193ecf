import { updateTriangle } from '../../blas/level3/method/symmetric';
import { storedTriangle, triangle } from '../../core/arguments';
import { EPS } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { MINUS_ONE, ONE, im, re, scalar } from '../../core/scalar';
import { scratchDoubles } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { byColumns } from '../../kernels/copy';
import { divideReal } from '../../kernels/divide';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { interchangeSymmetrically } from '../../kernels/symmetric-interchange';
import { PIVOTED_CHOLESKY_PANEL } from './tuning';

/** The first of the largest values from `start` on. NaN loses to every number. */
function indexOfGreatest(values: Float64Array, start: number): number {
  let best = start;
  for (let i = start + 1; i < values.length; i++) if (values[i] > values[best] || Number.isNaN(values[best])) best = i;
  return best;
}

/** Within a panel only the diagonal is kept up to date (Lucas, LAPACK Working Note 161). */
function factorLower(a: Matrix, order: Int32Array, tol: number): number {
  const n = a.cols;
  const diagonal = scratchDoubles(n);
  for (let start = 0; start < n; start += PIVOTED_CHOLESKY_PANEL) {
    const end = Math.min(n, start + PIVOTED_CHOLESKY_PANEL);
    for (let i = start; i < n; i++) diagonal[i] = re(a.get(i, i));
    for (let j = start; j < end; j++) {
      const row = indexOfGreatest(diagonal, j);
      const pivot = diagonal[row];
      if (tol < 0) tol = n * EPS * Math.abs(pivot);
      if (!(pivot > tol)) {
        if (j > 0) a.set(j, j, scalar(pivot));
        return j;
      }
      interchangeSymmetrically('C', a, j, row);
      [order[j], order[row], diagonal[row]] = [order[row], order[j], diagonal[j]];

      const column = a.column(j, j + 1);
      addMatrixTimesVector(
        MINUS_ONE,
        a.block(j + 1, start, n - j - 1, j - start),
        a.row(j, start, j).conjugate(),
        column,
      );
      a.set(j, j, scalar(Math.sqrt(pivot)));
      divideReal(column, Math.sqrt(pivot));
      for (let i = j + 1; i < n; i++) diagonal[i] -= re(a.get(i, j)) ** 2 + im(a.get(i, j)) ** 2;
    }
    const panel = a.block(end, start, n - end, end - start);
    updateTriangle('C', 'L', 'N', MINUS_ONE, panel, panel, ONE, a.from(end, end));
  }
  return n;
}

/** P^T A P = U^H U or L L^H, until no pivot exceeds `tol`. Returns the rank. It may overwrite the other triangle. */
export function pstrf(uplo: 'U' | 'L', a: Matrix, order: Int32Array, tol: number): number {
  for (let i = 0; i < a.cols; i++) order[i] = i + 1;
  return byColumns(uplo === 'U' ? a.transposed() : a, (lower) => factorLower(lower, order, tol));
}

export const pivotedCholesky = fragment()
  .with(storedTriangle)
  .with(
    triangle(
      'a',
      'inout',
      "A triangle of A; afterwards the first rank rows of U ('U') or columns of L ('L'). The rest is overwritten.",
      true,
    ),
  )
  .integers('piv', 'out', ({ n }) => n, 'Column k of P is column piv(k) of the identity.')
  .output('rank', 'integer', 'The number of steps that were completed.')
  .real('tol', 'It stops at a pivot that is no larger. If negative, it stands for n eps max A(k,k).')
  .workspace('work', 'real')
  .info('1 if rank < n: A is singular to this tolerance, is not positive semidefinite, or gives NaN.')
  .sample({ tol: -1 })
  .runs(({ uplo, n, a, piv, tol }) => {
    const rank = pstrf(uplo, a, piv, tol);
    return { rank, info: rank < n ? 1 : 0 };
  });

routine(
  { s: 'spstrf', d: 'dpstrf', c: 'cpstrf', z: 'zpstrf' },
  'The Cholesky factorization P^T A P = U^H U or L L^H of a positive semidefinite matrix, with complete pivoting.',
)
  .blocked(PIVOTED_CHOLESKY_PANEL)
  .with(pivotedCholesky);
