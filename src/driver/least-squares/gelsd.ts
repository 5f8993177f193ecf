import { gemm } from '../../blas/level3/gemm';
import { DIVIDE_LEAF } from '../../core/blocking';
import { exponent } from '../../core/floats';
import { EPS, SINGLE, real } from '../../core/precision';
import { scratchRealMatrix } from '../../core/real-scratch';
import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { RealMatrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { svdScratch } from '../../lapack/svd/method/dense';
import { divideAndConquer } from '../../lapack/svd/method/divide/divide';
import { workAnswer } from '../../runtime/checks';
import { type System, UNCONVERGED, reductionWork, singularValues, solutions, systemShape } from './arguments';
import { solveBySvd } from './method/pseudoinverse';
import type { Reduction } from './method/reduction';

function divideAndTurn({ b, isLower }: Reduction, c: RealMatrix): { v: RealMatrix; info: number } {
  const [u, v] = [scratchRealMatrix(c.cols, c.cols), scratchRealMatrix(c.cols, c.cols)];
  const info = isLower ? divideAndConquer(b, v, u) : divideAndConquer(b, u, v);
  real(gemm)(1, real(clone)(c), u, 0, c);
  return { v, info };
}

/** The levels of the reference's tree of subproblems, by which it sizes its work arrays. */
function levels(order: number): number {
  return 2 * order <= DIVIDE_LEAF + 1 ? 0 : Math.max(0, exponent(order / (DIVIDE_LEAF + 1))) + 1;
}

function treeWork(order: number): number {
  return order * (2 * DIVIDE_LEAF + 8 * levels(order));
}

function leastWork(order: number, nrhs: number): number {
  if (order === 0) return 1;
  return order * nrhs + (COMPLEX ? 2 * order : 12 * order + treeWork(order) + (DIVIDE_LEAF + 1) ** 2);
}

function realWork(m: number, n: number, nrhs: number): number {
  const order = Math.min(m, n);
  if (order === 0) return 1;
  return (
    10 * order + treeWork(order) + 3 * DIVIDE_LEAF * nrhs + Math.max((DIVIDE_LEAF + 1) ** 2, n * (1 + nrhs) + 2 * nrhs)
  );
}

function integerWork(order: number): number {
  return Math.max(1, order * (3 * levels(order) + 11));
}

routine(
  { s: 'sgelsd', d: 'dgelsd', c: 'cgelsd', z: 'zgelsd' },
  'Finds the least X that minimizes |B - A X| for an A of any rank, by its SVD from divide and conquer.',
)
  .with(systemShape)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A. It is undefined afterwards.', { stores: () => false })
  .with(solutions)
  .with(singularValues("A value that is not between 0 and 1, or is either, means lamch('E')."))
  .workSize('lwork', 'work', ({ m, n, nrhs }) => leastWork(Math.min(m, n), nrhs), {
    asks: ({ m, n, nrhs }) => reductionWork(m, n, nrhs) + leastWork(Math.max(1, Math.min(m, n)), nrhs),
  })
  .inComplex(
    fragment<System>()
      .realVector('rwork', 'out', () => 1, 'Its first element gets the size that the reference needs, in a query too.')
      .answers('rwork', ({ m, n, nrhs }) => [realWork(m, n, nrhs)]),
  )
  .integers('iwork', 'out', () => 1, 'Its first element gets the size that the reference needs, in a query too.')
  .answers('iwork', ({ m, n }) => [integerWork(Math.min(m, n))])
  .info(UNCONVERGED)
  .finite('a')
  .scratch(({ m, n }) => svdScratch(m, n, 0, 0, 2 * Math.min(m, n) ** 2))
  .runs(({ m, n, nrhs, a, b, s, rcond, rwork, iwork }) => {
    rwork?.set(0, workAnswer(realWork(m, n, nrhs), 0, SINGLE));
    iwork[0] = integerWork(s.length);
    return solveBySvd(a, b, s, {
      diagonalize: divideAndTurn,
      threshold: (largest) => (rcond > 0 && rcond < 1 ? rcond : EPS) * largest,
      givesVectors: false,
    });
  });
