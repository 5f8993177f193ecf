import { routine } from '../../core/routine';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { applyTall } from '../../lapack/blocked-qr/lamtsqr';
import { latsqr } from '../../lapack/blocked-qr/latsqr';
import { HEADER, planBlocks, sizeOfPlan } from '../../lapack/blocked-qr/method/plan';
import type { Unitary } from '../../lapack/qr/method/guards';
import { ZERO_PIVOT, fullRankSystem } from './arguments';
import { solveFullRank } from './method/full-rank';

function tallSkinnyQr(a: Matrix): Unitary {
  const { mb, nb, cols } = planBlocks(a.rows, a.cols);
  const t = scratchMatrix(nb, cols);
  latsqr(a, mb, t);
  return (adjoint, c) => applyTall(adjoint, a, mb, t, c);
}

/** The reference keeps the T of geqr in WORK. */
function leastWork(m: number, n: number, nrhs: number): number {
  const order = Math.min(m, n);
  return order === 0 || nrhs === 0 ? 1 : HEADER + order + Math.max(order, nrhs);
}

function preferredWork(m: number, n: number, nrhs: number): number {
  return sizeOfPlan(planBlocks(Math.max(m, n), Math.min(m, n))) + Math.max(n, nrhs);
}

routine(
  { s: 'sgetsls', d: 'dgetsls', c: 'cgetsls', z: 'zgetsls' },
  'Solves an overdetermined or underdetermined system op(A) X = B of full rank, by the factorization of geqr or gelq.',
)
  .remarks('With lwork = -2 the call is a query too, and answers with the least size.')
  .with(fullRankSystem)
  .workSize('lwork', 'work', ({ m, n, nrhs }) => leastWork(m, n, nrhs), {
    asks: ({ m, n, nrhs }) => preferredWork(m, n, nrhs),
  })
  .queries(({ lwork }) => lwork === -2)
  .answers('work', ({ m, n, nrhs, lwork }) => [lwork === -2 ? leastWork(m, n, nrhs) : preferredWork(m, n, nrhs)])
  .info(ZERO_PIVOT)
  .runs(({ trans, a, b }) => ({ info: solveFullRank(tallSkinnyQr, trans !== 'N', a, b) }));
