import { routine } from '../../core/routine';
import { ROW_SWEEP_COLUMNS } from '../../core/tuning';
import type { Matrix, RealVector } from '../../core/views';
import { liesByRows } from '../../kernels/copy';
import { rotateReal } from '../../kernels/vector';

/** Rotation k acts on rows k and k + 1 ('V'), on the top row and row k + 1 ('T'), or on row k and the bottom row ('B'). */
type Pivot = 'V' | 'T' | 'B';

/** A = P A, where P applies the rotations [c_k s_k; -s_k c_k] forwards ('F') or backwards ('B'). */
export function lasr(pivot: Pivot, direction: 'F' | 'B', c: RealVector, s: RealVector, a: Matrix): void {
  const width = liesByRows(a) ? a.cols : ROW_SWEEP_COLUMNS;
  const last = a.rows - 1;
  for (let j = 0; j < a.cols; j += width) {
    const panel = a.sliceColumns(j, Math.min(j + width, a.cols));
    for (let step = 0; step < last; step++) {
      const k = direction === 'F' ? step : last - 1 - step;
      // The identity must not spread NaN and Inf through its zeros.
      if (c.get(k) === 1 && s.get(k) === 0) continue;
      rotateReal(panel.row(pivot === 'T' ? 0 : k), panel.row(pivot === 'B' ? last : k + 1), c.get(k), s.get(k));
    }
  }
}

routine(
  { s: 'slasr', d: 'dlasr', c: 'clasr', z: 'zlasr' },
  'Applies the product P of real plane rotations [c(k) s(k); -s(k) c(k)] to a matrix.',
)
  .flag('side', 'LR', "Computes P A ('L') or A P^T ('R').")
  .flag('pivot', 'VTB', "Rotation k acts in the plane (k, k + 1) ('V'), (1, k + 1) ('T') or (k, last) ('B').")
  .flag('direct', 'FB', "Rotation 1 is applied first ('F') or last ('B').")
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A.')
  .realVector(
    'c',
    'in',
    ({ side, m, n }) => (side === 'L' ? m : n) - 1,
    'The cosines: m - 1 on the left, n - 1 on the right.',
  )
  .realVector('s', 'in', ({ side, m, n }) => (side === 'L' ? m : n) - 1, 'The sines.')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards the product.')
  .skips(({ side, m, n }) => m === 0 || n === 0 || (side === 'L' ? m : n) === 1)
  .inPlace()
  .runs(({ side, pivot, direct, c, s, a }) => lasr(pivot, direct, c, s, side === 'L' ? a : a.transposed()));
