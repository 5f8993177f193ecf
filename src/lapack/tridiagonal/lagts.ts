import { copySign } from '../../core/floats';
import { EPS, SAFE_MAX, real, rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { largestPart } from '../../kernels/norms';
import { tridiagonalOrder } from './arguments';
import type { ShiftedFactors } from './lagtf';

/** y = L^-1 P^T y, or y = P L^-T y. */
function eliminate({ c, exchanges }: ShiftedFactors, isTransposed: boolean, y: RealVector): void {
  for (let step = 0; step < c.length; step++) {
    const k = isTransposed ? c.length - 1 - step : step;
    const [upper, lower] = [y.get(k), y.get(k + 1)];
    if (exchanges[k] !== 0) {
      y.set(k, lower);
      y.set(k + 1, upper - c.get(k) * lower);
    } else if (isTransposed) y.set(k, upper - c.get(k) * lower);
    else y.set(k + 1, lower - c.get(k) * upper);
  }
}

/**
 * Forward substitution, for a diagonal and the two below it. A pivot that would give an overflow is moved from zero in
 * doubling steps from `nudge`; if that is 0, its number is returned instead.
 */
function substitute(a: RealVector, b: RealVector, d: RealVector, nudge: number, y: RealVector): number {
  for (let k = 0; k < y.length; k++) {
    const rest = y.get(k) - (k > 0 ? b.get(k - 1) * y.get(k - 1) : 0) - (k > 1 ? d.get(k - 2) * y.get(k - 2) : 0);
    let pivot = a.get(k);
    for (let step = copySign(nudge, pivot); overflows(rest, pivot); step *= 2) {
      if (nudge === 0) return k + 1;
      pivot += step;
    }
    y.set(k, rest / pivot);
  }
  return 0;
}

function overflows(dividend: number, divisor: number): boolean {
  return divisor === 0 || (Math.abs(divisor) < 1 && Math.abs(dividend) > Math.abs(divisor) * SAFE_MAX);
}

function lagts(factors: ShiftedFactors, isTransposed: boolean, nudge: number, y: RealVector): number {
  const { a, b, d } = factors;
  if (isTransposed) {
    const info = substitute(a, b, d, nudge, y);
    if (info === 0) eliminate(factors, true, y);
    return info;
  }
  eliminate(factors, false, y);
  const fromEnd = substitute(a.reversed(), b.reversed(), d.reversed(), nudge, y.reversed());
  return fromEnd && y.length + 1 - fromEnd;
}

function defaultNudge(...diagonals: RealVector[]): number {
  return rounded(EPS * Math.max(...diagonals.map((diagonal) => real(largestPart)(diagonal)))) || EPS;
}

routine(
  { s: 'slagts', d: 'dlagts' },
  'Solves (T - lambda I) x = y, or the transposed system, with the factors of lagtf.',
)
  .integer('job', '1 for the system and 2 for its transpose. With -1 and -2, pivots are perturbed to avoid overflow.')
  .require('job', ({ job }) => Math.abs(job) === 1 || Math.abs(job) === 2, '1, -1, 2 or -2')
  .with(tridiagonalOrder)
  .realVector('a', 'in', ({ n }) => n, 'The diagonal of U.')
  .realVector('b', 'in', ({ n }) => n - 1, 'Its first superdiagonal.')
  .realVector('c', 'in', ({ n }) => n - 1, 'The multipliers of L.')
  .realVector('d', 'in', ({ n }) => n - 2, 'The second superdiagonal of U.')
  .integers('exchanges', 'in', ({ n }) => n - 1, 'The exchanges, as lagtf gives them.')
  .spells({ exchanges: ['in', 'in'] })
  .realVector('y', 'inout', ({ n }) => n, 'y; afterwards x.')
  .updated(
    'tol',
    'real',
    'For job < 0, the least perturbation. Unless positive, it becomes eps times the largest element of U.',
  )
  .info('For job > 0, i > 0 if x(i) would overflow.')
  .skips(({ n }) => n === 0)
  .inPlace()
  .sample({ job: -1 })
  .runs(({ job, a, b, c, d, exchanges, y, tol }) => {
    const nudge = job > 0 || tol > 0 ? tol : defaultNudge(a, b, d);
    return { tol: nudge, info: lagts({ a, b, c, d, exchanges }, Math.abs(job) === 2, job > 0 ? 0 : nudge, y) };
  });
