import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, WIDTH } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { liesByRows } from '../../kernels/copy';
import { rotateReal } from '../../kernels/vector';

/** Rotation k acts on rows k and k + 1 ('V'), on the top row and row k + 1 ('T'), or on row k and the bottom row ('B'). */
type Pivot = 'V' | 'T' | 'B';

/** The reals of a row that one sweep takes along. */
const LANES = 4;

/** A = P A, where P applies the rotations [c_k s_k; -s_k c_k] forwards ('F') or backwards ('B'). */
function lasr(pivot: Pivot, direction: 'F' | 'B', c: RealVector, s: RealVector, a: Matrix): void {
  const last = a.rows - 1;
  if (!liesByRows(a)) {
    for (let j = 0; j < a.cols; j += LANES / WIDTH) sweepLanes(pivot, direction === 'F', c, s, a, j);
    return;
  }
  for (let step = 0; step < last; step++) {
    const k = direction === 'F' ? step : last - 1 - step;
    if (isIdentity(c.get(k), s.get(k))) continue;
    rotateReal(a.row(pivot === 'T' ? 0 : k), a.row(pivot === 'B' ? last : k + 1), c.get(k), s.get(k));
  }
}

/** It is skipped, so as not to spread NaN and Inf through its zeros. */
function isIdentity(c: number, s: number): boolean {
  return c === 1 && s === 0;
}

/**
 * All rotations on a few columns from j on. The row that each shares with the next stays in variables, which halves the
 * loads and stores. The last column stands in for missing ones, so all are read before any is written.
 */
// prettier-ignore
function sweepLanes(pivot: Pivot, forwards: boolean, c: RealVector, s: RealVector, a: Matrix, j: number): void {
  const { data, colStride } = a, last = a.rows - 1, more = a.cols - 1 - j, step = forwards ? a.rowStride : -a.rowStride;
  const to1 = COMPLEX ? 1 : Math.min(more, 1) * colStride, to2 = Math.min(more, 2 / WIDTH) * colStride;
  const to3 = COMPLEX ? to2 + 1 : Math.min(more, 3) * colStride;
  const holdsUpper = pivot === 'V' ? forwards : pivot === 'T', moves = pivot === 'V';
  let held = a.at(holdsUpper ? 0 : last, j), at = a.at((forwards ? 0 : last - 1) + Number(holdsUpper), j);
  let u0 = data[held], u1 = data[held + to1], u2 = data[held + to2], u3 = data[held + to3];
  for (let done = 0; done < last; done++, at += step) {
    const k = forwards ? done : last - 1 - done, cosine = c.get(k), sine = holdsUpper ? s.get(k) : -s.get(k);
    let v0 = data[at], v1 = data[at + to1], v2 = data[at + to2], v3 = data[at + to3];
    if (!isIdentity(cosine, sine)) {
      [u0, v0] = [rounded(cosine * u0 + sine * v0), rounded(cosine * v0 - sine * u0)];
      [u1, v1] = [rounded(cosine * u1 + sine * v1), rounded(cosine * v1 - sine * u1)];
      [u2, v2] = [rounded(cosine * u2 + sine * v2), rounded(cosine * v2 - sine * u2)];
      [u3, v3] = [rounded(cosine * u3 + sine * v3), rounded(cosine * v3 - sine * u3)];
    }
    let to = at;
    if (moves) [to, held, u0, u1, u2, u3, v0, v1, v2, v3] = [held, at, v0, v1, v2, v3, u0, u1, u2, u3];
    data[to] = v0; data[to + to1] = v1; data[to + to2] = v2; data[to + to3] = v3;
  }
  data[held] = u0; data[held + to1] = u1; data[held + to2] = u2; data[held + to3] = u3;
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
