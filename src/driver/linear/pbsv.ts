import { columnCount, rightHandSides, storedTriangle } from '../../core/arguments';
import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { DEFINITE, FACTORED, INDEFINITE } from '../../lapack/cholesky/arguments';
import { pbtrf } from '../../lapack/cholesky/pbtrf';
import { solveWithCholesky } from '../../lapack/cholesky/potrs';
import { bandTriangle, halfBandwidth } from '../../lapack/refinement/arguments';

export function pbsv(a: Band, b: Matrix): number {
  const info = pbtrf(a);
  if (info === 0 && b.rows > 0 && b.cols > 0) solveWithCholesky(a, b);
  return info;
}

routine(
  { s: 'spbsv', d: 'dpbsv', c: 'cpbsv', z: 'zpbsv' },
  `Solves A X = B by the Cholesky factorization of a ${DEFINITE} band matrix.`,
)
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(columnCount)
  .with(bandTriangle('ab', 'inout', FACTORED, true))
  .with(rightHandSides)
  .info(`${INDEFINITE} B is then left as it is.`)
  .runs(({ ab, b }) => ({ info: pbsv(ab, b) }));
