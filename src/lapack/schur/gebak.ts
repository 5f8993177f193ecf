import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { scaleReal, swap } from '../../kernels/vector';
import { activeRows, balancingJob } from './arguments';
import type { Balancing } from './gebal';

/** V = D V for right eigenvectors, and D^-1 V for left ones. */
export function undoScaling({ lo, hi, scale }: Balancing, side: 'L' | 'R', v: Matrix): void {
  for (let i = lo; i < hi; i++) {
    if (scale.get(i) !== 1) scaleReal(side === 'R' ? scale.get(i) : 1 / scale.get(i), v.row(i));
  }
}

/** V = P V. */
export function undoPermutation({ lo, hi, scale }: Balancing, v: Matrix): void {
  for (let step = 0; step < v.rows - (hi - lo); step++) {
    const i = step < lo ? lo - 1 - step : hi + step - lo;
    const other = Math.floor(scale.get(i)) - 1;
    if (other !== i) swap(v.row(i), v.row(other));
  }
}

export function holdsRows(scale: ArrayLike<number>, n: number, ilo: number, ihi: number): boolean {
  for (let i = 1; i <= n; i++) if ((i < ilo || i > ihi) && !(scale[i - 1] >= 1 && scale[i - 1] < n + 1)) return false;
  return true;
}

routine(
  { s: 'sgebak', d: 'dgebak', c: 'cgebak', z: 'zgebak' },
  'Turns eigenvectors of a matrix that gebal has balanced into those of the original.',
)
  .with(balancingJob)
  .flag('side', 'RL', "V holds right ('R') or left ('L') eigenvectors.")
  .size('n', 'Rows of V.')
  .with(activeRows)
  .realVector('scale', 'in', ({ n }) => n, 'The exchanges and factors from gebal.')
  .size('m', 'Columns of V.')
  .matrix('v', 'ldv', 'inout', ({ n, m }) => [n, m], 'The vectors; afterwards those of the original.', {
    used: ({ job, n, ilo, ihi }) => job !== 'P' || ihi - ilo < n - 1,
  })
  .require(
    'scale',
    ({ job, n, m, ilo, ihi, scale }) => job === 'N' || job === 'S' || m === 0 || holdsRows(scale, n, ilo, ihi),
    'row numbers from 1 to n outside ilo to ihi',
  )
  .info()
  .skips(({ job, n, m }) => job === 'N' || n === 0 || m === 0)
  .runs(({ job, side, ilo, ihi, scale, v }) => {
    const balancing = { lo: ilo - 1, hi: ihi, scale };
    if (job !== 'P' && ilo < ihi) undoScaling(balancing, side, v);
    if (job !== 'S') undoPermutation(balancing, v);
  });
