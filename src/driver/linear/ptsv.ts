import { columnCount, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { NOT_DEFINITE, factoredInPlace } from '../../lapack/tridiagonal-systems/arguments';
import { pttrf } from '../../lapack/tridiagonal-systems/pttrf';
import { pttrs } from '../../lapack/tridiagonal-systems/pttrs';

export function ptsv(d: RealVector, e: Vector, b: Matrix): number {
  const info = pttrf(d, e);
  if (info === 0) pttrs(d, e, b);
  return info;
}

routine(
  { s: 'sptsv', d: 'dptsv', c: 'cptsv', z: 'zptsv' },
  'Solves A X = B for a positive definite tridiagonal A by the factorization A = L D L^H.',
)
  .with(order)
  .with(columnCount)
  .with(factoredInPlace)
  .with(rightHandSides)
  .info(`${NOT_DEFINITE} B is then left as it is.`)
  .inPlace()
  .runs(({ d, e, b }) => ({ info: ptsv(d, e, b) }));
