import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { eliminateTridiagonal } from '../../kernels/tridiagonal';
import { PIVOTS, SECOND_SUPERDIAGONAL } from './arguments';
import type { TridiagonalLu } from './method/tridiagonal';

/** The first pivot that is zero, counted from 1, or 0. */
export function firstZeroPivot({ d }: TridiagonalLu): number {
  for (let i = 0; i < d.length; i++) if (isZero(d.get(i))) return i + 1;
  return 0;
}

/** P A = L U, where dl, d and du hold A. Returns 0, or the first step, counted from 1, whose pivot is zero. */
export function gttrf({ dl, d, du, du2, pivots }: TridiagonalLu): number {
  return eliminateTridiagonal(dl, d, du, du2, pivots, null);
}

routine(
  { s: 'sgttrf', d: 'dgttrf', c: 'cgttrf', z: 'zgttrf' },
  'Factors a tridiagonal matrix as A = L U with partial pivoting. L is a product of interchanges and unit bidiagonal matrices.',
)
  .with(order)
  .vector('dl', 'inout', ({ n }) => n - 1, 'The subdiagonal of A; afterwards the multipliers of L.')
  .vector('d', 'inout', ({ n }) => n, 'The diagonal of A; afterwards that of U.')
  .vector('du', 'inout', ({ n }) => n - 1, 'The superdiagonal of A; afterwards the first of U.')
  .vector('du2', 'out', ({ n }) => n - 2, SECOND_SUPERDIAGONAL)
  .integers('ipiv', 'out', ({ n }) => n, PIVOTS)
  .info('i > 0 if U(i,i) is the first pivot that is exactly zero; the factorization is complete all the same.')
  .inPlace()
  .runs(({ dl, d, du, du2, ipiv }) => ({ info: gttrf({ dl, d, du, du2, pivots: ipiv }) }));
