import { columnCount, dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { tallShape } from '../../lapack/qr/arguments';
import { applyInBlocks } from '../../lapack/qr/ormqr';
import { factoredSystem } from './arguments';
import { leastSquares } from './method/full-rank';
import { solveScaled } from './method/scaling';

routine(
  { s: 'sgeqrs', d: 'dgeqrs', c: 'cgeqrs', z: 'zgeqrs' },
  'Minimizes |B - A X|, given the QR factorization of a tall A from geqrf. It does not test for singularity.',
)
  .with(dimensions)
  .with(tallShape)
  .with(columnCount)
  .with(factoredSystem)
  .info()
  .runs(({ m, n, a, tau, b }) =>
    solveScaled(m, n, 0, b, () => leastSquares((adjoint, c) => applyInBlocks(adjoint, a, tau, c), a, b)),
  );
