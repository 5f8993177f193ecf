import { routine } from '../../core/routine';
import type { Matrix, RealVector } from '../../core/views';
import { scaleReal } from '../../kernels/vector';
import { holdsRows, undoPermutation } from '../schur/gebak';
import type { Balancing } from './ggbal';
import type { Range } from './method/balancing';

/** `scale` is what ggbal has stored for the side that V belongs to. */
export function ggbak(job: Balancing, { start, end }: Range, scale: RealVector, v: Matrix): void {
  if ((job === 'S' || job === 'B') && end - start > 1)
    for (let i = start; i < end; i++) scaleReal(scale.get(i), v.row(i));
  if (job === 'P' || job === 'B') undoPermutation({ lo: start, hi: end, scale }, v);
}

function holdsExchanges(job: Balancing, scale: ArrayLike<number>, n: number, ilo: number, ihi: number): boolean {
  return (job !== 'P' && job !== 'B') || holdsRows(scale, n, ilo, ihi);
}

const EXCHANGES = 'an array with row numbers from 1 to n outside ilo to ihi';

routine(
  { s: 'sggbak', d: 'dggbak', c: 'cggbak', z: 'zggbak' },
  'Turns eigenvectors of a pair that ggbal has balanced into those of the first pair.',
)
  .flag('job', 'NPSB', 'The job of ggbal.')
  .flag('side', 'RL', "Whether the vectors are right ('R') or left ('L') ones.")
  .size('n', 'Rows of V.')
  .integer('ilo', 'As ggbal gives it.')
  .require('ilo', ({ n, ilo }) => ilo >= 1 && (n > 0 || ilo === 1), 'at least 1, and 1 if n = 0')
  .integer('ihi', 'As ggbal gives it.')
  .require('ihi', ({ n, ilo, ihi }) => ihi >= Math.min(ilo, n) && ihi <= n && (n === 0 || ilo <= n), 'from ilo to n')
  .realVector('lscale', 'in', 'later', 'As ggbal gives it; read for left vectors.')
  .realVector('rscale', 'in', 'later', 'As ggbal gives it; read for right vectors.')
  .size('m', 'Columns of V.')
  .length('lscale', ({ n }) => n, { used: ({ job, side }) => job !== 'N' && side === 'L' })
  .length('rscale', ({ n }) => n, { used: ({ job, side }) => job !== 'N' && side === 'R' })
  .matrix('v', 'ldv', 'inout', ({ n, m }) => [n, m], 'The vectors; afterwards transformed.', {
    used: ({ job, n, ilo, ihi }) => job !== 'P' || ihi - ilo < n - 1,
  })
  .require(
    'lscale',
    ({ job, side, lscale, n, ilo, ihi }) => side === 'R' || holdsExchanges(job, lscale, n, ilo, ihi),
    EXCHANGES,
  )
  .require(
    'rscale',
    ({ job, side, rscale, n, ilo, ihi }) => side === 'L' || holdsExchanges(job, rscale, n, ilo, ihi),
    EXCHANGES,
  )
  .info()
  .skips(({ job, n, m }) => job === 'N' || n === 0 || m === 0)
  .sample({ job: 'B' })
  .runs(({ job, side, ilo, ihi, lscale, rscale, v }) =>
    ggbak(job, { start: ilo - 1, end: ihi }, side === 'L' ? lscale : rscale, v),
  );
