import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { COMPLEX, conj, divReal, mul, re } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { NOT_DEFINITE, factoredInPlace } from './arguments';

/** The first element of D, counted from 1, that is not positive; or 0. */
export function firstNotPositive(d: RealVector): number {
  for (let i = 0; i < d.length; i++) if (d.get(i) <= 0) return i + 1;
  return 0;
}

/** A = L D L^H. Returns 0, or the order of the first leading block that is not positive definite. */
export function pttrf(d: RealVector, e: Vector): number {
  for (let i = 0; i < d.length; i++) {
    const pivot = d.get(i);
    if (!(pivot > 0)) return i + 1;
    if (i === d.length - 1) break;
    const below = e.get(i);
    const multiplier = divReal(below, pivot);
    e.set(i, multiplier);
    d.set(i + 1, d.get(i + 1) - re(mul(multiplier, conj(below))));
  }
  return 0;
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
