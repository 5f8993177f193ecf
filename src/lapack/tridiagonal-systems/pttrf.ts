import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { factorDefiniteTridiagonal } from '../../kernels/tridiagonal';
import { NOT_DEFINITE, factoredInPlace } from './arguments';

/** The first element of D, counted from 1, that is not positive; or 0. */
export function firstNotPositive(d: RealVector): number {
  for (let i = 0; i < d.length; i++) if (d.get(i) <= 0) return i + 1;
  return 0;
}

/** A = L D L^H. Returns 0, or the order of the first leading block that is not positive definite. */
export function pttrf(d: RealVector, e: Vector): number {
  return factorDefiniteTridiagonal(d, e);
}

routine(
  { s: 'spttrf', d: 'dpttrf', c: 'cpttrf', z: 'zpttrf' },
  `Factors a ${COMPLEX ? 'Hermitian' : 'symmetric'} positive definite tridiagonal matrix as A = L D L^H.`,
)
  .remarks('If e holds the superdiagonal instead, it gets that of U in A = U^H D U.')
  .with(order)
  .with(factoredInPlace)
  .info(NOT_DEFINITE)
  .inPlace()
  .runs(({ d, e }) => ({ info: pttrf(d, e) }));
