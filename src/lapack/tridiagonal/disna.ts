import { EPS, OVERFLOW, SAFE_MIN } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector } from '../../core/views';
import { larger } from '../../kernels/moduli';

/** The distance of each value from the nearest other, where 0 is one too if `hasZero`. */
function disna(d: RealVector, hasZero: boolean, sep: RealVector): void {
  const last = d.length - 1;
  const norm = Math.max(Math.abs(d.get(0)), Math.abs(d.get(last)));
  const least = norm === 0 ? EPS : Math.max(EPS * norm, SAFE_MIN);
  for (let i = 0, before = OVERFLOW, value = d.get(0); i <= last; i++) {
    const next = i < last ? d.get(i + 1) : 0;
    const after = i < last ? Math.abs(next - value) : OVERFLOW;
    const gap = -larger(larger(-before, -after), hasZero ? -value : -OVERFLOW);
    sep.set(i, larger(gap, least));
    [before, value] = [after, next];
  }
}

function isSorted(d: ArrayLike<number>, length: number, least: number): boolean {
  let [rises, falls] = [true, true];
  for (let i = 1; i < length; i++) {
    rises &&= d[i - 1] <= d[i];
    falls &&= d[i - 1] >= d[i];
  }
  return length === 0 || (rises && !(d[0] < least)) || (falls && !(d[length - 1] < least));
}

routine(
  { s: 'sdisna', d: 'ddisna' },
  'The reciprocal condition numbers of the eigenvectors of a Hermitian matrix, or of singular vectors: the gaps between their values.',
)
  .flag('job', 'ELR', "For eigenvectors ('E'), or left ('L') or right ('R') singular vectors.")
  .size('m', 'Rows of the matrix.')
  .integer('n', "Its columns. Not used for 'E'.")
  .require('n', ({ job, n }) => job === 'E' || n >= 0, 'at least 0')
  .realVector('d', 'in', ({ job, m, n }) => (job === 'E' ? m : Math.min(m, n)), 'The eigenvalues or singular values.')
  .require(
    'd',
    ({ job, m, n, d }) => (job === 'E' ? isSorted(d, m, -Infinity) : isSorted(d, Math.min(m, n), 0)),
    'in increasing or decreasing order, and not negative if they are singular values',
  )
  .realVector(
    'sep',
    'out',
    ({ job, m, n }) => (job === 'E' ? m : Math.min(m, n)),
    'The gaps, but at least eps times the norm. The error in the angle of vector i is about eps norm / sep(i).',
  )
  .info()
  .skips(({ job, m, n }) => m === 0 || (job !== 'E' && n === 0))
  .runs(({ job, m, n, d, sep }) => disna(d, job === 'L' ? m > n : job === 'R' && m < n, sep));
