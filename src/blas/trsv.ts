import { fullTriangle } from '../core/band';
import { routine } from '../core/routine';
import type { MatrixOperand, Vector } from '../core/views';
import { liesByRows } from '../kernels/copy';
import { solveWithTriangle } from '../kernels/triangular-vector';
import { fullTriangular } from './level2/arguments';

/** x = A^-1 x, where `uplo` names the triangle of the view as it is given, transposed or not. */
export function trsv(uplo: 'U' | 'L', diag: 'U' | 'N', a: MatrixOperand, x: Vector): void {
  if (!liesByRows(a)) return solveWithTriangle(a.conjugated ? 'R' : 'N', diag, fullTriangle(uplo, a), x);
  solveWithTriangle(a.conjugated ? 'C' : 'T', diag, fullTriangle(uplo === 'U' ? 'L' : 'U', a.transposed()), x);
}

routine(
  { s: 'strsv', d: 'dtrsv', c: 'ctrsv', z: 'ztrsv' },
  'Solves op(A) y = x for a triangular A, with no test for singularity.',
)
  .with(fullTriangular)
  .runs(({ uplo, trans, diag, a, x }) => solveWithTriangle(trans, diag, fullTriangle(uplo, a), x));
