import type { BlockReflector } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { gemm } from '../../blas/level3/gemm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { panelReduction } from './arguments';
import { lahr2 } from './lahr2';

/** `lahr2`, which also updates the first k rows of the panel. */
export function lahrd(a: Matrix, k: number, tau: Vector, y: Matrix): BlockReflector {
  const q = lahr2(a, k, tau, y);
  gemm(MINUS_ONE, y.sliceRows(0, k), q.v.sliceRows(0, y.cols - 1).adjoint(), ONE, a.block(0, 1, k, y.cols - 1));
  return q;
}

routine(
  { s: 'slahrd', d: 'dlahrd', c: 'clahrd', z: 'zlahrd' },
  'Reduces the first columns of a matrix towards Hessenberg form, in all rows. Deprecated in favour of lahr2.',
)
  .with(panelReduction)
  .runs(({ k, a, tau, t, y }) => lacpy('U', lahrd(a, k, tau, y).t, t));
