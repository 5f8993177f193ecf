/** The pivoted QR factorization with which gejsv and gesvdq begin. */
import { scatterColumns } from '../../../aux/storage/lapmt';
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { EPS } from '../../../core/precision';
import { abs } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { geqp3 } from '../../../lapack/qr/geqp3';
import { ormqr } from '../../../lapack/qr/ormqr';
import { sortRows, unsortRows } from '../../../lapack/qr/method/row-order';

/** R is cut where its diagonal falls to the rounding level of its first element, of the one before, or to zero. */
export type Truncation = 'absolute' | 'gap' | 'none';

export interface Preconditioned {
  a: Matrix;
  tau: Vector;
  rowExchanges: Int32Array | null;
  columnOrder: Int32Array;
  /** The rows of R that are kept, in scratch. */
  r: Matrix;
}

/** Factors A in place. R is also cut where its diagonal falls below `range` times its first element. */
export function precondition(a: Matrix, sortsRows: boolean, truncation: Truncation, range = 0): Preconditioned {
  const rowExchanges = sortsRows ? sortRows(a) : null;
  const tau = scratchVector(a.cols);
  const columnOrder = geqp3(a, tau);
  const size = (i: number): number => abs(a.get(i, i));
  const floor = size(0) * (truncation === 'absolute' ? Math.sqrt(a.cols) * EPS : range);
  let rank = 0;
  while (
    rank < a.cols &&
    size(rank) > floor &&
    !(truncation === 'gap' && rank > 0 && size(rank) < EPS * size(rank - 1))
  )
    rank++;
  const r = clone(a.sliceRows(0, rank));
  clearBelowDiagonal(r);
  return { a, tau, rowExchanges, columnOrder, r };
}

/** Turns left vectors of R, with zeros or the identity under them, into those of A. */
export function restoreLeft({ a, tau, rowExchanges }: Preconditioned, u: Matrix): void {
  ormqr('L', 'N', a, tau, u);
  if (rowExchanges) unsortRows(u, rowExchanges);
}

export function restoreRight({ columnOrder }: Preconditioned, v: Matrix): void {
  scatterColumns(v.transposed(), columnOrder);
}
