import { EPS } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { tridiagonalOrder } from './arguments';

/** P L U: the three diagonals of U, the multipliers of L, and whether each step exchanged its rows. */
export interface ShiftedFactors {
  a: RealVector;
  b: RealVector;
  d: RealVector;
  c: RealVector;
  exchanges: Int32Array;
}

/** Of two candidates, the pivot is the larger beside the rest of its row. */
function lagtf({ a, b, c, d, exchanges }: ShiftedFactors, shift: number, tolerance: number): void {
  const last = a.length - 1;
  a.set(0, a.get(0) - shift);
  exchanges[last] = Number(last === 0 && a.get(0) === 0);
  let rowSize = Math.abs(a.get(0)) + (last > 0 ? Math.abs(b.get(0)) : 0);
  for (let k = 0; k < last; k++) {
    const [head, beside] = [a.get(k), b.get(k)];
    const [below, diagonal, further] = [c.get(k), a.get(k + 1) - shift, k + 1 < last ? b.get(k + 1) : 0];
    const nextSize = Math.abs(below) + Math.abs(diagonal) + Math.abs(further);
    const headShare = head === 0 ? 0 : Math.abs(head) / rowSize;
    const belowShare = below === 0 ? 0 : Math.abs(below) / nextSize;
    const isExchanged = belowShare > headShare;
    const multiplier = isExchanged ? head / below : below === 0 ? 0 : below / head;
    exchanges[k] = Number(isExchanged);
    c.set(k, multiplier);
    a.set(k + 1, isExchanged ? beside - multiplier * diagonal : diagonal - multiplier * beside);
    if (k + 1 < last) d.set(k, isExchanged ? further : 0);
    if (isExchanged) {
      a.set(k, below);
      b.set(k, diagonal);
      if (k + 1 < last) b.set(k + 1, -multiplier * further);
    } else rowSize = nextSize;
    if (Math.max(headShare, belowShare) <= tolerance) exchanges[last] ||= k + 1;
  }
  if (last > 0 && Math.abs(a.get(last)) <= rowSize * tolerance) exchanges[last] ||= last + 1;
}

routine(
  { s: 'slagtf', d: 'dlagtf' },
  'The factorization T - lambda I = P L U of a tridiagonal matrix, with scaled partial pivoting, for lagts.',
)
  .with(tridiagonalOrder)
  .realVector('a', 'inout', ({ n }) => n, 'The diagonal of T; afterwards that of U.')
  .real('lambda', 'The shift.')
  .realVector('b', 'inout', ({ n }) => n - 1, 'The n - 1 elements above it; afterwards those of U.')
  .realVector('c', 'inout', ({ n }) => n - 1, 'The n - 1 elements below it; afterwards the multipliers of L.')
  .real('tol', 'The part of its row up to which a pivot is reported as small; at least eps is taken.')
  .realVector('d', 'out', ({ n }) => n - 2, 'The n - 2 elements of the second superdiagonal of U.')
  .integers(
    'exchanges',
    'out',
    ({ n }) => n,
    '1 for each of the n - 1 steps that exchanged its rows, and else 0. The last element is the first small pivot, or 0.',
  )
  .spells({ exchanges: ['in', 'in'] })
  .info()
  .skips(({ n }) => n === 0)
  .inPlace()
  .runs(({ a, lambda, b, c, tol, d, exchanges }) => lagtf({ a, b, c, d, exchanges }, lambda, Math.max(tol, EPS)));
