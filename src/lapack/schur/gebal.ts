import { order } from '../../core/arguments';
import { SAFE_MIN, ULP, rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { SHORT_LOOP } from '../../core/tuning';
import type { Matrix, RealVector } from '../../core/views';
import { TRUSTED_SUM, largestPart, norm2 } from '../../kernels/norms';
import { scaleReal, swap } from '../../kernels/vector';
import { balancingJob } from './arguments';

export type BalancingJob = 'N' | 'P' | 'S' | 'B';

/** The balanced matrix is triangular outside the rows and columns from `lo` to `hi`. */
export interface Balancing {
  lo: number;
  hi: number;
  /** Within that range the factors; outside it the rows, counted from 1, with which the others changed places. */
  scale: RealVector;
}

/** Factors and elements stay between this and its reciprocal. */
const LEAST = (2 * SAFE_MIN) / ULP;

/** Where two factors are equally good, the smaller is taken. */
const JUST_UNDER = 1 - 2.220446049250313e-16;

/** Balancing after Parlett and Reinsch, in the 2-norm with the diagonal included, as James, Langou and Lowery advise. */
export function gebal(job: BalancingJob, a: Matrix, scale: RealVector): Balancing {
  let lo = 0;
  let hi = a.rows;
  if (job === 'P' || job === 'B') {
    while (hi > 1 && isolate(a, scale, lo, hi, true)) hi--;
    while (hi - lo > 1 && isolate(a, scale, lo, hi, false)) lo++;
  }
  for (let i = lo; i < hi; i++) scale.set(i, 1);
  // Each change lowers the Frobenius norm, and there are only so many factors.
  for (let i = lo, unsettled = job === 'S' || job === 'B' ? hi - lo : 0; unsettled > 0; i = i + 1 < hi ? i + 1 : lo) {
    const isBalanced = (hi - lo <= SHORT_LOOP && isPlainlyBalanced(a, lo, hi, i)) || !equalize(a, scale, lo, hi, i);
    unsettled = isBalanced ? unsettled - 1 : hi - lo;
  }
  return { lo, hi, scale };
}

/** Moves a row that is zero off the diagonal to the end of the block, or such a column to its start, if there is one. */
function isolate(a: Matrix, scale: RealVector, lo: number, hi: number, byRows: boolean): boolean {
  const { data } = a;
  const along = byRows ? a.colStride : a.rowStride;
  const across = byRows ? a.rowStride : a.colStride;
  for (let step = 0; step < hi - lo; step++) {
    const i = byRows ? hi - 1 - step : lo + step;
    let j = lo;
    let at = a.offset + i * across + lo * along;
    for (; j < hi && (j === i || (data[at] === 0 && (!COMPLEX || data[at + 1] === 0))); j++) at += along;
    if (j < hi) continue;
    const place = byRows ? hi - 1 : lo;
    scale.set(place, i + 1);
    if (i === place) return true;
    swap(a.column(i, 0, hi), a.column(place, 0, hi));
    swap(a.row(i, lo), a.row(place, lo));
    return true;
  }
  return false;
}

/** Whether the norms of row and column i are safely within a factor of two. It needs neither views nor square roots. */
function isPlainlyBalanced(a: Matrix, lo: number, hi: number, i: number): boolean {
  const { data, rowStride, colStride } = a;
  let column = 0;
  let row = 0;
  for (let n = hi - lo, j = a.at(lo, i), k = a.at(i, lo); n > 0; n--, j += rowStride, k += colStride) {
    column += data[j] ** 2 + (COMPLEX ? data[j + 1] ** 2 : 0);
    row += data[k] ** 2 + (COMPLEX ? data[k + 1] ** 2 : 0);
  }
  return row > TRUSTED_SUM && column < 3.99 * row && row < 3.99 * column;
}

/** Brings the norms of row and column i together by a power of two, if that gains enough. */
function equalize(a: Matrix, scale: RealVector, lo: number, hi: number, i: number): boolean {
  const c = rounded(norm2(a.column(i, lo, hi)));
  const r = rounded(norm2(a.row(i, lo, hi)));
  if (c === 0 || r === 0 || (c >= r / 2 && c / 2 < r)) return false;
  const column = a.column(i, 0, hi);
  const row = a.row(i, lo);
  const factor =
    c < r
      ? growth(c, largestPart(column), r, largestPart(row))
      : 1 / growth(r * JUST_UNDER, largestPart(row), c, largestPart(column));
  const total = scale.get(i) * factor;
  if (!(c * factor + r / factor < 0.95 * (c + r)) || total <= LEAST / 2 || total >= 2 / LEAST) return false;
  const diagonal = a.get(i, i);
  scale.set(i, total);
  scaleReal(1 / factor, row);
  scaleReal(factor, column);
  a.set(i, i, diagonal);
  return true;
}

/** The factor on the smaller of two norms, and divisor of the larger, as far as their largest elements allow. */
function growth(small: number, smallPeak: number, large: number, largePeak: number): number {
  const rising = Math.max(1, small, smallPeak);
  const falling = Math.min(large / 2, largePeak);
  let factor = 1;
  while (small * factor < large / factor / 2 && rising * factor < 1 / LEAST && falling / factor > LEAST) factor *= 2;
  return factor;
}

function asOutputs({ lo, hi }: Balancing): { ilo: number; ihi: number } {
  return { ilo: lo + 1, ihi: hi };
}

routine(
  { s: 'sgebal', d: 'dgebal', c: 'cgebal', z: 'zgebal' },
  'Balances a matrix: permutes it to isolate eigenvalues, and scales rows and columns to like norms.',
)
  .with(balancingJob)
  .with(order)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards D^-1 P^T A P D.', { used: ({ job }) => job !== 'N' })
  .finite('a')
  .output('ilo', 'integer', 'The first row of the block that is not triangular.')
  .output('ihi', 'integer', 'Its last row.')
  .realVector(
    'scale',
    'out',
    ({ n }) => n,
    'From ilo to ihi, the diagonal of D. Elsewhere the row with which this one was exchanged, from n down and then from 1 up.',
  )
  .info()
  .shortcut(
    ({ job }) => job === 'P',
    ({ a, scale }) => asOutputs(gebal('P', a, scale)),
  )
  .runs(({ job, a, scale }) => asOutputs(gebal(job, a, scale)));
