import { mirrorTriangle } from '../../blas/level3/method/symmetric';
import { columnCount, storedTriangle, triangle } from '../../core/arguments';
import { single } from '../../core/precision';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { DEFINITE, INDEFINITE } from '../../lapack/cholesky/arguments';
import { potrf } from '../../lapack/cholesky/potrf';
import { potrs } from '../../lapack/cholesky/potrs';
import { mixedSolutions, refineFromSingle, solveInDouble } from './method/mixed';
import { posv } from './posv';

export function dsposv(uplo: 'U' | 'L', a: Matrix, b: Matrix, x: Matrix): { iter: number; info: number } {
  const start = mark();
  const whole = clone(a);
  mirrorTriangle('C', uplo, whole);
  const iter = refineFromSingle(whole, b, x, {
    factor: (narrowed) => single(potrf)('L', narrowed),
    solve: (l, r) => single(potrs)('L', l, r),
  });
  release(start);
  return { iter, info: iter >= 0 ? 0 : solveInDouble(b, x, (r) => posv(uplo, a, r)) };
}

routine(
  { d: 'dsposv', z: 'zcposv' },
  'Solves A X = B by Cholesky factorization in single precision and refinement, or else as posv does.',
)
  .with(storedTriangle)
  .with(columnCount)
  .with(triangle('a', 'inout', `A triangle of the ${DEFINITE} A; afterwards its factor if iter < 0.`))
  .with(mixedSolutions)
  .info(INDEFINITE)
  .scratch(({ n, nrhs }) => n * (1.5 * n + 4 * nrhs))
  .runs(({ uplo, a, b, x }) => dsposv(uplo, a, b, x));
