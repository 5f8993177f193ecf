import { setIdentity } from '../../aux/storage/laset';
import { SAFE_MIN, ULP, real } from '../../core/precision';
import { scratchRealMatrix } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { RealMatrix } from '../../core/views';
import { solveByIteration } from '../../lapack/svd/method/bidiagonal/solve';
import { svdScratch } from '../../lapack/svd/method/dense';
import { UNCONVERGED, isOblong, reductionWork, singularValues, solutions, systemShape } from './arguments';
import { solveBySvd } from './method/pseudoinverse';
import type { Reduction } from './method/reduction';

/** The rotations of the QR iteration go straight into C. */
function iterate({ b, isLower }: Reduction, c: RealMatrix): { v: RealMatrix; info: number } {
  const v = scratchRealMatrix(c.cols, c.cols);
  real(setIdentity)(v);
  const turned = c.rows > 0 ? [c] : [];
  return { v, info: isLower ? solveByIteration(b, [v], turned) : solveByIteration(b, turned, [v]) };
}

function leastWork(m: number, n: number, nrhs: number): number {
  const order = Math.min(m, n);
  if (order === 0) return 1;
  if (COMPLEX) return 2 * order + Math.max(m, n, nrhs);
  return 3 * order + Math.max(2 * order, nrhs, m >= n && isOblong(m, n) ? 0 : Math.max(m, n));
}

routine(
  { s: 'sgelss', d: 'dgelss', c: 'cgelss', z: 'zgelss' },
  'Finds the least X that minimizes |B - A X| for an A of any rank, by its SVD from the QR iteration.',
)
  .with(systemShape)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards its first min(m, n) rows are V^H, the right singular vectors.',
  )
  .with(solutions)
  .with(singularValues("A negative value means lamch('P')."))
  .workSize('lwork', 'work', ({ m, n, nrhs }) => leastWork(m, n, nrhs), {
    asks: ({ m, n, nrhs }) => reductionWork(m, n, nrhs),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .info(UNCONVERGED)
  .finite('a')
  .scratch(({ m, n }) => svdScratch(m, n, 0, Math.min(m, n), Math.min(m, n) ** 2))
  .runs(({ a, b, s, rcond }) =>
    solveBySvd(a, b, s, {
      diagonalize: iterate,
      threshold: (largest) => Math.max((rcond < 0 ? ULP : rcond) * largest, SAFE_MIN),
      givesVectors: true,
    }),
  );
